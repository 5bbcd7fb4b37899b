import { refuseFile } from "@splinewire/npy";
import { chooseChannels } from "../choose.ts";
import type { ReadOptions } from "../options.ts";
import { refuseCell } from "./body.ts";
import { type Body, cellAt } from "./columns.ts";
import { evenRate, type Times } from "./even.ts";
import type { Settings } from "./settings.ts";
import { numericTimes, stampedTimes } from "./times.ts";
import { type Label, type Scale, timeScale } from "./units.ts";

export interface Column extends Label {
  readonly position: number;
  /** Absent for time stamps. */
  readonly values?: Float64Array;
}

/** The columns that place the rows in time, and those that are left as channels. */
export interface Axis {
  readonly channels: readonly Column[];
  readonly times?: Times;
  /** The times count samples, at a rate that is not known. */
  readonly counted?: boolean;
}

const TIME_NAME =
  /^(t|(\w+[ _.])?(time|timestamp)s?([ _]?(stamp|axis|elapsed|rel\w*))?|date|datetime|elapsed|epoch|zeit|temps|tiempo|tempo|tijd|tid|czas|čas|время|时间|時間)$/i;
const INDEX_NAME =
  /^(#|[ikn]|n[or]\.?|id|idx|index|row|point|seq(uence)?|samples?([ _]?(#|no\.?|nr|num(ber)?|index))?|unnamed: 0)$/i;
const VAGUE_NAME = /^(|x|x[-_ ]?(axis|values?)|0)$/i;

/** The years 2000 to 2050, as a spreadsheet counts them. */
const SPREADSHEET_DAYS = [36_526, 54_789] as const;

/** Unix times from 2001 to 2286 have ten digits of seconds. */
const epochScale = (value: number): Scale | undefined =>
  [1, 1e3, 1e6, 1e9]
    .map((units): Scale => [1, units])
    .find(([, units]) => value >= 1e9 * units && value < 1e10 * units);

const shareOfSteps = (values: Float64Array, test: (step: number) => boolean): number =>
  values.reduce((count, value, n) => count + Number(n > 0 && test(value - values[n - 1])), 0) /
  (values.length - 1);

const namesIndex = ({ name, unit }: Label): boolean => INDEX_NAME.test(name) || /^sequence$/i.test(unit);

function isIndex({ name, unit, position, values }: Column, settings: Settings): boolean {
  if (!values?.every(Number.isInteger) || timeScale(unit)) return false;
  const share = shareOfSteps(values, (step) => step === 1);
  if (namesIndex({ name, unit })) return share >= 0.5 || values.length === 1;
  if (share < 0.9 || TIME_NAME.test(name)) return false;
  return settings.rate === undefined
    ? VAGUE_NAME.test(name) && (values[0] === 0 || values[0] === 1)
    : position === 0;
}

const isNamedTime = ({ name, unit }: Column, first: boolean): boolean =>
  TIME_NAME.test(name) && (!unit || timeScale(unit) !== undefined || name.length > 1)
    ? first || name !== "T"
    : first && timeScale(unit || name) !== undefined;

/** A first column that is not called time is still taken for it if it behaves so. */
function behavesAsTime({ name, unit, position, values }: Column, body: Body, options: ReadOptions): boolean {
  if (!values || unit) return false;
  if (options.timeUnit || options.evenRate) return true;
  const rate = (): number | undefined =>
    evenRate(numericTimes(body, position, values, [1, 1]), options.rate ? [options.rate] : []);
  if (!VAGUE_NAME.test(name))
    return values.length > 2 && rate() !== undefined && (!options.rate || rate() === options.rate);
  if (options.rate && values.length < 8) return rate() === options.rate;
  const rising = shareOfSteps(values, (step) => step > 0);
  return rising >= 0.9 || (shareOfSteps(values, (step) => step >= 0) === 1 && rate() !== undefined);
}

function numberedAxis(
  column: Column,
  values: Float64Array,
  body: Body,
  settings: Settings,
  options: ReadOptions,
): Omit<Axis, "channels"> {
  const { position, name, unit } = column;
  const blank = values.findIndex(Number.isNaN);
  if (blank >= 0) refuseCell(body.rows[blank], cellAt(body, blank, position), "a time");
  const inScale = (scale: Scale, from = values): Times => numericTimes(body, position, from, scale);
  const stated = timeScale(options.timeUnit ?? (unit || name));
  if (!options.timeUnit && isIndex(column, settings)) {
    const rate = settings.rate ?? options.rate;
    const start = settings.start ?? 0;
    const times = { values: values.map((index) => start + index / (rate ?? 1)), resolution: () => 0 };
    return { times, counted: rate === undefined };
  }
  const scale = stated ?? timeScale(settings.timeUnit ?? "") ?? epochScale(values[0]);
  if (scale) return { times: inScale(scale) };
  if (unit) refuseFile(`The time column is in "${unit}", which is no known unit of time. Give --time-unit.`);
  if (
    /date|stamp/i.test(name) &&
    values[0] > SPREADSHEET_DAYS[0] &&
    values[0] < SPREADSHEET_DAYS[1] &&
    values[1] - values[0] < 1
  ) {
    options.onWarning?.(
      "The times look like a spreadsheet's dates, and are taken as days. --time-unit changes that.",
    );
    return { times: inScale([86_400, 1]) };
  }
  // A rate that is known settles the unit.
  const known = options.rate ?? settings.rate;
  const settled =
    known && [1, 1e3, 1e6, 1e9].find((units) => evenRate(inScale([1, units]), [known]) === known);
  if (settled) return { times: inScale([1, settled]) };
  if (values.every(Number.isInteger)) {
    if (options.rate && !options.evenRate) return { times: inScale([1, 1]), counted: true };
    options.onWarning?.(
      "The times are whole numbers with no unit, and are taken as seconds. --time-unit changes that.",
    );
  }
  return { times: inScale([1, 1]) };
}

function chosenColumn(
  columns: readonly Column[],
  body: Body,
  settings: Settings,
  options: ReadOptions,
): Column | undefined {
  const { timeColumn } = options;
  if (timeColumn === "none") return undefined;
  if (timeColumn !== undefined) return columns[chooseChannels(columns, timeColumn, "column")[0]];
  if (columns.length === 1) return undefined;
  const [first] = columns;
  const indexed = isIndex(first, settings);
  const found =
    columns.find((column, k) => column.values && isNamedTime(column, k === (indexed ? 1 : 0))) ??
    columns.find(({ values }) => !values);
  if (found) return found;
  const counter = columns.find((column) => namesIndex(column) && isIndex(column, settings));
  if (counter) return counter;
  const guessed = indexed || behavesAsTime(first, body, options);
  if (guessed && (indexed ? first.name === "" && !first.unit : !VAGUE_NAME.test(first.name)))
    options.onWarning?.(
      `The first column is taken as ${indexed ? "an index" : "time"}. --time-column none makes it a channel.`,
    );
  return guessed ? first : undefined;
}

export function findAxis(
  columns: readonly Column[],
  body: Body,
  settings: Settings,
  options: ReadOptions,
): Axis {
  const time = chosenColumn(columns, body, settings, options);
  const numeric = columns.filter(({ values }) => values);
  if (!time) return { channels: numeric };
  // Some programs repeat the time before each channel, or number the rows as well.
  const repeats = ({ name, values }: Column): boolean =>
    (name === time.name || TIME_NAME.test(name)) &&
    values?.every((value, n) => value === time.values?.[n]) === true;
  const numbers = (column: Column): boolean =>
    (column.position < time.position || INDEX_NAME.test(column.name)) && isIndex(column, settings);
  const channels = numeric.filter((column) => column !== time && !repeats(column) && !numbers(column));
  if (time.values) return { channels, ...numberedAxis(time, time.values, body, settings, options) };

  const halves = columns.filter(({ values, position }) => !values && Math.abs(position - time.position) <= 1);
  const hasClock = halves.map(({ position }) => cellAt(body, 0, position).includes(":"));
  const positions = (halves.length === 2 && hasClock[0] !== hasClock[1] ? halves : [time]).map(
    ({ position }) => position,
  );
  const lastField =
    options.timeUnit ?? (/^m+:s+$/i.test(time.unit) ? "s" : /^h+:m+$/i.test(time.unit) ? "min" : undefined);
  return { channels, times: stampedTimes(body, positions, lastField) };
}
