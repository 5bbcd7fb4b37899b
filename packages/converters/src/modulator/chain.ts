// A structure before scaling, in which each integrator feeds the next with a gain of 1.
//
// The chain is a lone integrator, if the order is odd, and then resonators of two integrators each. The loop filter is
// linear in the coefficients `a`, so each has a polynomial for its path, and their sum must be the filter's numerator.
import type { Complex, DigitalFilter } from "@splinewire/signal";
import {
  addMultiple,
  fromRoots,
  ONE,
  type Polynomial,
  product,
  solve,
  toBig,
  toNumber,
} from "./big-polynomial.ts";
import type { Loop } from "./loop.ts";
import type { ModulatorStructure } from "./options.ts";

export interface Chain {
  readonly structure: ModulatorStructure;
  readonly a: readonly number[];
  readonly g: readonly number[];
  readonly ntf: DigitalFilter;
}

/** A lone integrator or a resonator, as numerators over one denominator. */
interface Section {
  readonly denominator: Polynomial;
  /** From its input to the next section. */
  readonly through: Polynomial;
  /** Into each integrator (feedback), or out of each (feed-forward). */
  readonly paths: readonly Polynomial[];
}

export const isFeedback = (structure: ModulatorStructure): boolean => structure.endsWith("fb");

/** The index of a resonator's first integrator. */
export const firstOfResonator = (order: number, resonator: number): number => (order % 2) + 2 * resonator;

const UNITY: Polynomial = [ONE];
/** z or s. */
const VARIABLE: Polynomial = [0n, ONE];

function sectionsOf(structure: ModulatorStructure, order: number, g: readonly number[]): Section[] {
  const difference = structure.startsWith("c") ? [-ONE, ONE] : VARIABLE;
  // An integrator that does not delay is z / (z − 1).
  const through = structure.startsWith("cr") ? VARIABLE : UNITY;
  // In a CRFF of odd order, that integrator comes first in its resonator.
  const firstOut = order % 2 === 1 ? product([through, difference]) : difference;
  const resonators = g.map((gain) => ({
    denominator: addMultiple(product([difference, difference]), toBig(gain), through),
    through,
    paths: isFeedback(structure) ? [through, difference] : [firstOut, through],
  }));
  return order % 2 === 1
    ? [{ denominator: difference, through: UNITY, paths: [UNITY] }, ...resonators]
    : resonators;
}

function resonatorGain(structure: ModulatorStructure, angle: number): number {
  if (structure.startsWith("cr")) return (2 * Math.sin(angle / 2)) ** 2;
  // Two delaying integrators resonate at 1 ± j√g, and this is the nearest of those points to the circle's.
  return structure.startsWith("ci") ? Math.sin(angle) ** 2 : angle ** 2;
}

export function chainOf(
  { specification, angles, analog, filters }: Loop,
  structure: ModulatorStructure,
): Chain {
  const g = angles.map((angle) => resonatorGain(structure, angle));
  const sections = sectionsOf(structure, specification.order, g);
  const paths = sections.flatMap((section, index) => {
    const isOnPath = (other: number): boolean => (isFeedback(structure) ? other > index : other < index);
    const rest = sections.map(({ through, denominator }, other) => (isOnPath(other) ? through : denominator));
    return section.paths.map((path) => product(rest.with(index, path)));
  });
  const { ntf } = filters;
  const numerator = structure.startsWith("c")
    ? addMultiple(fromRoots(ntf.poles), -ONE, product(sections.map(({ denominator }) => denominator)))
    : analog.numerator;
  const rows = paths.map((_, power) => paths.map((path) => path[power] ?? 0n));
  const zeros = structure.startsWith("ci") ? ntf.zeros.map(([, im]): Complex => [1, im]) : ntf.zeros;
  return { structure, a: solve(rows, numerator).map(toNumber), g, ntf: { ...ntf, zeros } };
}

/** For each integrator, its weights on the input less the feedback, on the next integrator, and in the output. */
export function weightsOf({ structure, a, g }: Chain): Record<"feed" | "back" | "tap", Float64Array> {
  const only = (index: number): Float64Array => Float64Array.from(a, (_, k) => (k === index ? 1 : 0));
  const back = new Float64Array(a.length);
  for (const [resonator, gain] of g.entries()) back[firstOfResonator(a.length, resonator)] = -gain;
  return isFeedback(structure)
    ? { feed: Float64Array.from(a), back, tap: only(a.length - 1) }
    : { feed: only(0), back, tap: Float64Array.from(a) };
}
