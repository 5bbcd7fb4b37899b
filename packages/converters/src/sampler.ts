import { gaussianSource } from "@splinewire/core-filters";
import { evaluate, sample, scale, shift, subtract } from "@splinewire/esplines";
import { breakRate, hasBeginning, mapChannels, poleExcess, polesOf } from "@splinewire/esplines/internal";
import {
  type AnalogSignal,
  type AnalogTerm,
  checkFinite,
  complex,
  type SampledSignal,
  SplinewireError,
  sampleCount,
  type TimeSpan,
  type ToneTerm,
} from "@splinewire/signal";

export interface ClockOptions {
  /** The sample rate, in hertz. */
  readonly rate: number;
  /** The RMS of each instant's Gaussian error, in seconds. The channels share it. 0 by default. */
  readonly jitter?: number;
  /** How late every instant is, in seconds. 0 by default. */
  readonly skew?: number;
  /** How many seconds later each channel is sampled than the one before, as by a multiplexer. 0 by default. */
  readonly channelSkew?: number;
  /** Each sample is the mean over this many seconds, centred on its instant. 0 by default. */
  readonly aperture?: number;
  /** Seeds the jitter: a whole number from 0 to 2³² − 1. 1 by default. */
  readonly seed?: number;
}

function checkTime(name: string, seconds: number): void {
  if (!(seconds >= 0 && seconds < Infinity))
    throw new SplinewireError("invalid-argument", `${name} must be 0 or more, not ${seconds}.`);
}

/** A signal that has always been on has no finite integral, so its integrator leaks this fraction over the window. */
const LEAK = 1e-7;

/**
 * Whether two-point Gauss quadrature gives the mean more accurately than the difference of two values of the
 * integral. That difference cancels over a short window, where the quadrature of a smooth signal is at its
 * best.
 */
function prefersQuadrature(
  term: Exclude<AnalogTerm, ToneTerm>,
  { duration }: TimeSpan,
  window: number,
): boolean {
  const degree = poleExcess(term) - 1;
  const fastest = Math.max(breakRate(term), ...polesOf(term).map(complex.abs));
  const length = term.kind === "spline" ? term.coefficients[0].length / term.rate : duration;
  const cancellationError = (Number.EPSILON * length) / window;
  return degree >= 0 && 0.02 * (window * fastest) ** Math.min(4, degree) < cancellationError;
}

/**
 * The moving average of an analog signal, which is what a sampler's aperture sees.
 * @param window Its length in seconds, 0 or more. It is centred, so it adds no delay.
 */
export function movingMean(signal: AnalogSignal, window: number): AnalogSignal {
  checkTime("The aperture", window);
  if (window === 0) return signal;
  const meanOf = (term: AnalogTerm): readonly AnalogTerm[] => {
    if (term.kind === "tone") {
      const half = complex.scale([term.growth, 2 * Math.PI * term.frequency], window / 2);
      const sinh: complex.Complex = [
        Math.sinh(half[0]) * Math.cos(half[1]),
        Math.cosh(half[0]) * Math.sin(half[1]),
      ];
      const gain = complex.abs(half) === 0 ? complex.ONE : complex.div(sinh, half);
      return [{ ...term, amplitudes: term.amplitudes.map((amplitude) => complex.mul(amplitude, gain)) }];
    }
    if (prefersQuadrature(term, signal.span, window)) {
      const half = scale({ ...signal, terms: [term] }, 0.5);
      return [-1, 1].flatMap((side) => shift(half, (side * window) / Math.sqrt(12)).terms);
    }
    const leak = hasBeginning(term) ? 0 : LEAK;
    const integrator = {
      zeros: [],
      poles: [[0 - leak / window, 0] as const],
      gain: Math.exp(leak / 2) / window,
    };
    const integral = { ...signal, terms: [{ ...term, filters: [...term.filters, integrator] }] };
    return subtract(shift(integral, -window / 2), scale(shift(integral, window / 2), Math.exp(-leak))).terms;
  };
  return { ...signal, terms: signal.terms.flatMap(meanOf) };
}

/**
 * Samples a signal over its span, with jitter, skew and an aperture. Each value is taken at its own instant,
 * with no interpolation error. Refuses a negative jitter or aperture, and more than 2²⁸ samples.
 * @example
 * ```js
 * import { sampleWithClock } from "@splinewire/converters";
 * import { toneSignal } from "@splinewire/esplines";
 *
 * // A quarter of a cycle late, the first sample is the sine's peak. Half a cycle of aperture scales it by 2/π.
 * const tone = toneSignal([{ frequency: 1000 }], { start: 0, duration: 0.001 });
 * const { channels } = sampleWithClock(tone, { rate: 48e3, skew: 250e-6, aperture: 500e-6 });
 * console.log(channels[0][0].toFixed(4)); // 0.6366
 * ```
 */
export function sampleWithClock(signal: AnalogSignal, options: ClockOptions): SampledSignal {
  const { rate, jitter = 0, skew = 0, channelSkew = 0, aperture = 0, seed = 1 } = options;
  checkTime("The jitter", jitter);
  checkFinite("The skew", skew + channelSkew);
  const averaged = movingMean(signal, aperture);
  const record = sample({ ...signal, terms: [] }, { rate });
  const gaussian = gaussianSource(seed);
  const times = Float64Array.from(
    { length: sampleCount(record) },
    (_, n) => record.start + n / rate + (skew + jitter * gaussian()),
  );
  return {
    ...record,
    channels: record.channels.map((_, channel) =>
      evaluate(
        averaged,
        times.map((time) => time + channel * channelSkew),
        { channel },
      ),
    ),
  };
}

/**
 * Makes the signals the channels of one, with the first's span and unit. Give a name for each. Refuses a
 * signal that is complex or has several channels.
 */
export function joinChannels(
  signals: readonly AnalogSignal[],
  channelNames: readonly string[],
): AnalogSignal {
  if (signals.some((signal) => signal.channelNames.length > 1 || signal.complex))
    throw new SplinewireError("invalid-argument", "Only real signals with one channel can be joined.");
  const terms = signals.flatMap((signal, own) => {
    const sources = signals.map((_, channel) => (channel === own ? 0 : undefined));
    return signal.terms.map((term) => mapChannels(term, sources));
  });
  return { ...signals[0], terms, channelNames };
}
