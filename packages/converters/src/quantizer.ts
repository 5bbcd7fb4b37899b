// A uniform quantiser with non-subtractive dither, inside an error-feedback loop.
// Dither: Lipshitz, Wannamaker and Vanderkooy, "Quantization and Dither: A Theoretical Survey", 1992.
// Noise shaping: Schreier and Temes, "Understanding Delta-Sigma Data Converters", 2005.
import { uniformSource } from "@splinewire/core-filters";
import {
  checkInteger,
  checkOneOf,
  checkPositive,
  checkSamples,
  formatQuantity,
  type SampledSignal,
} from "@splinewire/signal";
import { type OverloadCounts, overloadWarnings } from "./overload.ts";

/** The kinds of dither that `quantize` takes. */
export const DITHERS = ["none", "rectangular", "triangular"] as const;

export interface QuantizerOptions {
  /** A whole number from 1 to 52. There are 2^bits levels. */
  readonly bits?: number;
  /** Any whole number of levels from 2, in place of `bits`. An odd number has one at zero. */
  readonly levels?: number;
  /** Full scale, in the signal's unit: the input range is ±range. 1 by default. */
  readonly range?: number;
  /**
   * Puts a level at zero, as two's complement does, so the levels run from −range to a step below range. By
   * default the quantiser is mid-rise, and they end half a step inside each limit.
   */
  readonly midTread?: boolean;
  /** `rectangular` (RPDF) spans ±½ step, and `triangular` (TPDF) ±1 step. `none` by default. */
  readonly dither?: (typeof DITHERS)[number];
  /**
   * The order of the noise shaping, from 0 (the default) to 5. The noise transfer function is `(1 −
   * 1/z)^shaping`. With one or two bits, third order is unstable.
   */
  readonly shaping?: number;
  /** Seeds the dither: a whole number from 0 to 2³² − 1. 1 by default. */
  readonly seed?: number;
}

/** What `quantize` returns. Counts are over all channels. */
export interface Quantized {
  /** The levels, in the input's unit. */
  readonly signal: SampledSignal;
  /** How many samples were beyond the range. */
  readonly clipped: number;
  /** How many samples had no level within half a step, once the dither and the shaped error were added. */
  readonly overloaded: number;
  /** One LSB, `2 range / levels`, in the signal's unit. */
  readonly step: number;
  /** Given for clipping, for unstable shaping, and if overload raises the error by over 1 dB (6 dB with shaping). */
  readonly warnings: readonly string[];
}

/** A quantiser's levels are `(k + offset) * step`, for whole k from `lowest` to `highest`. */
export interface Quantizer {
  readonly step: number;
  readonly offset: number;
  readonly lowest: number;
  readonly highest: number;
  /** Over all that it has quantised. */
  readonly counts: OverloadCounts;
  /** Makes the function that quantises one channel's samples in turn. */
  start(): (sample: number) => number;
}

export function createQuantizer(options: QuantizerOptions): Quantizer {
  const { bits, range = 1, midTread = false, dither = "none", shaping = 0, seed = 1 } = options;
  if (options.levels === undefined) checkInteger("The number of bits", bits as number, 1, 52);
  const { levels = 2 ** (bits as number) } = options;
  checkInteger("The number of levels", levels, 2, 2 ** 52);
  checkPositive("The range", range);
  checkOneOf("The dither", dither, DITHERS);
  checkInteger("The order of the noise shaping", shaping, 0, 5);
  const step = range / (levels / 2);
  const offset = midTread || levels % 2 === 1 ? 0 : 0.5;
  const lowest = -Math.floor(levels / 2);
  const highest = lowest + levels - 1;
  // Rectangular dither is one uniform draw, and triangular the sum of two.
  const ditherDraws = DITHERS.indexOf(dither);
  const uniform = uniformSource(seed);
  // The binomial coefficients of (1 − 1/z)^shaping, after the leading 1.
  const ntfTaps = [-shaping];
  for (let k = 1; k < shaping; k++) ntfTaps.push((-ntfTaps[k - 1] * (shaping - k)) / (k + 1));
  // An error this large comes from overload, and the loop would never recover if it were all fed back.
  const errorLimit = 2 ** shaping + ditherDraws;
  const counts: OverloadCounts = {
    clipped: 0,
    overloaded: 0,
    unshaped: 0,
    errorEnergy: 0,
    roundingEnergy: 0,
  };
  function start(): (sample: number) => number {
    const errors = new Float64Array(shaping);
    return (sample) => {
      let shaped = sample / step;
      for (let k = 0; k < shaping; k++) shaped += ntfTaps[k] * errors[k];
      let dithered = shaped;
      for (let k = 0; k < ditherDraws; k++) dithered += uniform() - 0.5;
      const nearest = Math.round(dithered - offset);
      const level = Math.max(lowest, Math.min(highest, nearest)) + offset;
      if (Math.abs(sample) > range) counts.clipped++;
      if (Math.abs(level - dithered) > 0.5 && level !== nearest + offset) counts.overloaded++;
      if (shaping > 0 && Math.abs(level - shaped) > errorLimit) counts.unshaped++;
      counts.errorEnergy += (level - shaped) ** 2;
      counts.roundingEnergy += (nearest + offset - shaped) ** 2;
      for (let k = shaping - 1; k > 0; k--) errors[k] = errors[k - 1];
      if (shaping > 0) errors[0] = Math.max(-errorLimit, Math.min(errorLimit, level - shaped));
      // Adding 0 turns −0 into 0.
      return level * step + 0;
    };
  }
  return { step, offset, lowest, highest, counts, start };
}

/**
 * Rounds each sample to the nearest of evenly spaced levels, and clips at the outermost. Refuses NaN and
 * infinite samples.
 * @example
 * ```js
 * import { quantize } from "@splinewire/converters";
 * import { sampledSignal } from "@splinewire/signal";
 *
 * const { signal, step, clipped } = quantize(sampledSignal([-0.3, 0.1, 1.5], { rate: 48e3 }), { bits: 3 });
 * console.log(signal.channels[0].join(), step, clipped); // -0.375,0.125,0.875 0.25 1
 * ```
 */
export function quantize(signal: SampledSignal, options: QuantizerOptions): Quantized {
  const { step, offset, highest, counts, start } = createQuantizer(options);
  checkSamples(signal);
  const channels = signal.channels.map((samples) => samples.map(start()));
  const { clipped, overloaded } = counts;
  const topLevel = formatQuantity((highest + offset) * step, signal.unit);
  const warnings = overloadWarnings(counts, options.shaping ?? 0, topLevel);
  return { signal: { ...signal, channels }, clipped, overloaded, step, warnings };
}
