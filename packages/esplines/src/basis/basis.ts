// Equation numbers are from Unser, "Cardinal Exponential Splines: Part II—Think Analog, Act Digital", 2005.
import { checkConjugates, checkRoots, hasConjugates, type RootsAndGain } from "@splinewire/core-filters";
import {
  type Complex,
  checkFinite,
  complex,
  formatComplex,
  type SplineBasis,
  SplinewireError,
} from "@splinewire/signal";

/** Past this, exp(pole) is beyond double precision. */
const MAX_GROWTH = 700;

export function checkGrowth(poles: readonly Complex[]): void {
  if (poles.reduce((sum, [re]) => sum + Math.max(0, re), 0) > MAX_GROWTH) {
    throw new SplinewireError(
      "limit-exceeded",
      `This B-spline overflows double precision: the positive real parts of its poles add up to more than ${MAX_GROWTH}. ` +
        "Use closer knots.",
    );
  }
}

export function checkBasis({ poles, zeros, gain }: SplineBasis): void {
  checkRoots(poles, "pole");
  checkRoots(zeros, "zero");
  checkFinite("The B-spline's gain", gain);
  checkGrowth(poles);
  if (zeros.length > 0 && zeros.length >= poles.length) {
    throw new SplinewireError(
      "improper-filter",
      `A B-spline needs fewer zeros than poles, and this has ${zeros.length} and ${poles.length}. Add poles or remove zeros.`,
    );
  }
}

export const isRealBasis = ({ poles, zeros }: SplineBasis): boolean =>
  hasConjugates(poles) && hasConjugates(zeros);

export function checkRealBasis(basis: SplineBasis): void {
  checkBasis(basis);
  checkConjugates(basis.poles, "pole");
  checkConjugates(basis.zeros, "zero");
}

/**
 * The exponential B-spline with these poles and zeros, in radians per knot: Unser's (10). Refuses over 64
 * poles, zeros that are not fewer than the poles, and poles whose positive real parts add up to over 700.
 */
export function splineBasis({ poles = [], zeros = [], gain = 1 }: RootsAndGain): SplineBasis {
  const basis = { poles: poles.map(complex.from), zeros: zeros.map(complex.from), gain };
  checkBasis(basis);
  return basis;
}

/** The convolution of B-splines, which is the B-spline with all of their poles and zeros: Unser's (11). */
export function convolveBases(...bases: readonly SplineBasis[]): SplineBasis {
  return {
    poles: bases.flatMap((basis) => basis.poles),
    zeros: bases.flatMap((basis) => basis.zeros),
    gain: bases.reduce((gain, basis) => gain * basis.gain, 1),
  };
}

/** Moves every pole and zero of a basis or a filter. */
export function mapRoots({ poles, zeros, gain }: SplineBasis, move: (root: Complex) => Complex): SplineBasis {
  return { poles: poles.map(move), zeros: zeros.map(move), gain };
}

/** H(rate * s): the filter with 1 / rate as the unit of time. */
export function perKnot(filter: SplineBasis, rate: number): SplineBasis {
  const { poles, zeros } = filter;
  const raised = zeros.slice(poles.length).reduce((value) => value * rate, filter.gain);
  const gain = poles.slice(zeros.length).reduce((value) => value / rate, raised);
  return { ...mapRoots(filter, ([re, im]) => [re / rate, im / rate]), gain };
}

/** Whether the condition holds, and if not, a sentence that names the poles at fault. */
export type RieszCheck = { readonly holds: true } | { readonly holds: false; readonly reason: string };

/**
 * Whether the B-spline's shifts are a Riesz basis, so that each spline has one stable set of coefficients:
 * Unser's Theorem 1. It fails if two imaginary poles differ by a multiple of 2πj, or a zero cancels one. It
 * does not throw.
 */
export function checkRieszBasis({ poles, zeros }: SplineBasis): RieszCheck {
  const imaginary = poles.filter(([re]) => Math.abs(re) <= 1e-12);
  for (const pole of imaginary) {
    const alias = imaginary.find((other) => {
      const turns = (other[1] - pole[1]) / (2 * Math.PI);
      return turns > 0.5 && Math.abs(turns - Math.round(turns)) <= 1e-12 * turns;
    });
    const name = formatComplex(pole, 6);
    if (alias) {
      return {
        holds: false,
        reason: `The poles ${name} and ${formatComplex(alias, 6)} differ by a multiple of 2πj.`,
      };
    }
    if (zeros.some((zero) => complex.distance(zero, pole) <= 1e-12)) {
      return { holds: false, reason: `The imaginary pole ${name} is cancelled by a zero.` };
    }
  }
  return { holds: true };
}
