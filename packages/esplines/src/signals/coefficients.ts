// Discrete operations on a spline term's coefficients, which may be complex and may never end.
import {
  type ApplyOptions,
  applyFilter,
  extend,
  hasConjugates,
  type PrecisionOption,
  periodOf,
} from "@splinewire/core-filters";
import {
  type Complex,
  complex,
  type DiscreteFilter,
  type SplineTerm,
  sampledSignal,
} from "@splinewire/signal";

export function multiplyTaps(a: readonly Complex[], b: readonly Complex[]): Complex[] {
  return Array.from({ length: a.length + b.length - 1 }, (_, n) =>
    complex.sum(a.map((tap, k) => complex.mul(tap, b[n - k] ?? complex.ZERO))),
  );
}

/** The taps of `gain * prod(1 - root/z)`. */
export function tapsOfRoots(roots: readonly Complex[], gain = complex.ONE): Complex[] {
  return roots.reduce((taps, root) => multiplyTaps(taps, [complex.ONE, complex.neg(root)]), [gain]);
}

/** Applies one real, linear operation to the real and imaginary parts of each channel. */
export function mapCoefficients(
  term: SplineTerm,
  change: (values: Float64Array) => Float64Array,
): SplineTerm {
  const coefficients = term.coefficients.map(change);
  return term.imaginary
    ? { ...term, coefficients, imaginary: term.imaginary.map(change) }
    : { ...term, coefficients };
}

/** Multiplies coefficient k by `factor(k)`. */
export function weighCoefficients(term: SplineTerm, factor: (index: number) => Complex): SplineTerm {
  const coefficients = term.coefficients.map((values) => new Float64Array(values.length));
  const imaginary = term.coefficients.map((values) => new Float64Array(values.length));
  for (let k = 0; k < coefficients[0].length; k++) {
    const [re, im] = factor(k);
    for (let channel = 0; channel < coefficients.length; channel++) {
      const x = term.coefficients[channel][k];
      const y = term.imaginary?.[channel][k] ?? 0;
      coefficients[channel][k] = x * re - y * im;
      imaginary[channel][k] = x * im + y * re;
    }
  }
  const real = !term.imaginary && imaginary.every((values) => values.every((value) => value === 0));
  return real ? { ...term, coefficients } : { ...term, coefficients, imaginary };
}

/** `a + j b`, for two terms that differ only in their coefficients. */
export function plusJTimes(a: SplineTerm, b: SplineTerm): SplineTerm {
  return {
    ...a,
    coefficients: a.coefficients.map((values, c) =>
      values.map((value, k) => value - (b.imaginary?.[c][k] ?? 0)),
    ),
    imaginary: b.coefficients.map((values, c) =>
      values.map((value, k) => value + (a.imaginary?.[c][k] ?? 0)),
    ),
  };
}

/**
 * Rewrites a symmetric boundary as a periodic one, over a whole period, since a filter need not keep the
 * symmetry.
 */
export function unfold(term: SplineTerm): SplineTerm {
  const period = periodOf(term.coefficients[0].length, term.boundary);
  if (period === undefined || term.boundary === "periodic") return term;
  return {
    ...mapCoefficients(term, (values) => extend(values, term.boundary, 0, period)),
    boundary: "periodic",
  };
}

/** Filters the whole endless sequence: tails are kept until they have settled. */
function filterReal(
  source: SplineTerm,
  filter: DiscreteFilter,
  { precision, room }: Pick<ApplyOptions, "precision" | "room">,
): SplineTerm {
  const term = unfold(source);
  const options = { boundary: term.boundary, tails: term.boundary !== "periodic", precision, room };
  let offset = 0;
  const filtered = mapCoefficients(term, (values) => {
    const { channels, start } = applyFilter(sampledSignal(values, { rate: 1 }), filter, options);
    offset = start;
    return channels[0];
  });
  return { ...filtered, start: term.start + offset / term.rate };
}

export function convolveCoefficients(term: SplineTerm, taps: readonly Complex[]): SplineTerm {
  const withPart = (part: 0 | 1): SplineTerm =>
    filterReal(term, { taps: taps.map((tap) => tap[part]), delay: 0, rate: 1 }, {});
  return taps.every(([, im]) => im === 0) ? withPart(0) : plusJTimes(withPart(0), withPart(1));
}

/** Applies `gain * z^-delay / prod(1 - pole/z)`, with poles outside the unit circle run backwards. */
export function deconvolveCoefficients(
  term: SplineTerm,
  { poles, gain, delay }: { poles: readonly Complex[]; gain: Complex; delay: number },
  options: PrecisionOption,
): SplineTerm {
  const real = hasConjugates(poles) && gain[1] === 0;
  if (real) return filterReal(term, { zeros: [], poles, gain: gain[0], delay, rate: 1 }, options);
  // 1/P = conj(P) / (P conj(P)), whose denominator is real.
  const mirrored = poles.map(complex.conj);
  const smoothed = filterReal(
    term,
    { zeros: [], poles: [...poles, ...mirrored], gain: 1, delay, rate: 1 },
    options,
  );
  return convolveCoefficients(smoothed, tapsOfRoots(mirrored, gain));
}
