// Equation numbers are from Unser, "Cardinal Exponential Splines: Part II—Think Analog, Act Digital", 2005.

import { checkStableFilter } from "@splinewire/core-filters";
import {
  type AnalogFilter,
  complex,
  type DigitalFilter,
  formatQuantity,
  type SplineBasis,
  SplinewireError,
} from "@splinewire/signal";
import { type BasisLike, polynomialBasis, toBasis } from "../basis/presets.ts";
import { SPLINE_ORDER_OPTION } from "../option-table.ts";
import { checkedChain, coefficientsToSamples } from "./discretize.ts";
import { type FilterFigures, filterFigures } from "./figures.ts";
import { type InverseOptions, invertResponse, isRegularized, residualError } from "./inverse.ts";
import { choosePhase, type PhaseChoice } from "./phase.ts";
import { unmeasuredWarnings } from "./unmeasured.ts";

/** A digital filter that undoes a converter's distortion, with what it costs. */
export interface Correction extends DigitalFilter, FilterFigures {
  /** How long after each sampling instant the output is right, as a fraction of the period. */
  readonly phase: number;
  /**
   * What `snr`, `maxGain` or `latency` leaves uncorrected: the RMS error on a white signal of RMS 1. It is 0
   * for an exact inverse.
   */
  readonly error: number;
  /** The sampled response that it undoes. */
  readonly response: DigitalFilter;
}

/**
 * What every correction takes. With neither `snr` nor `maxGain`, a system that has no response at 0 Hz or at
 * Nyquist is refused. So is always a filter with an integrator or an unstable pole.
 */
export interface CorrectionOptions extends InverseOptions {
  /** The sample rate, in hertz. */
  readonly rate: number;
  /**
   * Makes the output right this fraction of a period after each sampling instant: from 0, the default, to
   * below 1. `causal` and `best` search for one.
   */
  readonly phase?: PhaseChoice;
}

function refuse(cause: string): never {
  throw new SplinewireError("singular", `The correction is singular: ${cause}.`);
}

/** Refuses a filter with an integrator or an unstable pole. */
export function checkCorrectable(filter: AnalogFilter): void {
  checkStableFilter(filter, "A correction cannot undo it, since any noise or rounding would stay or grow.");
}

function checkInvertible(
  response: DigitalFilter,
  basis: SplineBasis,
  filters: readonly AnalogFilter[],
): void {
  const cure = "give the correction a gain ceiling or a noise level";
  const hasZero = (roots: readonly complex.Complex[]): boolean =>
    roots.some((root) => complex.abs(root) === 0);
  if (filters.some(({ zeros }) => hasZero(zeros)) && hasZero(basis.poles))
    refuse(
      `the filter blocks DC (it has a zero at 0 Hz), and no digital filter can restore that. Use a filter that passes DC, or ${cure}`,
    );
  for (const edge of [1, -1]) {
    if (response.zeros.some((zero) => complex.distance(zero, [edge, 0]) <= 4 * Number.EPSILON)) {
      const frequency = formatQuantity(edge === 1 ? 0 : response.rate / 2, "Hz");
      refuse(
        `the sampled system has no response at ${frequency}. Change the phase or the spline's order, or ${cure}`,
      );
    }
  }
}

/** Inverts the sampled response of everything between the coefficients and the measurements, as in (23). */
function invertChain(
  basis: SplineBasis,
  filters: readonly AnalogFilter[],
  options: CorrectionOptions,
): Correction {
  const chain = checkedChain(basis, filters, options.rate);
  filters.forEach(checkCorrectable);
  const { phase, warnings } = choosePhase((each) => coefficientsToSamples(chain, each), options.phase);
  const response = coefficientsToSamples(chain, phase);
  if (!Number.isFinite(1 / response.gain))
    refuse("no signal reaches the sampler. Check the filter's gain and cutoff");
  if (!isRegularized(options)) checkInvertible(response, basis, filters);
  const { filter, ...inverse } = invertResponse(response, options);
  const figures = filterFigures(filter);
  return {
    ...filter,
    ...figures,
    latency: options.latency ?? figures.latency,
    phase,
    error: inverse.exact ? 0 : residualError(filter, response, options.latency),
    response,
    warnings: [
      ...warnings,
      ...inverse.warnings,
      ...figures.warnings,
      ...unmeasuredWarnings(basis, filters, options.rate),
    ],
  };
}

export interface AdcOptions extends CorrectionOptions {
  /** The analog filter before the sampler. */
  readonly antiAlias: AnalogFilter;
  /** The output spline: a basis, or a polynomial order. Cubic by default. */
  readonly basis?: BasisLike;
}

/**
 * The correction for an A/D converter: Q1, Unser's (26). It turns the samples into the coefficients of a
 * spline that would give the same samples through the same filter. `reconstruct` makes that spline.
 */
export function designAdc({
  antiAlias,
  basis = SPLINE_ORDER_OPTION.default,
  ...options
}: AdcOptions): Correction {
  return invertChain(toBasis(basis), [antiAlias], options);
}

export interface DacOptions extends CorrectionOptions {
  /** The analog reconstruction filter after the hold. */
  readonly smoothing: AnalogFilter;
}

/**
 * The correction for a D/A converter: Q2, Unser's (27). It goes before a zero-order hold and its smoothing
 * filter, and makes their output pass exactly through the samples.
 * @example
 * ```js
 * import { applyFilter, butterworth } from "@splinewire/core-filters";
 * import { analogFilter, designDac, evaluate, hold } from "@splinewire/esplines";
 * import { sampledSignal } from "@splinewire/signal";
 *
 * const smoothing = butterworth({ order: 2, cutoff: 400 });
 * const samples = sampledSignal([1, 3, 2], { rate: 1000 });
 * const corrected = applyFilter(samples, designDac({ smoothing, rate: 1000 }), { tails: true });
 * console.log(evaluate(analogFilter(hold(corrected), smoothing), [0.001])[0].toFixed(9)); // 3.000000000
 * ```
 */
export function designDac({ smoothing, ...options }: DacOptions): Correction {
  return invertChain(polynomialBasis(1), [smoothing], options);
}

export interface HiFiOptions extends DacOptions {
  /** The analog filter before the sampler. */
  readonly antiAlias: AnalogFilter;
}

/**
 * The correction for a whole chain of anti-alias filter, sampler, zero-order hold and smoothing filter:
 * Unser's Q3. Recording the chain's output again gives the same samples as its input did.
 */
export function designHiFi({ antiAlias, smoothing, ...options }: HiFiOptions): Correction {
  return invertChain(polynomialBasis(1), [antiAlias, smoothing], options);
}
