// Equation numbers are from Unser, "Cardinal Exponential Splines: Part II—Think Analog, Act Digital", 2005.
import type { PrecisionOption } from "@splinewire/core-filters";
import { type AnalogSignal, type Complex, complex, type SplineTerm } from "@splinewire/signal";
import { checkGrowth, isRealBasis, mapRoots } from "../basis/basis.ts";
import { mapCoefficients, weighCoefficients } from "../signals/coefficients.ts";
import { mapTerms } from "../signals/combine.ts";
import { checkCopies } from "../signals/limits.ts";
import { MAX_DILATION, refineSpline } from "./dilate.ts";
import { expandInBSplines } from "./expand.ts";
import { needsSplines } from "./require-finite.ts";

/** A fast decay becomes a fast growth when time is reversed. Denser knots keep it from overflowing. */
function refineForMirroring(term: SplineTerm): SplineTerm {
  const decay = term.filters.flatMap(({ poles }) => poles).reduce((sum, [re]) => sum - re / term.rate, 0);
  return refineSpline(term, Math.max(1, Math.min(MAX_DILATION, Math.ceil(decay / 200))));
}

/** A B-spline read backwards is a multiple of the one with negated roots, by (12). */
function mirrorSpline(term: SplineTerm): SplineTerm {
  const basis = mapRoots(term.basis, complex.neg);
  checkGrowth(basis.poles);
  const [re, im] = complex.sum(term.basis.poles);
  const factor: Complex = complex.polar(
    (-1) ** basis.zeros.length * Math.exp(re),
    isRealBasis(basis) ? 0 : im,
  );
  const reversed = mapCoefficients(term, (values) => values.toReversed());
  const lastKnot = basis.poles.length + term.coefficients[0].length - 1;
  return { ...weighCoefficients(reversed, () => factor), basis, start: -term.start - lastKnot / term.rate };
}

/**
 * Reverses time: the result is `x(−t)`. A filter's endless tail is kept to the precision. Refuses what
 * `expandInBSplines` does.
 */
export function mirror(signal: AnalogSignal, options: PrecisionOption = {}): AnalogSignal {
  checkCopies("Mirroring", signal.terms);
  const { start, duration } = signal.span;
  const refuse = needsSplines("Mirroring");
  const refined = mapTerms(signal, refineForMirroring, (tone) => tone, refuse);
  const mirrored = mapTerms(
    expandInBSplines(refined, options),
    mirrorSpline,
    (tone) => ({
      ...tone,
      frequency: 0 - tone.frequency,
      growth: 0 - tone.growth,
    }),
    refuse,
  );
  return { ...mirrored, span: { start: -start - duration, duration } };
}
