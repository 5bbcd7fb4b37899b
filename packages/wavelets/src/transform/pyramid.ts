import type { Lines } from "./network.ts";
import type { Stage } from "./stages.ts";

/** Values with one axis, or with two: rows, then columns. */
export interface Plane {
  readonly shape: readonly number[];
  readonly values: Float64Array;
}

export const sizeOf = (shape: readonly number[]): number => shape.reduce((a, b) => a * b, 1);

const blank = (shape: readonly number[]): Plane => ({ shape, values: new Float64Array(sizeOf(shape)) });

const linesOf = ({ shape, values }: Plane, axis: number): Lines => ({
  values,
  outer: sizeOf(shape.slice(0, axis)),
  length: shape[axis],
  lanes: sizeOf(shape.slice(axis + 1)),
});

const BAND_ROWS = 16;

/** A few rows at a time go through both axes, so that the half-done planes are never held whole. */
function splitInBands(
  input: Plane,
  { lengths, split }: Stage,
  splitPart: NonNullable<Stage["splitPart"]>,
): Plane[] {
  const [[height], [width]] = input.shape.map(lengths);
  const planes = [0, 1, 2, 3].map(() => blank([height, width]));
  const halves = [0, 1].map(() => blank([BAND_ROWS, input.shape[1]]));
  for (let first = 0; first < height; first += BAND_ROWS) {
    const rowsOf = ({ shape: [, columns], values }: Plane, from: number): Plane => {
      const rows = Math.min(BAND_ROWS, height - first);
      return { shape: [rows, columns], values: values.subarray(from * columns, (from + rows) * columns) };
    };
    const [low, high] = halves.map((half) => rowsOf(half, 0));
    splitPart(linesOf(input, 0), first, linesOf(low, 0), linesOf(high, 0));
    for (const [k, half] of [low, high].entries())
      split(linesOf(half, 1), linesOf(rowsOf(planes[k], first), 1), linesOf(rowsOf(planes[k + 2], first), 1));
  }
  return planes;
}

/** The approximation, then the details. In two dimensions those are horizontal, vertical and diagonal. */
export function splitLevel(input: Plane, stage: Stage): Plane[] {
  if (stage.splitPart && input.shape.length === 2) return splitInBands(input, stage, stage.splitPart);
  return input.shape.reduce<Plane[]>(
    (planes, length, axis) => {
      const pairs = planes.map((plane) => {
        const [low, high] = stage.lengths(length).map((count) => blank(plane.shape.with(axis, count)));
        if (plane.values.length > 0)
          stage.split(linesOf(plane, axis), linesOf(low, axis), linesOf(high, axis));
        return [low, high];
      });
      return [0, 1].flatMap((band) => pairs.map((pair) => pair[band]));
    },
    [input],
  );
}

export function mergeLevel(bands: readonly Plane[], stage: Stage, shape: readonly number[]): Plane {
  return shape.reduceRight<readonly Plane[]>(
    (planes, length, axis) =>
      planes.slice(0, planes.length / 2).map((low, index) => {
        const output = blank(low.shape.with(axis, length));
        const high = planes[index + planes.length / 2];
        if (output.values.length > 0)
          stage.merge(linesOf(low, axis), linesOf(high, axis), linesOf(output, axis));
        return output;
      }),
    bands,
  )[0];
}
