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
import { requireFinite } from "./require-finite.ts";

export const MAX_DILATION = 256;

/** (18): the N(m - 1) + 1 taps that build this basis's m-fold dilation from its own shifts. */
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

/** (19): the same function on knots that are `factor` times as dense. */
export function refineSpline(source: SplineTerm, factor: number): SplineTerm {
  if (factor === 1) return source;
  const term = unfold(source.boundary === "constant" ? requireFinite(source, "Dilation") : source);
  const basis = mapRoots(term.basis, ([re, im]) => [re / factor, im / factor]);
  checkSampleCount(term.coefficients[0].length * factor);
  const spread = mapCoefficients({ ...term, basis, rate: term.rate * factor }, (values) => {
    const stuffed = new Float64Array(values.length * factor);
    for (let k = 0; k < values.length; k++) stuffed[k * factor] = values[k];
    return stuffed;
  });
  return convolveCoefficients(spread, scalingFilter(basis, factor));
}

/** The signal at t / factor, for a whole factor, on knots with the spacing that it had. */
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
  );
  return { ...dilated, span: { start: signal.span.start * factor, duration: signal.span.duration * factor } };
}
