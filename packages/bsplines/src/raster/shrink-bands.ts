import { innerProducts } from "../grid/inner-products.ts";
import { sum } from "../grid/lines.ts";
import type { Spacing } from "../grid/resize.ts";
import type { Settings } from "../grid/settings.ts";

/** Of a band's sum of 1. */
const NEGLIGIBLE = 1e-6;

/** A banded matrix as the kernel reads it: in single precision, with every row as wide as the widest. */
export interface PackedBands {
  /** Even. */
  readonly taps: number;
  /** The least index that any row reads, and how many indices there are from there to the greatest. */
  readonly origin: number;
  readonly span: number;
  /** Each row's first index, counted from the origin. */
  readonly starts: Int32Array;
  readonly weights: Float32Array;
}

/** For each coarse B-spline along an axis, the weights on the samples that give its inner product with their spline. */
export function shrinkBands({ kernel, terms }: Settings, spacing: Spacing): PackedBands {
  const bands = innerProducts(kernel, spacing, [0, spacing.count], {
    margin: sum(terms),
    negligible: NEGLIGIBLE,
  });
  const taps = 2 * Math.ceil(bands.reduce((most, band) => Math.max(most, band.weights.length), 0) / 2);
  const origin = bands.reduce((least, { first }) => Math.min(least, first), Infinity);
  const starts = Int32Array.from(bands, ({ first }) => first - origin);
  const weights = new Float32Array(taps * bands.length);
  bands.forEach((band, row) => void weights.set(band.weights, row * taps));
  return {
    taps,
    origin,
    span: starts.reduce((most, first) => Math.max(most, first)) + taps,
    starts,
    weights,
  };
}
