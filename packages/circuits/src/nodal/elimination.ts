// Plans a sparse Gaussian elimination once, to be run at many values of s. Pivots are chosen as in Markowitz, "The
// Elimination Form of the Inverse and Its Application to Linear Programming", 1957.
import { signOf } from "./matching.ts";
import { inverseModulo, reduced } from "./modular.ts";

/** One coefficient `constant + slope · s` of a square matrix. */
export interface Cell {
  readonly row: number;
  readonly column: number;
  readonly constant: bigint;
  readonly slope: bigint;
}

/** Numbers are slots. Cell k is in slot k, and every later slot starts at zero. */
export interface Elimination {
  readonly slots: number;
  readonly sign: bigint;
  readonly steps: readonly {
    readonly pivot: number;
    /** For each row under the pivot: its slot there, and then each of its others, with the pivot row's above it. */
    readonly rows: readonly Int32Array[];
  }[];
  /** The number of updates. */
  readonly work: number;
}

/** A value of s that is unlikely to be special. */
export const pointFor = (prime: number): number => Math.floor(0.381966 * prime);

export const residueOf = (value: bigint, prime: number): number =>
  reduced(Number(value % BigInt(prime)), prime, 1 / prime);

/** Gives nothing if the matrix is singular at one point, modulo this prime. */
export function planElimination(
  cells: readonly Cell[],
  size: number,
  prime: number,
): Elimination | undefined {
  const reduce = (value: number): number => reduced(value, prime, 1 / prime);
  const values = cells.map(({ constant, slope }) =>
    reduce(residueOf(constant, prime) + pointFor(prime) * residueOf(slope, prime)),
  );
  const empty = values.push(0) - 1;
  const rows = new Map(Array.from({ length: size }, (_, row) => [row, new Map<number, number>()]));
  const columns = Array.from({ length: size }, () => new Set<number>());
  for (const [slot, { row, column }] of cells.entries()) {
    rows.get(row)?.set(column, slot);
    columns[column].add(row);
  }
  const pivots = new Map<number, number>();
  const steps: Elimination["steps"][number][] = [];
  let work = 0;
  while (rows.size > 0) {
    let best = { cost: Infinity, row: -1, column: -1, pivot: -1 };
    for (const [row, slots] of rows)
      for (const [column, pivot] of slots) {
        const cost = (slots.size - 1) * (columns[column].size - 1);
        if (cost < best.cost && values[pivot] !== 0) best = { cost, row, column, pivot };
      }
    const top = rows.get(best.row);
    if (!top) return undefined;
    rows.delete(best.row);
    pivots.set(best.row, best.column);
    for (const column of top.keys()) columns[column].delete(best.row);
    top.delete(best.column);
    const scale = inverseModulo(values[best.pivot], prime);
    const updates = [...columns[best.column]].map((row) => {
      const slots = rows.get(row) as Map<number, number>;
      const lead = slots.get(best.column) as number;
      const factor = reduce(values[lead] * scale);
      slots.delete(best.column);
      for (const [column, above] of top) {
        const slot = slots.get(column) ?? values.push(0) - 1;
        slots.set(column, slot);
        columns[column].add(row);
        values[slot] = reduce(values[slot] - factor * values[above]);
      }
      work += slots.size + 1;
      return Int32Array.from([
        lead,
        ...[...slots].flatMap(([column, slot]) => [slot, top.get(column) ?? empty]),
      ]);
    });
    steps.push({ pivot: best.pivot, rows: updates });
  }
  return { slots: values.length, sign: signOf(pivots), steps, work };
}
