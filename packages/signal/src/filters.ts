import type { Complex } from "./complex.ts";

/** `H(s) = gain * prod(s - zero) / prod(s - pole)`, in rad/s. */
export interface AnalogFilter {
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  readonly gain: number;
}

/**
 * `H(z) = gain * z^-delay * prod(1 - zero/z) / prod(1 - pole/z)`.
 * A pole outside the unit circle runs backwards in time, so the filter is stable and two-sided.
 */
export interface DigitalFilter {
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  readonly gain: number;
  /** A whole number of samples, negative for an advance. */
  readonly delay: number;
  /** The sample rate that it was designed for, in hertz. */
  readonly rate: number;
}

/** `H(z) = z^-delay * sum(taps[k] z^-k)`. Long tap lists lose nothing by never being factored. */
export interface FirFilter {
  readonly taps: readonly number[];
  readonly delay: number;
  readonly rate: number;
}

export type DiscreteFilter = DigitalFilter | FirFilter;

/** The life cycle of everything that streams. The outputs, joined, equal the one-shot result. */
export interface Stream {
  /** Takes the next samples and returns those that are ready, `latency` samples behind. */
  process(block: ArrayLike<number>): Float64Array;
  /** Ends the input, returns the samples still owed, and resets. */
  flush(): Float64Array;
  reset(): void;
  readonly latency: number;
}

/** A two-channel filter bank. Its filters count time in samples, so their rate is 1. */
export interface FilterBank {
  readonly name: string;
  /** The low-pass filter, then the high-pass. */
  readonly analysis: readonly [DiscreteFilter, DiscreteFilter];
  readonly synthesis: readonly [DiscreteFilter, DiscreteFilter];
  /** The delay from input to output, which transforms take out again. */
  readonly delay: number;
  /** If the bank is made by lifting: the filter that predicts each odd sample from the even ones. */
  readonly predictor?: FirFilter;
  /** What anyone who uses it should know. */
  readonly warning?: string;
}

/** One bank for each level, from the finest. The last also serves any deeper levels. */
export interface Wavelet {
  readonly name: string;
  readonly banks: readonly FilterBank[];
}

/** A variable delay in parallel form: with `y[k]` from the prefilter and branch k, `x(n + d)` sums `(shift + d)^k y[k][n]`. */
export interface Farrow {
  readonly order: number;
  readonly shift: number;
  readonly prefilter: DigitalFilter;
  readonly branches: readonly FirFilter[];
}
