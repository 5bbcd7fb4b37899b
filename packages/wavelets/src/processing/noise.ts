// The noise level, from the median absolute deviation (MAD) of the finest details: Donoho and Johnstone, "Ideal
// spatial adaptation by wavelet shrinkage" (1994). That fails where most details are near zero for another reason,
// so flat areas are left out, and coarse quantisation is allowed for.

import { uncleared } from "@splinewire/compute";
import { formatQuantity } from "@splinewire/signal";
import { type Band, type Decomposition, reconstruct, type TransformPlan } from "../transform/decompose.ts";
import type { ChunkedTransform, Line } from "../transform/line.ts";
import type { Plane } from "../transform/pyramid.ts";
import { noisyPart } from "./bands.ts";
import { detailsAwayFromFlats } from "./flat-areas.ts";
import { medianInParts } from "./median-in-parts.ts";
import { LEAST_REPEATS, quantisationStep, repeatsIn } from "./quantization-step.ts";
import { quickselect } from "./quickselect.ts";

export interface NoiseEstimate {
  readonly noise: number;
  readonly warnings: readonly string[];
}

/** The median of the absolute value of a Gaussian whose RMS is 1. */
const GAUSSIAN_MAD = 0.6744897501960817;
/** Differences below this share of the peak are a transform's rounding. */
const ROUNDING = 1e-12;
const FEWEST_DETAILS = 24;
/** In quantisation steps. Under this much noise, the median depends more on the steps than on the noise. */
const COARSE_NOISE_STEPS = 0.6;
/** Short filters give few distinct details on quantised data. If this fraction equal the median, it is too crude. */
const TIED_SHARE = 0.05;
/** In quantisation steps. Details this small come from the signal crossing the steps, as much as from noise. */
const HIDDEN_NOISE_STEPS = 0.25;
/** In multiples of the noise. Larger details are taken for signal. */
const OUTLIER = 3.5;
const ADVICE = "give the noise RMS yourself (--noise on the command line)";

/**
 * The noise's RMS from the magnitudes of details, which are reordered. `step` is the quantiser's, or 0. Where that
 * makes the median too crude, this gives the RMS of the details without their outliers.
 */
function madNoise(magnitudes: Float64Array, step: number): number {
  const median = quickselect(magnitudes, magnitudes.length >> 1);
  const level = median / GAUSSIAN_MAD;
  if (step === 0) return level;
  const ties = magnitudes.reduce(
    (count, magnitude) => count + Number(Math.abs(magnitude - median) < 1e-3 * step),
    0,
  );
  if (level >= COARSE_NOISE_STEPS * step && ties < TIED_SHARE * magnitudes.length) return level;
  const kept = magnitudes.filter((magnitude) => magnitude <= OUTLIER * Math.max(level, step / 2));
  return Math.sqrt(kept.reduce((sum, magnitude) => sum + magnitude * magnitude, 0) / kept.length);
}

/** The 95th percentile of a Gaussian's magnitude is 2.9 times its median, and that of a sine's only 1.4 times. */
const isNoiseLike = (magnitudes: Float64Array): boolean =>
  quickselect(magnitudes, Math.floor(0.95 * magnitudes.length)) >
  1.8 * quickselect(magnitudes, magnitudes.length >> 1);

/**
 * Adds the part of the quantisation error that follows a slow signal, and so misses the finest details.
 * In steps: noise of RMS s leaves an error of power s² + 1/12. While s is under 0.3, only s / sqrt(pi) of that is white.
 */
function withQuantisation(white: number, step: number): number {
  if (!(white < 0.4 * step)) return white;
  return step * Math.hypot(Math.sqrt(Math.PI) * (white / step) ** 2, Math.sqrt(1 / 12));
}

const finestBand = ({ bands }: Decomposition): Band | undefined =>
  bands.findLast(({ level, part, values }) => level === 1 && part !== "approximation" && values.length > 0);

/** The RMS of white noise in `samples`, of which this is the decomposition, and any doubts about it. */
export function noiseOf(decomposition: Decomposition, samples: Plane): NoiseEstimate {
  const finest = finestBand(decomposition);
  return finest ? noiseIn(decomposition, finest, samples) : { noise: 0, warnings: [] };
}

function rangeOf(values: Float64Array): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (let n = 0; n < values.length; n++) {
    if (values[n] < low) low = values[n];
    if (values[n] > high) high = values[n];
  }
  return [low, high];
}

/** As `noiseOf`, from the finest band alone. */
function noiseIn(plan: TransformPlan, finest: Band, samples: Plane): NoiseEstimate {
  const [low, high] = rangeOf(samples.values);
  const tolerance = ROUNDING * Math.max(-low, high);
  const magnitudes = uncleared(Float64Array, finest.values.length);
  for (let n = 0; n < magnitudes.length; n++) magnitudes[n] = Math.abs(finest.values[n]) / finest.noiseGain;
  const step = quantisationStep(samples.values, high - low, tolerance);

  const away = detailsAwayFromFlats(samples, finest, magnitudes, tolerance);
  // Weak noise leaves flat runs between the quantiser's steps, and those belong in the estimate.
  const levelAway = away && away.length >= FEWEST_DETAILS ? madNoise(away, step) : 0;
  const isUsable = away && levelAway > Math.max(tolerance, COARSE_NOISE_STEPS * step) && isNoiseLike(away);
  const overall = madNoise(noisyPart(plan, finest, magnitudes), step);
  const found = isUsable ? levelAway : overall;

  const warnings: string[] = [];
  if (found < HIDDEN_NOISE_STEPS * step)
    warnings.push(
      `The samples are quantised in steps of ${formatQuantity(step, "", 3)}, which hide the noise, so it is taken to be mostly that of the steps. To remove more, ${ADVICE}.`,
    );
  else if (found <= tolerance && high - low > tolerance)
    warnings.push(`No noise was found, so none is removed. If there is some, ${ADVICE}.`);
  else if (isUsable && levelAway > 2 * overall)
    warnings.push(
      `Much of the input is flat, so the noise is measured in the rest. If what varies there is all signal, ${ADVICE}.`,
    );
  return { noise: withQuantisation(found, step), warnings };
}

/** The noise of a line with few repeated samples, which can have neither flat areas nor coarse steps. */
function plainNoise(line: Line, chunked: ChunkedTransform, noiseGain: number): number | undefined {
  let [peak, repeats] = [0, 0];
  const detailsWhile = (watch: (values: Float64Array) => void): Iterable<Float64Array> =>
    chunked.finestDetails({
      length: line.length,
      read(first, count) {
        const values = line.read(first, count);
        watch(values);
        return values;
      },
    });
  const median = medianInParts(
    detailsWhile((values) => {
      peak = Math.max(peak, ...rangeOf(values).map(Math.abs));
    }),
    detailsWhile((values) => {
      repeats += repeatsIn(values, ROUNDING * peak);
    }),
    chunked.detailCount,
  );
  const noise = (median ?? 0) / noiseGain / GAUSSIAN_MAD;
  return repeats < LEAST_REPEATS * line.length && noise > ROUNDING * peak ? noise : undefined;
}

/** As `noiseOf`. It holds the line and its finest band only if they call for more care than a median. */
export function noiseOfLine(line: Line, plan: TransformPlan, chunked: ChunkedTransform): NoiseEstimate {
  const [description] = plan.bands;
  const hasSilentPadding = plan.transform === "undecimated" && ["zero", "constant"].includes(plan.boundary);
  const noise = hasSilentPadding ? undefined : plainNoise(line, chunked, description.noiseGain);
  if (noise !== undefined) return { noise, warnings: [] };
  const values = uncleared(Float64Array, chunked.detailCount);
  let filled = 0;
  for (const part of chunked.finestDetails(line)) {
    values.set(part, filled);
    filled += part.length;
  }
  const samples = { shape: plan.shape, values: line.read(0, line.length) };
  return noiseIn(plan, { ...description, shape: [filled], values }, samples);
}

/**
 * The RMS of white noise in the decomposed data, in its unit, from the median absolute deviation (MAD) of the
 * finest details. It leaves out flat areas and allows for coarse quantisation. It is 0 if none is found.
 */
export function estimateNoise(decomposition: Decomposition): number {
  return noiseOf(decomposition, { shape: decomposition.shape, values: reconstruct(decomposition) }).noise;
}
