// Shrinking is an orthogonal projection on the coarser spline space, as in Muñoz, Blu and Unser, "Least-squares
// image resizing using finite differences" (2001). Here the inner products are found by quadrature instead.

import { type Boundary, checkOneOf, checkPositive, SplinewireError } from "@splinewire/signal";
import { kernelOf, tapsAt } from "../kernels/kernel.ts";
import { truncationIndices } from "../kernels/truncation.ts";
import { ZOOM_OPTIONS } from "../option-table.ts";
import { type BandedRow, multiplyByBands, spanOfBands } from "./banded-matrix.ts";
import { type Box, copyBox, type Interval, lengthOf, partsOf, wholeBox } from "./box.ts";
import { checkShape, checkValues, checkVolume, type Grid, newValues } from "./grid.ts";
import { innerProducts } from "./inner-products.ts";
import { extendedPlaces, type LineOperator, linesFrom, listOf, sum, transformLines } from "./lines.ts";
import { filterLargerDomain, filterTransmitted, type LineFilter } from "./prefilter.ts";
import { type Settings, type SplineOptions, settingsFor } from "./settings.ts";
import { fitsMemory, newBlock, patchOf, type Workspace, withWorkspace } from "./workspace.ts";

/** Every `Alignment`. */
export const ALIGNMENTS = ["area", "corners", "origin"] as const;
/**
 * What coincides in the two grids: the outer edges of the pixels (`area`), the centres of the first and last pixels
 * (`corners`), or the centres of the first, with the rest spaced by the scale (`origin`).
 */
export type Alignment = (typeof ALIGNMENTS)[number];

export interface ResizeOptions extends SplineOptions {
  /** The new shape. Give this or `scale`. */
  readonly shape?: readonly number[];
  /** The factor on every axis. Lengths are rounded. */
  readonly scale?: number;
  /** `area` by default. */
  readonly align?: Alignment;
  /**
   * `true` by default: an axis that shrinks is fitted by least squares, which suppresses aliasing. `false` only
   * samples it.
   */
  readonly antialias?: boolean;
}

/** Output index k lies at `start + k * step`. */
export interface Spacing {
  readonly start: number;
  readonly step: number;
  readonly count: number;
  /** The boundaries that the output inherits. */
  readonly keeps: readonly Boundary[];
}

function spacingOf(length: number, count: number, align: Alignment, scale = count / length): Spacing {
  if (align === "origin")
    return { start: 0, step: count > 1 ? 1 / scale : Math.min(length, 1 / scale), count, keeps: [] };
  if (align === "corners" && count > 1 && length > 1)
    return { start: 0, step: (length - 1) / (count - 1), count, keeps: ["whole-symmetric"] };
  const step = length / count;
  return { start: (step - 1) / 2, step, count, keeps: ["half-symmetric", "periodic"] };
}

const bandsOver = ([first, end]: Interval, band: (index: number) => BandedRow): BandedRow[] =>
  Array.from({ length: end - first }, (_, k) => band(first + k));

/** What follows the prefilter: a banded matrix, then perhaps more work that leaves the result `resultRow` rows on. */
interface Resampling {
  readonly bands: readonly BandedRow[];
  readonly firstRow: number;
  readonly resultRow: number;
  finish?(space: Workspace): LineFilter;
}

/**
 * A limit on operations. A boundary that the output does not inherit needs wide margins, whose cost grows with the
 * ratio.
 */
const MOST_WORK = 5e9;

/** The projection's three steps: inner products with the coarse B-splines, the inverse Gram filter, and sampling. */
function projection(
  { kernel, boundary, precision }: Settings,
  { start, step, count, keeps }: Spacing,
): Resampling {
  const coarse = kernelOf("bspline", kernel.degree);
  const gram = kernelOf("bspline", 2 * kernel.degree + 1);
  const terms = truncationIndices(gram, precision);
  const samples = bandsOver([0, count], (index) => tapsAt(coarse, index));
  const [low, high] = spanOfBands(samples);
  const inherits = keeps.includes(boundary);
  const spare = kernel.degree + 1;
  const range: Interval = inherits ? [0, count] : [low - sum(terms), high + sum(terms)];
  const firstRow = inherits ? spare : 0;
  const resultRow = lengthOf(range) + 2 * firstRow;
  if (!inherits && lengthOf(range) * step * (kernel.degree + 1) ** 3 > MOST_WORK) {
    throw new SplinewireError(
      "limit-exceeded",
      `Shrinking so far at degree ${kernel.degree} would take too long with this boundary and alignment. Lower the degree, or use the defaults.`,
    );
  }
  return {
    bands: innerProducts(kernel, { start, step }, range),
    firstRow,
    resultRow,
    finish(space) {
      const filter = inherits
        ? filterTransmitted(space, { ...gram, terms }, count, boundary, [-spare, count + spare])
        : filterLargerDomain(space, { ...gram, terms }, lengthOf(range));
      const sample = multiplyByBands(space, samples, range[0] - firstRow);
      return (strip) => {
        filter(linesFrom(strip, firstRow));
        sample(strip, linesFrom(strip, resultRow));
      };
    },
  };
}

function resizeOperator(
  space: Workspace,
  { kernel, boundary, terms }: Settings,
  length: number,
  count: number,
  { bands, firstRow, resultRow, finish }: Resampling,
): LineOperator {
  const needed = spanOfBands(bands);
  const range: Interval = [needed[0] - sum(terms), needed[1] + sum(terms)];
  const prefilter = filterLargerDomain(space, { ...kernel, terms }, lengthOf(range));
  const multiply = multiplyByBands(space, bands, range[0]);
  const rest = finish?.(space);
  const after = lengthOf(range);
  return {
    reads: extendedPlaces(range, length, boundary),
    rows: after + resultRow + count,
    apply(strip) {
      prefilter(strip);
      multiply(strip, linesFrom(strip, after + firstRow));
      rest?.(linesFrom(strip, after));
    },
    writes: listOf([0, count], (index) => after + resultRow + index),
    written: [0, count],
  };
}

function resizeAxis(
  grid: Grid,
  axis: number,
  spacing: Spacing,
  settings: Settings,
  antialias: boolean,
): Grid {
  const { start, step, count } = spacing;
  const shape = grid.shape.with(axis, count);
  const outputs = grid.channels.map(() => newValues(settings.resultType, shape));
  const resampling: Resampling =
    antialias && step > 1
      ? projection(settings, spacing)
      : {
          bands: bandsOver([0, count], (k) => tapsAt(settings.kernel, start + k * step)),
          firstRow: 0,
          resultRow: 0,
        };
  const resized = (part: Box): Box => part.with(axis, [0, count]);
  const fits = (part: Box): boolean => fitsMemory(part, "float64") && fitsMemory(resized(part), "float64");
  const whole = wholeBox(grid.shape);
  outputs.forEach((values, channel) => {
    for (const part of partsOf(whole, fits, axis)) {
      // Projection magnifies rounding as a prefilter of twice the degree does, so this is always in double precision.
      withWorkspace("float64", (space) => {
        const source = newBlock(space, part);
        const target = newBlock(space, resized(part));
        copyBox({ values: grid.channels[channel], box: whole }, patchOf(space, source), part);
        transformLines(
          space,
          source,
          target,
          axis,
          resizeOperator(space, settings, grid.shape[axis], count, resampling),
        );
        copyBox(patchOf(space, target), { values, box: wholeBox(shape) }, target.box);
      });
    }
  });
  return { shape, channels: outputs };
}

function newShape({ shape }: Pick<Grid, "shape">, options: ResizeOptions): readonly number[] {
  const { scale } = options;
  if ((scale === undefined) === (options.shape === undefined))
    throw new SplinewireError("invalid-argument", "Give either a scale or a new size.");
  if (scale !== undefined) checkPositive("The scale", scale);
  const result = options.shape ?? shape.map((length) => Math.max(1, Math.round(length * (scale ?? 1))));
  checkShape(result);
  if (result.length !== shape.length)
    throw new SplinewireError(
      "invalid-argument",
      `The new shape needs ${shape.length} lengths, not ${result.length}.`,
    );
  checkVolume(result);
  return result;
}

/** Where the resized grid's samples lie along each axis. */
export function spacingsOf(grid: Pick<Grid, "shape">, options: ResizeOptions): Spacing[] {
  const { align = ZOOM_OPTIONS.align.default, scale } = options;
  checkOneOf("The alignment", align, ALIGNMENTS);
  return newShape(grid, options).map((count, axis) => spacingOf(grid.shape[axis], count, align, scale));
}

/** Enlarges or shrinks a grid. Refuses a result of more than 2³⁰ values. */
export function resizeGrid(grid: Grid, options: ResizeOptions): Grid {
  const settings = settingsFor(grid, options);
  const { antialias = true } = options;
  const spacings = spacingsOf(grid, options);
  const shape = spacings.map(({ count }) => count);
  checkValues(grid, settings.resultType);
  // Shrinking first keeps the intermediate grids small.
  const axes = [...shape.keys()].sort((a, b) => shape[a] / grid.shape[a] - shape[b] / grid.shape[b]);
  return axes.reduce((current, axis) => resizeAxis(current, axis, spacings[axis], settings, antialias), grid);
}
