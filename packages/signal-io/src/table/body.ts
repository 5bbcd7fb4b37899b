import { refuseFile } from "@splinewire/npy";
import { quoted } from "../text.ts";
import { isSkipped, type Kind, kindOf, type Layout } from "./layout.ts";
import { cellsOf } from "./lines.ts";

/** Whether a row is the column numbers that pandas writes for want of names, as in `,0,1`. */
const isNumbering = (cells: readonly string[]): boolean =>
  cells.length > 1 && cells[0] === "" && cells.slice(1).every((cell, k) => cell === String(k));

/** The indices of the lines that hold data. Text before them is a preamble, and text after them a footer. */
export function findRows(lines: readonly string[], { separator, columns }: Layout, from: number): number[] {
  const kindsAt = (index: number): Kind[] => {
    const cells = cellsOf(lines[index], separator);
    return columns.map(({ position }) => kindOf(cells[position]));
  };
  const isBlank = (index: number): boolean => {
    if (isSkipped(lines[index])) return true;
    const cells = cellsOf(lines[index], separator);
    return columns.every(({ position }) => !cells[position]);
  };
  // A row with a gap or a bad cell still counts, so that it is reported and not dropped.
  const isRow = (index: number): boolean => {
    const kinds = kindsAt(index);
    const garbled = /^[-+]?\d/.test(cellsOf(lines[index], separator)[columns[0].position] ?? "");
    if (garbled && kinds.length > 1 && kinds.every((kind, k) => k === 0 || kind === columns[k].kind))
      return true;
    return kinds[0] === columns[0].kind || (kinds[0] === "missing" && !kinds.includes("text"));
  };
  const isWhole = (index: number): boolean => kindsAt(index).every((kind, k) => kind === columns[k].kind);
  const isHeading = (index: number): boolean =>
    isNumbering(cellsOf(lines[index], separator)) || /^[-\s,;|]*$/.test(lines[index]);

  let first = from;
  while (first < lines.length && (isBlank(first) || !isWhole(first))) first++;
  for (let index = first - 1; index >= from; index--) {
    if (isBlank(index)) continue;
    if (!isRow(index) || isHeading(index)) break;
    first = index;
  }
  let last = lines.length - 1;
  while (last > first && (isBlank(last) || !isRow(last))) last--;

  // Printed tables repeat their heading on each page.
  const headings = new Set(lines.slice(0, first).map((line) => line.trim()));
  const rows: number[] = [];
  for (let index = first; index <= last; index++) {
    if (isBlank(index) || (headings.has(lines[index].trim()) && !isRow(index))) continue;
    rows.push(index);
  }
  return rows;
}

/** Lines that were left out, and may have been meant as samples. */
export function doubtsAbout(
  lines: readonly string[],
  { separator, columns }: Layout,
  rows: readonly number[],
): string[] {
  const doubts = [rows[0] - 1, rows[rows.length - 1] + 1].flatMap((index) => {
    const line = lines[index] ?? "";
    const cells = cellsOf(line, separator);
    const [first = "", ...others] = columns.map(({ position }) => cells[position]);
    const rowLike =
      /\d[.,]\d/.test(first) && !/[:=]/.test(first) && others.every((cell) => kindOf(cell) === "number");
    return rowLike && !isSkipped(line)
      ? [`Line ${index + 1} has ${quoted(first)}, and is not read as a sample.`]
      : [];
  });
  // In a single column an empty cell is an empty line. Double spacing is only a matter of line ends.
  const blanks = rows.filter((line, row) => row > 0 && !lines[line - 1].replaceAll('"', "").trim());
  const single = columns.length === 1 && blanks.length > 0 && blanks.length < rows.length - 1;
  return single
    ? [...doubts, `Line ${blanks[0]} is empty, and is skipped. Write NaN for a missing sample.`]
    : doubts;
}

export function refuseCell(line: number, cell: string, expected: string): never {
  return refuseFile(
    `Line ${line + 1} has ${quoted(cell)} where ${expected} belongs. Mend it, or give --first-line if the data begin later.`,
  );
}
