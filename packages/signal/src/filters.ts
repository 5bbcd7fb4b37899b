import type { Complex } from "./complex.ts";

/** A continuous-time filter in zero-pole-gain form: `H(s) = gain * prod(s - zero) / prod(s - pole)`. */
export interface AnalogFilter {
  /** In rad/s. */
  readonly zeros: readonly Complex[];
  /** In rad/s. */
  readonly poles: readonly Complex[];
  /** The factor in `H(s)`, as SciPy's `k`. It is not the DC gain. */
  readonly gain: number;
  /** For a fit: the lowest and highest frequency that were measured, in hertz. A correction warns if it relies on others. */
  readonly measuredBand?: readonly [low: number, high: number];
  /** For a fitted filter: where it misses the data, in hertz. A correction that relies on one of them warns. */
  readonly poorBands?: readonly (readonly [low: number, high: number])[];
}

/**
 * An IIR or FIR filter in zero-pole-gain form: `H(z) = gain * z^-delay * prod(1 - zero/z) / prod(1 - pole/z)`. A
 * pole outside the unit circle is anticausal: it runs backwards in time, so the filter is stable and two-sided.
 * `causalRadius` moves that border outwards.
 */
export interface DigitalFilter {
  /** In the z-plane. */
  readonly zeros: readonly Complex[];
  /** In the z-plane. */
  readonly poles: readonly Complex[];
  /** The factor in `H(z)`. It is not the DC gain. */
  readonly gain: number;
  /** A whole number of samples, negative for an advance. */
  readonly delay: number;
  /** The sample rate that it was designed for, in hertz. */
  readonly rate: number;
  /**
   * Poles out to this radius run forwards in time, so one outside the unit circle makes the response grow, as an
   * unstable plant's does. 1 by default, and never less.
   */
  readonly causalRadius?: number;
}

/** An FIR filter as its taps: `H(z) = z^-delay * sum(taps[k] z^-k)`. */
export interface FirFilter {
  /** The impulse response. */
  readonly taps: readonly number[];
  /** The lag of the first tap, in whole samples. Negative for an advance. */
  readonly delay: number;
  /** The sample rate, in hertz. */
  readonly rate: number;
}

/** A digital filter in either form. `"taps" in filter` tells which. */
export type DiscreteFilter = DigitalFilter | FirFilter;

/** One step of a change of rate: an FIR filter at the higher of its two rates. */
export interface RateStage {
  /** The higher rate over the lower: a whole number, which may be 1. */
  readonly factor: number;
  /** A decimator keeps every `factor`-th output of these. An interpolator runs them after inserting zeros, so its taps sum to about `factor`. */
  readonly taps: readonly number[];
  /** For a cascaded integrator-comb (CIC) stage, its order. `taps` is then the FIR filter that it equals. */
  readonly cic?: number;
}

/** A decimator if `to` is below `rate`, and otherwise an interpolator. */
export interface RateChain {
  /** The input's sample rate, in hertz. */
  readonly rate: number;
  /** The output's sample rate, in hertz. */
  readonly to: number;
  /** In the order in which a signal meets them. */
  readonly stages: readonly RateStage[];
}

/** Processes one channel block by block. However the input is split, the joined outputs equal the one-shot result. */
export interface Stream {
  /** Takes the next samples and returns those that are ready, `latency` samples behind. */
  process(block: ArrayLike<number>): Float64Array;
  /** Ends the input, returns the samples still owed, and resets. */
  flush(): Float64Array;
  /** Forgets all input, as if newly made. */
  reset(): void;
  /** How far the output lags, in input samples. */
  readonly latency: number;
}

/** A two-channel filter bank: one level of a discrete wavelet transform (DWT). Its filters have a rate of 1. */
export interface FilterBank {
  /** Such as `db4`. */
  readonly name: string;
  /** The low-pass and the high-pass that come before downsampling by 2. */
  readonly analysis: readonly [DiscreteFilter, DiscreteFilter];
  /** The low-pass and the high-pass that follow upsampling by 2. */
  readonly synthesis: readonly [DiscreteFilter, DiscreteFilter];
  /** From input to output, in samples. Transforms take it out again. */
  readonly delay: number;
  /** For a lifting bank: the filter that predicts each odd sample from the even ones. */
  readonly predictor?: FirFilter;
  /** A known weakness, such as imperfect reconstruction. */
  readonly warning?: string;
}

/** The filter banks of a multi-level DWT. */
export interface Wavelet {
  /** Such as `db4`. */
  readonly name: string;
  /** One for each level, from the finest. The last also serves any deeper levels. */
  readonly banks: readonly FilterBank[];
}

/**
 * A Farrow structure: a fractional delay that is set at run time. With `y[k]` the output of the prefilter and
 * branch k, `x(n + d)` is the sum of `(shift + d)^k y[k][n]`, for `shift + d` from 0 to 1.
 */
export interface Farrow {
  /** The spline's order, and the number of branches. */
  readonly order: number;
  /** The shift of the spline's knots, in samples. */
  readonly shift: number;
  /** Turns samples into spline coefficients. It may be two-sided. */
  readonly prefilter: DigitalFilter;
  /** One FIR filter for each power, from 0 up. */
  readonly branches: readonly FirFilter[];
}
