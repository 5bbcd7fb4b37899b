// Enlarges or shrinks an 8-bit picture to another. grid/resize.ts describes the projection by which it shrinks.

import { boundaryIndex } from "@splinewire/core-filters";
import type { Boundary } from "@splinewire/signal";
import type { Raster, RasterRows, RasterSize, RasterTask } from "@splinewire/signal/internal";
import { listOf, sum } from "../grid/lines.ts";
import { spacingsOf } from "../grid/resize.ts";
import type { Settings } from "../grid/settings.ts";
import type { ZoomOptions } from "../image/warp.ts";
import { kernelOf, tapsAt } from "../kernels/kernel.ts";
import { truncationIndices } from "../kernels/truncation.ts";
import {
  GROUP,
  inGroups,
  memoryOf,
  newPixelBlock,
  PIXEL_BYTES,
  type PixelSpace,
  readRow,
  rowsFromKernel,
} from "./pixels.ts";
import { rasterSettings } from "./settings.ts";
import { type PackedBands, shrinkBands } from "./shrink-bands.ts";
import { rasterWarp } from "./warp.ts";

/** The inverse Gram filter magnifies rounding as a prefilter of twice the degree does. */
const HIGHEST_DEGREE = 3;
/** Each strip computes its margins again, which is then a fifth of its work. */
const STRIP_ROWS = 256;

/**
 * Makes a function that writes one row of the inner products with the coarse B-splines, times `gain`, and with
 * margins. Rows of the source are shrunk a group at a time, and kept in a ring while the next rows need them.
 */
function rowProjector(
  space: PixelSpace,
  source: Raster,
  boundary: Boundary,
  [down, across]: readonly PackedBands[],
  { gain, margin }: { readonly gain: number; readonly margin: number },
): (memory: Uint8Array, to: number, row: number) => void {
  const { exports, scratch } = space;
  const { channelCount } = source;
  const { origin, span, taps } = across;
  const count = across.starts.length;
  const pitch = (inGroups(count) + GROUP) * PIXEL_BYTES;
  const bytes = scratch.reserve(GROUP * span * channelCount + 16);
  const pixels = scratch.reserve(inGroups(span) * GROUP * PIXEL_BYTES);
  const [starts, weights, downWeights] = [across.starts, across.weights, down.weights].map(
    scratch.storeTyped,
  );
  const places = scratch.storeTyped(
    listOf([-margin, margin], (k) => boundaryIndex(k < 0 ? k : count + k, count, boundary)),
  );
  const held = new Int32Array(Math.ceil(down.taps / GROUP) + 1).fill(-1);
  const ringRows = held.length * GROUP;
  const ring = scratch.allocate((ringRows * pitch) / 8);
  return (memory, to, row) => {
    const first = down.starts[row];
    for (let group = Math.floor(first / GROUP); group * GROUP < first + down.taps; group++) {
      const slot = group % held.length;
      if (held[slot] === group) continue;
      held[slot] = group;
      for (let k = 0; k < GROUP; k++)
        readRow(
          source,
          boundary,
          down.origin + group * GROUP + k,
          origin,
          origin + span,
          memory,
          bytes + k * span * channelCount,
        );
      exports.shrinkGroup(
        ring + slot * GROUP * pitch,
        pitch,
        bytes,
        channelCount,
        gain,
        pixels,
        span,
        starts,
        weights,
        taps,
        count,
      );
    }
    const from = ring + (first % ringRows) * pitch;
    exports.projectRow(
      to,
      count,
      margin,
      places,
      from,
      pitch,
      ring,
      ring + ringRows * pitch,
      downWeights + 4 * row * down.taps,
      down.taps,
    );
  };
}

function shrunkRows(
  source: Raster,
  { kernel, boundary, precision }: Settings,
  bands: readonly PackedBands[],
): RasterRows {
  const { channelCount } = source;
  const [height, width] = bands.map(({ starts }) => starts.length);
  const gram = kernelOf("bspline", 2 * kernel.degree + 1);
  const { first, weights } = tapsAt(kernelOf("bspline", kernel.degree), 0);
  const margin = sum(truncationIndices(gram, precision)) + weights.length;
  return rowsFromKernel(
    { width, height, channelCount, leastRows: STRIP_ROWS },
    (space, bytes, [top, bottom]) => {
      const { exports, scratch } = space;
      const block = newPixelBlock(space, bottom - top + 2 * margin, width + 2 * margin);
      const [address, pitch, , groups] = block;
      const project = rowProjector(space, source, boundary, bands, { gain: gram.gain ** 2, margin });
      const sampling = [
        scratch.reserve(pitch),
        scratch.storeTyped(Float32Array.from(weights)),
        weights.length,
      ];
      const memory = memoryOf(space);
      // The margins repeat rows that the block has already.
      const placeOfRow = new Map<number, number>();
      for (let k = 0; k < groups * GROUP; k++) {
        const row = boundaryIndex(top - margin + k, height, boundary);
        const known = placeOfRow.get(row);
        if (known) memory.copyWithin(address + k * pitch, known, known + pitch);
        else project(memory, address + k * pitch, row);
        placeOfRow.set(row, address + k * pitch);
      }
      for (const pole of gram.poles) exports.filterBlock(...block, pole);
      const from = address + (margin + first) * (pitch + PIXEL_BYTES);
      return exports.sampleRows(bytes, channelCount, from, pitch, ...sampling, width, bottom - top);
    },
  );
}

/** `zoomImage` by a `scale`, rounded to 8 bits. It gives nothing for options that need `zoomImage` itself. */
export function rasterZoom(
  size: RasterSize,
  options: Omit<ZoomOptions, "width" | "height">,
): RasterTask | undefined {
  const settings = !options.nearest && rasterSettings(options);
  if (!settings) return undefined;
  const spacings = spacingsOf({ shape: [size.height, size.width] }, options);
  const [down, across] = spacings;
  if (options.antialias === false || spacings.every(({ step }) => step <= 1)) {
    const homography = [
      1 / across.step,
      0,
      -across.start / across.step,
      0,
      1 / down.step,
      -down.start / down.step,
      0,
      0,
      1,
    ];
    return rasterWarp(size, homography, {
      ...options,
      width: across.count,
      height: down.count,
      outside: "extend",
    });
  }
  const projects = spacings.every(({ step, keeps }) => step > 1 && keeps.includes(settings.boundary));
  if (!projects || settings.kernel.degree > HIGHEST_DEGREE) return undefined;
  return async (samples) => {
    const bands = spacings.map((spacing) => shrinkBands(settings, spacing));
    return shrunkRows({ ...size, samples: await samples }, settings, bands);
  };
}
