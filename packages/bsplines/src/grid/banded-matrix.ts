import type { Interval } from "./box.ts";
import type { Lines } from "./lines.ts";
import type { Workspace } from "./workspace.ts";

/** A row of a banded matrix: weights for the indices from `first` on. */
export interface BandedRow {
  readonly first: number;
  readonly weights: ArrayLike<number>;
}

const bandWidth = (bands: readonly BandedRow[]): number =>
  bands.reduce((most, { weights }) => Math.max(most, weights.length), 0);

/** The indices that the bands read, once all are as wide as the widest. They must be in rising order. */
export const spanOfBands = (bands: readonly BandedRow[]): Interval => [
  bands[0].first,
  bands[bands.length - 1].first + bandWidth(bands),
];

/** Multiplies a strip, whose first row has index `origin`, by the matrix. */
export function multiplyByBands(
  { exports, scratch }: Workspace,
  bands: readonly BandedRow[],
  origin: number,
): (source: Lines, target: Lines) => void {
  const taps = bandWidth(bands);
  const starts = scratch.storeTyped(Int32Array.from(bands, ({ first }) => first - origin));
  const weights = scratch.allocate(taps * bands.length);
  bands.forEach((band, row) => {
    scratch.view(weights + 8 * taps * row, taps).set(band.weights);
  });
  return (source, target) =>
    exports.combineRows(target.address, source.address, source.step, starts, weights, taps, bands.length);
}
