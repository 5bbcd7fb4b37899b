import { gaussianSource } from "@splinewire/core-filters";
import { hold, impulseSignal, interpolate, stepSignal, toneSignal } from "@splinewire/esplines";
import {
  type AnalogSignal,
  checkFinite,
  checkInteger,
  checkPositive,
  checkSampleCount,
  SplinewireError,
  sampledSignal,
  type TimeSpan,
} from "@splinewire/signal";

export interface GeneratorOptions {
  /** The span from time 0, in seconds, that samplers and scopes take. */
  readonly duration: number;
  readonly amplitude?: number;
}

function spanFor({ duration, amplitude = 1 }: GeneratorOptions): TimeSpan {
  checkPositive("The duration", duration);
  checkFinite("The amplitude", amplitude);
  return { start: 0, duration };
}

/** A sine that has always been on. The phase is in radians. */
export function sine(options: GeneratorOptions & { frequency: number; phase?: number }): AnalogSignal {
  return toneSignal([options], spanFor(options));
}

/** Equal sines whose amplitudes add up to `amplitude`, with Schroeder's phases for a low crest factor. */
export function multitone(options: GeneratorOptions & { frequencies: readonly number[] }): AnalogSignal {
  const { frequencies, amplitude = 1 } = options;
  checkInteger("The number of frequencies", frequencies.length, 1, 1024);
  const tones = frequencies.map((frequency, k) => ({
    frequency,
    amplitude: amplitude / frequencies.length,
    phase: (-Math.PI * k * (k + 1)) / frequencies.length,
  }));
  return toneSignal(tones, spanFor(options));
}

/** A square wave that has always been on, rising at time 0. */
export function square(options: GeneratorOptions & { frequency: number }): AnalogSignal {
  const { frequency, amplitude = 1 } = options;
  const span = spanFor(options);
  checkPositive("The frequency", frequency);
  return {
    ...hold(sampledSignal([amplitude, -amplitude], { rate: 2 * frequency }), { boundary: "periodic" }),
    span,
  };
}

export function step(options: GeneratorOptions & { time?: number }): AnalogSignal {
  return stepSignal(options.time ?? 0, options.amplitude ?? 1, spanFor(options));
}

/** A Dirac impulse whose area is `amplitude`. It has values once it has passed through a filter. */
export function impulse(options: GeneratorOptions & { time?: number }): AnalogSignal {
  return impulseSignal(options.time ?? 0, options.amplitude ?? 1, spanFor(options));
}

export interface ChirpOptions extends GeneratorOptions {
  readonly from: number;
  readonly to: number;
  readonly sweep?: "linear" | "logarithmic";
}

/** A swept sine. It is no spline, so this is a spline within 1e-9 of it, which fades just outside the span. */
export function chirp(options: ChirpOptions): AnalogSignal {
  const { from, to, duration, amplitude = 1, sweep = "linear" } = options;
  const span = spanFor(options);
  const logarithmic = sweep === "logarithmic" && from !== to;
  if (!(logarithmic ? from > 0 && to > 0 : from >= 0 && to >= 0)) {
    throw new SplinewireError(
      "invalid-argument",
      `A ${sweep} chirp cannot run from ${from} Hz to ${to} Hz. Use positive frequencies.`,
    );
  }
  const growth = Math.log(to / from) / duration;
  const cycles = (t: number): number =>
    logarithmic ? (from * Math.expm1(growth * t)) / growth : t * (from + ((to - from) * t) / (2 * duration));
  const rate = Math.max(12 * from, 12 * to, 4096 / duration);
  // The interpolant forgets its ends within this many knots.
  const margin = 64;
  const length = Math.ceil(duration * rate) + 2 * margin;
  checkSampleCount(length);
  const samples = Float64Array.from(
    { length },
    (_, n) => amplitude * Math.sin(2 * Math.PI * cycles((n - margin) / rate)),
  );
  return { ...interpolate(sampledSignal(samples, { rate, start: -margin / rate }), { basis: 10 }), span };
}

export interface NoiseOptions extends GeneratorOptions {
  /** In hertz. The spectrum is flat to about 0.7 of it, and 6 dB down there. */
  readonly bandwidth: number;
  readonly seed?: number;
}

/** A cubic spline through Gaussian samples, at twice the bandwidth, whose RMS is `amplitude`. */
export function noise(options: NoiseOptions): AnalogSignal {
  const { bandwidth, duration, amplitude = 1, seed = 1 } = options;
  const span = spanFor(options);
  checkPositive("The bandwidth", bandwidth);

  const length = Math.ceil(2 * bandwidth * duration) + 1;
  checkSampleCount(length);
  const gaussian = gaussianSource(seed);
  const samples = Float64Array.from({ length }, () => amplitude * gaussian());
  return { ...interpolate(sampledSignal(samples, { rate: 2 * bandwidth })), span };
}
