import {
  alternateFilter,
  applyFilter,
  cascadeFilters,
  convolveSequences,
  frequencyResponse,
  invertFilter,
  maximise,
} from "@splinewire/core-filters";
import {
  checkOneOf,
  checkSamples,
  complex,
  type DigitalFilter,
  type Range,
  type SampledSignal,
  SplinewireError,
  trimToSpan,
} from "@splinewire/signal";
import { checkInvertible, type GammaFilterOptions, halfDelayFilter } from "./filters.ts";
import type { GammaOptions } from "./kernel.ts";

/** (54) is a Hilbert filter only for a small b, so the paper's m = b will not do. */
export const HILBERT_GAMMA: GammaOptions = { m: 7, b: 0.1 };

/** `D(z) / D(-z)` of (54). Alternating it gives its exact inverse. */
export function hilbertFilter(options: Partial<GammaFilterOptions> = {}): DigitalFilter {
  const { m = HILBERT_GAMMA.m, b = HILBERT_GAMMA.b, rate } = options;
  checkInvertible({ m, b }, [0, 0.5]);
  const halfDelay = halfDelayFilter({ m, b, rate });
  return cascadeFilters(halfDelay, invertFilter(alternateFilter(halfDelay)));
}

/** The largest distance from an ideal response, over a band in fractions of the Nyquist frequency. */
function largestError(
  filter: DigitalFilter,
  ideal: (omega: number) => complex.Complex,
  [low, high]: Range,
): number {
  if (!(low >= 0 && low <= high && high <= 1))
    throw new SplinewireError(
      "invalid-argument",
      `The band must lie from 0 to 1 of Nyquist, not from ${low} to ${high}.`,
    );
  const errorAt = (share: number): number =>
    complex.distance(frequencyResponse(filter, [(share * filter.rate) / 2])[0], ideal(Math.PI * share));
  return maximise(
    errorAt,
    Array.from({ length: 129 }, (_, k) => low + ((high - low) * k) / 128),
  ).value;
}

/** The largest distance of (54) from -j, by default from 0.2 to 0.8 of the Nyquist frequency. */
export const hilbertError = (options: Partial<GammaOptions> = {}, band: Range = [0.2, 0.8]): number =>
  largestError(hilbertFilter(options), () => [0, -1], band);

/** The largest distance of D from a true half-sample delay, by default up to 0.8 of the Nyquist frequency. */
export const halfDelayError = (options: GammaOptions, band: Range = [0, 0.8]): number =>
  largestError(halfDelayFilter(options), (omega) => complex.polar(1, -omega / 2), band);

/** The Hilbert transform of one period of any length, as by the DFT. It drops DC and the Nyquist frequency. */
export function exactHilbert(samples: Float64Array): Float64Array {
  const { length } = samples;
  const taps = samples.map((_, index) => {
    // Near the far end the angle would lose its digits, and the taps are odd.
    const n = 2 * index > length ? index - length : index;
    if (n === 0) return 0;
    const angle = (Math.PI * n) / length;
    if (length % 2 === 0) return n % 2 ? 2 / (length * Math.tan(angle)) : 0;
    return (n % 2 ? 1 / Math.tan(angle / 2) : -Math.tan(angle / 2)) / length;
  });
  const full = convolveSequences(samples, taps);
  return samples.map((_, n) => full[n] + (n + 1 < length ? full[n + length] : 0));
}

export interface AnalyticOptions extends Partial<GammaOptions> {
  /** `exact`, the default, or the gamma filter (54). Either takes the record as periodic. */
  readonly method?: "exact" | "gamma";
}

export interface AnalyticSignal {
  readonly real: SampledSignal;
  readonly imaginary: SampledSignal;
  readonly envelope: SampledSignal;
  /** The Hilbert filter's largest error from 0.2 to 0.8 of Nyquist. */
  readonly error: number;
}

/** (59). */
export function analyticSignal(signal: SampledSignal, options: AnalyticOptions = {}): AnalyticSignal {
  const { method = "exact" } = options;
  checkOneOf("The method", method, ["exact", "gamma"]);
  const real = trimToSpan(signal);
  checkSamples(real);
  const imaginary =
    method === "exact"
      ? { ...real, channels: real.channels.map(exactHilbert) }
      : applyFilter(real, hilbertFilter({ ...options, rate: real.rate }), { boundary: "periodic" });
  const channels = real.channels.map((values, c) =>
    values.map((value, n) => Math.hypot(value, imaginary.channels[c][n])),
  );
  return {
    real,
    imaginary,
    envelope: { ...real, channels },
    error: method === "exact" ? 0 : hilbertError(options),
  };
}
