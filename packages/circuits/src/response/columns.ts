// What a table's headings say about its columns.
import type { PlainTable } from "@splinewire/signal-io/internal";
import { refuse } from "./response.ts";

export type Column = PlainTable["columns"][number];

/** `"Hz"`, `"kHz"`, `"MHz"`, `"GHz"`, `"rad/s"`, or `"log10"` for the logarithm of hertz. */
export type FrequencyUnit = "Hz" | "kHz" | "MHz" | "GHz" | "rad/s" | "log10";

const HERTZ: Readonly<Record<string, number | undefined>> = {
  mHz: 1e-3,
  khz: 1e3,
  mhz: 1e6,
  ghz: 1e9,
  "rad/s": 1 / (2 * Math.PI),
};

/** Its heading as words in lower case, so that `gain_dB` and `Gain (dB)` read alike. */
export const wordsOf = ({ name, unit }: Column): string =>
  `${name} ${unit}`
    .replace(/dB/g, " db ")
    .replace(/(freq\w*?|\bf)([kMGm]?Hz)/gi, "$1 $2")
    .replace(/rad[_ ]?(per[_ ]?)?s(ec\w*)?\b/gi, " rad/s")
    .replace(/([a-z])([A-Z])(?!z)/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d°|∠/%]+/gu, " ")
    .trim();

const ROLES = {
  frequency: /(^| )(fr[eé][cq]\p{L}*|[kmg]?hz|hertz|rad\/s\w*|omega|ω)( |$|\/)|^(log|lg|ln)?(10)? ?[fw]$/u,
  coherence: /coher|^coh/,
  phase: /phas|fase|\b(ph[is]?|angle|ang|arg|deg\w*|grad|m?rad\w*|vp|cph|theta)\b|[°∠φϕθ]/,
  real: /\b(re|real|vr)\b/,
  imaginary: /\b(im|imag\w*|vi)\b/,
  gain: /gain|loss|atten|dämpf|magn|ampl|betrag|pegel|\b(mag|amp|db\w*|vdb|vm|abs|ratio|level|spl|response|h|s\d\d)\b|\|/,
  other: /\b(time|t|delay|thd|index|temp\w*|distortion|noise)\b/,
};
export type Role = keyof typeof ROLES;

export const roleOf = (column: Column): Role | undefined =>
  (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(wordsOf(column)));

/** What is left of a heading without the words for its role and unit, which is the channel's name. */
export const stemOf = (column: Column): string =>
  wordsOf(column)
    .split(" ")
    .filter((word) => /^s\d\d$/.test(word) || !Object.values(ROLES).some((pattern) => pattern.test(word)))
    .join(" ");

const isCounting = ({ values }: Column): boolean =>
  values[0] <= 1 && values.every((value, k) => value === values[0] + k);
const isRising = ({ values }: Column): boolean =>
  values.every((value, k) => k === 0 || value > values[k - 1]);

/** The column of frequencies: the one that is named so, or else the first that does not number the rows. */
export function frequencyColumn(columns: readonly Column[]): Column {
  const named = columns.find((column) => roleOf(column) === "frequency");
  if (named) return named;
  const [first, second] = columns;
  if (/\b(time|t|zeit|[mnuµ]?s|sec\w*)\b/.test(wordsOf(first)))
    refuse(
      "The rows step through time, so this is a recording and not a frequency response. Fit it together with its stimulus.",
    );
  return columns.length > 2 && isCounting(first) && isRising(second) && second.values[0] > 0 ? second : first;
}

/** No frequency in hertz is negative, and no logarithm of one is over 15. */
export function inHertz(
  column: Column,
  given: FrequencyUnit | undefined,
  warn: (message: string) => void,
): Float64Array {
  const { values } = column;
  const words = wordsOf(column);
  const finite = values.filter(Number.isFinite);
  const [isLow, isNegative] = [
    finite.every((value) => value <= (/\bln\b/.test(words) ? 35 : 15)),
    finite.some((value) => value < 0),
  ];
  const stated = /mHz/.test(column.name + column.unit)
    ? "mHz"
    : (/\b[kmg]hz|rad\/s/.exec(words)?.[0] ??
      (/omega|ω|^w$|angular|kreis/.test(words) && !/hz/.test(words) ? "rad/s" : "Hz"));
  const scale = HERTZ[given ? given.toLowerCase() : stated] ?? 1;
  const saysLog = isLow && /(^| )(log|lg|ln)/.test(words);
  if (given === "log10" || (!given && (saysLog || (isLow && isNegative)))) {
    if (!given && !saysLog) warn("Some frequencies are negative, so the column is read as log10 of hertz.");
    return values.map((value) => scale * (!given && /\bln\b/.test(words) ? Math.exp(value) : 10 ** value));
  }
  const step = (finite[finite.length - 1] - finite[0]) / (finite.length - 1);
  if (
    !given &&
    isLow &&
    !/hz|rad/.test(words) &&
    finite.every((value, k) => Math.abs(value - finite[0] - k * step) < Math.abs(step) / 4)
  )
    warn(
      `The frequencies have no unit, and step evenly up to ${Math.max(finite[0], finite[finite.length - 1])}. They are read as hertz. If they are logarithms, set --frequency-unit log10.`,
    );
  return values.map((value) => value * scale);
}
