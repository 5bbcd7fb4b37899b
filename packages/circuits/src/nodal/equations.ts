// The equations (G + sC) x = b, in exact fractions: Ho, Ruehli and Brennan, "The Modified Nodal Approach to Network
// Analysis", 1975. Each unknown names an equation too: a node's is its sum of currents, and a part's is its own law.
import { type Fraction, fraction, ofNumber, times } from "@splinewire/core-filters/internal";
import {
  type Combination,
  currentIn,
  GROUND,
  isPassive,
  type Part,
  type Passive,
  type Source,
  sensedBy,
  type Unknown,
  voltageAt,
} from "./parts.ts";

/** One term of an equation: `value · s^power · unknown`. */
export interface Stamp {
  readonly equation: Unknown;
  readonly unknown: Unknown;
  readonly power: 0 | 1;
  readonly value: Fraction;
  readonly part: Part;
  /** The equation's first name, which stays when it is renamed. */
  readonly written: Unknown;
}

/** A coefficient's constant, and its factor of s. */
export type Entry = readonly [Fraction, Fraction];
export type Equations = ReadonlyMap<Unknown, ReadonlyMap<Unknown, Entry>>;

const ZERO: Fraction = [0n, 1n];
const ONE: Fraction = [1n, 1n];
const REFERENCE = voltageAt(GROUND);

/** Fifteen digits drop the rounding of arithmetic such as 3 * 0.1, so that matched parts stay matched. */
export const exactly = (value: number): Fraction => ofNumber(Number(value.toPrecision(15)));

const inverseOf = ([numerator, denominator]: Fraction): Fraction => fraction(denominator, numerator);

export const across = ([plus, minus = GROUND]: readonly string[], gain = 1): Combination => [
  [voltageAt(plus), gain],
  [voltageAt(minus), -gain],
];

const currentOf = ({ name }: Part): Combination => [[currentIn(name), 1]];

/** The right-hand side b, for one volt or one ampere from this source. */
export const driveOf = (source: Source): Combination =>
  source.kind === "V" ? currentOf(source) : across(source.nodes, -1);

export function stampsOf(parts: readonly Part[]): Stamp[] {
  const coupled = new Set(parts.flatMap((part) => (part.kind === "K" ? sensedBy(part) : [])));
  const inductors = new Map(
    parts.flatMap((part) => (part.kind === "L" ? [[currentIn(part.name), part]] : [])),
  );
  // A coupled inductance is written as a square, so that k = 1 leaves no leakage at all.
  const rootOf = (inductor: Unknown): Fraction =>
    ofNumber(Math.sqrt((inductors.get(inductor) as Passive).value));
  const stamps: Stamp[] = [];
  for (const part of parts) {
    const stamp = (equations: Combination, unknowns: Combination, value = ONE, power: 0 | 1 = 0): void => {
      for (const [equation, sign] of equations)
        for (const [unknown, gain] of unknowns)
          if (equation !== REFERENCE && unknown !== REFERENCE)
            stamps.push({
              equation,
              unknown,
              power,
              value: scaled(value, sign * gain),
              part,
              written: equation,
            });
    };
    const current = currentOf(part);
    const lessCurrent: Combination = [[current[0][0], -1]];
    const terminals = across(part.nodes);
    const branch = (): void => {
      stamp(terminals, current);
      stamp(current, terminals);
    };
    if (isPassive(part)) {
      const [[own]] = current;
      if (part.kind === "C") stamp(terminals, terminals, exactly(part.value), 1);
      else if (part.kind === "R" && part.value !== 0)
        stamp(terminals, terminals, inverseOf(exactly(part.value)));
      else {
        branch();
        stamp(
          current,
          lessCurrent,
          coupled.has(own) ? times(rootOf(own), rootOf(own)) : exactly(part.value),
          1,
        );
      }
    } else if (part.kind === "K") {
      for (const one of sensedBy(part))
        for (const other of sensedBy(part).filter((each) => each !== one))
          stamp([[one, 1]], [[other, -part.value]], times(rootOf(one), rootOf(other)), 1);
    } else if (part.kind === "opAmp") {
      // (1/gain + s/ω) (output − resistance · current) = plus − minus
      const inside: Combination = [...terminals, [current[0][0], -part.outputResistance]];
      stamp(terminals, current);
      stamp(current, across(part.inputs, -1));
      stamp(current, inside, inverseOf(exactly(part.gain)));
      stamp(current, inside, exactly(1 / (2 * Math.PI * part.gainBandwidth)), 1);
    } else if (part.kind === "opaque") {
      // Only the pattern counts: any of its currents may depend on any of its voltages.
      const own = [...new Set(part.nodes)].map((node) => [voltageAt(node), 1] as const);
      stamp(own, [...own, ...part.senses.map((unknown) => [unknown, 1] as const)], [1n, 7919n]);
    } else if (part.kind === "I") stamp(terminals, part.controls);
    else {
      branch();
      stamp(current, part.controls, [-1n, 1n]);
    }
  }
  return stamps.filter(({ value }) => value[0] !== 0n);
}

function scaled(value: Fraction, gain: number): Fraction {
  if (Math.abs(gain) !== 1) return times(value, exactly(gain));
  return gain > 0 ? value : [-value[0], value[1]];
}

const plus = (a: Fraction, b: Fraction): Fraction =>
  a[0] === 0n ? b : fraction(a[0] * b[1] + b[0] * a[1], a[1] * b[1]);

/** Adds up the stamps. A coefficient that comes to zero is left out. */
export function equationsOf(stamps: readonly Omit<Stamp, "part" | "written">[]): Equations {
  const equations = new Map<Unknown, Map<Unknown, Entry>>();
  for (const { equation, unknown, power, value } of stamps) {
    const row = equations.get(equation) ?? new Map<Unknown, Entry>();
    equations.set(equation, row);
    const [constant, slope] = row.get(unknown) ?? [ZERO, ZERO];
    const sum: Entry = power ? [constant, plus(slope, value)] : [plus(constant, value), slope];
    if (sum[0][0] === 0n && sum[1][0] === 0n) row.delete(unknown);
    else row.set(unknown, sum);
  }
  return equations;
}
