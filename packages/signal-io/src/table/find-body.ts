import { type ByteSource, refuseFile } from "@splinewire/bytes";
import { checkInteger } from "@splinewire/signal";
import type { ReadOptions } from "../options.ts";
import { findRows } from "./body.ts";
import type { Body } from "./columns.ts";
import { findLayout } from "./layout.ts";
import { cellsOf, linesOf } from "./lines.ts";
import { findPlainBody } from "./plain-body.ts";
import { asPlainTable } from "./serial-log.ts";

/** Scopes pad a record with rows that have a time and nothing else. */
function withoutPadding(body: Body): Body {
  const { lines, layout, rows } = body;
  const isPadding = (line: number): boolean =>
    lines[line].includes(layout.separator) &&
    cellsOf(lines[line], layout.separator)
      .slice(layout.columns[0].position + 1)
      .every((cell) => !cell);
  if (layout.columns.length < 2 || layout.separator === " ") return body;
  const first = rows.findIndex((line) => !isPadding(line));
  const end = rows.findLastIndex((line) => !isPadding(line)) + 1;
  return { ...body, rows: rows.slice(first, end), padding: [...rows.slice(0, first), ...rows.slice(end)] };
}

/** `undefined` if the bytes hold no rows of numbers. */
export function findBody(source: ByteSource, options: ReadOptions): Body | undefined {
  const plain = findPlainBody(source, options);
  if (plain) return plain;
  const written = linesOf(source.subarray(0, source.length));
  if (!written) return undefined;
  const { firstLine = 1, decimal, skipText, gaps } = options;
  checkInteger("The first line", firstLine, 1, written.length);
  const from = firstLine - 1;
  if (
    written[0].startsWith("# Created by Octave") &&
    written.slice(from).filter((line) => line.startsWith("# name:")).length > 1
  )
    refuseFile(
      "The file is Octave's text with several variables, and that format is not read. Save it with save -v7.",
    );
  const { lines, labels, layout = findLayout(lines, from, decimal) } = asPlainTable(written, from, decimal);
  if (!layout) return undefined;
  const found = findRows(lines, layout, from, skipText);
  const whole: Body = {
    ...found,
    rows: Int32Array.from(found.rows),
    lines,
    layout,
    labels,
    top: found.rows[0],
    padding: [],
  };
  const body = gaps ? whole : withoutPadding(whole);
  return body.rows.length > 0 ? body : undefined;
}
