// Moves 8-bit rows into and out of the kernel's memory, where a pixel is four singles.

import { loadKernel, type Scratch } from "@splinewire/compute";
import { boundaryIndex } from "@splinewire/core-filters";
import type { Boundary } from "@splinewire/signal";
import type { Raster, RasterRows, RasterSize } from "@splinewire/signal/internal";
import { wasm } from "../generated/raster.ts";
import type { Interval } from "../grid/box.ts";

/** assembly/raster/ describes the arguments. */
type RasterKernel = Record<
  "filterBlock" | "findSpans" | "unpackAndFilter" | "projectRow" | "sampleRows" | "shrinkGroup" | "warpTile",
  (...addressesAndSizes: (number | boolean)[]) => number
>;

export interface PixelSpace {
  readonly exports: RasterKernel;
  readonly scratch: Scratch;
}

const kernel = /* @__PURE__ */ loadKernel<RasterKernel>(wasm);

export const withPixels = <Result>(task: (space: PixelSpace) => Result): Result =>
  kernel.use((exports, scratch) => task({ exports, scratch }));

export const PIXEL_BYTES = 16;
/** The kernel takes rows and pixels in groups of this many. */
export const GROUP = 4;
export const inGroups = (count: number): number => GROUP * Math.ceil(count / GROUP);

/** Valid until the next allocation. */
export const memoryOf = ({ scratch }: PixelSpace): Uint8Array => new Uint8Array(scratch.view(0, 0).buffer);

/** Copies the pixels of row `y` from `first` up to `end` into `memory`. Past its edges the raster continues by `boundary`. */
export function readRow(
  source: Raster,
  boundary: Boundary,
  y: number,
  first: number,
  end: number,
  memory: Uint8Array,
  to: number,
): void {
  const { width, height, channelCount, samples } = source;
  const row = boundaryIndex(y, height, boundary) * width;
  for (let x = first; x < end; x++) {
    const at = to + (x - first) * channelCount;
    if (row >= 0 && x >= 0 && x < width) {
      const stop = Math.min(end, width);
      memory.set(samples.subarray((row + x) * channelCount, (row + stop) * channelCount), at);
      x = stop - 1;
      continue;
    }
    const place = row < 0 ? -1 : boundaryIndex(x, width, boundary);
    for (let k = 0; k < channelCount; k++)
      memory[at + k] = place < 0 ? 0 : samples[(row + place) * channelCount + k];
  }
}

/** Rows of pixels as assembly/raster/prefilter.ts describes them. */
export type PixelBlock = readonly [address: number, pitch: number, spans: number, groups: number];

/** Its spans cover every column. A row has some pixels to spare, which the kernel may run over. */
export function newPixelBlock({ scratch }: PixelSpace, rows: number, columns: number): PixelBlock {
  const [pitch, groups] = [(inGroups(columns) + 2 * GROUP) * PIXEL_BYTES, Math.ceil(rows / GROUP)];
  const spans = new Int32Array(2 * groups);
  for (let k = 1; k < spans.length; k += 2) spans[k] = columns;
  return [scratch.reserve((groups * GROUP + 2) * pitch) + pitch, pitch, scratch.storeTyped(spans), groups];
}

/** Rows that `write` makes in the kernel's memory. It is given their address, and counts what it clips. */
export function rowsFromKernel(
  size: RasterSize & Pick<RasterRows, "leastRows">,
  write: (space: PixelSpace, bytes: number, rows: Interval) => number,
): RasterRows {
  let clipped = 0;
  return {
    ...size,
    clipped: () => clipped,
    rows: (top, bottom, samples) =>
      withPixels((space) => {
        const bytes = space.scratch.allocate(Math.ceil(samples.length / 8) + 2);
        clipped += write(space, bytes, [top, bottom]);
        samples.set(memoryOf(space).subarray(bytes, bytes + samples.length));
        return samples;
      }),
  };
}
