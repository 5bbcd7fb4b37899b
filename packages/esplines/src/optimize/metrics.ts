import {
  checkStableFilter,
  frequencyResponse,
  groupDelay,
  maximise,
  settles,
} from "@splinewire/core-filters";
import {
  type AnalogFilter,
  type Complex,
  checkInteger,
  checkPositive,
  complex,
  concerning,
  type DiscreteFilter,
  formatQuantity,
  SplinewireError,
  sameRate,
  toDecibels,
} from "@splinewire/signal";

/** A D/A converter, or with `hold: false` an A/D converter. */
export interface ConverterOptions {
  /** The analog filters in the chain. There may be none. */
  readonly filters: readonly AnalogFilter[];
  /** The digital filter in the chain. None by default. */
  readonly correction?: DiscreteFilter;
  /** The rate of the hold or sampler, and of the correction, in hertz. */
  readonly rate: number;
  /**
   * `rate` over the signal's own rate: a whole number from 1, the default, to 1024. The correction is then
   * the interpolator after an upsampler that inserts zeros, or with no hold the decimator before a
   * downsampler.
   */
  readonly oversampling?: number;
  /** Whether a zero-order hold (ZOH) is in the chain, as it is by default. */
  readonly hold?: boolean;
}

/** A converter's performance over the passband. */
export interface ConverterFigures {
  /** The greatest gain over the least, in dB. */
  readonly ripple: number;
  /** The gain at 0 Hz over that at the top of the passband, in dB. */
  readonly droop: number;
  /**
   * The worst image or alias rejection, in dB: a tone's level over its largest image, or over the largest
   * tone that aliases onto it.
   */
  readonly rejection: number;
  /** The mean group delay, in seconds. */
  readonly groupDelay: number;
  /** The greatest group delay less the least, in seconds. */
  readonly delaySpread: number;
}

const MAX_OVERSAMPLING = 1024;

function checkOversampling(factor: number): void {
  checkInteger("The oversampling factor", factor, 1, MAX_OVERSAMPLING);
}

/**
 * The whole converter's complex gain at frequencies in hertz. Above the signal's Nyquist frequency it is the
 * amplitude of the image there, for a tone of amplitude 1.
 */
export function converterResponse(
  { filters, correction, rate, oversampling = 1, hold = true }: ConverterOptions,
  frequencies: ArrayLike<number>,
): Complex[] {
  checkOversampling(oversampling);
  const parts = [...filters, ...(correction ? [correction] : [])].map((filter) =>
    frequencyResponse(filter, frequencies),
  );
  return Array.from(frequencies, (frequency, k) => {
    const half = (Math.PI * frequency) / rate;
    // Inserting zeros shares a tone's amplitude among its images.
    const zoh = hold
      ? complex.polar((half === 0 ? 1 : Math.sin(half) / half) / oversampling, 0 - half)
      : complex.ONE;
    return parts.reduce((product, part) => complex.mul(product, part[k]), zoh);
  });
}

export function checkBand(band: number, rate: number): void {
  checkPositive("The sample rate", rate);
  if (!(band > 0 && band < rate / 2)) {
    throw new SplinewireError(
      "invalid-argument",
      `The band must lie between 0 and half the sample rate, ${formatQuantity(rate / 2, "Hz")}, not at ${formatQuantity(band, "Hz")}.`,
    );
  }
}

const POINTS = 512;
const IMAGES = 8;

/** The greatest image of a tone, or the greatest alias onto it, over the tone itself. */
function worstImageRatio(
  { filters, correction, rate, oversampling = 1, hold }: ConverterOptions,
  frequency: number,
): number {
  const signalRate = rate / oversampling;
  // The correction repeats at `rate`, so it has only this many gains for all the images. Each is over the tone's own.
  const places = Array.from({ length: oversampling }, (_, k) => frequency + k * signalRate);
  const gains = correction && oversampling > 1 ? frequencyResponse(correction, places).map(complex.abs) : [];
  const relative = places.map((_, k) => (k > 0 && correction ? gains[k] / gains[0] : 1));
  // A real filter has the same gain at negative frequencies, so those stand for the lower sidebands.
  const imagesPerSide = IMAGES * oversampling;
  const images = Array.from(
    { length: 2 * imagesPerSide + 1 },
    (_, k) => frequency + (k - imagesPerSide) * signalRate,
  );
  const levels = converterResponse({ filters, rate, hold }, images).map(
    (value, k) => complex.abs(value) * relative[k % oversampling],
  );
  return (
    levels.reduce((worst, level, k) => (k === imagesPerSide ? worst : Math.max(worst, level)), 0) /
      levels[imagesPerSide] || 0
  );
}

/**
 * Measures a converter's ripple, droop, rejection and group delay from 0 to `band` hertz. Refuses a band that
 * is not below the signal's Nyquist frequency, and a correction for another rate.
 * @example
 * ```js
 * import { converterFigures } from "@splinewire/esplines";
 *
 * // A bare hold follows sin(x)/x, so the 32 kHz image of a 16 kHz tone is half as large.
 * const { droop, rejection } = converterFigures({ filters: [], rate: 48e3, band: 16e3 });
 * console.log(droop.toFixed(2), rejection.toFixed(2)); // 1.65 6.02
 * ```
 */
export function converterFigures(
  options: ConverterOptions & {
    /** The top of the passband, in hertz. */
    readonly band: number;
  },
): ConverterFigures {
  const { filters, correction, rate, band, oversampling = 1, hold = true } = options;
  checkPositive("The sample rate", rate);
  checkOversampling(oversampling);
  if (oversampling === 1) checkBand(band, rate);
  else concerning(`Before ${oversampling} times oversampling`, () => checkBand(band, rate / oversampling));
  const reason = "Ripple, droop and rejection describe a steady state, which it never reaches.";
  for (const filter of filters) checkStableFilter(filter, reason);
  if (correction && !settles(correction))
    throw new SplinewireError(
      "unstable-filter",
      `The correction has a pole that never dies away. ${reason} Move the pole inside the unit circle.`,
    );
  if (correction && !sameRate(correction.rate, rate))
    throw new SplinewireError(
      "rate-mismatch",
      `The correction was designed for ${formatQuantity(correction.rate, "Hz", 12)}, not ${formatQuantity(rate, "Hz", 12)}. Give the rate at which it and the converter run, after any oversampling.`,
    );
  const grid = Array.from({ length: POINTS + 1 }, (_, k) => (band * k) / POINTS);
  const rangeOf = (f: (frequency: number) => number): number =>
    maximise(f, grid).value + maximise((frequency) => -f(frequency), grid).value;
  const levelAt = (frequency: number): number =>
    toDecibels(complex.abs(converterResponse(options, [frequency])[0]));
  const delayAt = (frequency: number): number =>
    [...filters, ...(correction ? [correction] : [])].reduce(
      (sum, filter) => sum + groupDelay(filter, [frequency])[0],
      hold ? 0.5 / rate : 0,
    );
  return {
    ripple: rangeOf(levelAt),
    droop: levelAt(0) - levelAt(band),
    rejection: -toDecibels(maximise((frequency) => worstImageRatio(options, frequency), grid).value),
    groupDelay: grid.reduce((sum, frequency) => sum + delayAt(frequency), 0) / grid.length,
    delaySpread: rangeOf(delayAt),
  };
}
