import { extend, filterStream, tailLengths } from "@splinewire/core-filters";
import type { Boundary } from "@splinewire/signal";
import { evaluateBlock, extremesOf } from "../grid/evaluate.ts";
import { newBlock, patchOf, withWorkspace } from "../grid/workspace.ts";
import { type Kernel, kernelOf } from "../kernels/kernel.ts";
import { type ShiftOptions, shiftedPrefilter, shiftSettings } from "./shifted.ts";

/** A continuous signal made from samples, where each value needs only the samples near it. */
export interface Interpolator {
  /** A value at position x needs the samples from `floor(x) - before` to `floor(x) + after`. */
  readonly before: number;
  readonly after: number;
  /** Positions count from the window's first sample, and are overwritten. `origin` is that sample's index in the record. */
  read(window: Float64Array, positions: Float64Array, output: Float64Array, origin: number): void;
  /** A quicker `read`, for the positions `start + n * step`. */
  readEvenly?(window: Float64Array, start: number, step: number, output: Float64Array): void;
}

/** Evaluates the spline with these coefficients at `scale * position + offset`. */
export function evaluateLine(
  coefficients: Float64Array,
  {
    kernel,
    derivative = 0,
    scale = 1,
    offset,
  }: { kernel: Kernel; derivative?: number; scale?: number; offset: number },
  positions: Float64Array,
  output: Float64Array,
): void {
  for (let n = 0; n < positions.length; n++) positions[n] = scale * positions[n] + offset;
  withWorkspace("float64", (space) => {
    const block = newBlock(space, [[0, coefficients.length]]);
    patchOf(space, block).values.set(coefficients);
    evaluateBlock(space, block, kernel, [positions], [derivative], output);
  });
}

/**
 * Reads the shifted spline's value, its slope, or its integral from each position to one sample later. The spline
 * is (10) of Olkkonen and Olkkonen, "Shifted B-spline interpolation filter" (2010).
 */
export function splineInterpolator(
  options: ShiftOptions,
  quantity: "value" | "slope" | "area" = "value",
): Interpolator {
  const { order, shift } = shiftSettings(options);
  const prefilter = shiftedPrefilter({ order, shift, rate: 1 });
  const stream = filterStream(prefilter);
  const extra = Number(quantity === "area");
  const line = {
    kernel: kernelOf("bspline", order - 1 + extra),
    derivative: Number(quantity === "slope"),
    offset: shift - (order - extra) / 2,
  };
  return {
    before: tailLengths(prefilter).after + order,
    after: stream.latency + 2 + extra,
    read(window, positions, output) {
      stream.reset();
      evaluateLine(stream.process(window), line, positions, output);
    },
  };
}

const CHUNK = 2 ** 15;
/** With its coefficients and its result, a window of this size stays in the cache. */
const EVEN_WINDOW = 2 ** 15;
const LONGEST_WINDOW = 2 ** 20;

const windowOf = (samples: Float64Array, boundary: Boundary, first: number, end: number): Float64Array =>
  first >= 0 && end <= samples.length ? samples.subarray(first, end) : extend(samples, boundary, first, end);

/**
 * Reads a record, extended by its boundary, at `count` positions. They are asked for in order, a run at a time.
 * `origin` is the index of the first of `samples`, if they are only a part.
 */
export function readRecord(
  { before, after, read }: Interpolator,
  samples: Float64Array,
  boundary: Boundary,
  count: number,
  fill: (positions: Float64Array, first: number) => void,
  origin = 0,
  output: Float64Array = new Float64Array(count),
): Float64Array {
  function readRun(positions: Float64Array, output: Float64Array): void {
    const [low, high] = extremesOf(positions).map(Math.floor);
    if (high - low > Math.max(LONGEST_WINDOW, 4 * (before + after))) {
      const half = positions.length >> 1;
      readRun(positions.subarray(0, half), output.subarray(0, half));
      readRun(positions.subarray(half), output.subarray(half));
      return;
    }
    const [first, end] = [low - before, high + after + 1];
    for (let n = 0; n < positions.length; n++) positions[n] -= first;
    read(windowOf(samples, boundary, first, end), positions, output, origin + first);
  }

  const buffer = new Float64Array(Math.min(count, CHUNK));
  for (let first = 0; first < count; first += CHUNK) {
    const positions = buffer.subarray(0, count - first);
    fill(positions, first);
    readRun(positions, output.subarray(first, first + CHUNK));
  }
  return output;
}

/** As `readRecord`, into `output`, at positions that are `step` apart. `positionOf` gives any one of them. */
export function readRecordEvenly(
  interpolator: Interpolator,
  samples: Float64Array,
  boundary: Boundary,
  output: Float64Array,
  { step, positionOf }: { readonly step: number; positionOf(index: number): number },
  origin = 0,
): Float64Array {
  const { before, after, readEvenly } = interpolator;
  const count = output.length;
  if (!readEvenly) {
    const fill = (positions: Float64Array, first: number): void => {
      for (let n = 0; n < positions.length; n++) positions[n] = positionOf(first + n);
    };
    return readRecord(interpolator, samples, boundary, count, fill, origin, output);
  }
  const runs = Math.ceil((count * Math.max(1, step)) / Math.max(EVEN_WINDOW, 16 * (before + after)));
  for (let done = 0, run = Math.ceil(count / runs); done < count; done += run) {
    const part = output.subarray(done, done + run);
    const start = positionOf(done);
    const first = Math.floor(start) - before;
    const end = Math.floor(positionOf(done + part.length - 1)) + after + 1;
    readEvenly(windowOf(samples, boundary, first, end), start - first, step, part);
  }
  return output;
}

/** Positions from `start` on, `step` apart. */
export const evenly =
  (start: number, step = 1) =>
  (positions: Float64Array, first: number): void => {
    for (let n = 0; n < positions.length; n++) positions[n] = start + (first + n) * step;
  };

/** Copies the samples. The positions must be successive whole numbers. */
export const UNCHANGED: Interpolator = {
  before: 0,
  after: 0,
  read: (window, _, output) => output.set(window),
};
