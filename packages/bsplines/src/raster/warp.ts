// Warps an 8-bit picture to another, a tile at a time, with no planes of floats.

import type { Boundary } from "@splinewire/signal";
import type { Raster, RasterRows, RasterSize, RasterTask } from "@splinewire/signal/internal";
import { type Box, halvesOf, lengthOf } from "../grid/box.ts";
import { sum } from "../grid/lines.ts";
import { isTransmitted, type Settings } from "../grid/settings.ts";
import { storeTable, tapCount } from "../grid/workspace.ts";
import { type Homography, mapPoint, type Point } from "../image/homography.ts";
import { jobFor, type WarpOptions } from "../image/warp.ts";
import { mapOf, rangesRead, type WarpJob, windowOf } from "../image/warp-field.ts";
import {
  GROUP,
  inGroups,
  memoryOf,
  newPixelBlock,
  type PixelBlock,
  type PixelSpace,
  readRow,
  rowsFromKernel,
  withPixels,
} from "./pixels.ts";
import { rasterSettings } from "./settings.ts";

/** The side of a tile of the output. Its source stays in the cache, and is not mostly margin. */
const TILE = 384;
const MOST_PIXELS = 2 ** 19;

/** The corners of a tile's source, counted from the top left of `loaded`, or nothing if the horizon crosses it. */
function outlineOf(
  toSource: Homography,
  [[top, bottom], [left, right]]: Box,
  loaded: Box,
): number[] | undefined {
  const corners: Point[] = [
    [left, top],
    [right - 1, top],
    [right - 1, bottom - 1],
    [left, bottom - 1],
  ];
  const depths = corners.map(([x, y]) => toSource[6] * x + toSource[7] * y + toSource[8]);
  if (!depths.every((depth) => depth * depths[0] > 0)) return undefined;
  return corners.flatMap((corner) =>
    mapPoint(toSource, corner).map((value, axis) => value - loaded[1 - axis][0]),
  );
}

/** Copies the bytes of a block's spans, end to end. */
function readSpans(
  space: PixelSpace,
  source: Raster,
  boundary: Boundary,
  block: PixelBlock,
  loaded: Box,
  to: number,
): void {
  const memory = memoryOf(space);
  const spans = new Int32Array(memory.buffer, block[2], 2 * block[3]);
  const [top, left] = [loaded[0][0], loaded[1][0]];
  for (let row = 0, at = to; row < GROUP * block[3]; row++) {
    const first = spans[2 * Math.floor(row / GROUP)];
    const end = spans[2 * Math.floor(row / GROUP) + 1];
    readRow(source, boundary, top + row, left + first, left + end, memory, at);
    at += (end - first) * source.channelCount;
  }
}

function warpedRows(source: Raster, settings: Settings, job: WarpJob, extended: boolean): RasterRows {
  const { kernel, boundary, terms } = settings;
  const { channelCount } = source;
  const [height, width] = job.output.map(lengthOf);
  const field = { shape: [source.height, source.width], boundary };
  const margin = sum(terms);
  const [firstPole = 0, ...laterPoles] = kernel.poles;

  /** Gives the number of samples that were clipped. */
  function warpPart(part: Box, bytes: number, table: number, firstRow: number): number {
    const ranges = rangesRead(field, job, part);
    if (!ranges) return 0;
    const loaded: Box = windowOf(kernel, ranges).map(([first, end]) => [first - margin, end + margin]);
    const [rows, columns] = loaded.map(lengthOf);
    const [[top, bottom], [left, right]] = part;
    const halves = rows * columns > MOST_PIXELS ? halvesOf(part) : [];
    if (halves.length > 0) return sum(halves.map((half) => warpPart(half, bytes, table, firstRow)));
    // Where positions are clamped to the picture, they leave the outline.
    const outline = (isTransmitted(boundary) || !extended) && outlineOf(job.toSource, part, loaded);
    return withPixels((space) => {
      const { exports, scratch } = space;
      const block = newPixelBlock(space, rows, columns);
      const [address, pitch, spans, groups] = block;
      if (outline)
        exports.findSpans(spans, groups, columns, scratch.store(outline), margin + tapCount(kernel) / 2 + 1);
      const map = scratch.store(mapOf(job, kernel, ranges, loaded));
      const stored = scratch.reserve(inGroups(rows) * columns * channelCount + 16);
      readSpans(space, source, boundary, block, loaded, stored);
      exports.unpackAndFilter(...block, firstPole, stored, channelCount, kernel.gain ** 2);
      for (const pole of laterPoles) exports.filterBlock(...block, pole);
      const target = [
        bytes + ((top - firstRow) * width + left) * channelCount,
        width * channelCount,
        channelCount,
      ];
      return exports.warpTile(
        ...target,
        map,
        address,
        pitch,
        table,
        tapCount(kernel),
        kernel.degree === 0,
        left,
        top,
        right - left,
        bottom - top,
      );
    });
  }

  return rowsFromKernel({ width, height, channelCount, leastRows: TILE }, ({ scratch }, bytes, rows) => {
    const table = storeTable({ scratch, type: "float32" }, kernel);
    let clipped = 0;
    for (let left = 0; left < width; left += TILE)
      clipped += warpPart([rows, [left, Math.min(width, left + TILE)]], bytes, table, rows[0]);
    return clipped;
  });
}

/** `warpImage`, rounded to 8 bits. It gives nothing for options that need `warpImage` itself. */
export function rasterWarp(
  size: RasterSize,
  homography: Homography,
  options: WarpOptions,
): RasterTask | undefined {
  const settings = !options.nearest && rasterSettings(options);
  if (!settings) return undefined;
  const { job } = jobFor({ shape: [size.height, size.width] }, homography, options);
  return async (samples) =>
    warpedRows({ ...size, samples: await samples }, settings, job, options.outside === "extend");
}
