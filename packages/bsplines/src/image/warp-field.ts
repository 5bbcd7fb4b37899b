import { type Range, SplinewireError } from "@splinewire/signal";
import { type Box, copyBox, lengthOf, partsOf, wholeBox } from "../grid/box.ts";
import { supportOf } from "../grid/evaluate.ts";
import { type Field, fitsField, suitsCache } from "../grid/field.ts";
import { bytesOf, resultArrays, type Values, volumeOf } from "../grid/grid.ts";
import { isTransmitted } from "../grid/settings.ts";
import { newBlock, patchOf, storeTable, tapCount, tapOffset, withWorkspace } from "../grid/workspace.ts";
import type { Kernel } from "../kernels/kernel.ts";
import { footprintOf } from "./footprint.ts";
import { type Homography, mapPoint, type Point } from "./homography.ts";

const BAND_ROWS = 64;
/** The kernel computes this many pixels of a row at a time. */
const RUN = 64;
const WIDEST_BAND = 2 ** 14;
/** Rounding in the map must not push an edge pixel outside. */
const SLACK = 1e-8;

/** What to compute: a box of output pixels, which are zero where their source is beyond the limits on x and y. */
export interface WarpJob {
  readonly toSource: Homography;
  readonly output: Box;
  readonly limits: readonly Range[];
}

export const limitsOfPixels = ({ shape }: Pick<Field, "shape">): Range[] =>
  shape.toReversed().map((length) => [-SLACK, length - 1 + SLACK]);

/** Limits that take in every source point, for a warp that shows the boundary's extension. */
export function limitsOfSources({ shape }: Pick<Field, "shape">, toSource: Homography, output: Box): Range[] {
  const [rows, columns] = output.map(([first, end]) => [first, end - 1]);
  const corners = rows.flatMap((y) => columns.map((x): Point => [x, y]));
  const depths = corners.map(([x, y]) => toSource[6] * x + toSource[7] * y + toSource[8]);
  const limits = [0, 1].map((axis): Range => {
    const values = corners.map((corner) => mapPoint(toSource, corner)[axis]);
    return [Math.min(...values) - 1, Math.max(...values) + 1];
  });
  const affordable = 64 * (volumeOf(shape) + volumeOf(output.map(lengthOf))) + 2 ** 24;
  const bounded =
    depths.every((depth) => depth * depths[0] > 0) && limits.flat().every((x) => Math.abs(x) < 2 ** 30);
  if (!bounded || !(volumeOf(limits.map(([low, high]) => high - low)) <= affordable)) {
    throw new SplinewireError(
      "limit-exceeded",
      "The transform sees too far outside the image to extend it there. Leave the outside at zero.",
    );
  }
  return limits;
}

/** The ranges of x and y within which a part's positions are clamped. */
export function rangesRead(
  { shape, boundary }: Pick<Field, "shape" | "boundary">,
  { toSource, limits }: WarpJob,
  part: Box,
): Range[] | undefined {
  const ranges = footprintOf(toSource, part, limits);
  if (isTransmitted(boundary)) return ranges;
  return ranges?.map(([low, high], axis) => {
    const clamp = (x: number): number => Math.max(-1, Math.min(shape[1 - axis], x));
    return [clamp(low), clamp(high)];
  });
}

/** The coefficients that positions within the ranges of x and y draw on. */
export const windowOf = (kernel: Kernel, ranges: readonly Range[]): Box =>
  ranges.toReversed().map((range) => supportOf(kernel, ...range));

/** The map as assembly/parts/locate.ts reads it, for a block that holds the box `loaded`. */
export const mapOf = (
  { toSource, limits }: WarpJob,
  kernel: Kernel,
  ranges: readonly Range[],
  loaded: Box,
): number[] => [
  ...toSource,
  ...ranges.flatMap((range, axis) => [...limits[axis], ...range, loaded[1 - axis][0] + tapOffset(kernel)]),
];

/** Fills an array of the output box for each channel, or only a tile of it. */
export function warpField(
  field: Field,
  job: WarpJob,
  into?: readonly Values[],
  tile = job.output,
): readonly Values[] {
  const { kernel, type } = field;
  const fits = (part: Box): boolean => {
    const ranges = rangesRead(field, job, part);
    if (!ranges) return true;
    const window = windowOf(kernel, ranges);
    return lengthOf(part[1]) <= WIDEST_BAND && fitsField(field, window) && suitsCache(field, window);
  };
  const outputs = into ?? resultArrays(field.resultType, job.output.map(lengthOf), field.channels);

  for (const part of partsOf(tile, fits)) {
    const ranges = rangesRead(field, job, part);
    if (!ranges) {
      const nothing = { values: new Float32Array(), box: wholeBox([0, 0]) };
      for (const values of outputs) copyBox(nothing, { values, box: job.output }, part);
      continue;
    }
    const [[top, bottom], columns] = part;
    outputs.forEach((values, channel) => {
      withWorkspace(type, (space) => {
        const block = field.load(space, channel, windowOf(kernel, ranges));
        const map = space.scratch.store(mapOf(job, kernel, ranges, block.box));
        const pitch = lengthOf(block.box[1]) * bytesOf(type);
        const table = storeTable(space, kernel);
        const width = RUN * Math.ceil(lengthOf(columns) / RUN);
        const { address } = newBlock(space, wholeBox([BAND_ROWS, width]));
        for (let row = top; row < bottom; row += BAND_ROWS) {
          const box: Box = [[row, Math.min(bottom, row + BAND_ROWS)], columns];
          const source = [map, block.address, pitch, table, tapCount(kernel), kernel.degree === 0];
          space.exports.warpRows(space.single, ...source, address, columns[0], row, width, lengthOf(box[0]));
          copyBox(
            patchOf(space, { address, box: [box[0], [columns[0], columns[0] + width]] }),
            { values, box: job.output },
            box,
          );
        }
      });
    });
  }
  return outputs;
}
