import { refuseFile } from "@splinewire/bytes";
import { firstBeyond } from "@splinewire/compute";
import type { ReadOptions } from "../options.ts";
import { quoted } from "../text.ts";
import type { Trace } from "../timing/traces.ts";
import type { Column } from "./axis.ts";
import { textInsteadOf } from "./body.ts";
import { type Body, cellAt } from "./columns.ts";
import { kindOf } from "./layout.ts";

/** A sample's place in a table: a row, or else the line of a row that is empty. */
export type Slot = number | { readonly blankLine: number };

/** The slots of one channel, in order. */
export interface Slots {
  readonly length: number;
  at(index: number): Slot | undefined;
  /** The first row, if they are just that row and those after it. */
  readonly first?: number;
}

/** Empty rows that may stand for samples. A file with a blank line after every row has none. */
export function emptyRows({ lines, layout, rows, blanks, strays, headings }: Body): number[] {
  const cellsShow = (line: number): boolean =>
    layout.separator !== " " && lines[line].includes(layout.separator);
  const blank = new Set(blanks);
  // Those next to a heading or a line of text only set it apart.
  const spacing = new Set<number>();
  for (const line of [...strays, ...headings])
    for (const step of [-1, 1]) for (let at = line + step; blank.has(at); at += step) spacing.add(at);
  const empty = blanks.filter(
    (line) => !spacing.has(line) && (layout.columns.length === 1 || cellsShow(line)),
  );
  return rows.every((line, row) => row === 0 || blank.has(line - 1)) && rows.length > 2 ? [] : empty;
}

/** A column's values in these slots, with what must be said of them. */
export function traceOf(body: Body, column: Column, slots: Slots, { gaps, decimal }: ReadOptions): Trace {
  const { name, unit, position, values: all = new Float64Array(), roundedRow, groupedRow } = column;
  const { first: firstRow, length } = slots;
  const values =
    firstRow === undefined
      ? Float64Array.from({ length }, (_, n) => {
          const slot = slots.at(n);
          return typeof slot === "number" ? all[slot] : Number.NaN;
        })
      : length === all.length
        ? all
        : all.slice(firstRow, firstRow + length);
  const missing: number[] = [];
  for (let n = firstBeyond(values); n >= 0 && n < length; n++) {
    const slot = slots.at(n);
    if (typeof slot === "number" && Number.isNaN(values[n])) missing.push(slot);
  }
  const cellOf = (row: number): string => cellAt(body, row, position);
  const short = body.layout.separator === " " ? missing.find((row) => cellOf(row) === "") : undefined;
  if (short !== undefined && body.layout.columns.length > 1)
    refuseFile(
      `Line ${body.rows[short] + 1} has too few numbers, and spaces do not show which is missing. Write NaN in its place.`,
    );

  // A cell such as 1e999 is a number that a double cannot hold.
  const unread = missing.filter((row) => kindOf(cellOf(row)) !== "missing");
  const [first = missing[0]] = unread;
  const gap =
    unread.length > 0
      ? textInsteadOf("a number", body.rows[first], cellOf(first))
      : `Line ${body.rows[first] + 1} has no value in column ${position + 1}${name && ` (${name})`}.`;
  const warnings = [
    ...(groupedRow === undefined || decimal
      ? []
      : [
          `Line ${body.rows[groupedRow] + 1} has ${quoted(cellOf(groupedRow))}, which is read as one number. If its commas part columns, use them throughout.`,
        ]),
    ...(gaps && unread.length > 0
      ? [`${gap} ${unread.length > 1 ? `All ${unread.length} such cells are` : "It is"} taken as missing.`]
      : []),
    ...(roundedRow === undefined
      ? []
      : [
          `Line ${body.rows[roundedRow] + 1} has an integer beyond 2^53, which is rounded to double precision.`,
        ]),
  ];
  return { name, unit, values, warnings, gap: first === undefined ? undefined : gap };
}
