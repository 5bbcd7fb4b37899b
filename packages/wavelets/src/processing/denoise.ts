// Wavelet shrinkage. Its sources:
// The universal threshold: Donoho and Johnstone, "Ideal spatial adaptation by wavelet shrinkage" (1994).
// SURE: Stein, "Estimation of the mean of a multivariate normal distribution" (1981), applied to each band as in
// Donoho and Johnstone, "Adapting to unknown smoothness via wavelet shrinkage" (1995).
// Thresholding the undecimated transform: Coifman and Donoho, "Translation-invariant de-noising" (1995).

import { uncleared } from "@splinewire/compute";
import { checkOneOf, SplinewireError } from "@splinewire/signal";
import type { WaveletLike } from "../banks/names.ts";
import { DEFAULT_WAVELETS, DENOISE_OPTIONS } from "../option-table.ts";
import { decimatedInChunks } from "../transform/decimated-line.ts";
import {
  decompose,
  planTransform,
  reconstruct,
  squeezedPlane,
  type Transform,
  type TransformOptions,
} from "../transform/decompose.ts";
import { type Line, lineOf } from "../transform/line.ts";
import { shrink } from "../transform/shrink.ts";
import { overlapOf, undecimatedInChunks } from "../transform/undecimated-line.ts";
import { magnitudesOf, noisyPart } from "./bands.ts";
import { waveletFor } from "./compress.ts";
import { type NoiseEstimate, noiseOf, noiseOfLine } from "./noise.ts";

export interface DenoiseOptions extends TransformOptions {
  /** `sym4` by default, and `gamma:7:0.3` for the shift-invariant transform. It may be `adaptive`. */
  readonly wavelet?: WaveletLike;
  /** `undecimated` by default, whose result does not depend on where the signal starts. */
  readonly transform?: Transform;
  /** `hard` by default: small coefficients go, and the rest stay whole. `soft` also shrinks the rest. */
  readonly mode?: "soft" | "hard";
  /** The noise's RMS, in the input's unit. By default it is found as by `estimateNoise`. */
  readonly noise?: number;
  /**
   * In multiples of the noise; `universal` is `√(2 ln(n + 1))` for n values. When hard, the default is 3, or 3.5 if
   * shift-invariant. When soft, it is each band's best by Stein's unbiased risk estimate (SURE).
   */
  readonly threshold?: number | "universal";
}

/** What `denoise` returns. */
export interface Denoised {
  /** The denoised data, at the input's size. */
  readonly values: Float64Array;
  /** The noise's RMS as given or estimated, in the input's unit. */
  readonly noise: number;
  /** Doubts about the wavelet or the noise estimate, fit to show. */
  readonly warnings: readonly string[];
}

const HARD_THRESHOLD = 3;

/**
 * The soft threshold up to `ceiling`, in multiples of the noise, that minimises Stein's unbiased risk estimate.
 * `parts` is 1 for real coefficients and 2 for complex ones. A histogram saves sorting them.
 */
function sureThreshold(magnitudes: Float64Array, noise: number, parts: number, ceiling: number): number {
  const bins = 256;
  const [counts, squares, inverses] = [0, 1, 2].map(() => new Float64Array(bins + 1));
  for (let n = 0; n < magnitudes.length; n++) {
    const magnitude = magnitudes[n] / noise;
    const bin = Math.min(bins, Math.floor((magnitude * bins) / ceiling));
    counts[bin]++;
    squares[bin] += magnitude * magnitude;
    if (bin > 0) inverses[bin] += 1 / magnitude;
  }
  let countAbove = magnitudes.length;
  let inverseAbove = inverses.reduce((a, b) => a + b);
  let energyBelow = 0;
  let best = { threshold: 0, risk: Infinity };
  for (let bin = 0; bin <= bins; bin++) {
    const threshold = (bin * ceiling) / bins;
    const risk =
      energyBelow + countAbove * (threshold ** 2 + 2 * parts) - 2 * (parts - 1) * threshold * inverseAbove;
    if (risk < best.risk) best = { threshold, risk };
    countAbove -= counts[bin];
    inverseAbove -= inverses[bin];
    energyBelow += squares[bin];
  }
  return best.threshold;
}

interface Settings {
  readonly transform: Transform;
  readonly named?: WaveletLike;
  readonly soft: boolean;
  readonly given?: NoiseEstimate;
  /** 1 for real coefficients, and 2 for complex ones. */
  readonly parts: number;
  readonly universal: number;
  /** The threshold, in multiples of the noise, unless it is for SURE to choose. */
  readonly multiple?: number;
}

function settingsOf(options: DenoiseOptions, count: number): Settings {
  const {
    mode = DENOISE_OPTIONS.mode.default,
    transform = DENOISE_OPTIONS.transform.default,
    threshold,
  } = options;
  checkOneOf("The mode", mode, ["soft", "hard"]);
  for (const [name, value] of Object.entries({
    noise: options.noise,
    threshold: threshold === "universal" ? 0 : threshold,
  })) {
    if (value !== undefined && !(value >= 0 && value < Infinity))
      throw new SplinewireError("invalid-argument", `The ${name} must be a number from 0 up, not ${value}.`);
  }
  const parts = transform === "shift-invariant" ? 2 : 1;
  const universal = Math.sqrt(2 * Math.log(count + 1));
  const usual = mode === "hard" ? HARD_THRESHOLD + 0.5 * (parts - 1) : undefined;
  return {
    transform,
    named: options.wavelet ?? (parts === 2 ? undefined : DEFAULT_WAVELETS.denoise),
    soft: mode === "soft",
    given: options.noise === undefined ? undefined : { noise: options.noise, warnings: [] },
    parts,
    universal,
    multiple: threshold === "universal" ? universal : (threshold ?? usual),
  };
}

/** A shorter signal is as quick whole. */
const LEAST_CHUNKED = 2 ** 17;

export interface LineDenoiser extends Omit<Denoised, "values"> {
  /** Fills `output` with the denoised samples from `first` on. */
  fill(first: number, output: Float64Array): void;
}

/**
 * As `denoise`, for a long signal, in memory that does not grow with it. Its samples must be finite. It gives nothing
 * for options that need whole bands.
 */
export function lineDenoiser(line: Line, options: DenoiseOptions): LineDenoiser | undefined {
  const { transform, named, soft, given, multiple } = settingsOf(options, line.length);
  const needsBands = transform === "shift-invariant" || named === "adaptive" || multiple === undefined;
  if (
    needsBands ||
    line.length < LEAST_CHUNKED ||
    (transform === "decimated" && options.boundary === "periodic")
  )
    return undefined;
  const plan = planTransform([line.length], { ...options, wavelet: named, transform });
  const overlap = overlapOf(plan);
  if (overlap > line.length / 16) return undefined;
  const chunked = transform === "decimated" ? decimatedInChunks(plan, overlap) : undecimatedInChunks(plan);
  const { noise, warnings } = given ?? noiseOfLine(line, plan, chunked);
  const cuts = plan.bands.map(({ noiseGain }) => noise * noiseGain * multiple);
  return {
    noise,
    warnings: [...plan.warnings, ...warnings],
    fill: (first, output) => chunked.threshold(line, cuts, soft, first, output),
  };
}

/**
 * Removes white noise by thresholding the detail coefficients. Refuses a negative noise or threshold, and what
 * `decompose` does.
 *
 * @example
 * ```js
 * import { denoise } from "@splinewire/wavelets";
 *
 * // The ripple is under the threshold, and the jump is far over it.
 * const { values } = denoise([1.1, 0.9, 9, 1], { wavelet: "haar", transform: "decimated", noise: 0.1 });
 * console.log(Array.from(values, (value) => value.toFixed(1)).join(" ")); // 1.0 1.0 9.0 1.0
 * ```
 */
export function denoise(source: ArrayLike<number>, options: DenoiseOptions = {}): Denoised {
  const { shape, values } = squeezedPlane(source, options.shape);
  const inChunks = shape.length === 1 ? lineDenoiser(lineOf(values), options) : undefined;
  if (inChunks) {
    const result = uncleared(Float64Array, values.length);
    inChunks.fill(0, result);
    return { values: result, noise: inChunks.noise, warnings: inChunks.warnings };
  }
  const { transform, named, soft, given, parts, universal, multiple } = settingsOf(options, values.length);
  const wavelet = named && waveletFor(values, named, { ...options, shape });
  const decomposition = decompose(values, { ...options, shape, wavelet, transform });
  const { noise, warnings } = given ?? noiseOf(decomposition, { shape, values });
  for (const band of decomposition.bands) {
    const level = noise * band.noiseGain;
    if (band.part === "approximation" || level === 0) continue;
    const best = (): number =>
      sureThreshold(noisyPart(decomposition, band, magnitudesOf(band)), level, parts, universal);
    shrink(band, level * (multiple ?? best()), soft);
  }
  return { values: reconstruct(decomposition), noise, warnings: [...decomposition.warnings, ...warnings] };
}
