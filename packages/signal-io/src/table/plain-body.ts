// A long table of plain numbers is judged by the usual rules, on a text from which most of its rows are left out.
import type { ByteSource } from "@splinewire/bytes";
import { SplinewireError } from "@splinewire/signal";
import type { ReadOptions } from "../options.ts";
import { findRows } from "./body.ts";
import type { Body } from "./columns.ts";
import { findLayout, isSkipped, SAMPLE_LINES } from "./layout.ts";
import { linesOf, MAX_TABLE_BYTES } from "./lines.ts";
import { readNumber } from "./numbers.ts";
import { findPlainRows, type PlainRows } from "./plain-rows.ts";
import { asPlainTable } from "./serial-log.ts";

/** More than any rule looks at from the top of the data. */
const FIRST_ROWS = 100;
/** Enough to confirm a layout, unless a line could also be one number. */
const SHORT_SAMPLE = 16;

/** The lines from which the layout of the whole text would be found. */
function middleOf(plain: PlainRows, above: readonly string[], below: readonly string[]): string[] {
  const [before, after] = [above, below].map((lines) => lines.filter((line) => !isSkipped(line)).length);
  const first = ((before + plain.count + after - SAMPLE_LINES) >> 1) - before;
  const sampleOf = (length: number): string[] => Array.from({ length }, (_, k) => plain.textOf(first + k));
  const short = sampleOf(SHORT_SAMPLE);
  return plain.width > 1 && short.some((line) => readNumber(line.trim())) ? sampleOf(SAMPLE_LINES) : short;
}

/** Whether every mark is a decimal one, by the rules of `readColumns`. */
const marksAreDecimal = ({ columns, mark, separator }: PlainRows, { decimal }: ReadOptions): boolean =>
  !columns.some(({ doubtful }) => doubtful) ||
  (decimal ? decimal === mark : mark === "point" || separator === ";" || columns.some(({ sure }) => sure));

function bodyOf(source: ByteSource, plain: PlainRows, options: ReadOptions): Body | undefined {
  const { count, width, separator } = plain;
  const above = linesOf(source.subarray(0, plain.start))?.slice(0, -1);
  const footer = source.subarray(plain.end, source.length);
  // The two ends are decoded apart, so the second must read the same in any encoding.
  const below = footer.every((byte) => byte < 128) ? linesOf(footer) : undefined;
  if (!above || !below || count < SAMPLE_LINES + 2 * (above.length + below.length)) return undefined;
  const top = above.length;
  const from = (options.firstLine ?? 1) - 1;
  const hasOpenQuote = above.slice(-8).some((line) => line.split('"').length % 2 === 0);
  const isUsual =
    Number.isInteger(from) && from >= 0 && from <= top && !above[0]?.startsWith("# Created by Octave");
  if (!isUsual || hasOpenQuote || !marksAreDecimal(plain, options)) return undefined;

  const sample = middleOf(plain, above.slice(from), below);
  const first = Array.from({ length: FIRST_ROWS }, (_, row) => plain.textOf(row));
  const abridged = [...above, ...first, plain.textOf(count - 1), ...below];
  const layout =
    asPlainTable(sample, 0).lines === sample && findLayout(abridged, from, options.decimal, sample);
  // With one column, no separator shows.
  if (!layout || layout.columns.length !== width || (width > 1 && layout.separator !== separator))
    return undefined;
  if (!layout.columns.every(({ position, kind }, k) => position === k && kind === "number")) return undefined;
  const { rows: found, ...others } = findRows(abridged, layout, from, options.skipText);
  if (found.length !== FIRST_ROWS + 1 || found[0] !== top || Object.values(others).flat().length > 0)
    return undefined;

  const lines = [...above, ...first];
  for (const [k, line] of abridged.slice(top + FIRST_ROWS).entries()) lines[top + count - 1 + k] = line;
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = top + row;
  return { ...others, lines, layout, rows, top, padding: [], plain };
}

/** The body of a long table whose rows are all plain numbers. For anything else it gives nothing. */
export function findPlainBody(source: ByteSource, options: ReadOptions): Body | undefined {
  const plain = source.length <= MAX_TABLE_BYTES ? findPlainRows(source) : undefined;
  try {
    return plain && bodyOf(source, plain, options);
  } catch (error) {
    // The whole text will be refused too, with the right line numbers.
    if (error instanceof SplinewireError) return undefined;
    throw error;
  }
}
