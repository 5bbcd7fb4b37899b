// The transfer function c (G + sC)⁻¹ b, as the ratio of two determinants. Each splits into a factor for every set of
// unknowns that depend on one another, such as one stage of an active filter.
import { MAX_ORDER } from "@splinewire/core-filters";
import { cancelRoots, type Fraction, gcd, toDouble } from "@splinewire/core-filters/internal";
import { type AnalogFilter, type Complex, complex, SplinewireError } from "@splinewire/signal";
import { stronglyConnected } from "@splinewire/signal/internal";
import { determinantOf } from "./determinant.ts";
import { type Cell, planElimination } from "./elimination.ts";
import { type Equations, equationsOf, exactly, type Stamp } from "./equations.ts";
import { matchEquations, signOf } from "./matching.ts";
import { primeAt } from "./modular.ts";
import { naturalFrequencies } from "./natural-frequencies.ts";
import type { Combination, Unknown } from "./parts.ts";

/** Before common roots cancel. */
const MAX_ROOTS = 2 * MAX_ORDER;
/** Values keep 15 digits, so roots that should cancel may differ in the last of them. */
const SAME_ROOT = 1e-13;
/** The extra unknown and equation of the numerator's determinant. No part has an empty name. */
const BORDER: Unknown = "i:";

/** As many equations as unknowns. Each unknown names the equation that settles it. */
export interface System {
  readonly unknowns: readonly Unknown[];
  readonly stamps: readonly Stamp[];
  readonly input: Combination;
  readonly output: Combination;
}

interface Factor {
  readonly degree: number;
  readonly leading: Fraction;
  roots(): Complex[];
}

/** Either the factors, or the unknowns of one that is zero for every s. */
type Factored = { readonly factors: Factor[] } | { readonly singular: readonly Unknown[] };

function factorOf(
  block: readonly Unknown[],
  rowOf: (unknown: Unknown) => ReturnType<Equations["get"]>,
): Factor | undefined {
  const columns = new Map(block.map((unknown, column) => [unknown, column]));
  let scale = 1n;
  const cells = block.flatMap((own, row): Cell[] => {
    const entries = [...(rowOf(own) ?? [])].filter(([unknown]) => columns.has(unknown));
    const common = entries
      .flatMap(([, entry]) => entry)
      .reduce((lcm, [, each]) => (lcm / gcd(lcm, each)) * each, 1n);
    const whole = ([numerator, denominator]: Fraction): bigint => numerator * (common / denominator);
    scale *= common;
    return entries.map(([unknown, [constant, slope]]) => ({
      row,
      column: columns.get(unknown) as number,
      constant: whole(constant),
      slope: whole(slope),
    }));
  });
  // A matrix that is not singular looks so to about one prime in a million.
  const plan =
    planElimination(cells, block.length, primeAt(0)) ?? planElimination(cells, block.length, primeAt(1));
  if (!plan) return undefined;
  const polynomial = block.length > 1 ? determinantOf(cells, plan) : [cells[0].constant, cells[0].slope];
  const degree = polynomial.findLastIndex(Boolean);
  return {
    degree,
    leading: [polynomial[degree], scale],
    roots: () => (degree > 0 ? naturalFrequencies(polynomial.slice(0, degree + 1), cells, plan) : []),
  };
}

function factorDeterminant(unknowns: readonly Unknown[], equations: Equations): Factored {
  const equationFor = matchEquations(equations);
  const unsettled = unknowns.filter((unknown) => !equationFor.has(unknown));
  if (unsettled.length > 0) return { singular: unsettled };
  const rowOf = (unknown: Unknown): ReturnType<Equations["get"]> =>
    equations.get(equationFor.get(unknown) as Unknown);
  const factors: Factor[] = [{ degree: 0, leading: [signOf(equationFor), 1n], roots: () => [] }];
  for (const block of stronglyConnected(unknowns, (unknown) => rowOf(unknown)?.keys() ?? [])) {
    const factor = factorOf(block, rowOf);
    if (!factor) return { singular: block };
    factors.push(factor);
  }
  return { factors };
}

function checkOrder(count: number, limit: number): void {
  if (count > limit)
    throw new SplinewireError(
      "limit-exceeded",
      `The circuit has ${count} natural frequencies, and a filter may have ${MAX_ORDER} poles. Analyse it in sections, or leave out its smallest parasitics.`,
    );
}

/** The gain is zero if the input never reaches the output. `refuseSingular` is told which unknowns have no one value. */
export function transferOf(
  { unknowns, stamps, input, output }: System,
  refuseSingular: (unknowns: readonly Unknown[]) => never,
): AnalogFilter {
  const denominator = factorDeterminant(unknowns, equationsOf(stamps));
  if ("singular" in denominator) return refuseSingular(denominator.singular);
  checkOrder(
    denominator.factors.reduce((sum, { degree }) => sum + degree, 0),
    MAX_ROOTS,
  );
  // det [[A, −b], [c, 0]] = det(A) · c A⁻¹ b
  const border = [
    ...input.map(([equation, gain]) => ({
      equation,
      unknown: BORDER,
      power: 0 as const,
      value: exactly(-gain),
    })),
    ...output.map(([unknown, gain]) => ({
      equation: BORDER,
      unknown,
      power: 0 as const,
      value: exactly(gain),
    })),
  ];
  const numerator = factorDeterminant([...unknowns, BORDER], equationsOf([...stamps, ...border]));
  if ("singular" in numerator) return { zeros: [], poles: [], gain: 0 };
  const sides = [numerator.factors, denominator.factors];
  const [zeros, poles] = sides.map((factors) =>
    factors.flatMap((factor) => factor.roots()).sort((a, b) => complex.abs(a) - complex.abs(b)),
  );
  const roots = cancelRoots(zeros, poles, SAME_ROOT);
  checkOrder(Math.max(roots.poles.length, roots.zeros.length), MAX_ORDER);
  const [[a, b], [c, d]] = sides.map((factors) =>
    factors.reduce<Fraction>(([x, y], { leading }) => [x * leading[0], y * leading[1]], [1n, 1n]),
  );
  const gain = toDouble([a * d, b * c]);
  if (!(Math.abs(gain) > 1e-300 && Math.abs(gain) < Infinity))
    throw new SplinewireError(
      "limit-exceeded",
      `With ${roots.poles.length} poles at such frequencies, the factor before the roots is beyond double precision. Analyse the circuit in sections.`,
    );
  return { ...roots, gain };
}
