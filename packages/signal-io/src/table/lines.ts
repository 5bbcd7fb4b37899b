import { SplinewireError } from "@splinewire/signal";
import { decodeLoosely } from "../text.ts";

/** JavaScript's strings end a little above this. */
export const MAX_TABLE_BYTES = 400 * 2 ** 20;
const MAX_LINES_IN_CELL = 8;

/** In order of preference. A space stands for any run of white space. */
export const SEPARATORS = ["\t", ";", "|", ",", " "] as const;
export type Separator = (typeof SEPARATORS)[number];

/** Joins a quoted cell that spans lines. Blank lines take the others' places, so that numbering is kept. */
function joinQuoted(lines: string[]): void {
  const unbalanced = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;
  lines.forEach((line, index) => {
    if (!unbalanced(line) || !/(^|[,;\t])"[^"]*$/.test(line)) return;
    const more = lines.slice(index + 1, index + MAX_LINES_IN_CELL).findIndex(unbalanced) + 1;
    lines[index] = lines.slice(index, index + more + 1).join(" ");
    lines.fill("", index + 1, index + more + 1);
  });
}

/** `undefined` if the bytes are not text. */
export function linesOf(bytes: Uint8Array): string[] | undefined {
  if (bytes.length > MAX_TABLE_BYTES)
    throw new SplinewireError(
      "limit-exceeded",
      "The file is too large for a table, and in no other known format.",
    );
  // DOS ends a file with Ctrl-Z, and loggers pad theirs with zeros.
  const whole = decodeLoosely(bytes).replace(/^ï»¿/, "");
  let end = whole.length;
  while (whole[end - 1] === "\0" || whole[end - 1] === "\x1a") end--;
  // Some instruments end each line as C ends a string.
  const text = whole.slice(0, end).replace(/([\r\n])\0+|\0(?=[\r\n])/g, "$1");
  if (text.includes("\0")) return undefined;
  const lines = text.split(/\r\r\n|\r\n?|\n/);
  joinQuoted(lines);
  return lines;
}

/** A spreadsheet's `#N/A` or `#DIV/0!` is a cell. */
export const COMMENT_MARK = /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|%|\/\/)+/;

/** LTspice heads each run of a stepped simulation with such a line. */
export const RUN_MARK = /^"?Step Information: */;

/** Audacity may write one channel after the other, each under such a line. */
export const CHANNEL_MARK = /^(Left|Right) Channel\.?\s*$/;

export const isRule = (line: string): boolean => /^[\s|+]*[-=_*]{3}[-=_*\s|+:]*$/.test(line);

const unquote = (cell: string): string =>
  /^=?"(.*)"$/s.exec(cell)?.[1].replaceAll('""', '"').trim() ?? /^'(.*)'$/s.exec(cell)?.[1].trim() ?? cell;

/** Trimmed and unquoted. Unlike RFC 4180, this allows spaces around quotes, and stray quotes inside a cell. */
export function cellsOf(line: string, separator: Separator): string[] {
  if (separator === " ") return (line.match(/"[^"]*"|'[^']*'|\S+/g) ?? []).map(unquote);
  const pieces = line.split(separator);
  if (!/["']/.test(line)) return pieces.map((piece) => piece.trim());
  const cells: string[] = [];
  let open = false;
  for (const piece of pieces) {
    const odd = piece.split('"').length % 2 === 0;
    if (open) cells[cells.length - 1] += separator + piece;
    else cells.push(piece);
    open = open ? !odd : odd && piece.trimStart().startsWith('"');
  }
  return cells.map((cell) => unquote(cell.trim()));
}
