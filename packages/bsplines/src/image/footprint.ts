import type { Range } from "@splinewire/signal";
import type { Box } from "../grid/box.ts";
import { type Homography, mapPoint, type Point } from "./homography.ts";

/** The part of a convex polygon where `a x + b y + c` is not negative. */
function clip(polygon: readonly Point[], [a, b, c]: readonly number[]): Point[] {
  const heights = polygon.map(([x, y]) => a * x + b * y + c);
  return polygon.flatMap((point, k) => {
    const next = (k + 1) % polygon.length;
    const kept = heights[k] >= 0 ? [point] : [];
    if (heights[k] >= 0 === heights[next] >= 0) return kept;
    const share = heights[k] / (heights[k] - heights[next]);
    const [x, y] = point.map((value, axis) => value + share * (polygon[next][axis] - value));
    return [...kept, [x, y] as const];
  });
}

/**
 * The ranges of x and y that a box of output pixels reads, within `limits`, or nothing if it reads none.
 * Clipping is done before the division, so the horizon may cross the box.
 */
export function footprintOf(
  toSource: Homography,
  [[top, bottom], [left, right]]: Box,
  limits: readonly Range[],
): Range[] | undefined {
  const outline: Point[] = [
    [left - 0.01, top - 0.01],
    [right - 0.99, top - 0.01],
    [right - 0.99, bottom - 0.99],
    [left - 0.01, bottom - 0.99],
  ];
  const points = [1, -1].flatMap((sign) => {
    const edges = limits.flatMap(([low, high], axis) => {
      const line = (limit: number, side: number): number[] =>
        [0, 1, 2].map((k) => sign * side * (toSource[3 * axis + k] - limit * toSource[6 + k]));
      return [line(low - 0.01, 1), line(high + 0.01, -1)];
    });
    return edges.reduce(clip, outline).map((point) => mapPoint(toSource, point));
  });
  if (points.length === 0) return undefined;
  return limits.map(([low, high], axis) => {
    const values = points.map((point) => Math.max(low, Math.min(high, point[axis])));
    return [Math.min(...values), Math.max(...values)];
  });
}
