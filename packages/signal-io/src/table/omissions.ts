// Accounts for whatever a table holds and the reading does not. Any of it that may be a sample draws a warning.
import { someOf } from "@splinewire/signal/internal";
import { quoted } from "../text.ts";
import { type Axis, namesAxis } from "./axis.ts";
import type { Body } from "./columns.ts";
import { isSkipped, kindOf } from "./layout.ts";
import { CHANNEL_MARK, cellsOf, RUN_MARK } from "./lines.ts";
import { isMissing } from "./numbers.ts";
import { isSettingName, SETTINGS_BESIDE } from "./settings.ts";
import { type Label, splitLabel } from "./units.ts";

export interface Omission {
  readonly text: string;
  readonly doubtful: boolean;
}

const hasDigit = (text: string): boolean => /\p{Nd}/u.test(text);

function ofLines({ lines }: Body, indices: readonly number[], what: string, doubtful: boolean): Omission[] {
  if (indices.length === 0) return [];
  const shown = indices.find((index) => hasDigit(lines[index])) ?? indices[0];
  const sample = quoted(lines[shown]);
  const text =
    indices.length === 1
      ? `Line ${shown + 1} has ${sample}, and is skipped as ${what}.`
      : `Lines ${someOf(indices.map((index) => index + 1))} are skipped as ${what}, such as ${sample}.`;
  return [{ text, doubtful }];
}

/** Whether the line just above the data may be a first row whose first cell is damaged. */
function mayBeFirstRow({ layout }: Body, line: string): boolean {
  const cells = cellsOf(line, layout.separator);
  const [first = "", ...others] = layout.columns.map(({ position }) => cells[position]);
  if (isSkipped(line) || layout.indented || !others.every((cell) => kindOf(cell) === "number")) return false;
  if (others.length === 0) return /\d[.,]\d/.test(first) && !/[:=]/.test(first);
  return (
    !/[:=]$/.test(first) &&
    !isSettingName(first) &&
    !namesAxis(splitLabel(first).name) &&
    !/^sequence$/i.test(first)
  );
}

function aroundBody(body: Body, from: number): Omission[] {
  const { lines, layout, rows, top } = body;
  const filled = (first: number, end: number): number[] =>
    Array.from({ length: Math.max(0, end - first) }, (_, k) => first + k).filter((index) =>
      /[^\s,;|"]/.test(lines[index]),
    );
  const opensWithValue = (index: number): boolean =>
    !isSkipped(lines[index]) && /^\P{L}{0,40}\d/u.test(cellsOf(lines[index], layout.separator)[0] ?? "");
  const preamble = filled(0, top);
  const above = preamble.at(-1);
  const rowLike = preamble.filter(
    (index) =>
      index >= from && (opensWithValue(index) || (index === above && mayBeFirstRow(body, lines[index]))),
  );
  const last = Math.max(...[rows, body.strays, body.comments, body.padding].map((list) => list.at(-1) ?? 0));
  const footer = filled(last + 1, lines.length);
  const span =
    preamble.length === 1
      ? `Line ${preamble[0] + 1} is`
      : `Lines ${preamble[0] + 1} to ${Number(above) + 1} are`;
  return [
    ...(preamble.length > 0 ? [{ text: `${span} read only for names and settings.`, doubtful: false }] : []),
    ...ofLines(body, rowLike, "part of the preamble", true),
    ...ofLines(
      body,
      footer,
      "a footer",
      footer.some((index) => hasDigit(lines[index])),
    ),
  ];
}

/** `separated` says whether the rows were parted into runs or channels, which the lines that head them then explain. */
export function omittedLines(body: Body, from: number, separated: boolean): Omission[] {
  const { lines, strays, headings, padding } = body;
  const comments = body.comments.filter((index) => /[\p{L}\p{Nd}]/u.test(lines[index]));
  const padded = {
    text: `${padding.length} rows at the ends have no values, and are left out.`,
    doubtful: true,
  };
  return [
    ...aroundBody(body, from),
    ...ofLines(
      body,
      strays.filter(
        (index) => !(separated && (RUN_MARK.test(lines[index]) || CHANNEL_MARK.test(lines[index]))),
      ),
      "text",
      true,
    ),
    ...ofLines(
      body,
      comments,
      "a comment",
      comments.some((index) => hasDigit(lines[index])),
    ),
    ...ofLines(body, headings, "the heading again", false),
    ...(padding.length > 0 ? [padded] : []),
  ];
}

interface UnreadColumn {
  readonly first: string;
  varies: boolean;
  /** The first cell with a digit in it. */
  numeric?: { line: number; cell: string };
  /** Whether every such cell stands near the top and to the right of a name, and whether one of those is a known setting. */
  besideNames: boolean;
  hasSetting: boolean;
}

function unreadColumns(
  { lines, layout, rows, plain }: Body,
  used: ReadonlySet<number>,
): Map<number, UnreadColumn> {
  const found = new Map<number, UnreadColumn>();
  // Plain rows are all alike.
  (plain ? rows.subarray(0, SETTINGS_BESIDE) : rows).forEach((line, row) => {
    const cells = cellsOf(lines[line], layout.separator);
    cells.forEach((cell, position) => {
      if (used.has(position) || isMissing(cell)) return;
      const column = found.get(position) ?? {
        first: cell,
        varies: false,
        besideNames: true,
        hasSetting: false,
      };
      found.set(position, column);
      column.varies ||= cell !== column.first;
      if (!hasDigit(cell)) return;
      column.numeric ??= { line, cell };
      const before = used.has(position - 1) ? "" : (cells[position - 1] ?? "");
      column.besideNames &&= row < SETTINGS_BESIDE && kindOf(before) === "text";
      column.hasSetting ||= column.besideNames && isSettingName(before);
    });
  });
  return found;
}

const MOST_LISTED = 20;

export function omittedColumns(
  body: Body,
  { redundant }: Pick<Axis, "redundant">,
  used: ReadonlySet<number>,
  labelAt: (position: number) => Label,
  timeChosen: boolean,
): { positions: number[]; omissions: Omission[] } {
  const columns = [...unreadColumns(body, used)].sort(([a], [b]) => a - b);
  const omissions = columns.map(([position, { numeric, varies, besideNames, hasSetting }]): Omission => {
    const { name } = labelAt(position);
    const subject = `Column ${position + 1}${name && ` (${name})`}`;
    const harmless = (what: string): Omission => ({ text: `${subject} ${what}.`, doubtful: false });
    if (redundant.includes(position)) return harmless("only repeats the times or numbers the rows");
    // The 1 in a label such as CH1 is no value.
    if (!numeric || (!varies && /^\p{L}[\p{L}_ ]*\d+$/u.test(numeric.cell))) return harmless("is text");
    if (besideNames && hasSetting) return harmless("holds settings");
    const isStamp = kindOf(numeric.cell) === "stamp";
    if (isStamp && timeChosen) return harmless("holds time stamps that were set aside");
    const cause = isStamp ? "time comes from another column" : "most of its cells are not plain numbers";
    return {
      text: `${subject} is not read: line ${numeric.line + 1} has ${quoted(numeric.cell)}, and ${cause}.`,
      doubtful: true,
    };
  });
  const rest = omissions.slice(MOST_LISTED);
  const more = {
    text: `${rest.length} more columns are not read.`,
    doubtful: rest.some(({ doubtful }) => doubtful),
  };
  return {
    positions: columns.slice(0, MOST_LISTED).map(([position]) => position),
    omissions: [...omissions.slice(0, MOST_LISTED), ...(rest.length > 0 ? [more] : [])],
  };
}
