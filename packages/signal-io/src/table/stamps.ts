/** A date, a time of day or both, as written. */
export interface Stamp {
  /** Days since 1970, if the day comes before the month and if it comes after. NaN where that is no date. */
  readonly days?: readonly [dayFirst: number, monthFirst: number];
  readonly clock?: {
    /** Whole seconds are kept apart, so that nanoseconds survive beside a date. */
    readonly seconds: number;
    readonly nanoseconds: number;
    readonly decimals: number;
    /** As in `12:30`, which is read as hours and minutes but may be minutes and seconds. */
    readonly doubtful: boolean;
  };
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const CLOCK =
  /(?:^|[T _]|, )(\d{1,4}):(\d\d?)(?::(\d\d?))?(?:[.,:](\d+))? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?(?= |$)/i;
const DATE = /^(\d{1,4}|[a-z]{3,9})([-/. ])(\d\d?|[a-z]{3,9}),?\2(\d{1,4})$/i;
const MAX_LENGTH = 64;

function dayNumber(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / 86_400_000
    : Number.NaN;
}

function readDate(text: string): Stamp["days"] {
  const [, first, between, second, third] = DATE.exec(text) ?? [];
  if (!first || (between === " " && !/[a-z]/i.test(text))) return undefined;
  const [a, b, c] = [first, second, third].map(
    (part) => MONTHS.indexOf(part.slice(0, 3).toLowerCase()) + 1 || Number(part),
  );
  const [dayFirst, monthFirst] = [dayNumber(c, b, a), dayNumber(c, a, b)];
  let days: Stamp["days"] = [dayFirst, monthFirst];
  if (/^\d{4}$/.test(first)) days = [dayNumber(a, b, c), dayNumber(a, b, c)];
  else if (/^\D/.test(first)) days = [monthFirst, monthFirst];
  else if (/^\D/.test(second) || between === ".") days = [dayFirst, dayFirst];
  return days.every(Number.isNaN) ? undefined : days;
}

export function readStamp(cell: string): Stamp | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  const text = cell.replace(/^\[(.*)\]$/, "$1").replace(/\s+/g, " ");
  const match = CLOCK.exec(text);
  const dateText = text.replace(CLOCK, "").trim();
  const days = readDate(dateText);
  if (!days && (dateText || !match)) return undefined;
  if (!match) return { days };

  const [, first, second, third, fraction = "", half, zoneSign, zoneHours = 0, zoneMinutes = 0] = match;
  const fields = third === undefined && fraction ? [0, first, second] : [first, second, third ?? 0];
  const [hours, minutes, seconds] = fields.map(Number);
  const hour = half ? (hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  const zone = (zoneSign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return {
    days,
    clock: {
      seconds: 60 * (60 * hour + minutes - zone) + seconds,
      nanoseconds: Number(`0.${fraction}e9`),
      decimals: fraction.length,
      doubtful: third === undefined && !fraction && !half && !days,
    },
  };
}
