import { frameOf, plotToSvg } from "@splinewire/plot";
import { type Complex, complex, formatComplex, type Plot, type Series } from "@splinewire/signal";
import { type ReactNode, useRef, useState } from "react";
import { useSize } from "../plots/use-size.ts";
import { useEditor } from "../state/store.ts";
import { ARROWS } from "../ui/keys.ts";
import { Markup } from "../ui/markup.tsx";
import { useTheme } from "../ui/theme.ts";
import {
  convertToRoots,
  hasEditableRoots,
  type RootKind,
  type Roots,
  setRoots,
  withRootMoved,
} from "./root-edits.ts";

const WIDEST_Z_PLANE = 2;

function extentOf({ poles, zeros, rate }: Roots): number {
  const sizes = [...poles, ...zeros].flat().map(Math.abs);
  return (
    1.25 * (rate === undefined ? Math.max(0, ...sizes) || 1 : Math.min(WIDEST_Z_PLANE, Math.max(1, ...sizes)))
  );
}

function planeOf({ poles, zeros, rate }: Roots, extent: number): Plot {
  const series = (style: Series["style"], points: readonly Complex[]): Series => ({
    label: "",
    style,
    x: Float64Array.from(points, ([re]) => re),
    y: Float64Array.from(points, ([, im]) => im),
  });
  const edge: Complex[] =
    rate === undefined
      ? [
          [0, -9 * extent],
          [0, 9 * extent],
        ]
      : Array.from({ length: 91 }, (_, k) => complex.polar(1, (Math.PI * k) / 45));
  const axis = { unit: rate === undefined ? "rad/s" : undefined, range: [-extent, extent] } as const;
  return {
    x: { label: "Real", ...axis },
    y: { label: "Imaginary", ...axis },
    series: [series("guide", edge), series("crosses", poles), series("circles", zeros)],
    equalAxes: true,
  };
}

/** A filter's poles and zeros. Where the node holds them as parameters, they can be dragged. */
export function RootPlane({ id, output, filter }: { id: string; output: string; filter: Roots }): ReactNode {
  const [size, measure] = useSize();
  const theme = useTheme();
  const node = useEditor((state) => state.shapes.get(id)?.node);
  const types = useEditor((state) => state.types);
  // While a root is dragged the axes hold still, and it does not wait for the engine.
  const [held, setHeld] = useState<{ extent: number; from: Roots; now: Roots }>();
  const gesture = useRef({});
  const type = types.get(node?.type ?? "");
  const kind = type?.outputs[output]?.kind;
  const isDesign = type && Object.keys(type.inputs).length === 0 && Object.keys(type.outputs).length === 1;
  // Typed roots have no causal radius, so freeing them would turn a growing pole backwards.
  const holder =
    isDesign && !filter.causalRadius && [...types.values()].find((each) => hasEditableRoots(each, kind));

  const shown = held?.now ?? filter;
  const extent = held?.extent ?? extentOf(filter);
  const plot = planeOf(shown, extent);
  const { x, y } = frameOf(plot, size);
  function move(roots: RootKind, index: number, left: number, top: number): void {
    const now = withRootMoved(held?.from ?? filter, roots, index, [x.invert(left), y.invert(top)]);
    if (held) setHeld({ ...held, now });
    setRoots(id, now, gesture.current);
  }
  const handle = (roots: RootKind, root: Complex, index: number): ReactNode => (
    <button
      key={`${roots} ${index}`}
      type="button"
      className="root"
      aria-label={`${roots === "poles" ? "Pole" : "Zero"} ${index + 1}`}
      title={formatComplex(root)}
      style={{ left: x(root[0]), top: y(root[1]) }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        gesture.current = {};
        setHeld({ extent, from: filter, now: filter });
      }}
      onPointerMove={({ currentTarget, clientX, clientY }) => {
        const box = currentTarget.parentElement?.getBoundingClientRect();
        if (box && held) move(roots, index, clientX - box.left, clientY - box.top);
      }}
      onLostPointerCapture={() => setHeld(undefined)}
      onKeyDown={(event) => {
        const step = ARROWS[event.key];
        if (!step) return;
        event.preventDefault();
        move(roots, index, x(root[0]) + 2 * step[0], y(root[1]) + 2 * step[1]);
      }}
    />
  );

  return (
    <>
      <div ref={measure} className="root-plane">
        <Markup
          svg={size.width > 0 ? plotToSvg(plot, { ...size, theme }) : ""}
          role="img"
          aria-label="Poles as crosses, and zeros as circles"
        />
        {hasEditableRoots(type, kind) &&
          (["zeros", "poles"] as const).map((roots) =>
            shown[roots].map((root, index) => handle(roots, root, index)),
          )}
      </div>
      {node && holder && !hasEditableRoots(type, kind) && (
        <button
          type="button"
          title={`Replaces this design with the node "${holder.title}"`}
          onClick={() => convertToRoots(node, holder, filter)}
        >
          Free the poles and zeros, to drag them
        </button>
      )}
    </>
  );
}
