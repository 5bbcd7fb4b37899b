import { refuseFile } from "@splinewire/bytes";
import type { DecimalMark } from "../options.ts";
import { MAX_CHANNELS } from "../recording.ts";
import { quoted } from "../text.ts";
import { COMMENT_MARK, cellsOf, isRule, SEPARATORS, type Separator } from "./lines.ts";
import { isMissing, readNumber } from "./numbers.ts";
import { readStamp } from "./stamps.ts";

export type Kind = "number" | "stamp" | "missing" | "text";

/** How the rows of data look. */
export interface Layout {
  readonly separator: Separator;
  /** The columns that hold a value in a typical row. */
  readonly columns: readonly { readonly position: number; readonly kind: Kind }[];
  /** The first cell of a row is empty, as in LabVIEW's files with no time column. Text there marks a setting. */
  readonly indented?: boolean;
}

export const SAMPLE_LINES = 500;

export function kindOf(cell = "", spaced = true): Kind {
  if (readNumber(cell, spaced)) return "number";
  if (isMissing(cell)) return "missing";
  return readStamp(cell) ? "stamp" : "text";
}

export const isSkipped = (line: string): boolean =>
  line.trim() === "" || COMMENT_MARK.test(line) || isRule(line);

/** The middle of a long file is clear of its preamble and its footer. */
export function sampleOf(lines: readonly string[]): string[] {
  const used = lines.filter((line) => !isSkipped(line));
  const first = Math.max(0, (used.length - SAMPLE_LINES) >> 1);
  return used.slice(first, first + SAMPLE_LINES);
}

/** The arrangement of values that accounts for the most digits. A wrong separator leaves digits in text. */
function commonestLayout(sample: readonly string[], separator: Separator): Layout & { digits: number } {
  const tallies = new Map<string, Layout & { digits: number }>();
  for (const line of sample) {
    const cells = cellsOf(line, separator);
    const columns = cells
      .map((cell, position) => ({ position, kind: kindOf(cell, cells.length > 1) }))
      .filter(({ kind }) => kind === "number" || kind === "stamp");
    const key = columns.map(({ position, kind }) => position + kind).join();
    const tally = tallies.get(key) ?? { separator, columns, digits: 0 };
    const digits = columns.reduce((sum, { position }) => sum + cells[position].replace(/\D/g, "").length, 0);
    // A line that opens with a word is more often a setting than a sample, so it counts for less than a digit.
    if (columns.some(({ kind }) => kind === "number"))
      tally.digits += kindOf(cells[0]) === "text" ? digits / (digits + 64) : digits;
    tallies.set(key, tally);
  }
  return [...tallies.values()].reduce((best, each) => (each.digits > best.digits ? each : best));
}

/** Settings may stand to the left of the data, with an empty column between. */
function withoutSettings({ separator, columns }: Layout, sample: readonly string[]): Layout {
  const rows = sample.map((line) => cellsOf(line, separator));
  const [first, second] = columns;
  const isSetting =
    first.position === 1 &&
    second?.position > 2 &&
    rows.every((cells) => !cells[2]) &&
    rows.some((cells) => kindOf(cells[0]) === "text");
  const valued = rows.filter((cells) => kindOf(cells[1]) === "number");
  const indented =
    !isSetting && first.position === 1 && valued.at(-1)?.[0] === "" && valued.some((cells) => cells[0]);
  return { separator, columns: columns.slice(isSetting ? 1 : 0), indented };
}

/** Whether lines such as `12,5` hold one number or two. */
function commaPartsColumns(
  lines: readonly string[],
  sample: readonly string[],
  decimal: DecimalMark | undefined,
): boolean {
  if (decimal) return decimal === "point";
  const first = sample.findIndex((line) => readNumber(line.trim()));
  if (first < 0) return true;
  const rows = sample
    .slice(first)
    .map((line) => line.trim())
    .filter((line) => readNumber(line));
  // No integer has a leading zero or a negative zero, and no row of two columns lacks its comma.
  if (rows.some((line) => /,0\d|^-0,|^[^,]*$/.test(line))) return false;
  const heading = lines
    .slice(
      0,
      lines.findIndex((line) => readNumber(line.trim())),
    )
    .findLast((line) => !isSkipped(line));
  if (heading) return cellsOf(heading, ",").filter(Boolean).length > 1;
  if (rows.some((line) => /[.e]/i.test(line))) return !rows.every((line) => /,[\d.]+e/i.test(line));
  const leading = rows.map((line) => Number.parseInt(line, 10));
  if (rows.length > 2 && leading.every((value, n) => value === leading[0] + n)) return true;
  return refuseFile(
    `Line ${lines.indexOf(sample[first]) + 1} has ${quoted(rows[0])}, which may be one number or two. Give --decimal comma for one, or --decimal point for two.`,
  );
}

/** `undefined` if the lines hold no numbers. */
export function findLayout(
  lines: readonly string[],
  from: number,
  decimal: DecimalMark | undefined,
  sample: readonly string[] = sampleOf(lines.slice(from)),
): Layout | undefined {
  if (sample.length === 0) return undefined;
  const layouts = SEPARATORS.map((separator) => commonestLayout(sample, separator));
  let best = layouts.reduce((winner, each) => (each.digits > winner.digits ? each : winner));
  if (!best.columns.some(({ kind }) => kind === "number")) return undefined;

  const byComma = layouts[SEPARATORS.indexOf(",")];
  const undivided =
    best.separator !== "," && !sample.some((line) => line.includes(best.separator) && /^\W*\d/.test(line));
  if (
    undivided &&
    byComma.columns.length > 1 &&
    2 * byComma.digits > best.digits &&
    commaPartsColumns(lines, sample, decimal)
  )
    best = byComma;
  if (best.columns.length > MAX_CHANNELS + 1) {
    refuseFile(
      `A table has one sample to a line and at most ${MAX_CHANNELS} channels, and this has ${best.columns.length} columns. Transpose it.`,
    );
  }
  return withoutSettings(best, sample);
}
