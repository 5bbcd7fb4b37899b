import { maximise } from "@splinewire/core-filters";
import { type Complex, complex, type SplineBasis, type SplineTerm } from "@splinewire/signal";
import { evaluateComplex } from "../evaluation/evaluate.ts";
import { gramOf } from "../exact/gram.ts";
import { sampleBSpline } from "../exact/knots.ts";
import { tapsOfRoots } from "../signals/coefficients.ts";
import { splineSignal } from "../signals/construct.ts";
import { checkBasis, checkRieszBasis } from "./basis.ts";

function evaluateOne(
  basis: SplineBasis,
  filters: SplineTerm["filters"],
  times: ArrayLike<number>,
): Complex[] {
  const signal = splineSignal([1], { basis, rate: 1 });
  const { re, im } = evaluateComplex(
    { ...signal, terms: [{ ...signal.terms[0], filters }], complex: true },
    times,
  );
  return Array.from(re, (value, index) => [value, im[index]]);
}

/** The B-spline (9) at times in knots. At a jump it takes the value on the right. */
export function evaluateBSpline(basis: SplineBasis, times: ArrayLike<number>): Complex[] {
  return evaluateOne(basis, [], times);
}

/** The Green function (8): the impulse response of the operator's causal inverse. */
export function evaluateGreen(basis: SplineBasis, times: ArrayLike<number>): Complex[] {
  checkBasis(basis);
  return evaluateOne({ poles: [], zeros: [], gain: 1 }, [basis], times);
}

/** The taps of the localisation filter (4), which turns the Green function into the B-spline. */
export function localization(basis: SplineBasis): Complex[] {
  checkBasis(basis);
  return tapsOfRoots(basis.poles.map(complex.exp));
}

/** The taps of B(z): the B-spline at `phase`, `phase + 1` and so on, with `phase` in [0, 1). */
export function sampledBSpline(basis: SplineBasis, phase = 0): Complex[] {
  checkBasis(basis);
  const { taps, fixed } = sampleBSpline(basis, phase);
  return taps.map((tap) => complex.scale(fixed.toComplex(tap), basis.gain));
}

/** The Gram sequence (14), a[k] = integral of beta(t) conj(beta(t - k)), for k from 0. */
export function gramSequence(basis: SplineBasis): Complex[] {
  checkBasis(basis);
  return gramOf(basis).sequence;
}

/** The bounds on a spline's L2 norm over its coefficients' norm. `lower` is 0 where Theorem 1 fails. */
export function rieszBounds(basis: SplineBasis): { lower: number; upper: number } {
  checkBasis(basis);
  const { spectrum } = gramOf(basis);
  // Near-violations of Theorem 1 make narrow dips, at the poles' own frequencies.
  const dips = [...basis.poles, ...basis.zeros].map(([, im]) => complex.arg(complex.polar(1, im)));
  const even = Array.from({ length: 131 }, (_, k) => (Math.PI * (k - 65)) / 64);
  const grid = [...new Set([...even, ...dips])].sort((a, b) => a - b);
  const least = checkRieszBasis(basis).holds ? -maximise((angle) => -spectrum(angle), grid).value : 0;
  return { lower: Math.sqrt(Math.max(0, least)), upper: Math.sqrt(maximise(spectrum, grid).value) };
}
