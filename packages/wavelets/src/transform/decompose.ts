// The multi-level discrete wavelet transform (DWT).
// Decimated: Mallat, "A theory for multiresolution signal decomposition: the wavelet representation" (1989).
// Undecimated: Nason and Silverman, "The stationary wavelet transform and some statistical applications" (1995).
// Shift-invariant: the DWT of the analytic signal, from Olkkonen and Olkkonen, "Gamma Splines and Wavelets" (2013),
// section 5.
import { firstBeyond } from "@splinewire/compute";
import { type GammaOptions, hilbertError, hilbertFilter } from "@splinewire/gamma";
import {
  BOUNDARIES,
  type Boundary,
  checkInteger,
  checkOneOf,
  checkSampleCount,
  type DigitalFilter,
  type FilterBank,
  SplinewireError,
} from "@splinewire/signal";
import { tapsOfBank } from "../banks/bank.ts";
import { toWavelet, type WaveletLike } from "../banks/names.ts";
import { DEFAULT_LEVELS, LEVEL_OPTIONS, TRANSFORM_OPTION } from "../option-table.ts";
import { hilbertTransform, joinTrees } from "./hilbert.ts";
import { levelNorms } from "./norms.ts";
import { type Margins, marginsFor, padPlane } from "./padding.ts";
import { analyzeLevel, type Plane, sizeOf, synthesizeLevel } from "./pyramid.ts";
import { decimatedStage, type Stage, undecimatedStage } from "./stages.ts";

/** Every `Transform`. */
export const TRANSFORMS = ["decimated", "undecimated", "shift-invariant"] as const;
/**
 * `decimated` is the ordinary DWT. `undecimated` is the stationary transform (SWT), with every sample at every
 * level. `shift-invariant` is the complex DWT of the analytic signal, and is not for images.
 */
export type Transform = (typeof TRANSFORMS)[number];

export interface TransformOptions {
  /** `bior4.4` by default, and `gamma:7:0.3` for the shift-invariant transform. */
  readonly wavelet?: WaveletLike;
  /** From 1 to 24. By default 6, or on short data as many as leave 8 values, and at least 1. */
  readonly levels?: number;
  /** How the data continues past its ends. `half-symmetric` by default. `periodic` is PyWavelets' `periodization`. */
  readonly boundary?: Boundary;
  /** `[rows, columns]`, for values that are an image. */
  readonly shape?: readonly number[];
  /** `decimated` by default. */
  readonly transform?: Transform;
  /**
   * The m and b of a gamma Hilbert filter for the shift-invariant transform. By default it uses the exact FFT one.
   */
  readonly hilbert?: GammaOptions;
}

/** One subband's coefficients. */
export interface Band extends Plane {
  /** From 1, the finest. */
  readonly level: number;
  /** `detail` is for signals, and the last three for images. */
  readonly part: "approximation" | "detail" | "horizontal" | "vertical" | "diagonal";
  /** The imaginary parts, in the shift-invariant transform. */
  readonly imaginary?: Float64Array;
  /** On each axis, coefficient k is centred on input sample `origin + k * spacing`. */
  readonly origin: readonly number[];
  /** Between coefficients, in input samples. */
  readonly spacing: number;
  /** The coefficients' RMS for white noise of RMS 1. */
  readonly noiseGain: number;
  /** The L2 norm of what a coefficient of 1 adds to the reconstruction. */
  readonly synthesisNorm: number;
}

/** The coefficients, and all that `reconstruct` needs to invert them. */
export interface Decomposition {
  readonly transform: Transform;
  /** The input's: `[length]` or `[rows, columns]`. */
  readonly shape: readonly number[];
  readonly boundary: Boundary;
  /** One for each level. */
  readonly banks: readonly FilterBank[];
  /** For each axis, its padding in samples as `[before, after]`. The decimated transform has none. */
  readonly margins: readonly Margins[];
  /** The gamma Hilbert filter, if one was asked for. */
  readonly hilbert?: DigitalFilter;
  /** The details from fine to coarse, then the approximation. */
  readonly bands: readonly Band[];
  /** Doubts that are fit to show, such as a round trip that may lose over four digits. */
  readonly warnings: readonly string[];
}

/** Selective enough that the analytic signal's levels do not alias. */
const ANALYTIC_WAVELET = "gamma:7:0.3";

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

export function checkedPlane(source: ArrayLike<number>, shape: readonly number[] = [source.length]): Plane {
  const values = source instanceof Float64Array ? source : Float64Array.from(source);
  checkInteger("The number of dimensions", shape.length, 1, 2);
  if (values.length === 0) refuse("There are no samples to transform.");
  if (!shape.every((length) => Number.isInteger(length) && length > 0) || sizeOf(shape) !== values.length)
    refuse(`The shape ${shape.join(" × ")} does not fit ${values.length} values.`);
  const n = firstBeyond(values);
  if (n >= 0) {
    const place =
      shape.length === 1
        ? `Sample ${n}`
        : `The pixel at x = ${n % shape[1]}, y = ${Math.floor(n / shape[1])}`;
    throw new SplinewireError("invalid-sample", `${place} is ${values[n]}. Replace or remove it.`);
  }
  return { shape, values };
}

/** An image of one row or column is a signal: along its other axis there is no detail to judge, or to keep. */
export function squeezedPlane(source: ArrayLike<number>, shape?: readonly number[]): Plane {
  const plane = checkedPlane(source, shape);
  return plane.shape.includes(1) ? { ...plane, shape: [plane.values.length] } : plane;
}

/** The level at which one value is left. Deeper ones have no detail. */
export const deepestLevel = (shape: readonly number[]): number =>
  Math.max(1, Math.ceil(Math.log2(Math.max(...shape))));

export function levelsFor(shape: readonly number[], levels?: number): number {
  if (levels !== undefined) checkInteger("The number of levels", levels, 1, LEVEL_OPTIONS.levels.max);
  return levels ?? Math.max(1, Math.min(DEFAULT_LEVELS, Math.floor(Math.log2(Math.max(...shape) / 8))));
}

function stagesOf({
  transform,
  banks,
  boundary,
}: Pick<Decomposition, "transform" | "banks" | "boundary">): Stage[] {
  return banks.map((bank, level) =>
    transform === "undecimated"
      ? undecimatedStage(bank, 2 ** level)
      : decimatedStage(bank, transform === "decimated" ? boundary : "periodic"),
  );
}

function dwt(input: Plane, stages: readonly Stage[]): Plane[] {
  const details: Plane[] = [];
  let approximation = input;
  for (const stage of stages) {
    const [low, ...rest] = analyzeLevel(approximation, stage);
    details.push(...rest);
    approximation = low;
  }
  return [...details, approximation];
}

/** A bound on the support of all the levels' analysis filters in cascade, in input samples. */
const cascadeSupport = (banks: readonly FilterBank[]): number =>
  banks.reduce(
    (sum, bank, level) =>
      sum + 2 ** level * Math.max(...tapsOfBank(bank).analysis.map(({ taps }) => taps.length)),
    0,
  );

type Description = Omit<Band, keyof Plane>;

function describeBands(
  banks: readonly FilterBank[],
  stages: readonly Stage[],
  margins: readonly Margins[],
  decimates: boolean,
): Description[] {
  const noise = levelNorms(banks, "analysis");
  const synthesis = levelNorms(banks, "synthesis");
  const parts =
    margins.length === 1 ? (["detail"] as const) : (["horizontal", "vertical", "diagonal"] as const);
  let offset = 0;
  return stages.flatMap(({ origins }, index) => {
    const start = offset;
    const unit = decimates ? 2 ** index : 1;
    offset += unit * origins[0];
    // Bit a of the code says whether axis a was high-passed.
    const describe = (part: Band["part"], code: number): Description => {
      const sides = margins.map((_, axis) => (code >> axis) & 1);
      return {
        level: index + 1,
        part,
        origin: sides.map((side, axis) => start + unit * origins[side] - margins[axis][0]),
        spacing: decimates ? 2 * unit : 1,
        noiseGain: sizeOf(sides.map((side) => noise[index][side])),
        synthesisNorm: sizeOf(
          sides.map((side) => synthesis[index][side] / (decimates ? 1 : 2 ** (index + 1))),
        ),
      };
    };
    const details = parts.map((part, k) => describe(part, k + 1));
    return index + 1 < stages.length ? details : [...details, describe("approximation", 0)];
  });
}

/**
 * Warns of lost digits. A band's rounding error grows with its gain, and again with that of its synthesis filters.
 */
function conditionWarnings(
  banks: readonly FilterBank[],
  bands: readonly Description[],
  decimates: boolean,
  dimensions: number,
): string[] {
  // A lifting step cancels terms as large as its predictor's peak gain, which the bands' norms do not show.
  const cancelled = Math.max(
    1,
    ...banks.map(({ predictor }) => predictor?.taps.reduce((sum, tap) => sum + Math.abs(tap), 0) ?? 1),
  );
  const growth =
    cancelled *
    Math.max(
      ...bands.map(
        ({ noiseGain, synthesisNorm, level }) =>
          noiseGain * synthesisNorm * (decimates ? 1 : 2 ** (level * dimensions)),
      ),
    );
  if (growth < 1e4) return [];
  const digits =
    growth < 1e16 ? `about ${Math.round(Math.log10(growth))} of its 16 digits` : "all its digits";
  return [
    `This wavelet is ill-conditioned: a round trip may lose ${digits}. Use fewer levels, or another wavelet.`,
  ];
}

/**
 * The multi-level DWT of a signal, or of an image if `shape` is given: PyWavelets' `wavedec`, `wavedec2` or `swt`,
 * with the bands in the opposite order. Refuses empty data, NaN, infinities, and undecimated levels far longer than
 * the data.
 *
 * @example
 * ```js
 * import { decompose, reconstruct } from "@splinewire/wavelets";
 *
 * const decomposition = decompose([4, 2, 5, 5], { wavelet: "haar", levels: 2 });
 * // Two levels of Haar leave half the sum.
 * console.log(decomposition.bands.at(-1).values[0].toFixed(3)); // 8.000
 * console.log(reconstruct(decomposition).map(Math.round).join()); // 4,2,5,5
 * ```
 */
export function decompose(values: ArrayLike<number>, options: TransformOptions = {}): Decomposition {
  const input = checkedPlane(values, options.shape);
  return decomposeBy(planTransform(input.shape, options), input);
}

/** A decomposition without its coefficients. */
export type TransformPlan = Omit<Decomposition, "bands"> & { readonly bands: readonly Description[] };

export function planTransform(shape: readonly number[], options: TransformOptions): TransformPlan {
  const { boundary = LEVEL_OPTIONS.boundary.default, transform = TRANSFORM_OPTION.default } = options;
  checkOneOf("The boundary", boundary, BOUNDARIES);
  checkOneOf("The transform", transform, TRANSFORMS);
  const analytic = transform === "shift-invariant";
  const decimates = transform !== "undecimated";
  if (analytic && shape.length > 1)
    refuse("The shift-invariant transform is for signals. For an image, use the undecimated one.");
  const wavelet = toWavelet(options.wavelet ?? (analytic ? ANALYTIC_WAVELET : "bior4.4"));
  const banks = Array.from(
    { length: levelsFor(shape, options.levels) },
    (_, level) => wavelet.banks[Math.min(level, wavelet.banks.length - 1)],
  );
  if (!decimates && 2 ** banks.length > Math.max(64, 4 * Math.max(...shape)))
    refuse(`${banks.length} undecimated levels reach far beyond ${Math.max(...shape)} samples. Use fewer.`);

  const margins = shape.map(
    (length): Margins =>
      transform === "decimated"
        ? [0, 0]
        : marginsFor(length, boundary, Math.min(cascadeSupport(banks), 4 * length)),
  );
  const hilbert = analytic && options.hilbert ? hilbertFilter(options.hilbert) : undefined;
  const bands = describeBands(banks, stagesOf({ transform, banks, boundary }), margins, decimates);
  const warnings = [
    ...new Set(banks.flatMap(({ warning }) => warning ?? [])),
    ...conditionWarnings(banks, bands, decimates, shape.length),
  ];
  const error = hilbert ? hilbertError(options.hilbert) : 0;
  if (error > 0.1)
    warnings.push(
      `The Hilbert filter is off by ${error.toFixed(2)} in mid-band. Raise its m, or lower its b.`,
    );
  return { transform, shape, boundary, banks, margins, hilbert, bands, warnings };
}

export function decomposeBy(plan: TransformPlan, input: Plane): Decomposition {
  const { transform, shape, margins, boundary, banks, hilbert } = plan;
  if (transform === "undecimated")
    checkSampleCount(
      (sizeOf(shape.map((length, axis) => length + margins[axis][0] + margins[axis][1])) * banks.length) / 4,
    );
  const padded = padPlane(input, margins, boundary);
  const stages = stagesOf(plan);
  const imaginaryTree =
    transform === "shift-invariant" &&
    dwt({ ...padded, values: hilbertTransform(padded.values, hilbert) }, stages);
  const bands = dwt(padded, stages).map((plane, k) => ({
    ...plan.bands[k],
    ...plane,
    ...(imaginaryTree && { imaginary: imaginaryTree[k].values }),
  }));
  return { ...plan, bands };
}

/**
 * The inverse DWT, at the input's size. The bands' values may have been changed, but a change of length is refused.
 */
export function reconstruct(decomposition: Decomposition): Float64Array {
  const { shape, margins, bands, boundary, hilbert } = decomposition;
  const stages = stagesOf(decomposition);
  const shapes = [shape.map((length, axis) => length + margins[axis][0] + margins[axis][1])];
  for (const stage of stages)
    shapes.push(shapes[shapes.length - 1].map((length) => stage.lengths(length)[0]));
  for (const band of bands) {
    if ([band.values, band.imaginary ?? band.values].some(({ length }) => length !== sizeOf(band.shape)))
      refuse(`The ${band.part} band of level ${band.level} must keep its ${sizeOf(band.shape)} values.`);
  }
  const perLevel = 2 ** shape.length - 1;
  const inverseDwt = (planes: readonly Plane[]): Plane =>
    stages.reduceRight(
      (low, stage, level) =>
        synthesizeLevel(
          [low, ...planes.slice(level * perLevel, (level + 1) * perLevel)],
          stage,
          shapes[level],
        ),
      planes[planes.length - 1],
    );
  let whole = inverseDwt(bands);
  if (decomposition.transform === "shift-invariant") {
    const imaginaryTree = inverseDwt(
      bands.map((band) => ({ ...band, values: band.imaginary ?? band.values })),
    );
    whole = { ...whole, values: joinTrees(whole.values, imaginaryTree.values, hilbert) };
  }
  return padPlane(
    whole,
    margins.map(([before, after]) => [0 - before, 0 - after]),
    boundary,
  ).values;
}
