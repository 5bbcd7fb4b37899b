// Equation numbers are from Unser, "Cardinal Exponential Splines: Part II—Think Analog, Act Digital", 2005.
import { checkRoots, hasConjugates } from "@splinewire/core-filters";
import {
  type AnalogSignal,
  type Complex,
  type ComplexLike,
  complex,
  type SplineTerm,
} from "@splinewire/signal";
import { convolveCoefficients, tapsOfRoots } from "../signals/coefficients.ts";
import { appendFilter, mapTerms, merged, scaleTone, withConjugates } from "../signals/combine.ts";
import { checkCopies } from "../signals/limits.ts";
import { exponentOf } from "../signals/traits.ts";
import { needsSplines } from "./require-finite.ts";

/**
 * A root that equals one of the spline's poles removes that pole and differences the coefficients, by (17).
 * Any other root becomes a new zero, by (16).
 */
function differentiateSpline(term: SplineTerm, roots: readonly Complex[]): SplineTerm {
  const poles = [...term.basis.poles];
  const zeros = [...term.basis.zeros];
  const removed: Complex[] = [];
  for (const [re, im] of roots) {
    const root: Complex = [re / term.rate, im / term.rate];
    const index = poles.findIndex(
      (pole) => complex.distance(pole, root) <= 4 * Number.EPSILON * complex.abs(root),
    );
    if (index < 0) zeros.push(root);
    else removed.push(...poles.splice(index, 1));
  }
  const taps = tapsOfRoots(removed.map(complex.exp));
  const differenced = convolveCoefficients(term, hasConjugates(removed) ? taps.map(([re]) => [re, 0]) : taps);
  return { ...differenced, basis: { poles, zeros, gain: term.basis.gain * term.rate ** roots.length } };
}

/**
 * Applies the operator `∏(d/dt − root)`, with t in seconds and roots in rad/s. The default, `[0]`, is the
 * first derivative, and `[0, 0]` is the second. A jump becomes an impulse, which needs a filter before it has
 * values.
 */
export function differentiate(signal: AnalogSignal, roots: readonly ComplexLike[] = [0]): AnalogSignal {
  const operator = roots.map(complex.from);
  checkRoots(operator, "zero");
  const real = hasConjugates(operator);
  const source = real ? signal : merged(withConjugates(signal), "Differentiation");
  checkCopies("Differentiation", source.terms);
  const result = mapTerms(
    source,
    (term) => differentiateSpline(term, operator),
    (tone) => scaleTone(tone, complex.product(operator.map((root) => complex.sub(exponentOf(tone), root)))),
    real
      ? (term) => appendFilter(term, { zeros: operator, poles: [], gain: 1 })
      : needsSplines("A complex operator"),
  );
  return { ...result, complex: signal.complex || !real };
}
