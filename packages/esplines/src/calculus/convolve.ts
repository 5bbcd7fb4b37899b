// Equation numbers are from Unser, "Cardinal Exponential Splines: Part II—Think Analog, Act Digital", 2005.

import { convolveSequences, type PrecisionOption } from "@splinewire/core-filters";
import {
  type AnalogSignal,
  formatQuantity,
  type SplineTerm,
  SplinewireError,
  sameRate,
} from "@splinewire/signal";
import { convolveBases } from "../basis/basis.ts";
import { matchChannels } from "../signals/channels.ts";
import { plusJTimes } from "../signals/coefficients.ts";
import { conjugate, merged, withConjugates } from "../signals/combine.ts";
import { checkCopies, checkTermCount } from "../signals/limits.ts";
import { MAX_DILATION, refineSpline } from "./dilate.ts";
import { mirror } from "./mirror.ts";
import { requireFinite } from "./require-finite.ts";

const isLoneImpulse = ({ basis, coefficients }: SplineTerm): boolean =>
  basis.poles.length + basis.zeros.length === 0 && coefficients[0].length === 1;

const impulseAtRate = (term: SplineTerm, rate: number): SplineTerm => ({
  ...term,
  rate,
  basis: { ...term.basis, gain: (term.basis.gain * rate) / term.rate },
});

/** Refines both splines to their least common knot rate. A single impulse fits any rate as it is. */
function onCommonKnots(a: SplineTerm, b: SplineTerm): [SplineTerm, SplineTerm] {
  if (isLoneImpulse(b)) return [a, impulseAtRate(b, a.rate)];
  if (isLoneImpulse(a)) return [impulseAtRate(a, b.rate), b];
  for (let factor = 1; factor <= MAX_DILATION; factor++) {
    const other = Math.round((factor * a.rate) / b.rate);
    if (other <= MAX_DILATION && sameRate(factor * a.rate, other * b.rate)) {
      return [refineSpline(a, factor), refineSpline(b, other)];
    }
  }
  throw new SplinewireError(
    "rate-mismatch",
    `Splines with knots at ${formatQuantity(a.rate, "Hz")} and ${formatQuantity(b.rate, "Hz")} share no grid of knots. ` +
      "Sample one at the other's rate and interpolate it.",
  );
}

function convolveSplines(first: SplineTerm, second: SplineTerm): SplineTerm {
  const [a, b] = onCommonKnots(first, second);
  const basis = convolveBases(a.basis, b.basis);
  const withPart = (part: readonly Float64Array[]): SplineTerm => {
    const each = (channels: readonly Float64Array[]) =>
      channels.map((values, c) => convolveSequences(values, part[c]));
    return {
      ...a,
      // The integral runs over seconds, and the B-splines' over knots.
      basis: { ...basis, gain: basis.gain / a.rate },
      start: a.start + b.start,
      filters: [...a.filters, ...b.filters],
      coefficients: each(a.coefficients),
      ...(a.imaginary && { imaginary: each(a.imaginary) }),
    };
  };
  return b.imaginary ? plusJTimes(withPart(b.coefficients), withPart(b.imaginary)) : withPart(b.coefficients);
}

/**
 * The convolution `∫ a(u) b(t − u) du`, over seconds: Unser's (11). Refuses tones, splines whose boundary is
 * not `zero`, and knot rates that are not in a ratio of whole numbers up to 256.
 */
export function convolve(a: AnalogSignal, b: AnalogSignal): AnalogSignal {
  const [left, right] = matchChannels([a, b]).map((signal) => merged(withConjugates(signal), "Convolution"));
  checkTermCount("Convolution", left.terms.length * right.terms.length);
  checkCopies("Convolution", left.terms, right.terms.length);
  checkCopies("Convolution", right.terms, left.terms.length);
  const splines = (signal: AnalogSignal): SplineTerm[] =>
    signal.terms.map((term) => requireFinite(term, "Convolution"));
  const product = {
    ...left,
    terms: splines(left).flatMap((one) => splines(right).map((other) => convolveSplines(one, other))),
    complex: a.complex || b.complex,
    span: { start: a.span.start + b.span.start, duration: a.span.duration + b.span.duration },
    unit: "",
  };
  return merged(product, "Convolution");
}

/**
 * The cross-correlation `∫ conj(a(u)) b(u + t) du`, which peaks at the t by which `b` lags `a`: Unser's (13).
 * Refuses what `convolve` does, and an `a` that `mirror` refuses.
 */
export function crossCorrelate(
  a: AnalogSignal,
  b: AnalogSignal,
  options: PrecisionOption = {},
): AnalogSignal {
  return convolve(conjugate(mirror(a, options)), b);
}
