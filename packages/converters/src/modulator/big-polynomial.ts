// Real polynomials in BigInt fixed point. A modulator's roots crowd around its band, where coefficients in double
// precision would not tell them apart.
import { bigFromNumber, bigToComplex, integerPolynomialRoots } from "@splinewire/core-filters";
import { type AnalogFilter, type Complex, complex } from "@splinewire/signal";

/** Coefficients, lowest power first. */
export type Polynomial = readonly bigint[];

/** Eight roots within 1e-8 of one another take 213 of these, which leaves more than a double's. */
export const BITS = 320;
const SHIFT = BigInt(BITS);
export const ONE = 1n << SHIFT;

export const toBig = (value: number): bigint => bigFromNumber(value, BITS);
export const toNumber = (value: bigint): number => bigToComplex([value, 0n], BITS)[0];
export const times = (a: bigint, b: bigint): bigint => (a * b) >> SHIFT;
const over = (a: bigint, b: bigint): bigint => (a << SHIFT) / b;
const size = (value: bigint): bigint => (value < 0n ? -value : value);

/** `a + factor · b`. */
export function addMultiple(a: Polynomial, factor: bigint, b: Polynomial): Polynomial {
  return Array.from(
    { length: Math.max(a.length, b.length) },
    (_, k) => (a[k] ?? 0n) + times(factor, b[k] ?? 0n),
  );
}

export function product(factors: readonly Polynomial[]): Polynomial {
  return factors.reduce(
    (a, b) => {
      const result = new Array<bigint>(a.length + b.length - 1).fill(0n);
      for (const [i, x] of a.entries()) for (const [j, y] of b.entries()) result[i + j] += times(x, y);
      return result;
    },
    [ONE],
  );
}

/** The monic polynomial with these roots, among which each complex one has its conjugate. */
export function fromRoots(roots: readonly Complex[]): Polynomial {
  return product(
    roots
      .filter(([, im]) => im >= 0)
      .map((root) => {
        const [re, im] = root.map(toBig);
        return root[1] === 0 ? [-re, ONE] : [times(re, re) + times(im, im), -2n * re, ONE];
      }),
  );
}

export const rootsOf = (polynomial: Polynomial): Complex[] =>
  integerPolynomialRoots(polynomial.map((value) => [value, 0n] as const).reverse());

/** A root beyond this comes from a leading coefficient that is zero but for rounding. */
const FARTHEST_ROOT = 1e13;

/** The roots and the leading coefficient. */
export function factor(polynomial: Polynomial): Pick<AnalogFilter, "zeros" | "gain"> {
  const roots = rootsOf(polynomial);
  const isFar = (root: Complex): boolean => complex.abs(root) > FARTHEST_ROOT;
  const [constant] = complex.product(roots.filter(isFar).map(complex.neg));
  return { zeros: roots.filter((root) => !isFar(root)), gain: toNumber(polynomial[roots.length]) * constant };
}

/** The coefficients of 1/x, 1/x², … in a strictly proper ratio whose denominator is monic. */
export function markovParameters(numerator: Polynomial, denominator: Polynomial, count: number): bigint[] {
  const order = denominator.length - 1;
  const series: bigint[] = [];
  for (let n = 0; n < count; n++) {
    let value = numerator[order - 1 - n] ?? 0n;
    for (let k = 1; k <= Math.min(n, order); k++) value -= times(denominator[order - k], series[n - k]);
    series.push(value);
  }
  return series;
}

/** Solves `rows · x = targets`, by Gauss–Jordan elimination with partial pivoting. */
export function solve(rows: readonly (readonly bigint[])[], targets: readonly bigint[]): bigint[] {
  const matrix: Polynomial[] = rows.map((row, i) => [...row, targets[i]]);
  for (let k = 0; k < matrix.length; k++) {
    for (let i = k + 1; i < matrix.length; i++)
      if (size(matrix[i][k]) > size(matrix[k][k])) [matrix[i], matrix[k]] = [matrix[k], matrix[i]];
    for (let i = 0; i < matrix.length; i++)
      if (i !== k) matrix[i] = addMultiple(matrix[i], -over(matrix[i][k], matrix[k][k]), matrix[k]);
  }
  return matrix.map((row, k) => over(row[matrix.length], row[k]));
}
