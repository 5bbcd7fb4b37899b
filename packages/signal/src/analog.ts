import type { Complex } from "./complex.ts";
import type { AnalogFilter } from "./filters.ts";
import type { Boundary, TimeSpan } from "./sampled.ts";

/**
 * A generalised exponential B-spline times `gain`, with the knot spacing as the unit of time. With N poles it is
 * supported on [0, N); with none it is a Dirac impulse.
 */
export interface SplineBasis {
  /** In radians per knot. Their number is the order: four at 0 make a cubic. */
  readonly poles: readonly Complex[];
  /** In radians per knot. */
  readonly zeros: readonly Complex[];
  /** Multiplies the B-spline. */
  readonly gain: number;
}

/** `sum over k of c[k] * basis((t - start) * rate - k)`, passed through `filters`. */
export interface SplineTerm {
  readonly kind: "spline";
  /** The shape that each coefficient scales. */
  readonly basis: SplineBasis;
  /** Knots per second, in hertz. */
  readonly rate: number;
  /** The time of knot 0, in seconds. */
  readonly start: number;
  /** One array for each channel, in the signal's unit. */
  readonly coefficients: readonly Float64Array[];
  /** The imaginary parts of the coefficients, if they have any. */
  readonly imaginary?: readonly Float64Array[];
  /** How the coefficients continue past their ends. */
  readonly boundary: Boundary;
  /** The analog filters in cascade. They are applied when the term is evaluated. */
  readonly filters: readonly AnalogFilter[];
}

/** `amplitude * exp((growth + 2 pi j frequency) t)`, at all times t in seconds. */
export interface ToneTerm {
  readonly kind: "tone";
  /** In hertz. */
  readonly frequency: number;
  /** In 1/s. Negative for a decay. */
  readonly growth: number;
  /** Each channel's phasor at t = 0: its peak amplitude and phase. */
  readonly amplitudes: readonly Complex[];
}

/** Polynomial pieces that join at any instants, times `gain`, passed through `filters`. */
export interface PiecewiseTerm {
  readonly kind: "piecewise";
  /** In hertz. Its period is the unit of time, and about as long as a piece. */
  readonly rate: number;
  /** The time from which the breaks are counted, in seconds. */
  readonly start: number;
  /** How many numbers describe a piece: 1 for a level, 2 for a line. */
  readonly order: number;
  /** For each channel, where its pieces begin, in periods and ascending. It is zero before the first. */
  readonly breaks: readonly Float64Array[];
  /** For each channel, `order` numbers for each piece: its first value, then its derivatives there, per period. */
  readonly derivatives: readonly Float64Array[];
  /** Repeats one period for all time. The breaks then start at 0, and stay below 1. */
  readonly periodic?: boolean;
  /** Multiplies the pieces. */
  readonly gain: number;
  /** The analog filters in cascade. */
  readonly filters: readonly AnalogFilter[];
}

/**
 * The output of `x' = A x + Σ b u`, `y = c x + Σ d u`, times `gain`, passed through `filters`. It starts from rest,
 * and its inputs `u` are switched on then. A feedback loop's wires are such terms.
 */
export interface StateSpaceTerm {
  readonly kind: "state-space";
  /** In hertz. Its period is the unit of time. */
  readonly rate: number;
  /** When it starts, in seconds. */
  readonly start: number;
  /** How many periods it lasts, perhaps Infinity. `y` is zero afterwards. */
  readonly periods: number;
  /** The matrix A, by rows. */
  readonly a: readonly Float64Array[];
  /** A's eigenvalues, in radians per period. */
  readonly poles: readonly Complex[];
  /** The weight of each state in `y`. */
  readonly c: Float64Array;
  /** Each input, with its weights in `x'` and in `y`. */
  readonly inputs: readonly { readonly term: AnalogTerm; readonly b: Float64Array; readonly d: number }[];
  /**
   * By channel and by state, its value every `spacing` periods from the start. Evaluation goes on from these, so
   * rounding cannot build up in a system that only its feedback keeps stable.
   */
  readonly states: readonly (readonly Float64Array[])[];
  /** The periods between saved states. */
  readonly spacing: number;
  /** Multiplies `y`. */
  readonly gain: number;
  /** The analog filters in cascade. */
  readonly filters: readonly AnalogFilter[];
}

/** One part of an analog signal's sum. `kind` tells which. */
export type AnalogTerm = SplineTerm | ToneTerm | PiecewiseTerm | StateSpaceTerm;

/**
 * A function of continuous time: the sum of its terms, or the real part of that sum. `@splinewire/esplines` makes
 * and evaluates it.
 */
export interface AnalogSignal {
  readonly kind: "analog";
  readonly terms: readonly AnalogTerm[];
  /** Whether the imaginary part of the sum belongs to the signal. */
  readonly complex: boolean;
  /** What samplers and scopes take by default. The function is defined outside it too. */
  readonly span: TimeSpan;
  /** The values' unit, such as `V`, or empty. */
  readonly unit: string;
  /** One for each channel. */
  readonly channelNames: readonly string[];
}
