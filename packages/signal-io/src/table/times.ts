import { refuseFile } from "@splinewire/bytes";
import { once } from "@splinewire/signal/internal";
import type { TimeUnit } from "../options.ts";
import { quoted } from "../text.ts";
import type { Times } from "../timing/even.ts";
import { refuseCell } from "./body.ts";
import { type Body, cellAt } from "./columns.ts";
import { significantDigits } from "./numbers.ts";
import { readStamp, type Stamp } from "./stamps.ts";
import type { Scale } from "./units.ts";

const DAY = 86_400;
const ROWS_EXAMINED = 2000;

const placeOf = (value: number): number => Math.floor(Math.log10(Math.abs(value)) + 1e-13);

/** The place of the finest digit that was printed, and the most digits in a cell. */
function digitsIn(
  body: Body,
  position: number,
  written: Float64Array,
): { finest: number; mostDigits: number } {
  let finest = Infinity;
  let mostDigits = 1;
  // A stride that ends in 7 avoids sampling only round times, which print with fewer digits.
  const stride =
    10 * Math.floor(written.length / ROWS_EXAMINED / 10) + (written.length > ROWS_EXAMINED ? 7 : 1);
  for (let row = 0; row < written.length; row += row < 100 ? 1 : stride) {
    if (written[row] === 0) continue;
    const digits = significantDigits(cellAt(body, row, position));
    finest = Math.min(finest, placeOf(written[row]) - digits + 1);
    mostDigits = Math.max(mostDigits, digits);
  }
  return { finest, mostDigits };
}

function inSeconds(written: Float64Array, [seconds, units]: Scale): Float64Array {
  if (seconds === 1 && units === 1) return written;
  const values = new Float64Array(written.length);
  for (let row = 0; row < values.length; row++) values[row] = (written[row] * seconds) / units;
  return values;
}

/** Programs print a fixed number of decimals or of digits, and may drop trailing zeros. This covers all three. */
export function numericTimes(body: Body, position: number, written: Float64Array, scale: Scale): Times {
  const [seconds, units] = scale;
  const digits = once(() => digitsIn(body, position, written));
  // Times within a decade have one resolution, so the last is kept.
  let decade = { low: 0, high: 0, worth: 0 };
  function resolution(time: number): number {
    const size = Math.abs(time);
    if (size > decade.low && size < decade.high) return decade.worth;
    const place = placeOf((time * units) / seconds);
    const low = (10 ** place * seconds) / units;
    const worth = (10 ** Math.max(digits().finest, place - digits().mostDigits + 1) * seconds) / units;
    decade = { low, high: 9.999999999 * low, worth };
    return worth;
  }
  return { values: inSeconds(written, scale), resolution };
}

/** Seconds from the first row. The date and the time of day may each have a column. */
export function stampedTimes(
  body: Body,
  positions: readonly number[],
  lastField: TimeUnit | undefined,
): Times {
  const textAt = (row: number): string => positions.map((position) => cellAt(body, row, position)).join(" ");
  const stamps = Array.from(
    body.rows,
    (line, row): Stamp => readStamp(textAt(row)) ?? refuseCell(line, textAt(row), "a time"),
  );
  const ambiguous = (row: number, cause: string): never =>
    refuseFile(`Line ${body.rows[row] + 1} has ${quoted(textAt(row))}, ${cause}.`);
  const short = stamps.every(({ clock }) => clock?.doubtful);
  if (short && lastField !== "s" && lastField !== "min")
    ambiguous(0, "which may end in minutes or in seconds. Give --time-unit min or s");

  const [byDay, byMonth] = [0, 1].map((order) => {
    let wraps = 0;
    let before = 0;
    const whole = ({ days, clock }: Stamp): number => DAY * (days?.[order] ?? 0) + (clock?.seconds ?? 0);
    return Float64Array.from(stamps, (stamp) => {
      const elapsed = whole(stamp) - whole(stamps[0]);
      // A time of day with no date starts again at midnight.
      if (!stamp.days && before - elapsed > DAY / 2 && before - elapsed < DAY) wraps++;
      before = elapsed;
      const ticks = (stamp.clock?.nanoseconds ?? 0) - (stamps[0].clock?.nanoseconds ?? 0);
      return ((elapsed + DAY * wraps) * 1e9 + ticks) / (short && lastField === "s" ? 60e9 : 1e9);
    });
  });
  const readings = [byDay, byMonth].filter((values) => !values.some(Number.isNaN));
  const differing = byDay.findIndex((time, row) => time !== byMonth[row]);
  // With a time of day, the shorter span settles the order: the wrong one jumps a month at midnight.
  if (readings.length === 0 || (readings.length === 2 && differing >= 0 && !stamps[0].clock))
    ambiguous(
      differing,
      "whose day and month cannot be told apart. Write dates as 2024-12-31, or give --time-column none",
    );
  const span = (values: Float64Array): number => Math.abs(values[values.length - 1]);
  const decimals = stamps.reduce((most, { clock }) => Math.max(most, clock?.decimals ?? 0), 0);
  return {
    values: readings.sort((a, b) => span(a) - span(b))[0],
    resolution: () => 10 ** -decimals,
    stamped: true,
  };
}
