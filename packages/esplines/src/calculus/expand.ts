// Equation numbers are from Unser, "Cardinal Exponential Splines: Part II—Think Analog, Act Digital", 2005.
import type { PrecisionOption } from "@splinewire/core-filters";
import { type AnalogSignal, complex, type SplineTerm, SplinewireError } from "@splinewire/signal";
import { convolveBases } from "../basis/basis.ts";
import { evaluateComplex } from "../evaluation/evaluate.ts";
import { filterPerKnot } from "../evaluation/model.ts";
import { deconvolveCoefficients } from "../signals/coefficients.ts";
import { mapTerms } from "../signals/combine.ts";
import { checkCopies } from "../signals/limits.ts";
import { needsSplines } from "./require-finite.ts";

const PROBES = 256;
const TOLERANCE = 1e-9;

function expandTerm(term: SplineTerm, options: PrecisionOption): SplineTerm {
  const { gain, ...roots } = filterPerKnot(term);
  if (roots.poles.some(([re]) => re >= 0)) {
    throw new SplinewireError(
      "unstable-filter",
      "This signal never dies away, so it has no finite B-spline expansion.",
    );
  }
  const green = { poles: roots.poles.map(complex.exp), gain: complex.from(gain), delay: 0 };
  return {
    ...deconvolveCoefficients(term, green, options),
    basis: convolveBases(term.basis, { ...roots, gain: 1 }),
    filters: [],
  };
}

/**
 * Zeros among slow poles make huge coefficients that must cancel, so the result is compared with the
 * original.
 */
function checkExpansion(signal: AnalogSignal, term: SplineTerm, expanded: SplineTerm, precision = 0): void {
  const { poles, zeros } = expanded.basis;
  if (zeros.length === 0 || zeros.length >= poles.length) return;
  const knots = expanded.coefficients[0].length + poles.length;
  // Crowded at the start, where a short input's response is largest.
  const times = Array.from(
    { length: PROBES },
    (_, k) => term.start + (knots * ((k + 0.618) / PROBES) ** 3) / term.rate,
  );
  let error = 0;
  let peak = 0;
  for (const channel of signal.channelNames.keys()) {
    const [exact, found] = [term, expanded].map((each) =>
      evaluateComplex({ ...signal, terms: [each], complex: true }, times, { channel }),
    );
    for (let k = 0; k < PROBES; k++) {
      peak = Math.max(peak, Math.hypot(exact.re[k], exact.im[k]));
      error = Math.max(error, Math.hypot(found.re[k] - exact.re[k], found.im[k] - exact.im[k]));
    }
  }
  if (error <= Math.max(TOLERANCE, 1e4 * precision) * peak) return;
  throw new SplinewireError(
    "singular",
    `This signal's filter has zeros among slow poles, so in B-splines it would be off by ${(error / peak).toExponential(0)} ` +
      "of its peak. Sample it and interpolate first.",
  );
}

/**
 * Absorbs a signal's analog filters into its B-splines, which leaves plain splines of a higher order: Unser's
 * (22). Evaluation does not need this. Refuses a `stepSignal`, whose expansion never ends, and a result that
 * would be off by over 1e-9 of its peak (or 10,000 times `precision`, if that is more).
 */
export function expandInBSplines(signal: AnalogSignal, options: PrecisionOption = {}): AnalogSignal {
  checkCopies(
    "Expansion in B-splines",
    signal.terms.filter((term) => term.kind === "spline" && term.filters.length > 0),
  );
  const expand = (term: SplineTerm): SplineTerm => {
    if (term.filters.length === 0) return term;
    const expanded = expandTerm(term, options);
    checkExpansion(signal, term, expanded, options.precision);
    return expanded;
  };
  return mapTerms(signal, expand, (tone) => tone, needsSplines("Expansion in B-splines"));
}
