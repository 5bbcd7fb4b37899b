// A spline of degree 11 at evenly spaced positions. Its twelve weights come from a table of quadratics, one set for
// each of `phases` parts of a knot interval, which takes a quarter of the work of their own polynomials.

import { sumOfLanes, weightsAt } from "./parts/weights";

/** Positions advance in fixed point for this many steps, over which they drift by under 3e-11 samples. */
const RESTART = 32;

function weighted<T>(at: usize, row: usize, t: v128): v128 {
  return v128.mul<T>(inline.always(weightsAt<T>(row, 3, t)), v128.load(at));
}

/** Three vectors of taps, which is half of them in double precision. */
function sumOfThree<T>(at: usize, row: usize, t: v128): v128 {
  const two = v128.add<T>(
    inline.always(weighted<T>(at, row, t)),
    inline.always(weighted<T>(at + 16, row + 48, t)),
  );
  return v128.add<T>(two, inline.always(weighted<T>(at + 32, row + 96, t)));
}

function evaluateAs<T>(
  output: usize,
  count: i32,
  coefficients: usize,
  start: f64,
  step: f64,
  table: usize,
  phaseBits: i32,
): void {
  const scale = <f64>((<i64>1) << (32 + phaseBits));
  const mask = (1 << phaseBits) - 1;
  const increment = <i64>nearest(step * scale);
  for (let n = 0; n < count; n += RESTART) {
    let position = <i64>nearest((start + n * step) * scale);
    for (
      let to = output + 8 * n, end = output + 8 * min(count, n + RESTART);
      to < end;
      to += 8, position += increment
    ) {
      const index = <i32>(position >> 32);
      const t = v128.splat<T>(<T>(position & 0xffffffff) * <T>(1.0 / 4294967296.0));
      const at = coefficients + sizeof<T>() * (index >> phaseBits);
      const row = table + 36 * sizeof<T>() * (index & mask);
      let sum = inline.always(sumOfThree<T>(at, row, t));
      if (sizeof<T>() === 8) {
        // Storing here keeps V8 from loading everything first, and so running out of registers.
        v128.store64_lane(to, sum, 0);
        sum = f64x2.add(sum, inline.always(sumOfThree<T>(at + 48, row + 144, t)));
      }
      store<f64>(to, inline.always(sumOfLanes<T>(sum)));
    }
  }
}

/**
 * A position's whole part is the index of its first tap. A part's table has three vectors for each vector of taps,
 * highest power first. The `length` coefficients and the results are doubles, and the table is of the working type.
 */
export function evaluateEvenly(
  single: bool,
  output: usize,
  count: i32,
  coefficients: usize,
  length: i32,
  start: f64,
  step: f64,
  table: usize,
  phaseBits: i32,
): void {
  if (single) {
    for (let k = 0; k < length; k += 2)
      v128.store64_lane(coefficients + 4 * k, f32x4.demote_f64x2_zero(v128.load(coefficients + 8 * k)), 0);
    evaluateAs<f32>(output, count, coefficients, start, step, table, phaseBits);
  } else evaluateAs<f64>(output, count, coefficients, start, step, table, phaseBits);
}
