// A loop's transfer functions, from two determinants: with the loop closed, and with it cut. Their ratio is 1 + L.

import { bigMagnitude, bigToComplex, causalRadiusFor } from "@splinewire/core-filters";
import { type Complex, complex } from "@splinewire/signal";
import { LuDecomposition, Matrix } from "ml-matrix";
import { type Block, refuseAt } from "../blocks.ts";
import { coupledSets, determinant, difference, type Polynomial, product, rootsOf } from "../determinant.ts";
import type { LoopGain } from "./margins.ts";
import type { LinearModel } from "./model.ts";

const MAX_UNKNOWNS = 48;
export const MAX_POLES = 512;
/** A sampled loop's root this small is rounding's version of 0. */
const NEGLIGIBLE = 1e-12;

const sampledRoots = (polynomial: Polynomial): Complex[] =>
  rootsOf(polynomial).filter((root) => complex.abs(root) >= NEGLIGIBLE);

/** At most how many poles some unknowns have. */
export function degreeOf({ equations }: LinearModel, unknowns: readonly number[]): number {
  const oldest = new Map(unknowns.map((unknown) => [unknown, 0]));
  for (const { unknown, power } of unknowns.flatMap((own) => equations[own]))
    if (power > (oldest.get(unknown) ?? Infinity)) oldest.set(unknown, power);
  const byEquation = unknowns.map((own) =>
    equations[own].reduce((most, term) => Math.max(most, oldest.has(term.unknown) ? term.power : 0), 0),
  );
  const total = (powers: Iterable<number>): number => [...powers].reduce((sum, power) => sum + power, 0);
  return Math.min(total(oldest.values()), total(byEquation));
}

function characteristic(model: LinearModel, unknowns: readonly number[]): Polynomial {
  const block = model.owners[unknowns[0]];
  if (unknowns.length > MAX_UNKNOWNS)
    refuseAt(
      block,
      `The loop through ${block.title} has ${unknowns.length} states, and analysis allows ${MAX_UNKNOWNS}. Lower the orders of its filters.`,
      "limit-exceeded",
    );
  return determinant(model.equations, unknowns);
}

/** The roots of one coupled set's determinant: in the z-plane, or per frame in the s-plane. */
function polesOfSet(model: LinearModel, unknowns: readonly number[], polynomial: Polynomial): Complex[] {
  const block = model.owners[unknowns[0]];
  const count = polynomial.coefficients.length - 1;
  if (count > MAX_POLES)
    refuseAt(
      block,
      `With its delays, the loop through ${block.title} has ${count} poles, and at most ${MAX_POLES} can be found. Cut that loop itself, or lower the sample rate.`,
      "limit-exceeded",
    );
  if (model.isSampled) return sampledRoots(polynomial);
  return rootsOf(polynomial, unknowns.filter((unknown) => unknown !== model.cut).length);
}

export const polesAmong = (model: LinearModel, unknowns: readonly number[]): Complex[] =>
  polesOfSet(model, unknowns, characteristic(model, unknowns));

/** The first coefficient that is not zero, as a number times a power of two, and its power of w. */
function leadingTerm({ coefficients, bits }: Polynomial): { size: number; exponent: number; power: number } {
  const power = coefficients.findIndex((value) => value !== 0n);
  if (power < 0) return { size: 0, exponent: 0, power: 0 };
  const length = bigMagnitude([coefficients[power], 0n]);
  return { size: bigToComplex([coefficients[power], 0n], length)[0], exponent: length - bits, power };
}

/** A polynomial with its roots. */
type Factored = readonly [polynomial: Polynomial, roots: readonly Complex[]];

function ratioOf({ isSampled, rate }: LinearModel, numerator: Factored, denominator: Factored): LoopGain {
  const [top, bottom] = [numerator[0], denominator[0]].map(leadingTerm);
  const gain = (top.size / bottom.size) * 2 ** (top.exponent - bottom.exponent);
  const poles = [...denominator[1]];
  const zeros = numerator[1].filter((zero) => {
    // A mode that the cut cannot reach, or cannot see, is a root of both.
    const same = poles.findIndex(
      (pole) => complex.distance(pole, zero) <= 8 * Number.EPSILON * complex.abs(zero),
    );
    return same < 0 || poles.splice(same, 1).length === 0;
  });
  if (isSampled) return { zeros, poles, gain, delay: top.power, rate, ...causalRadiusFor(poles) };
  const perSecond = (roots: readonly Complex[]): Complex[] => roots.map((root) => complex.scale(root, rate));
  return {
    zeros: perSecond(zeros),
    poles: perSecond(poles),
    gain: gain * rate ** (poles.length - zeros.length),
  };
}

/** The loop through the cut. Its closed-loop poles are found only when asked for, since a long delay makes many. */
export interface CutLoop {
  readonly unknowns: readonly number[];
  readonly loopGain: LoopGain;
  /** Nothing, if there are too many. */
  close(): { poles: Complex[]; noiseTransfer: LoopGain } | undefined;
}

export function cutLoop(model: LinearModel): CutLoop {
  const { equations, cut, isSampled } = model;
  const unknowns = coupledSets(equations).find((set) => set.includes(cut as number)) as number[];
  const closed = characteristic(model, unknowns);
  const others = unknowns.filter((unknown) => unknown !== cut);
  const factors = coupledSets(equations, others).map((set): Factored => {
    const polynomial = characteristic(model, set);
    return [polynomial, polesOfSet(model, set, polynomial)];
  });
  const open: Factored = [
    product(factors.map(([polynomial]) => polynomial)),
    factors.flatMap(([, roots]) => roots),
  ];
  const returned = difference(closed, open[0]);
  const span = returned.coefficients.length - 1 - leadingTerm(returned).power;
  if (span > MAX_POLES) {
    const block = model.owners[cut as number];
    refuseAt(
      block,
      `The loop gain after ${block.title} has ${span} zeros, and at most ${MAX_POLES} can be found. Shorten its filters or delays.`,
      "limit-exceeded",
    );
  }
  const zeros =
    isSampled || returned.coefficients.length === 0
      ? sampledRoots(returned)
      : rootsOf(returned, others.length - leadingTerm(returned).power);
  return {
    unknowns,
    loopGain: ratioOf(model, [returned, zeros], open),
    close() {
      if (closed.coefficients.length - 1 > MAX_POLES) return undefined;
      const poles = polesOfSet(model, unknowns, closed);
      // A deadbeat loop has all its poles at z = 0, and as many as the open loop has.
      const order = isSampled ? Math.max(open[1].length, leadingTerm(returned).power + zeros.length) : 0;
      const atOrigin = Array.from({ length: order - poles.length }, () => complex.ZERO);
      return { poles: [...poles, ...atOrigin], noiseTransfer: ratioOf(model, open, [closed, poles]) };
    },
  };
}

/** The closed loop's gain from an input to the cut, at a frequency in hertz. */
export function signalTransferAt(model: LinearModel, input: Block, frequency: number): Complex {
  const { equations, cut = 0, isSampled, rate } = model;
  // Just off 0 Hz, where an integrator's 1/s has no value.
  const offset = frequency === 0 ? 1e-15 * rate : frequency;
  const omega = (2 * Math.PI * offset) / rate;
  const count = equations.length;
  // The real parts of the unknowns, then their imaginary parts.
  const matrix = Matrix.eye(2 * count);
  const subtract = (i: number, j: number, value: number): unknown =>
    matrix.set(i, j, matrix.get(i, j) - value);
  for (const [i, terms] of equations.entries()) {
    for (const { unknown: j, power, gain } of terms) {
      const [re, im] = isSampled
        ? complex.polar(gain, -omega * power)
        : power === 0
          ? [gain, 0]
          : [0, -gain / omega];
      subtract(i, j, re);
      subtract(i, count + j, -im);
      subtract(count + i, j, im);
      subtract(count + i, count + j, re);
    }
  }
  const drive = model.drive(input, offset);
  const factors = new LuDecomposition(matrix);
  if (factors.isSingular()) return [Infinity, 0];
  const solution = factors.solve(
    Matrix.columnVector([0, 1].flatMap((part) => drive.map((value) => value[part]))),
  );
  return [solution.get(cut, 0), solution.get(count + cut, 0)];
}
