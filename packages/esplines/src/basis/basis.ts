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

/** The generalised B-spline (10) with these poles and zeros, in radians per knot. */
export function splineBasis({ poles = [], zeros = [], gain = 1 }: RootsAndGain): SplineBasis {
  const basis = { poles: poles.map(complex.from), zeros: zeros.map(complex.from), gain };
  checkBasis(basis);
  return basis;
}

/** The convolution (11) of B-splines is the B-spline with all of their poles and zeros. */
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
  const gain = filter.poles.slice(filter.zeros.length).reduce((value) => value / rate, filter.gain);
  return { ...mapRoots(filter, ([re, im]) => [re / rate, im / rate]), gain };
}

export type RieszCheck = { readonly holds: true } | { readonly holds: false; readonly reason: string };

/** Theorem 1: whether the shifts of this B-spline are a Riesz basis. */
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
