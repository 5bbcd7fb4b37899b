import { checkAnalogFilter, frequencyResponse, groupDelay, maximise } from "@splinewire/core-filters";
import {
  type AnalogFilter,
  type Complex,
  checkPositive,
  complex,
  type DiscreteFilter,
  formatQuantity,
  SplinewireError,
  sameRate,
  toDecibels,
} from "@splinewire/signal";

export interface ConverterOptions {
  readonly filters: readonly AnalogFilter[];
  readonly correction?: DiscreteFilter;
  readonly rate: number;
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

/** The complex amplitude that comes out at each frequency, for an input of 1 at the frequency that it is an image of. */
export function converterResponse(
  { filters, correction, rate, hold = true }: ConverterOptions,
  frequencies: ArrayLike<number>,
): Complex[] {
  const parts = [...filters, ...(correction ? [correction] : [])].map((filter) =>
    frequencyResponse(filter, frequencies),
  );
  return Array.from(frequencies, (frequency, k) => {
    const half = (Math.PI * frequency) / rate;
    const held = hold && half !== 0 ? complex.polar(Math.sin(half) / half, -half) : complex.ONE;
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

export function converterFigures(options: ConverterOptions & { readonly band: number }): ConverterFigures {
  const { filters, correction, rate, band, hold = true } = options;
  checkBand(band, rate);
  filters.forEach(checkAnalogFilter);
  if (correction && !sameRate(correction.rate, rate))
    throw new SplinewireError(
      "rate-mismatch",
      `The correction was designed for ${formatQuantity(correction.rate, "Hz", 12)}, not ${formatQuantity(rate, "Hz", 12)}.`,
    );
  const grid = Array.from({ length: POINTS + 1 }, (_, k) => (band * k) / POINTS);
  const rangeOf = (f: (frequency: number) => number): number =>
    maximise(f, grid).value + maximise((frequency) => -f(frequency), grid).value;
  const levelAt = (frequency: number): number =>
    toDecibels(complex.abs(converterResponse(options, [frequency])[0]));
  // The correction is periodic, so it treats a tone and its images alike.
  const leakAt = (frequency: number): number => {
    const images = Array.from(
      { length: 2 * IMAGES },
      (_, k) => (1 + (k >> 1)) * rate + (k % 2 ? frequency : -frequency),
    );
    const [wanted, ...others] = converterResponse({ filters, rate, hold }, [frequency, ...images]).map(
      complex.abs,
    );
    return Math.max(...others) / wanted || 0;
  };
  const delayAt = (frequency: number): number =>
    [...filters, ...(correction ? [correction] : [])].reduce(
      (sum, filter) => sum + groupDelay(filter, [frequency])[0],
      hold ? 0.5 / rate : 0,
    );
  return {
    ripple: rangeOf(levelAt),
    droop: levelAt(0) - levelAt(band),
    rejection: -toDecibels(maximise(leakAt, grid).value),
    groupDelay: grid.reduce((sum, frequency) => sum + delayAt(frequency), 0) / grid.length,
    delaySpread: rangeOf(delayAt),
  };
}
