// Equation numbers are from Unser, "Cardinal Exponential Splines: Part II—Think Analog, Act Digital", 2005.
import {
  type AnalogSignal,
  type Complex,
  checkInteger,
  checkSampleCount,
  complex,
  type SplineBasis,
  type SplineTerm,
} from "@splinewire/signal";
import { isRealBasis, mapRoots, perKnot } from "../basis/basis.ts";
import { convolveCoefficients, mapCoefficients, multiplyTaps, unfold } from "../signals/coefficients.ts";
import { mapTerms } from "../signals/combine.ts";
import { checkCopies } from "../signals/limits.ts";
import { needsSplines, requireFinite } from "./require-finite.ts";

export const MAX_DILATION = 256;

/**
 * The `order · (factor − 1) + 1` taps of the two-scale relation, which builds a B-spline `factor` times as
 * wide from shifts of this one: Unser's (18). The factor is a whole number from 1 to 256.
 */
export function scalingFilter(basis: SplineBasis, factor: number): Complex[] {
  checkInteger("The dilation factor", factor, 1, MAX_DILATION);
  const gain = factor ** (basis.zeros.length + 1 - basis.poles.length);
  const taps = basis.poles.reduce(
    (all, pole) =>
      multiplyTaps(
        Array.from({ length: factor }, (_, k) => complex.exp(complex.scale(pole, k))),
        all,
      ),
    [complex.from(gain)],
  );
  return isRealBasis(basis) ? taps.map(([re]) => [re, 0]) : taps;
}

/** The same function on knots that are `factor` times as dense, by the two-scale relation (19). */
export function refineSpline(source: SplineTerm, factor: number): SplineTerm {
  if (factor === 1) return source;
  const term = unfold(source.boundary === "constant" ? requireFinite(source, "Dilation") : source);
  const basis = mapRoots(term.basis, ([re, im]) => [re / factor, im / factor]);
  checkSampleCount(term.coefficients[0].length * factor);
  const upsampled = mapCoefficients({ ...term, basis, rate: term.rate * factor }, (values) => {
    const stuffed = new Float64Array(values.length * factor);
    for (let k = 0; k < values.length; k++) stuffed[k * factor] = values[k];
    return stuffed;
  });
  return convolveCoefficients(upsampled, scalingFilter(basis, factor));
}

/**
 * Stretches time: the result is `x(t / factor)`, with the same knot spacing. The factor is a whole number
 * from 1 to 256. Refuses to stretch a spline with the `constant` boundary.
 */
export function dilate(signal: AnalogSignal, factor: number): AnalogSignal {
  checkInteger("The dilation factor", factor, 1, MAX_DILATION);
  if (factor > 1 && signal.terms.length > 1) checkCopies("Dilation", signal.terms, factor);
  const dilated = mapTerms(
    signal,
    (term) => {
      const refined = refineSpline(term, factor);
      const filters = term.filters.map((filter) => perKnot(filter, factor));
      return { ...refined, rate: term.rate, start: refined.start * factor, filters };
    },
    (tone) => ({ ...tone, frequency: tone.frequency / factor, growth: tone.growth / factor }),
    needsSplines("Dilation"),
  );
  return { ...dilated, span: { start: signal.span.start * factor, duration: signal.span.duration * factor } };
}
