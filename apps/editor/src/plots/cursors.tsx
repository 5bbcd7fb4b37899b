import type { Frame } from "@splinewire/plot";
import { formatQuantity, type Plot } from "@splinewire/signal";
import type { ReactNode } from "react";

/** Each curve's value nearest to `x`. */
function valuesAt(plot: Plot, x: number): number[] {
  if (plot.y.labels) return [];
  return plot.series
    .filter(({ style, x: xs }) => (style === "line" || style === "stems") && xs.length > 0)
    .map(
      (series) =>
        series.y[
          series.x.reduce(
            (best, value, n) => (Math.abs(value - x) < Math.abs(series.x[best] - x) ? n : best),
            0,
          )
        ],
    );
}

const textOf = (plot: Plot, x: number, values: readonly number[], more = ""): string =>
  [
    formatQuantity(x, plot.x.unit, 6) + more,
    values.map((value) => formatQuantity(value, plot.y.unit, 4)).join(", "),
  ]
    .filter(Boolean)
    .join(": ");

export const readOut = (plot: Plot, x: number): string => textOf(plot, x, valuesAt(plot, x));

interface CursorsProps {
  readonly plot: Plot;
  readonly frame: Frame;
  /** A and B, in the x axis's unit. */
  readonly cursors: readonly number[];
  /** The pointer's place, in pixels. */
  readonly hover: number | undefined;
}

export function Cursors({ plot, frame, cursors, hover }: CursorsProps): ReactNode {
  const [[left, right], [bottom, top]] = [frame.x.range(), frame.y.range()];
  const line = (name: string, pixel: number | undefined): ReactNode =>
    pixel !== undefined &&
    pixel >= left &&
    pixel <= right && (
      <div className="cursor" data-name={name} style={{ left: pixel, top, height: bottom - top }} />
    );
  const [a, b] = cursors;
  const rows = cursors.map((x, k) => `${"AB"[k]}  ${readOut(plot, x)}`);
  if (b !== undefined) {
    const [first, second] = cursors.map((x) => valuesAt(plot, x));
    const frequency =
      plot.x.unit === "s" && a !== b ? ` (${formatQuantity(1 / Math.abs(b - a), "Hz", 4)})` : "";
    rows.push(
      `Δ  ${textOf(
        plot,
        b - a,
        second.map((value, k) => value - first[k]),
        frequency,
      )}`,
    );
  }
  return (
    <>
      {line("", hover)}
      {line("A", a === undefined ? a : frame.x(a))}
      {line("B", b === undefined ? b : frame.x(b))}
      {rows.length > 0 && (
        <output className="cursor-values" style={{ left: left + 4, top: bottom - 4 }}>
          {rows.join("\n")}
        </output>
      )}
    </>
  );
}
