// How much each part's value matters, from one solution of the circuit and one of its adjoint at each frequency:
// Director and Rohrer, "The Generalized Adjoint Network and Network Sensitivities", 1969.
import { toDouble } from "@splinewire/core-filters/internal";
import { type Complex, complex } from "@splinewire/signal";
import type { Stamp } from "./equations.ts";
import { type Combination, currentIn, isPassive, type Part } from "./parts.ts";
import type { System } from "./transfer.ts";

/** How much the response depends on one part. */
export interface PartSensitivity {
  /** Such as `R1`, or `X1.C2` inside a subcircuit. */
  readonly part: string;
  /** In ohms, henries or farads, or a coupling coefficient. */
  readonly value: number;
  /** The largest |∂ ln H / ∂ ln value| in the passband: the percent by which H moves, in gain or phase, for 1% in the part. */
  readonly sensitivity: number;
  /** Where that is, in hertz. */
  readonly frequency: number;
}

/** A complex matrix by rows, with real and imaginary parts interleaved. The last column is the right-hand side. */
type Rows = Float64Array[];

/** Gaussian elimination with scaled partial pivoting, which passes over the zeros that most of a circuit's matrix is. */
function solve(rows: Rows): Complex[] {
  const size = rows.length;
  const sizeOf = (row: Float64Array, k: number): number => Math.abs(row[2 * k]) + Math.abs(row[2 * k + 1]);
  for (const row of rows) {
    let largest = 0;
    for (let k = 0; k < size; k++) largest = Math.max(largest, sizeOf(row, k));
    for (let k = 0; k < row.length; k++) row[k] /= largest;
  }
  const at = (row: Float64Array, k: number): Complex => [row[2 * k], row[2 * k + 1]];
  for (let k = 0; k < size; k++) {
    for (let other = k + 1; other < size; other++)
      if (sizeOf(rows[other], k) > sizeOf(rows[k], k)) [rows[k], rows[other]] = [rows[other], rows[k]];
    const top = rows[k];
    for (let other = k + 1; other < size; other++) {
      const row = rows[other];
      if (sizeOf(row, k) === 0) continue;
      const [re, im] = complex.div(at(row, k), at(top, k));
      for (let j = 2 * k + 2; j < row.length; j += 2) {
        row[j] -= re * top[j] - im * top[j + 1];
        row[j + 1] -= re * top[j + 1] + im * top[j];
      }
    }
  }
  const solution = new Array<Complex>(size);
  for (let k = size - 1; k >= 0; k--) {
    let rest = at(rows[k], size);
    for (let j = k + 1; j < size; j++)
      if (sizeOf(rows[k], j) !== 0) rest = complex.sub(rest, complex.mul(at(rows[k], j), solution[j]));
    solution[k] = complex.div(rest, at(rows[k], k));
  }
  return solution;
}

/** The parts whose values a stamp goes with, and to what power. */
function dependence({ part, power, written, unknown }: Stamp, parts: readonly Part[]): [Part, number][] {
  if (part.kind === "K") {
    // A mutual inductance is k √(L₁ L₂).
    const inductors = parts.filter(({ name }) => [written, unknown].includes(currentIn(name)));
    return [[part, 1], ...inductors.map((inductor): [Part, number] => [inductor, 0.5])];
  }
  if (!isPassive(part) || part.value === 0) return [];
  return part.kind === "R" ? [[part, -1]] : power ? [[part, 1]] : [];
}

/** The resistors, inductors, capacitors and couplings, most sensitive first. */
export function rankParts(
  { unknowns, stamps, input, output, parts }: System & { readonly parts: readonly Part[] },
  frequencies: readonly number[],
): PartSensitivity[] {
  const places = new Map(unknowns.map((unknown, place) => [unknown, place]));
  const terms = stamps.map((stamp) => ({
    row: places.get(stamp.equation) as number,
    column: places.get(stamp.unknown) as number,
    power: stamp.power,
    value: toDouble(stamp.value),
    powers: dependence(stamp, parts),
  }));
  const rows = unknowns.map(() => new Float64Array(2 * unknowns.length + 2));
  const worst = new Map<Part, { sensitivity: number; frequency: number }>();
  for (const frequency of frequencies) {
    const omega = 2 * Math.PI * frequency;
    const solveFor = (side: Combination, transposed: boolean): Complex[] => {
      for (const row of rows) row.fill(0);
      for (const { row, column, power, value } of terms)
        rows[transposed ? column : row][2 * (transposed ? row : column) + power] += power
          ? value * omega
          : value;
      for (const [unknown, gain] of side) rows[places.get(unknown) as number][2 * unknowns.length] += gain;
      return solve(rows);
    };
    const [state, adjoint] = [solveFor(input, false), solveFor(output, true)];
    const gain = complex.abs(
      complex.sum(
        output.map(([unknown, weight]) => complex.scale(state[places.get(unknown) as number], weight)),
      ),
    );
    const changes = new Map<Part, Complex>();
    for (const { row, column, power, value, powers } of terms) {
      const change = complex.mul(
        complex.mul(adjoint[row], state[column]),
        power ? [0, value * omega] : [value, 0],
      );
      for (const [part, exponent] of powers)
        changes.set(part, complex.add(changes.get(part) ?? complex.ZERO, complex.scale(change, exponent)));
    }
    for (const [part, change] of changes) {
      const sensitivity = complex.abs(change) / gain;
      if (sensitivity >= (worst.get(part)?.sensitivity ?? 0)) worst.set(part, { sensitivity, frequency });
    }
  }
  return [...worst]
    .map(([part, found]) => ({ part: part.name, value: "value" in part ? part.value : 0, ...found }))
    .sort((a, b) => b.sensitivity - a.sensitivity);
}
