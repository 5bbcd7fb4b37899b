import { refuseFile } from "@splinewire/bytes";
import { firstBeyond } from "@splinewire/compute";
import { chooseChannels } from "../choose.ts";
import type { ReadOptions } from "../options.ts";
import { evenRate, medianStep, type Times } from "../timing/even.ts";
import { refuseCell } from "./body.ts";
import { type Body, cellAt, type NumberColumn } from "./columns.ts";
import { unwrapped } from "./counters.ts";
import type { Settings } from "./settings.ts";
import { numericTimes, stampedTimes } from "./times.ts";
import { type Label, type Scale, timeScale } from "./units.ts";

export interface Column extends Label, Pick<NumberColumn, "roundedRow" | "groupedRow"> {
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
  /** The columns that the times come from, and whether they are an index of samples. */
  readonly positions: readonly number[];
  readonly indexed?: boolean;
  /** The columns that only repeat the times, or number the rows. */
  readonly redundant: readonly number[];
}

type Timing = Pick<Axis, "times" | "counted" | "indexed">;

/** For times written in s, ms, µs or ns. */
const UNITS_PER_SECOND = [1, 1e3, 1e6, 1e9];

const TIME_NAME =
  /^(t|(\w+[ _.])?(time|timestamp)s?([ _]?(stamp|axis|elapsed|rel\w*))?|date|datetime|elapsed|epoch|zeit|temps|tiempo|tempo|tijd|tid|czas|čas|время|时间|時間)$/i;
const INDEX_NAME =
  /^(#|[ikn]|n[or]\.?|id|idx|index|row|point|seq(uence)?|samples?([ _]?(#|no\.?|nr|num(ber)?|index))?|unnamed: 0)$/i;
const VAGUE_NAME = /^(|x|x[-_ ]?(axis|values?)|0)$/i;

/** A column of fewer rows may rise by chance, so it draws no warning. */
const LEAST_TELLING_ROWS = 8;

/** The years 2000 to 2050, as a spreadsheet counts them. */
const SPREADSHEET_DAYS = [36_526, 54_789] as const;

/** Unix times from 2001 to 2286 have ten digits of seconds. */
const epochScale = (value: number): Scale | undefined =>
  UNITS_PER_SECOND.map((units): Scale => [1, units]).find(
    ([, units]) => value >= 1e9 * units && value < 1e10 * units,
  );

const shareOfSteps = (values: Float64Array, test: (step: number) => boolean): number =>
  values.reduce((count, value, n) => count + Number(n > 0 && test(value - values[n - 1])), 0) /
  (values.length - 1);

export const namesAxis = (name: string): boolean =>
  [TIME_NAME, INDEX_NAME, VAGUE_NAME].some((pattern) => pattern.test(name));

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

/** Whether a column, at this place among the others, says that it is time. */
export const namesTime = (column: Column, place: number): boolean =>
  !column.values || isNamedTime(column, place === 0);

/**
 * Whether a column steps at this rate, in some unit of time. Fractional times pass even if uneven, and are
 * refused later.
 */
function keepsRate({ position }: Column, values: Float64Array, body: Body, rate: number): boolean {
  const counts = unwrapped(values, "clock")?.values ?? values;
  const steps = counts.length - 1;
  const near = (step: number, units: number, share: number): boolean =>
    Math.abs((step * rate) / units - 1) < share;
  return UNITS_PER_SECOND.some((units) =>
    counts.every(Number.isInteger)
      ? near((counts[steps] - counts[0]) / steps, units, 0.5) &&
        evenRate({ values: counts.map((count) => count / units), resolution: () => 1 / units }, [rate]) ===
          rate
      : near(medianStep(counts), units, 0.1) ||
        evenRate(numericTimes(body, position, counts, [1, units]), [rate]) === rate,
  );
}

/** A first column that is not called time is still taken for it if it behaves so, at any rate that is known. */
function behavesAsTime(column: Column, body: Body, settings: Settings, options: ReadOptions): boolean {
  const { name, unit, position, values } = column;
  if (!values || unit) return false;
  if (options.timeUnit || options.evenRate) return true;
  const isEven = (): boolean => evenRate(numericTimes(body, position, values, [1, 1])) !== undefined;
  const rises = VAGUE_NAME.test(name)
    ? shareOfSteps(values, (step) => step > 0) >= 0.9 ||
      (shareOfSteps(values, (step) => step >= 0) === 1 && isEven())
    : values.length > 2 && isEven();
  const known = options.rate ?? settings.rate;
  if (!rises || known === undefined || keepsRate(column, values, body, known)) return rises;
  if (values.length >= LEAST_TELLING_ROWS)
    options.onWarning?.(
      "The first column rises, but not as time does at the stated rate, so it is read as a channel. --time-column 0 makes it time.",
    );
  return false;
}

/** Where channels are known to take turns, each time or index stands on several rows. This keeps one of each. */
const firstTurnOf = (column: Column, { interleaved = 1 }: Settings): Column =>
  interleaved === 1
    ? column
    : { ...column, values: column.values?.filter((_, row) => row % interleaved === 0) };

function numberedAxis(
  column: Column,
  written: Float64Array,
  body: Body,
  settings: Settings,
  options: ReadOptions,
): Timing {
  const { position, name, unit } = column;
  const blank = firstBeyond(written);
  if (blank >= 0) refuseCell(body.rows[blank], cellAt(body, blank, position), "a time");
  const indexed = !options.timeUnit && isIndex(firstTurnOf(column, settings), settings);
  const counter = unwrapped(written, indexed ? "index" : "clock");
  if (counter)
    options.onWarning?.(
      `Column ${position + 1} is taken as a counter that wraps at ${counter.modulus}, and the rows are joined across each wrap.`,
    );
  const values = counter?.values ?? written;
  const inScale = ([seconds, units]: Scale): Times =>
    counter
      ? { values: values.map((count) => (count * seconds) / units), resolution: () => seconds / units }
      : numericTimes(body, position, values, [seconds, units]);
  const stated = timeScale(options.timeUnit ?? (unit || name));
  if (indexed) {
    const rate = settings.rate ?? options.rate;
    const start = settings.start ?? 0;
    const times = { values: values.map((index) => start + index / (rate ?? 1)), resolution: () => 0 };
    return { times, indexed, counted: rate === undefined };
  }
  const scale = stated ?? timeScale(settings.timeUnit ?? "") ?? epochScale(values[0]);
  if (scale) return { times: { ...inScale(scale), stamped: epochScale(values[0]) !== undefined } };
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
  const settled = known && UNITS_PER_SECOND.find((units) => evenRate(inScale([1, units]), [known]) === known);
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
  const first = firstTurnOf(columns[0], settings);
  const { interleaved = 1 } = settings;
  const rows = interleaved === 1 ? body.rows : body.rows.filter((_, row) => row % interleaved === 0);
  const indexed = isIndex(first, settings);
  const found =
    columns.find((column, k) => column.values && isNamedTime(column, k === (indexed ? 1 : 0))) ??
    columns.find(({ values }) => !values);
  if (found) return found;
  const counter = columns.find((column) => namesIndex(column) && isIndex(column, settings));
  if (counter) return counter;
  const guessed = indexed || behavesAsTime(first, { ...body, rows }, settings, options);
  // Whole numbers may well be a converter's codes. With no rate, the doubt about their unit is reported instead.
  const codes = (options.rate ?? settings.rate) !== undefined && first.values?.every(Number.isInteger);
  if (guessed && (indexed ? first.name === "" && !first.unit : codes || !VAGUE_NAME.test(first.name)))
    options.onWarning?.(
      `The first column is taken as ${indexed ? "an index" : "time"}. --time-column none makes it a channel.`,
    );
  return guessed ? columns[0] : undefined;
}

export function findAxis(
  columns: readonly Column[],
  body: Body,
  settings: Settings,
  options: ReadOptions,
): Axis {
  const time = chosenColumn(columns, body, settings, options);
  const numeric = columns.filter(({ values }) => values);
  if (!time) return { channels: numeric, positions: [], redundant: [] };
  // Some programs repeat the time before each channel, or number the rows as well.
  const repeats = ({ name, values }: Column): boolean =>
    (name === time.name || TIME_NAME.test(name)) &&
    values?.every((value, n) => value === time.values?.[n]) === true;
  const numbers = (column: Column): boolean =>
    (column.position < time.position || INDEX_NAME.test(column.name)) && isIndex(column, settings);
  const others = numeric.filter((column) => column !== time);
  const channels = others.filter((column) => !repeats(column) && !numbers(column));
  const redundant = others.filter((column) => !channels.includes(column)).map(({ position }) => position);
  if (time.values)
    return {
      channels,
      positions: [time.position],
      redundant,
      ...numberedAxis(time, time.values, body, settings, options),
    };

  const halves = columns.filter(({ values, position }) => !values && Math.abs(position - time.position) <= 1);
  const hasClock = halves.map(({ position }) => cellAt(body, 0, position).includes(":"));
  const positions = (halves.length === 2 && hasClock[0] !== hasClock[1] ? halves : [time]).map(
    ({ position }) => position,
  );
  const lastField =
    options.timeUnit ?? (/^m+:s+$/i.test(time.unit) ? "s" : /^h+:m+$/i.test(time.unit) ? "min" : undefined);
  return { channels, positions, redundant, times: stampedTimes(body, positions, lastField) };
}
