// One level of plain filtering and decimation, for a line or a plane.
import type { Scratch } from "@splinewire/compute";
import {
  kernel,
  reachOf,
  roomFor,
  type StoredTaps,
  storeTerms,
  type Taps,
  type TapsKernel,
  termsOf,
} from "./taps.ts";

/** Value k of each band is its filter's output at 2k. */
export interface Halving {
  readonly filters: readonly Taps[];
  /** The index inside a line of this length that stands for any other, or -1 for zero. */
  placeOf(index: number, length: number): number;
}

const BAND_VALUES = 2 ** 13;

const storeFilters = (
  scratch: Scratch,
  filters: readonly Taps[],
  offsetOf: (lag: number) => number,
): StoredTaps[] => filters.map((filter) => storeTerms(scratch, termsOf(filter, offsetOf)));

/** Where a value is once a line's even and odd values have been parted. */
const unzipped = (evens: number, odds: number, index: number): number =>
  (index % 2 ? odds : evens) + 8 * (index >> 1);

function loadRows(
  window: Float64Array,
  values: Float64Array,
  [height, width]: readonly number[],
  { placeOf }: Halving,
  first: number,
  end: number,
): void {
  for (let y = first; y < end; ) {
    const [row, at] = [placeOf(y, height), (y - first) * width];
    const count = row === y && y >= 0 ? Math.min(end, height) - y : 1;
    if (row < 0) window.fill(0, at, at + width);
    else window.set(values.subarray(row * width, (row + count) * width), at);
    y += count;
  }
}

function splitLine(
  exports: TapsKernel,
  scratch: Scratch,
  values: Float64Array,
  [length]: readonly number[],
  halving: Halving,
  [total]: readonly number[],
  halves: readonly Float64Array[],
): void {
  const [before, after] = reachOf(halving.filters);
  const band = Math.min(total, Math.max(BAND_VALUES / 4, before + after));
  const pairs = band + Math.ceil((before + after) / 2);
  const [line, odds, result] = [2 * pairs, pairs, band].map((count) => roomFor(scratch, count));
  const sums = storeFilters(scratch, halving.filters, (lag) => unzipped(line, odds, before - lag));
  const window = scratch.view(line, 2 * pairs);
  for (let first = 0; first < total; first += band) {
    const count = Math.min(band, total - first);
    loadRows(window, values, [length, 1], halving, 2 * first - before, 2 * (first + count) + after);
    exports.unzip(line, line, odds, pairs);
    for (let k = 0; k < 2; k++) {
      exports.correlate(result, 0, count, sums[k].address, sums[k].count);
      halves[k].set(scratch.view(result, count), first);
    }
  }
}

/** A few rows at a time go through both axes, so the half-done planes never leave the cache. */
function splitPlane(
  exports: TapsKernel,
  scratch: Scratch,
  values: Float64Array,
  shape: readonly number[],
  halving: Halving,
  [rows, columns]: readonly number[],
  quarters: readonly Float64Array[],
): void {
  const [{ filters, placeOf }, [, width]] = [halving, shape];
  const [before, after] = reachOf(filters);
  const band = Math.min(rows, Math.max(Math.ceil(BAND_VALUES / columns), before + after));
  const pairs = Math.ceil((before + Math.max(width, 2 * columns + after)) / 2);
  const windowSize = (2 * band + before + after) * width;
  const [window, line, odds] = [windowSize, 2 * pairs, pairs].map((count) => roomFor(scratch, count));
  const results = quarters.map(() => roomFor(scratch, band * columns));
  const down = storeFilters(scratch, filters, (lag) => 8 * width * (before - lag));
  const across = storeFilters(scratch, filters, (lag) => unzipped(line, odds, before - lag));
  const margins = Array.from({ length: 2 * pairs - width }, (_, k) => (k < before ? k : k + width));
  const sources = margins.map((at) => placeOf(at - before, width));
  const [windowView, lineView] = [scratch.view(window, windowSize), scratch.view(line, 2 * pairs)];

  for (let first = 0; first < rows; first += band) {
    const count = Math.min(band, rows - first);
    loadRows(windowView, values, shape, halving, 2 * first - before, 2 * (first + count) + after);
    for (let half = 0; half < 2 * count; half++) {
      const [row, side] = [half >> 1, half & 1];
      exports.correlate(
        line + 8 * before,
        window + 16 * row * width,
        width,
        down[side].address,
        down[side].count,
      );
      for (let k = 0; k < margins.length; k++)
        lineView[margins[k]] = sources[k] < 0 ? 0 : lineView[before + sources[k]];
      exports.unzip(line, line, odds, pairs);
      for (let k = 0; k < 2; k++)
        exports.correlate(
          results[side + 2 * k] + 8 * row * columns,
          0,
          columns,
          across[k].address,
          across[k].count,
        );
    }
    for (let k = 0; k < 4; k++) quarters[k].set(scratch.view(results[k], count * columns), first * columns);
  }
}

/** Fills `bands`: the approximation, then the details, each of the shape `halved`. */
export function halve(
  values: Float64Array,
  shape: readonly number[],
  halving: Halving,
  halved: readonly number[],
  bands: readonly Float64Array[],
): void {
  const split = shape.length === 1 ? splitLine : splitPlane;
  kernel.use((exports, scratch) => split(exports, scratch, values, shape, halving, halved, bands));
}
