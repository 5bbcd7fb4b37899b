// The noise level, from the median of the finest details: Donoho and Johnstone's rule. It fails where most details
// are near zero for another reason, so flat areas are left out, and coarse quantisation is allowed for.
import { formatQuantity } from "@splinewire/signal";
import { type Band, type Decomposition, reconstruct } from "../transform/decompose.ts";
import type { Plane } from "../transform/pyramid.ts";
import { noisyPart } from "./bands.ts";
import { detailsAwayFromFlats } from "./flat-areas.ts";
import { quantisationStep } from "./quantisation-step.ts";
import { selectRank } from "./select.ts";

export interface NoiseEstimate {
  readonly noise: number;
  readonly warnings: readonly string[];
}

/** The median of the absolute value of a Gaussian whose RMS is 1. */
const MEDIAN_DEVIATION = 0.6744897501960817;
/** Differences below this share of the peak are a transform's rounding. */
const ROUNDING = 1e-12;
const FEWEST_DETAILS = 24;
/** In quantisation steps. Under this much noise, the median depends more on the steps than on the noise. */
const COARSE = 0.6;
/** A short filter makes few distinct details from whole steps. A median that this share of them equal is too crude. */
const TIED_SHARE = 0.05;
/** In quantisation steps. Details this small come from the signal crossing the steps, as much as from noise. */
const HIDDEN = 0.25;
/** In multiples of the noise. Larger details are taken for signal. */
const OUTLIER = 3.5;
const CURE = "give the noise RMS yourself (--noise on the command line)";

/** The noise's RMS from the sizes of details, which are reordered. `step` is the quantiser's, or 0. */
function levelOf(sizes: Float64Array, step: number): number {
  const median = selectRank(sizes, sizes.length >> 1);
  const level = median / MEDIAN_DEVIATION;
  if (step === 0) return level;
  const ties = sizes.reduce((count, size) => count + Number(Math.abs(size - median) < 1e-3 * step), 0);
  if (level >= COARSE * step && ties < TIED_SHARE * sizes.length) return level;
  const kept = sizes.filter((size) => size <= OUTLIER * Math.max(level, step / 2));
  return Math.sqrt(kept.reduce((sum, size) => sum + size * size, 0) / kept.length);
}

/** The 95th percentile of a Gaussian's sizes is 2.9 times their median, and that of a sine's only 1.4 times. */
const isNoiseLike = (sizes: Float64Array): boolean =>
  selectRank(sizes, Math.floor(0.95 * sizes.length)) > 1.8 * selectRank(sizes, sizes.length >> 1);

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
  if (!finest) return { noise: 0, warnings: [] };
  let [low, high] = [Infinity, -Infinity];
  for (const value of samples.values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  const tolerance = ROUNDING * Math.max(-low, high);
  const sizes = finest.values.map((value) => Math.abs(value) / finest.noiseGain);
  const step = quantisationStep(samples.values, high - low, tolerance);

  const away = detailsAwayFromFlats(samples, finest, sizes, tolerance);
  // Weak noise leaves flat runs between the quantiser's steps, and those belong in the estimate.
  const levelAway = away && away.length >= FEWEST_DETAILS ? levelOf(away, step) : 0;
  const isUsable = away && levelAway > Math.max(tolerance, COARSE * step) && isNoiseLike(away);
  const overall = levelOf(noisyPart(decomposition, finest, sizes), step);
  const found = isUsable ? levelAway : overall;

  const warnings: string[] = [];
  if (found < HIDDEN * step)
    warnings.push(
      `The samples are quantised in steps of ${formatQuantity(step, "", 3)}, which hide the noise, so it is taken to be mostly that of the steps. To remove more, ${CURE}.`,
    );
  else if (found <= tolerance && high - low > tolerance)
    warnings.push(`No noise was found, so none is removed. If there is some, ${CURE}.`);
  else if (isUsable && levelAway > 2 * overall)
    warnings.push(
      `Much of the input is flat, so the noise is measured in the rest. If what varies there is all signal, ${CURE}.`,
    );
  return { noise: withQuantisation(found, step), warnings };
}

/** The RMS of white noise, from the finest details, where a signal is mostly absent. */
export const estimateNoise = (decomposition: Decomposition): number =>
  noiseOf(decomposition, { shape: decomposition.shape, values: reconstruct(decomposition) }).noise;
