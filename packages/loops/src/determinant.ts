// The determinant of a set of linear equations with delays, as a polynomial, in exact arithmetic. Repeated roots, such
// as a modulator's at z = 1, would lose most of their digits to rounding.
import { integerPolynomialRoots } from "@splinewire/core-filters";
import { type Complex, complex } from "@splinewire/signal";
import { stronglyConnected } from "@splinewire/signal/internal";

/** One term of the equation x_i = Σ gain · w^power · x_unknown, where w is 1/z, or 1/s. */
export interface Term {
  readonly unknown: number;
  readonly power: number;
  readonly gain: number;
}

/** The terms of each unknown's equation. */
export type Equations = readonly (readonly Term[])[];

/** The coefficients of 1, w, w²… over 2^bits, with no zero at the end. */
export interface Polynomial {
  readonly coefficients: readonly bigint[];
  readonly bits: number;
}

type Integers = readonly bigint[];

function trimmed(coefficients: bigint[]): bigint[] {
  while (coefficients.at(-1) === 0n) coefficients.pop();
  return coefficients;
}

/** a b − c d. */
function crossProduct(a: Integers, b: Integers, c: Integers, d: Integers): bigint[] {
  const sum = new Array<bigint>(Math.max(a.length + b.length, c.length + d.length)).fill(0n);
  for (const [left, right] of [
    [a, b],
    [c.map((value) => -value), d],
  ]) {
    const present = [...right.entries()].filter(([, value]) => value !== 0n);
    for (const [i, x] of left.entries()) if (x !== 0n) for (const [j, y] of present) sum[i + j] += x * y;
  }
  return trimmed(sum);
}

/** For a divisor that leaves no remainder, and whose first coefficient is not zero. */
function quotient(dividend: bigint[], divisor: Integers): bigint[] {
  const present = [...divisor.entries()].filter(([power, value]) => power > 0 && value !== 0n);
  const result = dividend.slice(0, Math.max(0, dividend.length - divisor.length + 1));
  for (let k = 0; k < result.length; k++) {
    result[k] /= divisor[0];
    if (result[k] !== 0n)
      for (const [j, y] of present) if (k + j < result.length) result[k + j] -= result[k] * y;
  }
  return result;
}

/** A double as a whole number over a power of two. */
function dyadic(value: number): { whole: bigint; bits: number } {
  let scaled = value;
  let bits = 0;
  for (; !Number.isInteger(scaled); bits++) scaled *= 2;
  return { whole: BigInt(scaled), bits };
}

/** The sets of unknowns that depend on one another. The determinant is the product of theirs. */
export const coupledSets = (
  equations: Equations,
  unknowns: readonly number[] = [...equations.keys()],
): number[][] => stronglyConnected(unknowns, (own) => equations[own].map(({ unknown }) => unknown));

const times = (a: Integers, b: Integers): bigint[] => crossProduct(a, b, [], []);

/**
 * Solves rows whose last entries are their right-hand sides, which become the solution times the determinant that is
 * returned. It is Bareiss, "Sylvester's Identity and Multistep Integer-Preserving Gaussian Elimination", 1968. Every
 * leading minor here has a constant term, so no rows need exchanging.
 */
function eliminate(rows: Integers[][]): Integers {
  let pivot: Integers = [1n];
  for (const [k, top] of rows.entries()) {
    for (const row of rows.filter((each) => each !== top))
      for (let j = k + 1; j < row.length; j++)
        row[j] = quotient(crossProduct(top[k], row[j], row[k], top[j]), pivot);
    pivot = top[k];
  }
  return pivot;
}

/** The unknown without which the others fall into the smallest sets, as a loop's cascade of sections does when it is cut. */
function bestCut(equations: Equations, unknowns: readonly number[]): { cut: number; sets: number[][] } {
  const cost = (sets: readonly number[][]): number => sets.reduce((sum, { length }) => sum + length ** 3, 0);
  return unknowns
    .map((cut) => ({
      cut,
      sets: coupledSets(
        equations,
        unknowns.filter((other) => other !== cut),
      ),
    }))
    .reduce((a, b) => (cost(b.sets) < cost(a.sets) ? b : a));
}

/** det(I − M) over some of the unknowns. With one of them set to 1, it solves for the others, a coupled set at a time. */
export function determinant(equations: Equations, unknowns: readonly number[]): Polynomial {
  let bits = 0;
  function rowOf(own: number): Map<number, bigint[]> {
    const terms = [{ unknown: own, power: 0, gain: -1 }, ...equations[own]]
      .filter(({ unknown }) => unknowns.includes(unknown))
      .map((term) => ({ ...term, ...dyadic(-term.gain) }));
    const scale = terms.reduce((most, term) => Math.max(most, term.bits), 0);
    bits += scale;
    const row = new Map(terms.map(({ unknown }): [number, bigint[]] => [unknown, []]));
    for (const term of terms) {
      const entry = row.get(term.unknown) as bigint[];
      while (entry.length <= term.power) entry.push(0n);
      entry[term.power] += term.whole << BigInt(scale - term.bits);
    }
    return row;
  }
  const { cut, sets } = bestCut(equations, unknowns);
  // Each is over the product of the sets' determinants so far.
  const solved = new Map<number, Integers>([[cut, [1n]]]);
  const lessSolved = (row: Map<number, Integers>): Integers =>
    [...row].reduce<Integers>(
      (sum, [unknown, entry]) => crossProduct(sum, [1n], entry, solved.get(unknown) ?? []),
      [],
    );
  for (const set of sets) {
    const rows = set
      .map(rowOf)
      .map((row) => [...set.map((unknown) => row.get(unknown) ?? []), lessSolved(row)]);
    const own = eliminate(rows);
    for (const [unknown, value] of solved) solved.set(unknown, times(value, own));
    for (const [k, unknown] of set.entries()) solved.set(unknown, rows[k][set.length]);
  }
  return { coefficients: lessSolved(rowOf(cut)).map((value) => -value), bits };
}

export const product = (factors: readonly Polynomial[]): Polynomial =>
  factors.reduce((a, b) => ({ coefficients: times(a.coefficients, b.coefficients), bits: a.bits + b.bits }), {
    coefficients: [1n],
    bits: 0,
  });

export const difference = (a: Polynomial, b: Polynomial): Polynomial => ({
  coefficients: crossProduct(a.coefficients, [1n << BigInt(b.bits)], b.coefficients, [1n << BigInt(a.bits)]),
  bits: a.bits + b.bits,
});

/** The values of 1/w at which a polynomial is zero, and then as many zeros as make up `count`. */
export function rootsOf({ coefficients }: Polynomial, count = 0): Complex[] {
  const roots =
    coefficients.length > 1 ? integerPolynomialRoots(coefficients.map((value) => [value, 0n])) : [];
  return [...roots, ...Array.from({ length: count - roots.length }, () => complex.ZERO)];
}

/** A matrix's eigenvalues, each at the place of a state that has a part in it. */
export function eigenvalues(matrix: readonly Float64Array[]): Complex[] {
  const equations = matrix.map((row) =>
    [...row].flatMap((gain, unknown) => (gain === 0 ? [] : [{ unknown, power: 1, gain }])),
  );
  const values = matrix.map((row, k) => complex.from(row[k]));
  for (const set of coupledSets(equations).filter(({ length }) => length > 1))
    for (const [k, root] of rootsOf(determinant(equations, set), set.length).entries()) values[set[k]] = root;
  return values;
}
