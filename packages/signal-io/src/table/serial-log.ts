// What a serial monitor saves: `10:00:00.100 -> 538,598` or `left:538,right:598`. It is rewritten as a plain table,
// line for line, so that messages still give the file's own line numbers.
import type { DecimalMark } from "../options.ts";
import { MAX_CHANNELS } from "../recording.ts";
import { findLayout, kindOf, type Layout, sampleOf } from "./layout.ts";
import { cellsOf } from "./lines.ts";
import { readStamp } from "./stamps.ts";
import { isUnit, type Label, splitLabel, unitSymbol } from "./units.ts";

export interface PlainTable {
  readonly lines: readonly string[];
  /** Where the rewriting has already settled them. The labels are by position. */
  readonly layout?: Layout;
  readonly labels?: readonly Label[];
}

interface Entry {
  readonly stamp?: string;
  readonly text: string;
}

interface Reading extends Label {
  readonly value: string;
}

const MAX_LINE = 4000;
const STAMPED = /^\s*(?:(\[[^\]]{5,40}\])\s*(?:->|:)?|([^>]{5,40}?) *-?>)\s*(.*)$/;
const SPACED = /^\s*((?:\S+[ T])?\d\d?:\d\d:\d\d(\.\d+)?Z?):? +(\S.*)$/;
const LIST = /^[-+\d.eE]+(?: ?[,;] ?[-+\d.eE]+)+[,;]?\s*$/;
const VALUE = /[:=] *([-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|nan\b|inf\b))/i;

/** The text between one value and the next holds the first one's unit and the second one's name. */
function unitAndName(text: string): [unit: string, name: string] {
  const parts = text.split(/[,;|\t]| {2,}/);
  if (parts.length > 1) return [parts[0].trim(), parts.slice(1).join(" ").trim()];
  const [first = "", ...rest] = text.trim().split(" ");
  const isOwnWord = rest.length > 0 && (!text.startsWith(" ") || isUnit(first));
  return isOwnWord ? [first, rest.join(" ")] : ["", text.trim()];
}

/** `undefined` unless the whole text is names and values. */
function readingsIn(text: string): Reading[] | undefined {
  if (text.length > MAX_LINE) return undefined;
  const pieces = text.replace(/^\s*>/, "").split(VALUE);
  const readings: Reading[] = [];
  let name = pieces[0].trim();
  for (let k = 1; k < pieces.length; k += 2) {
    const isLast = k === pieces.length - 2;
    const [unit, next] = isLast
      ? [pieces[k + 1].replace(/[,;|]\s*$/, "").trim(), ""]
      : unitAndName(pieces[k + 1]);
    if (!/^[\p{L}_][^:=,;|\t]{0,39}$/u.test(name) || !/^([\p{L}°%*][^\s:=,;|]{0,11})?$/u.test(unit))
      return undefined;
    const label = splitLabel(name);
    readings.push({ name: label.name, unit: unitSymbol(unit || label.unit), value: pieces[k] });
    name = next;
  }
  const distinct = new Set(readings.map((reading) => reading.name)).size === readings.length;
  return readings.length > 0 && distinct ? readings : undefined;
}

function entryOf(line: string): Entry {
  if (line.length > MAX_LINE) return { text: line };
  const [, bracketed, beforeArrow, rest] = STAMPED.exec(line) ?? [];
  const stamp = bracketed ?? beforeArrow;
  if (stamp && readStamp(stamp)?.clock) return { stamp, text: rest };
  // After a bare space, one comma may be a decimal mark, unless the stamp itself has a decimal point.
  const [, bare, fraction, text] = SPACED.exec(line) ?? [];
  const isLog = bare && (LIST.test(text) ? fraction || /[.;]|,.*,/.test(text) : readingsIn(text));
  return isLog && readStamp(bare) ? { stamp: bare, text } : { text: line };
}

/** Where two kinds of line share a name, as `Y` after `Accel X` and after `Gyro X`, each kind's first name tells them apart. */
function withDistinctNames(parsed: readonly (Reading[] | undefined)[]): (Reading[] | undefined)[] {
  const leaders = new Map<string, Set<string>>();
  for (const [first, ...others] of parsed.map((readings) => readings ?? []))
    for (const { name } of others) leaders.set(name, (leaders.get(name) ?? new Set()).add(first.name));
  // A first name that elsewhere comes later only opens a line that lacks a value.
  const isShared = (name: string): boolean =>
    [...(leaders.get(name) ?? [])].filter((leader) => !leaders.has(leader)).length > 1;
  const shared = new Set([...leaders.keys()].filter(isShared));
  return parsed.map((readings) =>
    readings?.map((each) =>
      shared.has(each.name) ? { ...each, name: `${readings[0].name}: ${each.name}` } : each,
    ),
  );
}

/** Gives each name a column. Lines with different names join one row, until a name comes again. */
function fromReadings(entries: readonly Entry[], from: number): PlainTable | undefined {
  const parsed = withDistinctNames(
    entries.map(({ text }, index) => (index < from ? undefined : readingsIn(text))),
  );
  const counts = new Map<string, number>();
  for (const readings of parsed)
    for (const { name } of readings ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  const labels = new Map<string, Label>();
  const rows = new Map<number, Map<string, string>>();
  const lines = entries.map(({ text }) => text);
  let row: Map<string, string> | undefined;
  parsed.forEach((readings, index) => {
    // A name that stands only once is a setting.
    if (!readings?.some(({ name }) => Number(counts.get(name)) > 1)) return;
    if (!row || readings.some(({ name }) => row?.has(name))) {
      row = new Map();
      rows.set(index, row);
    }
    lines[index] = "#";
    for (const { name, unit, value } of readings) {
      row.set(name, value);
      if (!labels.has(name)) labels.set(name, { name, unit });
    }
  });
  if (rows.size < 2 || labels.size > MAX_CHANNELS) return undefined;
  const stamped = [...rows.keys()].some((index) => entries[index].stamp);
  for (const [index, values] of rows) {
    const cells = [...labels.keys()].map((name) => values.get(name) ?? "NaN");
    lines[index] = (stamped ? [entries[index].stamp ?? "NaN", ...cells] : cells).join("\t");
  }
  const all = [...(stamped ? [{ name: "time", unit: "" }] : []), ...labels.values()];
  const columns = all.map(
    (_, position) => ({ position, kind: stamped && position === 0 ? "stamp" : "number" }) as const,
  );
  return { lines, labels: all, layout: { separator: "\t", columns } };
}

/** Makes the stamp one more column, parted as the others are. A program's commas part columns. */
function fromStamped(
  entries: readonly Entry[],
  from: number,
  decimal: DecimalMark = "point",
): PlainTable | undefined {
  const layout = findLayout(
    entries.map(({ stamp, text }) => (stamp ? text : "")),
    from,
    decimal,
  );
  if (!layout) return undefined;
  const { separator } = layout;
  const lines = entries.map(({ stamp, text }) => {
    if (!stamp) return text;
    const cells = cellsOf(text, separator);
    if (layout.columns.some(({ position }) => kindOf(cells[position]) !== "text" && cells[position]))
      return `"${stamp}"${separator}${text}`;
    return cells.length > 1 && cells.length === layout.columns.length ? `time${separator}${text}` : text;
  });
  const columns = layout.columns.map(({ position, kind }) => ({ position: position + 1, kind }));
  return { lines, layout: { separator, columns: [{ position: 0, kind: "stamp" }, ...columns] } };
}

/** The lines as they are, unless most of them are a log's. */
export function asPlainTable(lines: readonly string[], from: number, decimal?: DecimalMark): PlainTable {
  const sample = sampleOf(lines.slice(from)).map(entryOf);
  const most = (test: (entry: Entry) => unknown): boolean => 2 * sample.filter(test).length > sample.length;
  // Settings may outnumber the rows of a short table, but the rows come last.
  const labeled =
    most(({ text }) => readingsIn(text)) && !/^\s*[-+.]?\d/.test(sample[sample.length - 1].text);
  const stamped = most(({ stamp }) => stamp);
  if (!labeled && !stamped) return { lines };
  const entries = lines.map(entryOf);
  return (labeled ? fromReadings(entries, from) : fromStamped(entries, from, decimal)) ?? { lines };
}
