import { firstFall, medianStep } from "../timing/even.ts";

/** A hardware timer has at least 8 bits. */
const LEAST_CLOCK_MODULUS = 256;

/**
 * A counter that wraps, counted on past each wrap, or `undefined` if it does not wrap.
 * An index of samples may wrap anywhere, but a clock only at a power of two.
 */
export function unwrapped(
  counts: Float64Array,
  kind: "index" | "clock",
): { values: Float64Array; modulus: number } | undefined {
  if (!counts.every(Number.isInteger) || firstFall(counts) < 0) return undefined;
  const span = counts.reduce((a, b) => Math.max(a, b)) - counts.reduce((a, b) => Math.min(a, b)) + 1;
  const binary = 2 ** Math.ceil(Math.log2(span));
  // A span just short of a power of two means that rows next to the wrap were lost.
  const modulus = kind === "clock" || (binary - span <= 2 && binary >= LEAST_CLOCK_MODULUS) ? binary : span;
  if (kind === "clock" && modulus < LEAST_CLOCK_MODULUS) return undefined;
  const longest = kind === "clock" ? 4 * medianStep(counts) : modulus / 4;
  const values = counts.slice();
  for (let n = 1, wraps = 0; n < counts.length; n++) {
    if (counts[n] < counts[n - 1]) {
      if (counts[n] + modulus - counts[n - 1] > Math.max(1, longest)) return undefined;
      wraps++;
    }
    values[n] += wraps * modulus;
  }
  return { values, modulus };
}
