import { refuseFile } from "@splinewire/npy";
import { checkInteger, checkOneOf } from "@splinewire/signal";
import { DECIMAL_MARKS, type ReadOptions, TIME_UNITS } from "../options.ts";
import type { Channel, Recording } from "../recording.ts";
import { type Column, findAxis } from "./axis.ts";
import { doubtsAbout, findRows, refuseCell } from "./body.ts";
import { type Body, cellAt, type NumberColumn, readColumns } from "./columns.ts";
import { gridOf, rowGrid } from "./grid.ts";
import { readHeading } from "./heading.ts";
import { findLayout, kindOf } from "./layout.ts";
import { cellsOf, linesOf } from "./lines.ts";
import { isSettingName, readSettings } from "./settings.ts";

/** Later than this, a start is a date. It would cost every later time its digits. */
const LATEST_START = 1e9;

/** The columns of data, as against labels, remarks and settings. */
function dataColumns(body: Body, options: ReadOptions): Column[] {
  const { layout, rows } = body;
  const labelAt = readHeading(body);
  const isUsual = (position: number): boolean =>
    layout.columns.some((column) => column.position === position && column.kind === "number");
  // The values of settings stand to the right of their names, under no heading, and end before the data do.
  const holdsSettings = ({ position, values }: NumberColumn): boolean =>
    position > layout.columns[0].position &&
    !labelAt(position).name &&
    Number.isNaN(values.at(-1)) &&
    kindOf(cellAt(body, Math.max(0, values.findIndex(Number.isFinite)), position - 1)) === "text";
  // Any other column that is mostly empty is a channel with gaps.
  const isSparse = ({ position, values, textRow }: NumberColumn): boolean => {
    const row = values.findIndex(Number.isFinite);
    const { name } = labelAt(position);
    if (textRow !== undefined || row < 0 || isSettingName(name)) return false;
    if (name) return true;
    if (!isUsual(position - 1)) return false;
    return refuseFile(
      `Line ${rows[row] + 1} has more numbers than most. Mend it, or give --first-line if the data begin later.`,
    );
  };
  const numbers = readColumns(body, options.decimal).filter(
    (column) => !holdsSettings(column) && (isUsual(column.position) || isSparse(column)),
  );
  const [bad] = numbers
    .filter(({ textRow }) => textRow !== undefined)
    .sort((a, b) => Number(a.textRow) - Number(b.textRow));
  if (bad?.textRow !== undefined)
    refuseCell(rows[bad.textRow], cellAt(body, bad.textRow, bad.position), "a number");
  return [
    ...numbers.map(({ position, values, unit }) => ({
      position,
      values,
      ...labelAt(position),
      ...(unit && { unit }),
    })),
    ...layout.columns
      .filter(({ kind }) => kind === "stamp")
      .map(({ position }) => ({ position, ...labelAt(position) })),
  ].sort((a, b) => a.position - b.position);
}

/** Scopes pad a record with rows that have a time and nothing else. */
function withoutPadding(body: Body, { onWarning, gaps }: ReadOptions): Body {
  const { lines, layout, rows } = body;
  const isPadding = (line: number): boolean =>
    lines[line].includes(layout.separator) &&
    cellsOf(lines[line], layout.separator)
      .slice(layout.columns[0].position + 1)
      .every((cell) => !cell);
  if (gaps || layout.columns.length < 2 || layout.separator === " ") return body;
  const kept = rows.slice(
    rows.findIndex((line) => !isPadding(line)),
    rows.findLastIndex((line) => !isPadding(line)) + 1,
  );
  if (kept.length < rows.length)
    onWarning?.(`${rows.length - kept.length} rows at the ends have no values, and are left out.`);
  return { ...body, rows: kept };
}

function findBody(bytes: Uint8Array, options: ReadOptions): Body | undefined {
  const lines = linesOf(bytes);
  if (!lines) return undefined;
  const { firstLine = 1, decimal } = options;
  checkInteger("The first line", firstLine, 1, lines.length);
  const layout = findLayout(lines, firstLine - 1, decimal);
  if (!layout) return undefined;
  const rows = findRows(lines, layout, firstLine - 1);
  for (const warning of doubtsAbout(lines, layout, rows)) options.onWarning?.(warning);
  return withoutPadding({ lines, layout, rows, top: rows[0] }, options);
}

/** Opens delimited text with one sample to a line. `undefined` if the bytes hold no rows of numbers. */
export function openTable(bytes: Uint8Array, options: ReadOptions): Recording | undefined {
  if (options.decimal !== undefined) checkOneOf("The decimal mark", options.decimal, DECIMAL_MARKS);
  if (options.timeUnit !== undefined) checkOneOf("The time unit", options.timeUnit, TIME_UNITS);
  const body = findBody(bytes, options);
  if (!body) return undefined;
  const { rows, layout } = body;
  const settings = readSettings(body);
  const { channels, times, counted } = findAxis(dataColumns(body, options), body, settings, options);
  if (options.evenRate !== undefined && (!times || counted))
    refuseFile(
      "--even-rate needs a column of times. Name it with --time-column, and its unit with --time-unit.",
    );

  const stated = [options.rate, settings.rate].filter((rate) => rate !== undefined);
  const grid = times
    ? gridOf({ times, rows, channels: channels.length, stated }, options)
    : rowGrid(rows.length, settings.rate, settings.start);
  return {
    start: counted || !(Math.abs(grid.start) < LATEST_START) ? 0 : grid.start,
    timed: times !== undefined,
    channels: channels.map(({ name, unit, position, values = new Float64Array() }): Channel => {
      const row = values.findIndex(Number.isNaN);
      if (row >= 0 && layout.separator === " " && cellAt(body, row, position) === "")
        refuseFile(
          `Line ${rows[row] + 1} has too few numbers, and spaces do not show which is missing. Write NaN in its place.`,
        );
      return {
        name,
        unit: unit || (settings.unit ?? ""),
        rate: counted ? undefined : grid.rate,
        length: grid.length,
        gap:
          row < 0
            ? undefined
            : `Line ${rows[row] + 1} has no value in column ${position + 1}${name && ` (${name})`}.`,
        decode: () => grid.place(values),
      };
    }),
  };
}
