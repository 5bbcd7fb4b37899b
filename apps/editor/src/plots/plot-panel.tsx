import { frameOf, plotToSvg } from "@splinewire/plot";
import type { Axis, PlotView } from "@splinewire/signal";
import { Ellipsis, MoveHorizontal, RotateCcw } from "lucide-react";
import { type KeyboardEvent, type MouseEvent, type ReactNode, useMemo, useRef, useState } from "react";
import { upToDate } from "../engine/client.ts";
import { useEditor } from "../state/store.ts";
import { Dropdown } from "../ui/dropdown.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { ARROWS } from "../ui/keys.ts";
import { Markup } from "../ui/markup.tsx";
import { useTheme } from "../ui/theme.ts";
import { type AxisSettings, linkOf, movedRange, useLinkedRanges, withAxisSettings } from "./axes.ts";
import { Cursors } from "./cursors.tsx";
import { EXPORT_SIZE, exportPlot, FORMATS } from "./export.ts";
import { type Read, readOutText, useReadOuts } from "./read-outs.ts";
import { StateMark } from "./state-mark.tsx";
import { type CurveSource, useCurves } from "./use-curves.ts";
import { useSize } from "./use-size.ts";

interface PlotPanelProps extends CurveSource {
  readonly title: string;
  /** Keeps it out of the linked zoom. */
  readonly alone?: boolean;
  readonly read: Read;
  onTitle?(): void;
}

/** Points that are spaced for a linear axis but shown on a logarithmic one, or the reverse, must be this much denser. */
const RESCALED_DENSITY = 6;

export function PlotPanel({ title, alone, read, onTitle, ...source }: PlotPanelProps): ReactNode {
  const { revision, stale, draw } = source;
  const [size, measure, visible] = useSize();
  const [own, setOwn] = useState<AxisSettings>({});
  const [cursors, setCursors] = useState<readonly number[]>([]);
  const [hover, setHover] = useState<number>();
  const drag = useRef<{ from: number; last: readonly number[] }>(undefined);
  const [axis, setAxis] = useState<Axis>();
  const theme = useTheme();

  const isLinked = useEditor((state) => state.preferences.linkedZoom) && !alone;
  const link = isLinked && axis ? linkOf(axis) : undefined;
  const shared = useLinkedRanges((ranges) => (link ? ranges[link] : undefined));
  const wanted = link ? shared : own.range;
  const isLog = axis?.scale === "log";
  const range =
    isLog && typeof wanted === "object" && wanted[0] <= 0
      ? wanted[1] > 0
        ? ([wanted[1] / 1000, wanted[1]] as const)
        : undefined
      : wanted;
  const setRange = (next: PlotView["range"]): void =>
    link ? useLinkedRanges.setState({ [link]: next }) : setOwn((old) => ({ ...old, range: next }));

  const density = (own.logX ?? isLog) === isLog ? 1 : RESCALED_DENSITY;
  const view = { range, columns: density * size.width };
  const { answer, error, pending, state } = useCurves(source, size.width > 0 && visible ? view : undefined);
  if (answer && (!axis || answer.x.unit !== axis.unit || answer.x.scale !== axis.scale)) setAxis(answer.x);
  const plot = useMemo(() => answer && withAxisSettings(answer, { ...own, range }), [answer, own, range]);
  const svg = useMemo(() => (plot ? plotToSvg(plot, { ...size, theme }) : ""), [plot, size, theme]);
  const frame = useMemo(() => plot && frameOf(plot, size), [plot, size]);

  const isOver = frame && hover !== undefined && hover >= frame.x.range()[0] && hover <= frame.x.range()[1];
  const hovered = useReadOuts(isOver && !stale ? [frame.x.invert(hover)] : [], revision, read);
  const marked = useReadOuts(stale ? [] : cursors, revision, read);

  function move(axis: "x" | "y", change: (pixel: number) => number): void {
    const next = plot && frame && movedRange(plot[axis], frame[axis], change);
    if (next && axis === "x") setRange(next);
    else if (next) setOwn((old) => ({ ...old, height: next }));
  }
  const zoom = (axis: "x" | "y", centre: number, factor: number): void =>
    move(axis, (pixel) => centre + (pixel - centre) * factor);
  const mark = (pixel: number): void =>
    frame && setCursors([...(cursors.length === 1 ? cursors : []), frame.x.invert(pixel)]);
  function reset(): void {
    setRange(undefined);
    setOwn(({ logX, logY }) => ({ logX, logY }));
    setCursors([]);
  }
  const pointOf = (event: MouseEvent): number[] => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  function onKeyDown(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    const middle = size.width / 2;
    const keys: Record<string, (() => void) | undefined> = {
      "+": () => zoom("x", middle, 0.5),
      "=": () => zoom("x", middle, 0.5),
      "-": () => zoom("x", middle, 2),
      0: reset,
      c: () => mark(middle),
    };
    const action = step
      ? () => move(step[0] ? "x" : "y", (pixel) => pixel + 30 * (step[0] + step[1]))
      : keys[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  }
  const logEntry = (axis: "x" | "y", name: "logX" | "logY") => {
    const checked = plot?.[axis].scale === "log";
    return {
      label: `Logarithmic ${axis} axis`,
      checked,
      run: () => setOwn({ ...own, height: undefined, [name]: !checked }),
    };
  };
  const exports = FORMATS.map((format) => ({
    label: `Export ${format}`,
    async run() {
      if (stale) await upToDate();
      const fresh = await draw({ range, columns: density * EXPORT_SIZE.width });
      if (fresh) await exportPlot(withAxisSettings(fresh, { ...own, range }), title, format);
    },
  }));

  return (
    <figure
      className="plot"
      aria-label={title}
      data-state={state}
      aria-busy={(pending && visible) || marked.pending}
    >
      <figcaption>
        <button type="button" className="plot-title" title={title} onClick={onTitle}>
          {title}
        </button>
        <StateMark state={state} />
        <span className="readout">{plot && hovered.readOuts.map((each) => readOutText(plot, each))}</span>
        {(range ?? own.height ?? cursors[0]) !== undefined && (
          <IconButton icon={RotateCcw} label="Reset" onClick={reset} />
        )}
        <IconButton icon={MoveHorizontal} label="Show all" onClick={() => setRange("all")} />
        <Dropdown groups={[plot?.equalAxes ? [] : [logEntry("x", "logX"), logEntry("y", "logY")], exports]}>
          <IconButton icon={Ellipsis} label="Axes and export" />
        </Dropdown>
      </figcaption>
      {error && <p className="error box">{error}</p>}
      <div
        ref={measure}
        className="plot-area"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys zoom and pan it.
        tabIndex={0}
        aria-label={`${title}. Scroll or press + and - to zoom, and drag or use the arrows to pan`}
        onKeyDown={onKeyDown}
        onDoubleClick={reset}
        onWheel={(event) => {
          const factor = Math.exp(
            Math.max(-1, Math.min(1, (event.deltaY || (event.shiftKey ? event.deltaX : 0)) / 400)),
          );
          if (factor !== 1) zoom(event.shiftKey ? "y" : "x", pointOf(event)[Number(event.shiftKey)], factor);
        }}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          drag.current = { from: pointOf(event)[0], last: pointOf(event) };
        }}
        onPointerMove={(event) => {
          const last = drag.current?.last;
          const to = pointOf(event);
          setHover(to[0]);
          if (!drag.current || !last) return;
          drag.current.last = to;
          move("x", (pixel) => pixel + last[0] - to[0]);
          if (own.height) move("y", (pixel) => pixel + last[1] - to[1]);
        }}
        onPointerUp={(event) =>
          drag.current && Math.abs(pointOf(event)[0] - drag.current.from) < 3 && mark(drag.current.from)
        }
        onLostPointerCapture={() => {
          drag.current = undefined;
        }}
        onPointerLeave={() => setHover(undefined)}
      >
        <Markup svg={svg} />
        {plot && frame && <Cursors {...{ plot, frame, cursors, hover }} readOuts={marked.readOuts} />}
      </div>
    </figure>
  );
}
