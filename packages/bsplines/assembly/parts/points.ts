// Evaluation at scattered points, in any number of dimensions.
import { multiplyAdd, snapped, sumOfLanes, weightsAt } from "./weights";

// Each axis has a record of three addresses or sizes: its table, its stride in bytes and its positions.
const TABLE = 0;
const STRIDE = 4;
const POSITIONS = 8;
const AXIS = 12;
const WEIGHTS_PER_AXIS = 256;
const weights = memory.data(32 * WEIGHTS_PER_AXIS, 16);

function alongLastAxis<T>(at: usize, row: usize, taps: i32): v128 {
  let sum = v128.mul<T>(v128.load(at), v128.load(row));
  for (let k: usize = 16; k < <usize>taps * sizeof<T>(); k += 16)
    sum = multiplyAdd<T>(v128.load(at + k), v128.load(row + k), sum);
  return sum;
}

function contract<T>(at: usize, axis: usize, row: usize, remaining: i32, taps: i32): v128 {
  let sum = v128.splat<T>(<T>0);
  const next = row + WEIGHTS_PER_AXIS;
  for (let k = 0; k < taps; k++) {
    const from = at + k * load<usize>(axis, STRIDE);
    const inner =
      remaining === 2
        ? inline.always(alongLastAxis<T>(from, next, taps))
        : contract<T>(from, axis + AXIS, next, remaining - 1, taps);
    sum = multiplyAdd<T>(inner, v128.load_splat<T>(row + k * sizeof<T>()), sum);
  }
  return sum;
}

function evaluateAs<T>(
  block: usize,
  axes: usize,
  dimensions: i32,
  taps: i32,
  snap: bool,
  output: usize,
  count: i32,
): void {
  for (let n = 0; n < count; n++) {
    let at = block;
    for (let d = 0; d < dimensions; d++) {
      const axis = axes + AXIS * d;
      const position = load<f64>(load<usize>(axis, POSITIONS) + 8 * n);
      const first = floor(position);
      at += <i32>first * load<usize>(axis, STRIDE);
      let t = position - first - 0.5;
      if (snap) t = f64x2.extract_lane(snapped(f64x2.splat(t)), 0);
      for (let k: usize = 0; k < <usize>taps * sizeof<T>(); k += 16) {
        const table = load<usize>(axis, TABLE) + k * taps;
        v128.store(
          weights + d * WEIGHTS_PER_AXIS + k,
          inline.always(weightsAt<T>(table, taps, v128.splat<T>(<T>t))),
        );
      }
    }
    const sum =
      dimensions === 1
        ? inline.always(alongLastAxis<T>(at, weights, taps))
        : contract<T>(at, axes, weights, dimensions, taps);
    store<f64>(output + 8 * n, sumOfLanes<T>(sum));
  }
}

/** A position's whole part is the index of its first tap. The results are doubles. */
export function evaluatePoints(
  single: bool,
  block: usize,
  axes: usize,
  dimensions: i32,
  taps: i32,
  snap: bool,
  output: usize,
  count: i32,
): void {
  if (single) evaluateAs<f32>(block, axes, dimensions, taps, snap, output, count);
  else evaluateAs<f64>(block, axes, dimensions, taps, snap, output, count);
}
