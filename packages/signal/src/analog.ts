import type { Complex } from "./complex.ts";
import type { AnalogFilter } from "./filters.ts";
import type { Boundary, TimeSpan } from "./sampled.ts";

/**
 * A generalised exponential B-spline times `gain`, with the knot spacing as the unit of time.
 * With N poles it is supported on [0, N); with none it is a Dirac impulse.
 */
export interface SplineBasis {
  readonly poles: readonly Complex[];
  readonly zeros: readonly Complex[];
  readonly gain: number;
}

/** `sum over k of c[k] * basis((t - start) * rate - k)`, passed through `filters`. */
export interface SplineTerm {
  readonly kind: "spline";
  readonly basis: SplineBasis;
  /** Knots per second. */
  readonly rate: number;
  /** The time of knot 0, in seconds. */
  readonly start: number;
  /** One array for each channel. */
  readonly coefficients: readonly Float64Array[];
  /** The imaginary parts of the coefficients, if they have any. */
  readonly imaginary?: readonly Float64Array[];
  /** How the coefficients continue past their ends. */
  readonly boundary: Boundary;
  readonly filters: readonly AnalogFilter[];
}

/** `amplitude * exp((growth + 2 pi j frequency) t)`, at all times. */
export interface ToneTerm {
  readonly kind: "tone";
  /** In hertz. */
  readonly frequency: number;
  /** In 1/s. */
  readonly growth: number;
  /** One for each channel. */
  readonly amplitudes: readonly Complex[];
}

export type AnalogTerm = SplineTerm | ToneTerm;

/** A function of continuous time: the sum of its terms, or the real part of that sum. */
export interface AnalogSignal {
  readonly kind: "analog";
  readonly terms: readonly AnalogTerm[];
  /** Whether the imaginary part of the sum belongs to the signal. */
  readonly complex: boolean;
  /** What samplers and scopes take by default. The function is defined outside it too. */
  readonly span: TimeSpan;
  readonly unit: string;
  readonly channelNames: readonly string[];
}
