import type { Plot, PlotView, Range, Series } from "@splinewire/signal";

/** A curve's value for a cursor. `x` is the cursor's own, or that of the nearest point of a curve that has only points. */
export interface Reading {
  readonly x: number;
  readonly y: number;
}

/** Ranges about a cursor, in shares of its x. The wider ones are for a plot that draws only the points in its range. */
const SPREADS: readonly Range[] = [
  [0, 1e-9],
  [-1e-6, 1e-6],
  [-1e-3, 1e-3],
  [-0.5, 0.5],
];
const COLUMNS = 2;

function readingOf({ x: xs, y: ys }: Series, x: number): Reading | undefined {
  const last = xs.length - 1;
  if (last < 0) return undefined;
  const distance = (n: number): number => Math.abs(xs[n] - x);
  const nearest = xs.reduce((best, _, n) => (distance(n) < distance(best) ? n : best), 0);
  if (distance(nearest) <= 1e-12 * Math.abs(x)) return { x, y: ys[nearest] };
  const before = xs.findIndex((value, n) => (value - x) * (xs[n + 1] - x) < 0);
  // A level stretch, such as the top of a histogram's bar, has one value all along.
  if (before >= 0 && ys[before] === ys[before + 1]) return { x, y: ys[before] };
  // A curve reaches half a step past each of its ends.
  const step = Math.abs(xs[nearest] - xs[nearest === 0 ? 1 : nearest - 1]);
  return before < 0 && distance(nearest) > step / 2 ? undefined : { x: xs[nearest], y: ys[nearest] };
}

/**
 * The value at `x` of each of a plot's lines and stems, or nothing for one that does not reach there.
 * The plot is drawn afresh for it, so what is in view has no part in it.
 */
export function readCursor(draw: (view: PlotView) => Plot, x: number): (Reading | undefined)[] {
  const size = Math.abs(x) || 1;
  let readings: (Reading | undefined)[] = [];
  for (const [below, above] of SPREADS) {
    const plot = draw({ range: [x + below * size, x + above * size], columns: COLUMNS, cursor: x });
    // Curves in labelled rows are scaled to fit them, and have no values.
    const curves = plot.y.labels
      ? []
      : plot.series.filter(({ style }) => style === "line" || style === "stems");
    readings = curves.map((curve, k) => readings[k] ?? readingOf(curve, x));
    if (curves.every((curve) => curve.x.length > 0)) break;
  }
  return readings;
}
