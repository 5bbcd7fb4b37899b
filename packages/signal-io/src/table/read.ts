// Reads delimited text by general rules. CSV as in RFC 4180 is the simplest case; most instruments depart from it.

import { type ByteSource, refuseFile } from "@splinewire/bytes";
import { checkInteger, checkOneOf } from "@splinewire/signal";
import { someOf } from "@splinewire/signal/internal";
import { DECIMAL_MARKS, type ReadOptions, TIME_UNITS } from "../options.ts";
import { MAX_CHANNELS, type Recording } from "../recording.ts";
import { printable } from "../text.ts";
import { gridOf, warnOfOtherRate } from "../timing/find-grid.ts";
import { type Grid, rowGrid } from "../timing/grid.ts";
import { chooseRun, findRuns, type Run } from "../timing/runs.ts";
import { channelsOn } from "../timing/traces.ts";
import { type Axis, type Column, findAxis } from "./axis.ts";
import type { Body } from "./columns.ts";
import { dataColumns } from "./data-columns.ts";
import { findBody } from "./find-body.ts";
import { readHeading } from "./heading.ts";
import { findInterleaving, type Interleaving } from "./interleave.ts";
import { RUN_MARK } from "./lines.ts";
import { type Omission, omittedColumns, omittedLines } from "./omissions.ts";
import { extentOf, timeSentence, usesOf } from "./reading.ts";
import { readSettings, type Settings } from "./settings.ts";
import { isSpectrum } from "./spectrum.ts";
import { emptyRows, type Slot, type Slots, traceOf } from "./traces.ts";
import type { TableReading } from "./types.ts";

/** In seconds. A later start is a Unix time, and is reset to 0, since adding it would round every sample time. */
const LATEST_START = 1e9;

function runLabel({ lines, rows }: Body, [first]: Run): string {
  const above = lines[rows[first] - 1] ?? "";
  return RUN_MARK.test(above)
    ? printable(
        above
          .replace(RUN_MARK, "")
          .replace(/\(\w+: .*/, "")
          .slice(0, 80),
      )
    : "";
}

/** The rows that are read, in order. With no time column, only an empty row shows where a sample is missing. */
function slotsOf(
  body: Body,
  [first, end]: Run,
  timed: boolean,
  options: ReadOptions,
  omissions: Omission[],
): Slots {
  const rows: Slots = { length: end - first, at: (n) => first + n, first };
  const empty = timed ? [] : emptyRows(body);
  if (empty.length === 0) return rows;
  const lineOf = (slot: Slot): number => (typeof slot === "number" ? body.rows[slot] : slot.blankLine);
  if (options.gaps)
    return [
      ...Array.from({ length: rows.length }, (_, n) => first + n),
      ...empty.map((blankLine) => ({ blankLine })),
    ].sort((a, b) => lineOf(a) - lineOf(b));
  const which =
    empty.length === 1 ? `Line ${empty[0] + 1} is` : `Lines ${someOf(empty.map((line) => line + 1))} are`;
  omissions.push({
    text: `${which} empty, and skipped. --gaps takes an empty row for a missing sample.`,
    doubtful: true,
  });
  return rows;
}

/** The slots of each interleaved channel. */
function deinterleave(slots: Slots, { names, blocks }: Interleaving, omissions: Omission[]): Slots[] {
  const count = names.length;
  if (count === 1) return [slots];
  if (blocks) {
    const half = Math.floor(slots.length / 2);
    return [
      { length: half, at: (n) => slots.at(n) },
      { length: slots.length - half, at: (n) => slots.at(half + n) },
    ];
  }
  const whole = slots.length - (slots.length % count);
  if (whole === 0) refuseFile(`The table has too few rows for ${count} interleaved channels.`);
  if (whole < slots.length)
    omissions.push({
      text: `The last turn has only ${slots.length - whole} of its ${count} rows, and is left out.`,
      doubtful: true,
    });
  return names.map((_, turn) => ({ length: whole / count, at: (n) => slots.at(n * count + turn) }));
}

function gridFor(
  body: Body,
  axis: Axis,
  settings: Settings,
  lanes: readonly Slots[],
  options: ReadOptions,
): Grid {
  const { times, counted, indexed, channels } = axis;
  if (!times) return rowGrid(lanes[0].length, settings.rate, settings.start);
  // A table with times has no empty slots.
  const [rows] = lanes;
  const rowAt = (n: number): number => rows.at(n) as number;
  const values =
    rows.length === times.values.length
      ? times.values
      : Float64Array.from({ length: rows.length }, (_, n) => times.values[rowAt(n)]);
  const grid = gridOf(
    {
      times: { ...times, values },
      placeOf: (row) => `line ${body.rows[rowAt(row)] + 1}`,
      channels: channels.length * lanes.length,
      stated: [options.rate, settings.rate].filter((rate) => rate !== undefined),
    },
    options,
  );
  if (counted) return { ...grid, rate: undefined, start: 0 };
  if (!indexed) warnOfOtherRate(settings.rate, grid, options);
  return Math.abs(grid.start) < LATEST_START ? grid : { ...grid, start: 0 };
}

function withSettings(column: Column, { units, unit = "", name = "" }: Settings, only: boolean): Column {
  return {
    ...column,
    name: column.name || (only ? name : ""),
    unit: column.unit || (units.get(column.position) ?? unit),
  };
}

/** Opens delimited text with one sample to a line. `undefined` if the bytes hold no rows of numbers. */
export function openTable(bytes: ByteSource, options: ReadOptions): Recording | undefined {
  if (options.decimal !== undefined) checkOneOf("The decimal mark", options.decimal, DECIMAL_MARKS);
  if (options.timeUnit !== undefined) checkOneOf("The time unit", options.timeUnit, TIME_UNITS);
  if (options.interleaved !== undefined)
    checkInteger("The number of interleaved channels", options.interleaved, 1, MAX_CHANNELS);
  const body = findBody(bytes, options);
  if (!body) return undefined;
  const stated = readSettings(body);
  const settings = { ...stated, interleaved: options.interleaved ?? stated.interleaved };
  const labelAt = readHeading(body);
  const columns = dataColumns(body, labelAt, options);
  const spectrum = isSpectrum(body, columns);
  if (spectrum)
    options.onWarning?.(
      "The rows step through frequency, so this is a frequency response or a spectrum, and not a signal in time. To make a filter of it, use splinewire fit or the node Measured response.",
    );
  const axis = findAxis(
    columns,
    body,
    settings,
    spectrum ? { ...options, timeColumn: options.timeColumn ?? "none" } : options,
  );
  const { times, counted } = axis;
  if (options.evenRate !== undefined && (!times || counted))
    refuseFile(
      "--even-rate needs a column of times. Name it with --time-column, and its unit with --time-unit.",
    );

  const runs: Run[] = times ? findRuns(times.values) : [[0, body.rows.length]];
  const labels = runs.map((run) => runLabel(body, run));
  const run = runs[chooseRun(labels, options)];
  const turns = findInterleaving(
    { body, channels: axis.channels, times: times?.values, stated: settings.interleaved },
    options,
  );
  const omissions = omittedLines(
    body,
    (options.firstLine ?? 1) - 1,
    runs.length > 1 || turns.blocks === true,
  );
  const lanes = deinterleave(slotsOf(body, run, times !== undefined, options, omissions), turns, omissions);
  const read = axis.channels.filter(({ position }) => position !== turns.key);
  if (read.length * lanes.length > MAX_CHANNELS)
    refuseFile(`The table has more than ${MAX_CHANNELS} channels.`);
  const grid = gridFor(body, axis, settings, lanes, options);
  const channels = read.flatMap((column) => {
    const labeled = withSettings(column, settings, read.length === 1);
    const traces = lanes.map((slots, turn) => {
      const suffix = turns.names[turn] || (lanes.length > 1 && labeled.name ? String(turn) : "");
      return traceOf(body, { ...labeled, name: `${labeled.name} ${suffix}`.trim() }, slots, options);
    });
    const rate = times ? grid.rate : (settings.rates.get(column.position) ?? grid.rate);
    return channelsOn({ ...grid, rate }, traces, options);
  });

  const uses = usesOf(axis, turns);
  const unread = omittedColumns(body, axis, new Set(uses.keys()), labelAt, options.timeColumn !== undefined);
  omissions.push(...unread.omissions);
  for (const { text, doubtful } of omissions) if (doubtful) options.onWarning?.(text);
  const table: TableReading = {
    ...extentOf(body, run),
    columns: [...uses.keys(), ...unread.positions]
      .sort((a, b) => a - b)
      .map((position) => ({
        column: position + 1,
        name: labelAt(position).name,
        use: uses.get(position) ?? "none",
      })),
    time: timeSentence(axis, grid, settings),
    leftOut: omissions.map(({ text }) => text),
  };
  return {
    start: grid.start,
    timed: times !== undefined,
    channels,
    runs: runs.length > 1 ? labels : undefined,
    table,
  };
}
