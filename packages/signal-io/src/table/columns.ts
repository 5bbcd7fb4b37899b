import { refuseFile } from "@splinewire/bytes";
import type { DecimalMark } from "../options.ts";
import { MAX_CHANNELS } from "../recording.ts";
import { quoted } from "../text.ts";
import type { BodyLines } from "./body.ts";
import type { Layout } from "./layout.ts";
import { cellsOf } from "./lines.ts";
import { isMissing, readNumber } from "./numbers.ts";
import type { PlainRows } from "./plain-rows.ts";
import type { Label } from "./units.ts";

/** The lines of a file, and which of them hold data. */
export interface Body extends Omit<BodyLines, "rows"> {
  /** With `plain`, it has holes in place of most rows. `lineOf` gives any row's. */
  readonly lines: readonly string[];
  readonly rows: Int32Array;
  /** The rows' numbers, if they were read straight from the bytes. */
  readonly plain?: PlainRows;
  readonly layout: Layout;
  /** By position, where the names stood beside the values and not in a heading. */
  readonly labels?: readonly Label[];
  /** Rows at the ends that have a time and nothing else. */
  readonly padding: readonly number[];
  /** How many lines come before the data. */
  readonly top: number;
}

export interface NumberColumn {
  readonly position: number;
  /** One for each row, with NaN for any cell that is not a finite number. */
  readonly values: Float64Array;
  /** The unit that its cells carry, as in `1.5 mV`. The values are then without the prefix. */
  unit?: string;
  /** The first row with text in this column. */
  textRow?: number;
  /** The first row with an integer that a double cannot hold. */
  roundedRow?: number;
  /** The first row with a cell such as `500,584,590`, which may be a list. */
  groupedRow?: number;
}

interface Scan extends NumberColumn {
  readonly marks: Set<DecimalMark>;
  readonly doubtful: Record<DecimalMark, number[]>;
}

export const lineOf = ({ lines, rows, plain, top }: Body, row: number): string =>
  lines[rows[row]] ?? plain?.textOf(rows[row] - top);

export const cellAt = (body: Body, row: number, position: number): string =>
  cellsOf(lineOf(body, row), body.layout.separator)[position] ?? "";

const isRounded = (cell: string, value: number): boolean =>
  /^-?\d{1,20}$/.test(cell) && cell !== String(value) && BigInt(cell) !== BigInt(value);

function scan({ lines, layout, rows }: Body): Scan[] {
  const scans = new Map<number, Scan>();
  const textRows = new Map<number, number>();
  // Only a few columns beyond the usual ones are taken, so that one odd line cannot multiply the memory.
  const width = Math.min(2 * MAX_CHANNELS, 2 * (layout.columns.at(-1)?.position ?? 0) + 16);
  rows.forEach((line, row) => {
    const cells = cellsOf(lines[line], layout.separator);
    for (let position = 0; position < Math.min(cells.length, width); position++) {
      const number = readNumber(cells[position]);
      if (!number) {
        if (!textRows.has(position) && !isMissing(cells[position])) textRows.set(position, row);
        continue;
      }
      let column = scans.get(position);
      if (!column) {
        const values = new Float64Array(rows.length).fill(Number.NaN);
        column = { position, values, marks: new Set(), doubtful: { point: [], comma: [] } };
        scans.set(position, column);
      }
      if (Number.isFinite(number.value)) column.values[row] = number.value;
      if (Math.abs(number.value) >= 2 ** 53 && isRounded(cells[position], number.value))
        column.roundedRow ??= row;
      if (Math.abs(number.value) >= 1e6 && /,.*,/.test(cells[position]) && layout.separator !== ",")
        column.groupedRow ??= row;
      column.unit ??= number.unit;
      if (number.mark && number.doubtful) column.doubtful[number.mark].push(row);
      else if (number.mark) column.marks.add(number.mark);
    }
  });
  for (const column of scans.values()) column.textRow = textRows.get(column.position);
  return [...scans.values()].sort((a, b) => a.position - b.position);
}

/** Whether the mark in a column's cells such as `1,234` is decimal, by its other cells and then the file's. */
function isDecimal(mark: DecimalMark, column: Scan, inFile: ReadonlySet<DecimalMark>, body: Body): boolean {
  if (column.marks.size > 0) return column.marks.has(mark);
  if (inFile.has(mark)) return true;
  if (inFile.size === 0 && (mark === "point" || body.layout.separator === ";")) return true;
  if (mark === "comma" && inFile.has("point") && body.layout.separator === ",") return false;
  const [row] = column.doubtful[mark];
  return refuseFile(
    `Line ${body.rows[row] + 1} has ${quoted(cellAt(body, row, column.position))}, whose ${mark} may be a decimal mark ` +
      "or part thousands. Name the decimal mark with --decimal point or comma.",
  );
}

/** Every column that holds any number. */
export function readColumns(body: Body, decimal: DecimalMark | undefined): NumberColumn[] {
  if (body.plain) return body.plain.columns.map(({ values }, position) => ({ position, values }));
  const columns = scan(body);
  const inFile = new Set(columns.flatMap(({ marks }) => [...marks]));
  for (const column of columns) {
    for (const mark of ["point", "comma"] as const) {
      const rows = column.doubtful[mark];
      if (rows.length === 0 || (decimal ? decimal === mark : isDecimal(mark, column, inFile, body))) continue;
      for (const row of rows) column.values[row] = Number((column.values[row] * 1000).toPrecision(6));
    }
  }
  return columns;
}
