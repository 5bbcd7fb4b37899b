// Equation numbers are from Unser, "Cardinal Exponential Splines: Part II—Think Analog, Act Digital", 2005.
import {
  type AnalogSignal,
  type Complex,
  type ComplexLike,
  checkFinite,
  complex,
  type SplineTerm,
} from "@splinewire/signal";
import { mapRoots } from "../basis/basis.ts";
import { weighCoefficients } from "../signals/coefficients.ts";
import { mapTerms, merged, withConjugates } from "../signals/combine.ts";
import { checkCopies } from "../signals/limits.ts";
import { needsSplines, requireFinite } from "./require-finite.ts";

function modulateSpline(term: SplineTerm, exponent: Complex): SplineTerm {
  const factor = (k: number): Complex => complex.exp(complex.scale(exponent, term.start + k / term.rate));
  return {
    ...weighCoefficients(requireFinite(term, "Modulation"), factor),
    basis: mapRoots(term.basis, (root) => complex.add(root, complex.scale(exponent, 1 / term.rate))),
    filters: term.filters.map((filter) => mapRoots(filter, (root) => complex.add(root, exponent))),
  };
}

/**
 * The signal times `exp(exponent · t)`, with the exponent in rad/s: Unser's (15). For the exponent `[0, ω]`,
 * `realPart` of the result is the product with cos ωt. Refuses a spline whose boundary is not `zero`.
 */
export function modulate(signal: AnalogSignal, exponent: ComplexLike): AnalogSignal {
  const [growth, omega] = complex.from(exponent);
  checkFinite("The exponent", growth + omega);
  const source = omega === 0 ? signal : merged(withConjugates(signal), "Modulation");
  checkCopies("Modulation", source.terms);
  const modulated = mapTerms(
    source,
    (term) => modulateSpline(term, [growth, omega]),
    (tone) => ({ ...tone, growth: tone.growth + growth, frequency: tone.frequency + omega / (2 * Math.PI) }),
    needsSplines("Modulation"),
  );
  return { ...modulated, complex: signal.complex || omega !== 0 };
}
