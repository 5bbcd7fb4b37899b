import { boundaryIndex } from "@splinewire/core-filters";
import type { Boundary } from "@splinewire/signal";
import type { Kernel } from "../kernels/kernel.ts";
import { type Interval, lengthOf } from "./box.ts";
import { bytesOf, volumeOf } from "./grid.ts";
import type { Block, Workspace } from "./workspace.ts";

/** Lines side by side, as assembly/parts/strips.ts describes them. */
export interface Strip {
  readonly address: number;
  /** The bytes in a row. */
  readonly width: number;
}

/** Something done to every line along an axis. */
export interface LineOperator {
  /** The place in the source line that each row of the strip comes from, or -1 for zero. */
  readonly reads: Int32Array;
  readonly gain: number;
  /** How many rows it works in. */
  readonly rows: number;
  apply(strip: Strip): void;
  /** The row that each index of `written` takes. */
  readonly writes: Int32Array;
  readonly written: Interval;
}

export const rowsFrom = ({ address, width }: Strip, row: number): Strip => ({
  address: address + row * width,
  width,
});

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function listOf([first, end]: Interval, entry: (index: number) => number): Int32Array {
  const list = new Int32Array(end - first);
  for (let k = first; k < end; k++) list[k - first] = entry(k);
  return list;
}

/** Where each index of an extended line is found, if the line's first sample is at `offset`. */
export const extendedPlaces = (range: Interval, length: number, boundary: Boundary, offset = 0): Int32Array =>
  listOf(range, (index) => {
    const place = boundaryIndex(index, length, boundary);
    return place < 0 ? -1 : place + offset;
  });

/** Algorithm 4. Each pole uses up its terms at both ends, and `count` rows of coefficients are left in the middle. */
export function filterLargerDomain(
  { exports, single }: Workspace,
  { poles }: Kernel,
  terms: readonly number[],
  count: number,
): (strip: Strip) => void {
  return ({ address, width }) => {
    let used = 0;
    poles.forEach((pole, i) => {
      used += terms[i];
      exports.filterRows(
        single,
        address + used * width,
        width,
        count + 2 * (sum(terms) - used),
        pole,
        terms[i],
      );
    });
  };
}

/** Algorithm 5. The line follows as many spare rows as the most terms, and is extended again for each pole. */
export function filterTransmitted(
  { exports, scratch, single, type }: Workspace,
  { poles }: Kernel,
  terms: readonly number[],
  count: number,
  boundary: Boundary,
): (strip: Strip) => void {
  const spare = Math.max(0, ...terms);
  const places = scratch.storeTyped(extendedPlaces([-spare, count + spare], count, boundary));
  const size = bytesOf(type);
  return ({ address, width }) => {
    const line = address + spare * width;
    poles.forEach((pole, i) => {
      for (const row of [spare - terms[i], spare + count]) {
        const [to, from] = [address + row * width, places + 4 * row];
        exports.gather(single, to, width, line, width / size, size, width, from, terms[i], 1);
      }
      exports.filterRows(single, line, width, count, pole, terms[i]);
    });
  };
}

/** Keeps a strip within the second-level cache. */
const STRIP_BYTES = 2 ** 19;

/** The blocks may be the same, and must agree on every other axis. */
export function transformLines(
  { exports, scratch, single, type }: Workspace,
  source: Block,
  target: Block,
  axis: number,
  { reads, gain, rows, apply, writes, written }: LineOperator,
): void {
  const size = bytesOf(type);
  const shape = source.box.map(lengthOf);
  const [outer, inner] = [volumeOf(shape.slice(0, axis)), volumeOf(shape.slice(axis + 1))];
  const step = inner * size;
  const [sourceSlab, targetSlab] = [source, target].map(({ box }) => lengthOf(box[axis]) * step);
  // On the last axis, a strip's lines come from successive rows.
  const [slabs, lines] = inner > 1 ? [outer, inner] : [1, outer];
  const [sourceGap, targetGap] = inner > 1 ? [size, size] : [sourceSlab, targetSlab];
  const cacheLines = Math.min(
    inner > 1 ? 4 : 2,
    Math.ceil((lines * size) / 64),
    Math.floor(STRIP_BYTES / 64 / rows),
  );
  const width = 64 * Math.max(1, cacheLines);
  const [readList, writeList] = [scratch.storeTyped(reads), scratch.storeTyped(writes)];
  const address = scratch.reserve(rows * width + 16);
  const firstWritten = target.address + (written[0] - target.box[axis][0]) * step;

  for (let slab = 0; slab < slabs; slab++) {
    for (let line = 0; line < lines; line += width / size) {
      const count = Math.min(width / size, lines - line);
      const from = source.address + slab * sourceSlab + line * sourceGap;
      const to = firstWritten + slab * targetSlab + line * targetGap;
      exports.gather(single, address, width, from, count, sourceGap, step, readList, reads.length, gain);
      apply({ address, width });
      exports.scatter(single, address, width, to, count, targetGap, step, writeList, writes.length);
    }
  }
}
