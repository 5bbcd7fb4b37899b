import { checkAnalogFilter, frequencyResponse, groupDelay, maximise } from "@splinewire/core-filters";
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

export interface ConverterOptions {
  readonly filters: readonly AnalogFilter[];
  readonly correction?: DiscreteFilter;
  /** The rate of the hold or sampler, and of the correction. */
  readonly rate: number;
  /**
   * How many times the signal's own rate `rate` is. 1 by default. The correction is then the interpolator, which follows
   * an upsampler that inserts zeros, or with no hold the decimator, which comes before a downsampler.
   */
  readonly oversampling?: number;
  /** Whether a zero-order hold is in the chain, as it is by default. */
  readonly hold?: boolean;
}

/** All over the band, in dB and seconds. */
export interface ConverterFigures {
  /** The greatest gain over the least. */
  readonly ripple: number;
  /** The gain at 0 Hz over that at the top of the band. */
  readonly droop: number;
  /** The least by which a tone outweighs any of its images, or any tone that aliases onto it. */
  readonly rejection: number;
  /** The mean group delay, and the greatest less the least. */
  readonly groupDelay: number;
  readonly delaySpread: number;
}

const MAX_OVERSAMPLING = 1024;

function checkOversampling(factor: number): void {
  checkInteger("The oversampling factor", factor, 1, MAX_OVERSAMPLING);
}

/** The complex amplitude that comes out at each frequency, for an input of 1 at the frequency that it is an image of. */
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
    const held = hold
      ? complex.polar((half === 0 ? 1 : Math.sin(half) / half) / oversampling, 0 - half)
      : complex.ONE;
    return parts.reduce((product, part) => complex.mul(product, part[k]), held);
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
function leakOf(
  { filters, correction, rate, oversampling = 1, hold }: ConverterOptions,
  frequency: number,
): number {
  const signalRate = rate / oversampling;
  // The correction repeats at `rate`, so it has only this many gains for all the images. Each is over the tone's own.
  const places = Array.from({ length: oversampling }, (_, k) => frequency + k * signalRate);
  const gains = correction && oversampling > 1 ? frequencyResponse(correction, places).map(complex.abs) : [];
  const relative = places.map((_, k) => (k > 0 && correction ? gains[k] / gains[0] : 1));
  // A real filter has the same gain at negative frequencies, so those stand for the lower sidebands.
  const reach = IMAGES * oversampling;
  const images = Array.from({ length: 2 * reach + 1 }, (_, k) => frequency + (k - reach) * signalRate);
  const levels = converterResponse({ filters, rate, hold }, images).map(
    (value, k) => complex.abs(value) * relative[k % oversampling],
  );
  return (
    levels.reduce((worst, level, k) => (k === reach ? worst : Math.max(worst, level)), 0) / levels[reach] || 0
  );
}

export function converterFigures(options: ConverterOptions & { readonly band: number }): ConverterFigures {
  const { filters, correction, rate, band, oversampling = 1, hold = true } = options;
  checkPositive("The sample rate", rate);
  checkOversampling(oversampling);
  if (oversampling === 1) checkBand(band, rate);
  else concerning(`Before ${oversampling} times oversampling`, () => checkBand(band, rate / oversampling));
  filters.forEach(checkAnalogFilter);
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
    rejection: -toDecibels(maximise((frequency) => leakOf(options, frequency), grid).value),
    groupDelay: grid.reduce((sum, frequency) => sum + delayAt(frequency), 0) / grid.length,
    delaySpread: rangeOf(delayAt),
  };
}
