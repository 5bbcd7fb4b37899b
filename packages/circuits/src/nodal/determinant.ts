// det(G + sC) as a polynomial with whole coefficients. With no rounding, its degree is the true number of natural
// frequencies. It is evaluated and interpolated modulo many primes, and put together by the Chinese remainder theorem.
import { bitsOf } from "@splinewire/core-filters/internal";
import { SplinewireError } from "@splinewire/signal";
import { type Cell, type Elimination, pointFor, residueOf } from "./elimination.ts";
import { interpolateModulo, inverseModulo, primeAt, reduced } from "./modular.ts";

/** Multiplications, which take a few seconds. */
const MAX_WORK = 2e9;

/** The determinant at `count` points in a row, or nothing if a pivot happens to be a multiple of this prime. */
function valuesModulo(
  cells: readonly Cell[],
  { steps }: Elimination,
  table: Float64Array,
  count: number,
  prime: number,
): Float64Array | undefined {
  const reciprocal = 1 / prime;
  const first = pointFor(prime);
  table.fill(0);
  for (let slot = 0; slot < cells.length; slot++) {
    const constant = residueOf(cells[slot].constant, prime);
    const slope = cells[slot].slope === 0n ? 0 : residueOf(cells[slot].slope, prime);
    for (let k = 0; k < count; k++)
      table[slot * count + k] = reduced(constant + (first + k) * slope, prime, reciprocal);
  }
  const product = new Float64Array(count).fill(1);
  const divisor = new Float64Array(count).fill(1);
  for (const step of steps) {
    const pivot = step.pivot * count;
    for (let k = 0; k < count; k++) product[k] = reduced(product[k] * table[pivot + k], prime, reciprocal);
    for (const row of step.rows) {
      // The row is multiplied by the pivot, so that only one division is left, at the end.
      const lead = row[0] * count;
      for (let k = 0; k < count; k++) divisor[k] = reduced(divisor[k] * table[pivot + k], prime, reciprocal);
      for (let j = 1; j < row.length; j += 2) {
        const own = row[j] * count;
        const above = row[j + 1] * count;
        for (let k = 0; k < count; k++)
          table[own + k] = reduced(
            table[pivot + k] * table[own + k] - table[lead + k] * table[above + k],
            prime,
            reciprocal,
          );
      }
    }
  }
  if (divisor.includes(0)) return undefined;
  return product.map((value, k) => reduced(value * inverseModulo(divisor[k], prime), prime, reciprocal));
}

/** No coefficient exceeds the product of the rows' sums of magnitudes. */
function boundInBits(cells: readonly Cell[]): number {
  const sums: bigint[] = [];
  const size = (value: bigint): bigint => (value < 0n ? -value : value);
  for (const { row, constant, slope } of cells) sums[row] = (sums[row] ?? 0n) + size(constant) + size(slope);
  return sums.reduce((bits, sum) => bits + bitsOf(sum), 2);
}

/** The coefficients, lowest power first. */
export function determinantOf(cells: readonly Cell[], plan: Elimination): bigint[] {
  const reactive = cells.filter(({ slope }) => slope !== 0n);
  const count =
    1 +
    Math.min(...(["row", "column"] as const).map((side) => new Set(reactive.map((cell) => cell[side])).size));
  const needed = boundInBits(cells);
  if ((needed / 26) * count * (plan.work + count) > MAX_WORK)
    throw new SplinewireError(
      "limit-exceeded",
      `The circuit is too large to solve exactly: ${plan.steps.length} of its voltages and currents depend on one another. Analyse it in sections.`,
    );
  const table = new Float64Array(plan.slots * count);
  const coefficients = new Array<bigint>(count).fill(0n);
  let modulus = 1n;
  for (let index = 0, bits = 0; bits < needed; index++) {
    const prime = primeAt(index);
    const values = valuesModulo(cells, plan, table, count, prime);
    if (!values) continue;
    interpolateModulo(values, pointFor(prime), prime);
    const scale = inverseModulo(residueOf(modulus, prime), prime);
    for (let k = 0; k < count; k++)
      coefficients[k] +=
        modulus * BigInt(reduced((values[k] - residueOf(coefficients[k], prime)) * scale, prime, 1 / prime));
    modulus *= BigInt(prime);
    bits += Math.log2(prime);
  }
  return coefficients.slice(0, coefficients.findLastIndex(Boolean) + 1).map((value) => value * plan.sign);
}
