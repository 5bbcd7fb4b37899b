import { boundaryIndex } from "@splinewire/core-filters";
import type { Boundary } from "@splinewire/signal";
import { stridesOf, type Values } from "./grid.ts";

export type Interval = readonly [first: number, end: number];
/** A range of indices on each axis. It may extend outside the grid. */
export type Box = readonly Interval[];

export const lengthOf = ([first, end]: Interval): number => end - first;
export const wholeBox = (shape: readonly number[], margin = 0): Box =>
  shape.map((length) => [0 - margin, length + margin]);

/** An array that holds the values of a box. */
export interface Patch {
  readonly values: Values;
  readonly box: Box;
}

interface Copy {
  readonly source: Patch;
  readonly target: Patch;
  readonly box: Box;
  readonly boundary: Boundary;
  readonly sourceStrides: readonly number[];
  readonly targetStrides: readonly number[];
}

/**
 * A negative `fromStart` stands for zeros. As a closure, this would lose its compiled code at every full garbage
 * collection.
 */
function copyAxis(copy: Copy, axis: number, fromStart: number, toStart: number): void {
  const { source, target, box, boundary, sourceStrides, targetStrides } = copy;
  const [first, end] = box[axis];
  const [low, high] = source.box[axis];
  const shift = toStart - target.box[axis][0] * targetStrides[axis];
  const isLast = axis === box.length - 1;
  for (let k = first; k < end; k++) {
    const index = fromStart < 0 ? -1 : boundaryIndex(k - low, high - low, boundary);
    const at = index < 0 ? -1 : fromStart + index * sourceStrides[axis];
    if (!isLast) {
      copyAxis(copy, axis + 1, at, shift + k * targetStrides[axis]);
    } else if (at >= 0 && k >= low && k + 16 < Math.min(end, high)) {
      const count = Math.min(end, high) - k;
      target.values.set(source.values.subarray(at, at + count), shift + k);
      k += count - 1;
    } else {
      target.values[shift + k] = at < 0 ? 0 : source.values[at];
    }
  }
}

/** Copies the part `box` from one patch to another. Past its own box, the source continues by `boundary`. */
export function copyBox(source: Patch, target: Patch, box: Box, boundary: Boundary = "zero"): void {
  const [sourceStrides, targetStrides] = [source, target].map((patch) => stridesOf(patch.box.map(lengthOf)));
  copyAxis({ source, target, box, boundary, sourceStrides, targetStrides }, 0, 0, 0);
}

/** A box cut across its longest axis, other than `kept`. A single point has no halves. */
export function halvesOf(box: Box, kept = -1): Box[] {
  const lengths = box.map((interval, axis) => (axis === kept ? 1 : lengthOf(interval)));
  const axis = lengths.indexOf(Math.max(...lengths));
  const [first, end] = box[axis];
  const middle = first + Math.ceil(lengths[axis] / 2);
  return lengths[axis] === 1 ? [] : [box.with(axis, [first, middle]), box.with(axis, [middle, end])];
}

/** Halves a box until each part fits, or is one point. The axis `kept` is never cut. */
export function* partsOf(box: Box, fits: (part: Box) => boolean, kept = -1): Generator<Box> {
  const halves = halvesOf(box, kept);
  if (halves.length === 0 || fits(box)) yield box;
  else for (const half of halves) yield* partsOf(half, fits, kept);
}
