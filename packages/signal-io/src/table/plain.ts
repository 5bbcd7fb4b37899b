// A table's columns as they stand, for a reader whose rows are not samples in time.
import type { ReadOptions } from "../options.ts";
import { dataColumns } from "./data-columns.ts";
import { findBody } from "./find-body.ts";
import { readHeading } from "./heading.ts";
import { omittedColumns, omittedLines } from "./omissions.ts";
import type { Label } from "./units.ts";

export interface PlainTable {
  /** A cell that is not a number is NaN. */
  readonly columns: readonly (Label & { readonly values: Float64Array })[];
  /** Each row's line, counted from 1. */
  readonly lines: readonly number[];
}

/** `undefined` if the bytes hold no rows of numbers. It warns of whatever it leaves out that may be data. */
export function readPlainTable(bytes: Uint8Array, options: ReadOptions): PlainTable | undefined {
  const body = findBody(bytes, options);
  if (!body) return undefined;
  const labelAt = readHeading(body);
  const columns = dataColumns(body, labelAt, options).flatMap(({ values, ...column }) =>
    values ? { ...column, values } : [],
  );
  const used = new Set(columns.map(({ position }) => position));
  const omissions = [
    ...omittedLines(body, (options.firstLine ?? 1) - 1, true),
    ...omittedColumns(body, { redundant: [] }, used, labelAt, true).omissions,
  ];
  for (const { text, doubtful } of omissions) if (doubtful) options.onWarning?.(text);
  return { columns, lines: Array.from(body.rows, (line) => line + 1) };
}
