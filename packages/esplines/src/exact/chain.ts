// A B-spline's Green function is the last state of the chain u[i]' = pole[i] u[i] + u[i-1].
// With Z the chain's bidiagonal matrix, exp(Z t) holds the divided differences of exp(s t) at the
// poles, so poles may repeat or nearly repeat without the partial fractions of (8).
import type { BigComplex } from "@splinewire/core-filters";
import { type Complex, complex } from "@splinewire/signal";
import { BIG_ZERO, bigAdd, bigDivide, bigSub, type Fixed } from "./fixed.ts";

/** Row i has i + 1 entries. */
export type Triangle = BigComplex[][];

/** Halvings of a knot interval after which a Taylor series converges fast. */
export function halvingsFor(poles: readonly Complex[]): number {
  return 4 + Math.ceil(Math.log2(1 + Math.max(0, ...poles.map(complex.abs))));
}

/** The length of a series in a quantity of size `ratio`, with factorials, that reaches the last bit. */
export function seriesLength(fixed: Fixed, ratio: number): number {
  let terms = 0;
  for (let bits = 0; bits < fixed.bits; bits += Math.log2(terms / ratio)) terms++;
  return terms;
}

function climbLadder(fixed: Fixed, poles: readonly Complex[], time: number): Triangle[] {
  const halvings = halvingsFor(poles);
  const nodes = poles.map((pole) => fixed.from(pole));
  const duration = fixed.from([time, 0]);
  const current: Triangle = poles.map((_, i) => Array.from({ length: i + 1 }, () => BIG_ZERO));
  for (let term = seriesLength(fixed, 1 / 16); term > 0; term--) {
    const divisor = BigInt(term) << BigInt(halvings);
    for (let i = poles.length - 1; i >= 0; i--) {
      for (let j = 0; j <= i; j++) {
        const slope = bigAdd(fixed.mul(nodes[i], current[i][j]), j < i ? current[i - 1][j] : BIG_ZERO);
        const change = bigDivide(time === 1 ? slope : fixed.mul(slope, duration), divisor);
        current[i][j] = i === j ? bigAdd(change, fixed.one) : change;
      }
    }
  }
  const ladder = [current];
  for (let k = 0; k < halvings; k++) {
    const half = ladder[k];
    ladder.push(half.map((row) => row.map((_, j) => fixed.dot(row, (m) => half[m][j], j))));
  }
  return ladder;
}

let lastWhole: { key: string; ladder: readonly Triangle[] } | undefined;

/** exp(Z t / 2^k) for k from `halvingsFor(poles)` down to 0. */
export function exponentialLadder(fixed: Fixed, poles: readonly Complex[], time = 1): readonly Triangle[] {
  if (time !== 1) return climbLadder(fixed, poles, time);
  // Every sampling phase of one system needs the same whole step.
  const key = JSON.stringify([fixed.bits, poles]);
  if (lastWhole?.key !== key) lastWhole = { key, ladder: climbLadder(fixed, poles, 1) };
  return lastWhole.ladder;
}

export function exponential(fixed: Fixed, poles: readonly Complex[], time = 1): Triangle {
  return exponentialLadder(fixed, poles, time)[halvingsFor(poles)];
}

export function applyTriangle(fixed: Fixed, matrix: Triangle, vector: readonly BigComplex[]): BigComplex[] {
  return matrix.map((row) => fixed.dot(row, (k) => vector[k]));
}

/** The weights of the states in the last one's image under prod(D - zero). */
export function outputRow(fixed: Fixed, poles: readonly Complex[], zeros: readonly Complex[]): BigComplex[] {
  const nodes = poles.map((pole) => fixed.from(pole));
  return zeros.reduce(
    (row, zero) =>
      row.map((weight, j) =>
        bigAdd(fixed.mul(weight, bigSub(nodes[j], fixed.from(zero))), row[j + 1] ?? BIG_ZERO),
      ),
    poles.map((_, j) => (j === poles.length - 1 ? fixed.one : BIG_ZERO)),
  );
}
