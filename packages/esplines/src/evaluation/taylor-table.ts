// The output of z' = M z anywhere in a knot interval, to rounding, from the state at its start.
import type { Scratch } from "@splinewire/compute";
import { type Complex, complex } from "@splinewire/signal";
import { exponentials, flatten, type Matrix, rowTimes, seriesOf } from "./matrix.ts";

const MAX_TABLE_HALVINGS = 7;

/** A system's matrix with its exponentials. */
export interface Flow {
  readonly matrix: Matrix;
  /** The transition matrices for 1, 1/2, 1/4… of a knot interval. Over the last, the series is short. */
  readonly steps: readonly Matrix[];
  readonly termCount: number;
}

/** `poles` are the matrix's eigenvalues, of which each pair in a complex model counts once. */
export function flowOf(matrix: Matrix, poles: readonly Complex[]): Flow {
  const halvings = Math.max(5, 4 + Math.ceil(Math.log2(Math.max(0, ...poles.map(complex.abs)))));
  // A state that is k integrations from the output first appears in term k of the series, and needs 12 more.
  const termCount = poles.length + 12;
  return { matrix, steps: exponentials(matrix, halvings, termCount), termCount };
}

export interface Table {
  /** Transition matrices for 1/2, 1/4… of a knot interval, which are applied before the table is read. */
  readonly substeps: readonly Matrix[];
  /** Taylor coefficients of the output's weights: by piece of what is then left, by power, by state. */
  readonly values: Float64Array;
  readonly pieces: number;
  readonly terms: number;
}

export function tableOf(output: Float64Array, { matrix, steps, termCount }: Flow): Table {
  const halvings = steps.length - 1;
  const levels = Math.max(0, halvings - MAX_TABLE_HALVINGS);
  const pieces = 2 ** (halvings - levels);
  // The series commutes with the step, so each piece's terms follow from the last one's.
  const series = [seriesOf(output, matrix, 2 ** -halvings, termCount)];
  while (series.length < pieces)
    series.push(series[series.length - 1].map((row) => rowTimes(row, steps[halvings])));
  const largest = series[0].map((_, power) =>
    output.map((_, j) => series.reduce((top, piece) => Math.max(top, Math.abs(piece[power][j])), 0)),
  );
  const scale = output.map((_, j) => Math.max(...largest.map((row) => row[j])));
  const terms =
    1 +
    Math.max(
      0,
      largest.findLastIndex((row) => row.some((size, j) => size > 2 ** -54 * scale[j])),
    );
  const values = flatten(series.flatMap((piece) => piece.slice(0, terms)));
  return { substeps: steps.slice(1, levels + 1), values, pieces, terms };
}

type StoredTable = [substeps: number, levels: number, table: number, pieces: number, terms: number];

export interface OutputKernel {
  setOutput(...table: StoredTable): void;
}

export function storeTable(scratch: Scratch, { substeps, values, pieces, terms }: Table): StoredTable {
  return [scratch.store(flatten(substeps.flat())), substeps.length, scratch.store(values), pieces, terms];
}
