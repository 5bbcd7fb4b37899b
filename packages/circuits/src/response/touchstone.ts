// Touchstone files, versions 1 and 2, as the IBIS Open Forum specifies them.
import { complex, fromDecibels } from "@splinewire/signal";
import { quoted } from "@splinewire/signal-io/internal";
import { refuse, type Trace } from "./response.ts";

const MAX_PORTS = 99;
const OPTION_LINE = /^\s*#(\s*\b([kmg]?hz|[syzgh]|db|ma|ri|r(\s+[\d.e+-]+)+))*\s*$/i;
const UNITS: Readonly<Record<string, number | undefined>> = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 };

const uncommented = (line: string): string => line.split("!", 1)[0].trim();

/** A lone # could head any table, so it counts only with a Touchstone ending. */
export function isTouchstone(lines: readonly string[], name = ""): boolean {
  const first = lines.map(uncommented).find(Boolean) ?? "";
  if (/\.s\d+p$/i.test(name) || /^\[version\]/i.test(first)) return true;
  return first.length < 200 && OPTION_LINE.test(first) && /\b(s|y|z|ma|ri|r)\b/i.test(first);
}

interface Row {
  readonly line: number;
  readonly values: readonly number[];
}

function contentsOf(lines: readonly string[]): {
  words?: string[];
  keywords: Map<string, string>;
  rows: Row[];
} {
  const keywords = new Map<string, string>();
  const rows: Row[] = [];
  let words: string[] | undefined;
  let isData = true;
  for (const [index, whole] of lines.entries()) {
    const text = uncommented(whole);
    const [, keyword, rest] = /^\[([^\]]*)\](.*)/.exec(text.toLowerCase()) ?? [];
    if (keyword !== undefined) {
      keywords.set(keyword.replace(/[\s_-]+/g, " "), rest.trim());
      isData = /^network.data$/.test(keyword);
    } else if (text.startsWith("#")) {
      if (!words && !(text.length < 200 && OPTION_LINE.test(text)))
        refuse(
          `Line ${index + 1} has ${quoted(text)}, which is not an option line such as "# MHz S MA R 50".`,
        );
      words ??= text.slice(1).toLowerCase().split(/\s+/);
    } else if (text && isData) {
      // Some analysers write a decimal comma where the computer's locale has one.
      const values = text.split(/\s+/).map((word) => Number(word.replace(",", ".")));
      if (!values.every(Number.isFinite))
        refuse(`Line ${index + 1} has ${quoted(text)}, where only numbers belong.`);
      rows.push({ line: index + 1, values });
    }
  }
  return { words, keywords, rows };
}

/** In version 1 only the first line of each frequency has an odd count of numbers. */
function portsOf(rows: readonly Row[]): number {
  const next = rows.findIndex(({ values }, k) => k > 0 && values.length % 2 === 1);
  return Math.sqrt(
    (rows.slice(0, next < 0 ? undefined : next).reduce((sum, { values }) => sum + values.length, 0) - 1) / 2,
  );
}

/** Each pair's name, in the order of a record. A two-port has 21 before 12, unless it says otherwise. */
function namesOf(kind: string, ports: number, keywords: ReadonlyMap<string, string>): string[][] {
  const shape = keywords.get("matrix format") ?? "full";
  const nameOf = (row: number, column: number): string => `${kind}${row}${ports > 9 ? "_" : ""}${column}`;
  const all = Array.from({ length: ports }, (_, k) => k + 1);
  const isByColumn = ports === 2 && keywords.get("two port data order") !== "12_21";
  return all.flatMap((row) =>
    all.flatMap((column) => {
      if (shape === "full") return [[isByColumn ? nameOf(column, row) : nameOf(row, column)]];
      return (shape === "lower" ? column <= row : column >= row)
        ? [[...new Set([nameOf(row, column), nameOf(column, row)])]]
        : [];
    }),
  );
}

export function readTouchstone(
  lines: readonly string[],
  warn: (message: string) => void,
): { frequencies: Float64Array; traces: Trace[]; usual: string } {
  const { words, keywords, rows } = contentsOf(lines);
  if (rows.length === 0) refuse("The Touchstone file has no data.");
  if (!words) warn('There is no option line, so Touchstone\'s default is assumed: "# GHz S MA R 50".');
  if (keywords.has("mixed mode order"))
    warn("The data are mixed-mode, so a port's number is its place in [Mixed-Mode Order].");
  const option = (pattern: RegExp): string | undefined => words?.find((word) => pattern.test(word));
  const kind = (option(/^[syzgh]$/) ?? "s").toUpperCase();
  const ports = keywords.has("number of ports") ? Number(keywords.get("number of ports")) : portsOf(rows);
  if (!(Number.isInteger(ports) && ports >= 1 && ports <= MAX_PORTS))
    refuse(`The data from line ${rows[0].line} on do not fit any number of ports from 1 to ${MAX_PORTS}.`);
  const names = namesOf(kind, ports, keywords);
  const width = 1 + 2 * names.length;
  const records: number[][] = [];
  for (const { line, values } of rows) {
    const last = records.at(-1);
    // A two-port's noise figures follow its data, and start again from a lower frequency.
    if (last?.length === width && ports === 2 && values.length === 5 && values[0] <= last[0]) break;
    if (last && last.length < width) records[records.length - 1] = last.concat(values);
    else records.push([...values]);
    const { length } = records[records.length - 1];
    if (length > width || (length < width && line === rows.at(-1)?.line))
      refuse(
        `By line ${line} a frequency has ${length} numbers, and a ${ports}-port needs ${width}. The file may be cut short.`,
      );
  }
  const stated = keywords.get("number of frequencies");
  if (stated !== undefined && Number(stated) !== records.length)
    refuse(`The file promises ${quoted(stated)} frequencies, and has ${records.length}.`);
  // Version 1 divides impedances by the reference resistance.
  const resistance = Number(words?.includes("r") ? words[words.indexOf("r") + 1] : 50);
  const scale = keywords.has("version") ? 1 : ({ Z: resistance, Y: 1 / resistance }[kind] ?? 1);
  const form = option(/^(db|ma|ri)$/) ?? "ma";
  const traces = names.flatMap((each, k) => {
    const column = (read: (a: number, b: number) => number): Float64Array =>
      Float64Array.from(records, (record) => read(record[1 + 2 * k], record[2 + 2 * k]));
    const gains = column(
      (a, b) => scale * (form === "ri" ? complex.abs([a, b]) : form === "db" ? fromDecibels(a) : a),
    );
    const phases = column((a, b) => (form === "ri" ? complex.arg([a, b]) : (b * Math.PI) / 180));
    return each.map((name) => ({ name, gains, phases }));
  });
  const unit = UNITS[option(/hz$/) ?? "ghz"] as number;
  return {
    frequencies: Float64Array.from(records, ([frequency]) => frequency * unit),
    traces,
    usual: ports === 1 ? `${kind}11` : `${kind}2${ports > 9 ? "_" : ""}1`,
  };
}
