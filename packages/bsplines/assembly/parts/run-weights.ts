// The kernel's weights for a run of pixels, with a pixel in each lane.
import { RUN } from "./locate";
import { multiplyAdd } from "./weights";

export const MOST_TAPS = 32;
/** The bytes from one tap's weights to the next tap's. */
export const TAP = 8 * RUN + 16;
export const acrossWeights = memory.data(MOST_TAPS * TAP, 16);
export const downWeights = memory.data(MOST_TAPS * TAP, 16);

/** One coefficient of a tap's polynomial, in every lane. weights.ts describes the table. */
function coefficient<T>(table: usize, taps: i32, tap: i32, power: i32): v128 {
  const lanes = <i32>(16 / sizeof<T>());
  return v128.load_splat<T>(
    table + 16 * ((tap / lanes) * taps + taps - 1 - power) + sizeof<T>() * (tap % lanes),
  );
}

/** The powers of one parity, from `top` down, by Horner's rule in t². */
function halfPolynomial<T>(
  square: v128,
  a: v128,
  b: v128,
  c: v128,
  d: v128,
  table: usize,
  taps: i32,
  tap: i32,
  top: i32,
): v128 {
  let sum = a;
  if (top > 1) sum = multiplyAdd<T>(sum, square, b);
  if (top > 3) sum = multiplyAdd<T>(sum, square, c);
  if (top > 5) sum = multiplyAdd<T>(sum, square, d);
  if (top > 7)
    for (let power = top - 8; power >= 0; power -= 2)
      sum = multiplyAdd<T>(sum, square, coefficient<T>(table, taps, tap, power));
  return sum;
}

/** Kernels are symmetric, so a tap and its mirror image are the sum and the difference of an even part and an odd part. */
export function weighRun<T>(weights: usize, fractions: usize, table: usize, taps: i32): void {
  const even = (taps - 1) & ~1;
  const odd = (taps - 2) | 1;
  for (let tap = 0; 2 * tap < taps; tap++) {
    const evenA = coefficient<T>(table, taps, tap, even);
    const evenB = coefficient<T>(table, taps, tap, max(0, even - 2));
    const evenC = coefficient<T>(table, taps, tap, max(0, even - 4));
    const evenD = coefficient<T>(table, taps, tap, max(0, even - 6));
    const oddA = coefficient<T>(table, taps, tap, odd);
    const oddB = coefficient<T>(table, taps, tap, max(0, odd - 2));
    const oddC = coefficient<T>(table, taps, tap, max(0, odd - 4));
    const oddD = coefficient<T>(table, taps, tap, max(0, odd - 6));
    let own = weights + TAP * tap;
    let mirrored = weights + TAP * (taps - 1 - tap);
    let at = fractions;
    do {
      const t = v128.load(at);
      const square = v128.mul<T>(t, t);
      const evenPart = inline.always(
        halfPolynomial<T>(square, evenA, evenB, evenC, evenD, table, taps, tap, even),
      );
      const oddPart = v128.mul<T>(
        t,
        inline.always(halfPolynomial<T>(square, oddA, oddB, oddC, oddD, table, taps, tap, odd)),
      );
      v128.store(mirrored, v128.sub<T>(evenPart, oddPart));
      v128.store(own, v128.add<T>(evenPart, oddPart));
      own += 16;
      mirrored += 16;
      at += 16;
    } while (at < fractions + RUN * sizeof<T>());
  }
}
