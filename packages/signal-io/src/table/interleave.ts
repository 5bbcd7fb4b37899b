// Interleaved channels take turns, row by row, instead of each having a column.
import type { ReadOptions } from "../options.ts";
import { printable } from "../text.ts";
import type { Column } from "./axis.ts";
import { type Body, cellAt } from "./columns.ts";
import { kindOf } from "./layout.ts";
import { CHANNEL_MARK, cellsOf } from "./lines.ts";

export interface Interleaving {
  /** A name for each turn, or empty. There is one if nothing is interleaved. */
  readonly names: readonly string[];
  /** The position of the column that gives those names. */
  readonly key?: number;
  /** One channel fills the first half of the rows, and the other the second. */
  readonly blocks?: boolean;
}

const MOST_FOUND = 64;

/** How many rows share each time, if that is the same number throughout. The last time may have fewer. */
function rowsPerTime(times: Float64Array): number {
  const count = times.findIndex((time) => time !== times[0]);
  // One row to a time is also the answer for times that are irregular.
  const regular = count > 1 && times.every((time, n) => (time === times[n - 1]) === (n % count !== 0));
  return regular ? count : 1;
}

/** A column whose cells go round a list of distinct labels, as in a table of time, channel and value. */
function findKey(body: Body, positions: readonly number[], count?: number): Interleaving | undefined {
  const head = body.rows.slice(0, MOST_FOUND + 1);
  for (const key of positions) {
    const cells = Array.from(head, (_, row) => cellAt(body, row, key));
    const names = cells.slice(0, Math.max(0, cells.indexOf(cells[0], 1)));
    const plausible = names.length > 1 && names.length === (count ?? names.length) && names.every(Boolean);
    if (!plausible || new Set(names).size < names.length || body.rows.length < 2 * names.length) continue;
    if (body.rows.every((_, row) => cellAt(body, row, key) === names[row % names.length]))
      return { key, names: names.map((name) => printable(name).replace(/[:=]$/, "")) };
  }
  return undefined;
}

/** A scope in peak-detect mode writes the least and the greatest value of each interval. A mere ramp does not zigzag. */
function envelopeNames(channels: readonly Column[]): string[] | undefined {
  const fits =
    (sign: number) =>
    ({ values = new Float64Array() }: Column): boolean => {
      const rises = values.subarray(1).map((value, n) => sign * (value - values[n]));
      const backwards = rises.filter((rise, n) => n % 2 === 1 && rise < 0).length;
      return (
        values.length >= 16 &&
        backwards >= values.length / 8 &&
        rises.every((rise, n) => n % 2 === 1 || rise >= 0)
      );
    };
  if (channels.every(fits(1))) return ["min", "max"];
  return channels.every(fits(-1)) ? ["max", "min"] : undefined;
}

export interface InterleavingClues {
  readonly body: Body;
  readonly channels: readonly Column[];
  readonly times?: Float64Array;
  /** What the preamble says. */
  readonly stated?: number;
}

export function findInterleaving(
  { body, channels, times, stated }: InterleavingClues,
  options: ReadOptions,
): Interleaving {
  const given = options.interleaved;
  const unnamed = (count: number): Interleaving => ({ names: Array.from({ length: count }, () => "") });
  if (given === 1) return unnamed(1);
  const divider = body.strays.find((line) => CHANNEL_MARK.test(body.lines[line]));
  if (
    divider !== undefined &&
    !times &&
    2 * body.rows.findIndex((line) => line > divider) === body.rows.length
  )
    return { ...unnamed(2), blocks: true };
  const cells = cellsOf(body.lines[body.rows[0]], body.layout.separator);
  const texts = [...cells.keys()]
    .filter((position) => kindOf(cells[position]) === "text")
    .slice(0, MOST_FOUND);
  const sharing = times ? rowsPerTime(times) : undefined;
  const count = given ?? (channels.length === 1 && stated ? stated : sharing);
  if (count === 1) {
    const cycle = findKey(body, texts);
    if (cycle)
      options.onWarning?.(
        `Column ${Number(cycle.key) + 1} goes round ${cycle.names.length} labels. If they name channels, give --interleaved ${cycle.names.length}.`,
      );
    return unnamed(1);
  }

  const numbered = count && channels.length > 1 ? channels.map(({ position }) => position) : [];
  const envelope = sharing === 2 && count === 2 && envelopeNames(channels);
  const found = findKey(body, [...texts, ...numbered], count) ?? (envelope ? { names: envelope } : undefined);
  if (count && (given || stated)) return found ?? unnamed(count);
  if (found)
    options.onWarning?.(
      `The rows take turns, and are read as ${found.names.length} channels (${found.names.join(", ")}). --interleaved 1 reads them as one.`,
    );
  else if (count)
    options.onWarning?.(
      `Each time stands on ${count} rows, which are read as successive samples. If they are channels, give --interleaved ${count}.`,
    );
  return found ?? unnamed(1);
}
