import { gaussianSource } from "@splinewire/core-filters";
import { impulseSignal, interpolate, reconstruct, stepSignal, toneSignal } from "@splinewire/esplines";
import {
  type AnalogSignal,
  checkFinite,
  checkInteger,
  checkOneOf,
  checkPositive,
  checkSampleCount,
  type PiecewiseTerm,
  SplinewireError,
  sampledSignal,
  type TimeSpan,
} from "@splinewire/signal";

export interface GeneratorOptions {
  /** The span from time 0 that samplers and scopes take, in seconds. It must be positive. */
  readonly duration: number;
  /** The peak value, unless the generator says otherwise. 1 by default. */
  readonly amplitude?: number;
}

function spanFor({ duration, amplitude = 1 }: GeneratorOptions): TimeSpan {
  checkPositive("The duration", duration);
  checkFinite("The amplitude", amplitude);
  return { start: 0, duration };
}

/**
 * A sine of `frequency` hertz, whose `phase` at time 0 is in radians, and 0 by default. It has always been
 * on, so any filter after it is in its steady state.
 */
export function sine(options: GeneratorOptions & { frequency: number; phase?: number }): AnalogSignal {
  return toneSignal([options], spanFor(options));
}

/**
 * Equal sines at from 1 to 1,024 `frequencies`, in hertz. Their amplitudes add up to `amplitude`, and
 * Schroeder's phases keep the crest factor low.
 */
export function multitone(options: GeneratorOptions & { frequencies: readonly number[] }): AnalogSignal {
  const { frequencies, amplitude = 1 } = options;
  checkInteger("The number of frequencies", frequencies.length, 1, 1024);
  // Schroeder, "Synthesis of Low-Peak-Factor Signals and Binary Sequences with Low Autocorrelation", 1970.
  const tones = frequencies.map((frequency, k) => ({
    frequency,
    amplitude: amplitude / frequencies.length,
    phase: (-Math.PI * k * (k + 1)) / frequencies.length,
  }));
  return toneSignal(tones, spanFor(options));
}

/** A constant of `amplitude`. It has always been on. */
export function dc(options: GeneratorOptions): AnalogSignal {
  return toneSignal([{ ...options, frequency: 0, phase: Math.PI / 2 }], spanFor(options));
}

/** A wave that repeats these pieces, whose breaks and slopes are in periods. */
function periodicWave(
  options: GeneratorOptions & { frequency: number },
  breaks: readonly number[],
  pieces: readonly number[][],
): AnalogSignal {
  const { frequency, amplitude = 1 } = options;
  const silence = toneSignal([], spanFor(options));
  checkPositive("The frequency", frequency);
  const term: PiecewiseTerm = {
    kind: "piecewise",
    rate: frequency,
    start: 0,
    order: pieces[0].length,
    breaks: [Float64Array.from(breaks)],
    derivatives: [Float64Array.from(pieces.flat())],
    periodic: true,
    gain: amplitude,
    filters: [],
  };
  return { ...silence, terms: [term] };
}

/** A spline that alternates between a value and its negative, at twice the frequency. */
function alternating(options: GeneratorOptions & { frequency: number }, basis: number): AnalogSignal {
  const { frequency, amplitude = 1 } = options;
  const span = spanFor(options);
  checkPositive("The frequency", frequency);
  const coefficients = sampledSignal([amplitude, -amplitude], { rate: 2 * frequency });
  return { ...reconstruct(coefficients, { basis, boundary: "periodic" }), span };
}

/**
 * A square wave of ±amplitude at `frequency` hertz, which must be positive. It has always been on, and rises
 * at time 0. It is high for the fraction `duty` of each period: above 0 and below 1, and 0.5 by default.
 */
export function square(options: GeneratorOptions & { frequency: number; duty?: number }): AnalogSignal {
  const { duty = 0.5 } = options;
  if (!(duty > 0 && duty < 1))
    throw new SplinewireError("invalid-argument", `The duty must be above 0 and below 1, not ${duty}.`);
  return duty === 0.5 ? alternating(options, 1) : periodicWave(options, [0, duty], [[1], [-1]]);
}

/** A triangle wave of ±amplitude at `frequency` hertz. It has always been on, and is lowest at time 0. */
export function triangle(options: GeneratorOptions & { frequency: number }): AnalogSignal {
  return alternating(options, 2);
}

/** A ramp from −amplitude to amplitude at `frequency` hertz. It has always been on, and falls back at time 0. */
export function sawtooth(options: GeneratorOptions & { frequency: number }): AnalogSignal {
  return periodicWave(options, [0], [[-1, 2]]);
}

/** Zero before `time`, which is 0 s by default, and `amplitude` ever after. */
export function step(options: GeneratorOptions & { time?: number }): AnalogSignal {
  return stepSignal(options.time ?? 0, options.amplitude ?? 1, spanFor(options));
}

/**
 * A Dirac impulse of area `amplitude` at `time`, which is 0 s by default. It has values once it has been
 * filtered.
 */
export function impulse(options: GeneratorOptions & { time?: number }): AnalogSignal {
  return impulseSignal(options.time ?? 0, options.amplitude ?? 1, spanFor(options));
}

export interface ChirpOptions extends GeneratorOptions {
  /** The frequency at time 0, in hertz. */
  readonly from: number;
  /** The frequency at the end of the duration, in hertz. */
  readonly to: number;
  /** How the frequency moves between them. `linear` by default. */
  readonly sweep?: "linear" | "logarithmic";
}

/**
 * A swept sine, as a spline within 1e-9 of its formula. It fades to zero just outside the span. Refuses a
 * negative frequency, and 0 Hz in a logarithmic sweep.
 */
export function chirp(options: ChirpOptions): AnalogSignal {
  const { from, to, duration, amplitude = 1, sweep = "linear" } = options;
  const span = spanFor(options);
  checkOneOf("The sweep", sweep, ["linear", "logarithmic"]);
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
  // The interpolation's edge effects die away within this many knots.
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
  /** In hertz. The spectrum is 6 dB down there, and flat to 1 dB up to 0.7 of it. */
  readonly bandwidth: number;
  /** A whole number from 0 to 2³² − 1. 1 by default. */
  readonly seed?: number;
}

/** Analog noise: the cubic spline through Gaussian samples at twice the bandwidth. `amplitude` is their RMS. */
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
