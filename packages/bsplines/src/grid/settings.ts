import { periodOf } from "@splinewire/core-filters";
import { BOUNDARIES, type Boundary, checkOneOf, SplinewireError } from "@splinewire/signal";
import { interpolationKernel, type Kernel, type KernelOptions } from "../kernels/kernel.ts";
import { nyquistGain, truncationIndices } from "../kernels/truncation.ts";
import { IMAGE_OPTIONS, PREFILTER_ALGORITHMS } from "../option-table.ts";
import { checkGrid, type Grid, type NumberType, typeOf } from "./grid.ts";

/**
 * How the prefilter treats the edges. `larger-domain` extends the samples first, and takes any boundary.
 * `transmitted` needs no extension, but refuses `zero` and `constant`.
 */
export type PrefilterAlgorithm = (typeof PREFILTER_ALGORITHMS)[number];

export interface SplineOptions extends KernelOptions {
  /** How the samples continue past the edges. `half-symmetric` by default. */
  readonly boundary?: Boundary;
  /**
   * The error that truncating the prefilter may add, as a fraction of the peak: from 1e-30 to below 1. By default
   * 1e-14, or 1e-7 for `float32`.
   */
  readonly precision?: number;
  /** By default `transmitted`, where the boundary allows it. */
  readonly algorithm?: PrefilterAlgorithm;
  /** The type to return, and to compute in unless the degree is too high for it. By default the input's. */
  readonly type?: NumberType;
}

export interface Settings {
  readonly kernel: Kernel;
  readonly boundary: Boundary;
  readonly precision: number;
  readonly algorithm: PrefilterAlgorithm;
  /** The type to compute in, and the one to return. */
  readonly type: NumberType;
  readonly resultType: NumberType;
  /** Each pole's truncation index. */
  readonly terms: readonly number[];
}

/** Whether the coefficients continue by the same rule as the samples. */
export const isTransmitted = (boundary: Boundary): boolean => periodOf(1, boundary) !== undefined;

export function settingsFor(grid: Grid, options: SplineOptions): Settings {
  checkGrid(grid);
  return settingsOf(grid.shape.length, typeOf(grid, options.type), options);
}

export function settingsOf(dimensions: number, type: NumberType, options: SplineOptions): Settings {
  const kernel = interpolationKernel(options);
  const { boundary = IMAGE_OPTIONS.boundary.default, precision = type === "float32" ? 1e-7 : 1e-14 } =
    options;
  checkOneOf("The boundary", boundary, BOUNDARIES);
  const { algorithm = isTransmitted(boundary) ? "transmitted" : "larger-domain" } = options;
  checkOneOf("The algorithm", algorithm, PREFILTER_ALGORITHMS);
  if (algorithm === "transmitted" && !isTransmitted(boundary)) {
    throw new SplinewireError(
      "invalid-argument",
      `The ${boundary} boundary is not transmitted by the prefilter. Use the larger-domain algorithm.`,
    );
  }
  if (!(precision >= 1e-30 && precision < 1))
    throw new SplinewireError(
      "invalid-argument",
      `The precision must be from 1e-30 to below 1, not ${precision}.`,
    );
  const terms = truncationIndices(kernel, precision, dimensions);
  // Coefficients that are this much larger than the samples would leave single precision four digits or fewer.
  const needsDouble = nyquistGain(kernel) ** dimensions < 1e-3;
  return {
    kernel,
    boundary,
    precision,
    algorithm,
    type: needsDouble ? "float64" : type,
    resultType: type,
    terms,
  };
}
