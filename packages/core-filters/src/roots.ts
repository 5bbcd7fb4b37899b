// Finds all of a polynomial's roots at once: Aberth, "Iteration Methods for Finding All Zeros of a Polynomial
// Simultaneously", 1973. The starting points are those of Bini, "Numerical Computation of Polynomial Zeros by
// Means of Aberth's Method", 1996.
import { type Complex, type ComplexLike, checkFinite, complex, SplinewireError } from "@splinewire/signal";
import { joinConjugates, pairConjugates } from "./conjugates.ts";
import { type BigComplex, bigFromNumber, bigMagnitude, bigToComplex } from "./dyadic.ts";

const MAX_SWEEPS = 3000;

/** First guesses on the circles given by the Newton polygon, so that roots of any size have one nearby. */
function startingPoints(coefficients: readonly BigComplex[]): Complex[] {
  const logSizes = coefficients.map(bigMagnitude);
  const points: Complex[] = [];
  for (let from = 0; from < logSizes.length - 1; ) {
    const slopes = logSizes.map((logSize, to) =>
      to > from ? (logSize - logSizes[from]) / (to - from) : -Infinity,
    );
    const slope = Math.max(...slopes);
    const count = slopes.lastIndexOf(slope) - from;
    // The odd offset breaks the symmetry that would trap a pair of guesses off the real axis.
    for (let k = 0; k < count; k++)
      points.push(complex.polar(2 ** slope, (2 * Math.PI * k) / count + 0.7 + from));
    from += count;
  }
  return points;
}

/** p(z) / p'(z), with no rounding before the final division. */
function newtonStep(coefficients: readonly BigComplex[], z: Complex): Complex {
  const bits = Math.max(0, 60 - Math.floor(Math.log2(complex.abs(z) || 1)));
  const x = bigFromNumber(z[0], bits);
  const y = bigFromNumber(z[1], bits);
  let [re, im] = coefficients[0];
  let slopeRe = 0n;
  let slopeIm = 0n;
  for (let k = 1; k < coefficients.length; k++) {
    const shift = BigInt(bits * k);
    [slopeRe, slopeIm] = [slopeRe * x - slopeIm * y + re, slopeRe * y + slopeIm * x + im];
    [re, im] = [
      re * x - im * y + (coefficients[k][0] << shift),
      re * y + im * x + (coefficients[k][1] << shift),
    ];
  }
  if (re === 0n && im === 0n) return complex.ZERO;
  const scale = bigMagnitude([slopeRe, slopeIm]);
  if (scale === -Infinity) return [1e-3 * (complex.abs(z) || 1), 0];
  return complex.div(bigToComplex([re, im], scale + bits), bigToComplex([slopeRe, slopeIm], scale));
}

/** The same in double precision. Outside the unit circle it works in 1/z, where nothing overflows. */
function roughNewtonStep(coefficients: readonly Complex[], z: Complex): Complex {
  const degree = coefficients.length - 1;
  const outside = complex.abs(z) > 1;
  const [x, y] = outside ? complex.inverse(z) : z;
  let re = 0;
  let im = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  for (let k = 0; k <= degree; k++) {
    const [a, b] = coefficients[outside ? degree - k : k];
    [slopeRe, slopeIm] = [slopeRe * x - slopeIm * y + re, slopeRe * y + slopeIm * x + im];
    [re, im] = [re * x - im * y + a, re * y + im * x + b];
  }
  const ratio = complex.div([slopeRe, slopeIm], [re, im]);
  const step = outside
    ? complex.div(z, complex.sub([degree, 0], complex.mul([x, y], ratio)))
    : complex.inverse(ratio);
  return Number.isFinite(complex.abs(step)) ? step : complex.ZERO;
}

/** The Aberth–Ehrlich iteration, in place. It says whether every root came within `tolerance` of its own size. */
export function aberthIteration(
  roots: Complex[],
  stepAt: (z: Complex) => Complex,
  tolerance: number,
  sweeps: number,
): boolean {
  const moving = new Set(roots.keys());
  for (let sweep = 0; sweep < sweeps && moving.size > 0; sweep++) {
    for (const index of moving) {
      const root = roots[index];
      const newton = stepAt(root);
      const others = roots.filter((other) => !complex.equal(other, root));
      const repulsion = complex.sum(others.map((other) => complex.inverse(complex.sub(root, other))));
      const step = complex.div(newton, complex.sub(complex.ONE, complex.mul(newton, repulsion)));
      roots[index] = complex.sub(root, Number.isFinite(complex.abs(step)) ? step : newton);
      if (!Number.isFinite(complex.abs(roots[index]))) {
        throw new SplinewireError(
          "limit-exceeded",
          "The polynomial has a root beyond double precision's range.",
        );
      }
      if (complex.abs(newton) <= tolerance * complex.abs(root)) moving.delete(index);
    }
  }
  return moving.size === 0;
}

/** Above this degree, exact steps are so slow that steps in double precision go first. */
const ROUGH_FROM = 40;

/** The polynomial is evaluated without rounding, which resolves clusters of roots to the last bit. */
function findRoots(coefficients: readonly BigComplex[], approach?: (roots: Complex[]) => void): Complex[] {
  const roots = startingPoints(coefficients);
  const sizes = coefficients.map(bigMagnitude);
  const top = Math.max(...sizes);
  if (approach) approach(roots);
  else if (roots.length > ROUGH_FROM && top - Math.min(sizes[0], sizes[roots.length]) < 900) {
    const rough = coefficients.map((value) => bigToComplex(value, top));
    aberthIteration(roots, (z) => roughNewtonStep(rough, z), 1e-9, 60);
  }
  if (!aberthIteration(roots, (z) => newtonStep(coefficients, z), Number.EPSILON, MAX_SWEEPS))
    throw new SplinewireError("limit-exceeded", "The polynomial's roots did not converge.");
  return roots;
}

/**
 * The roots of a polynomial with whole coefficients of any size, highest power first.
 * @param approach Moves first guesses of the nonzero roots nearer, in place, if the caller knows a quick way.
 * @internal
 */
export function integerPolynomialRoots(
  coefficients: readonly BigComplex[],
  approach?: (roots: Complex[]) => void,
): Complex[] {
  const present = coefficients.map(([re, im]) => re !== 0n || im !== 0n);
  if (!present.includes(true)) {
    throw new SplinewireError("invalid-argument", "A polynomial needs a coefficient that is not zero.");
  }
  const end = present.lastIndexOf(true) + 1;
  const roots = findRoots(coefficients.slice(present.indexOf(true), end), approach);
  const real = coefficients.every(([, im]) => im === 0n);
  const atOrigin = coefficients.slice(end).map(() => complex.ZERO);
  return [...(real ? joinConjugates(pairConjugates(roots)) : roots), ...atOrigin];
}

/**
 * The roots of a polynomial, to the last digits even where they cluster or repeat. Coefficients are real or
 * `[re, im]`, highest power first. They must be finite, and not all zero.
 */
export function polynomialRoots(coefficients: readonly ComplexLike[]): Complex[] {
  const values = coefficients.map(complex.from);
  for (const part of values.flat()) checkFinite("A coefficient", part);
  const sizes = values.flat().filter((part) => part !== 0);
  const bits = 54 - Math.floor(Math.log2(Math.min(1, ...sizes.map(Math.abs))));
  return integerPolynomialRoots(values.map(([re, im]) => [bigFromNumber(re, bits), bigFromNumber(im, bits)]));
}
