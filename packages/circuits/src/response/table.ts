// A table of frequency with gain and phase, or with real and imaginary parts, for one channel or several.
import { complex, fromDecibels } from "@splinewire/signal";
import { misfitOf } from "../fit/plausibility.ts";
import { RESPONSE_OPTIONS } from "../option-table.ts";
import { type Column, type Role, roleOf, stemOf, wordsOf } from "./columns.ts";
import { refuse, type Trace } from "./response.ts";

/** What a channel's two columns are. */
export type ColumnForm = "db-degrees" | "db-radians" | "ratio-degrees" | "ratio-radians" | "real-imaginary";

/** In the order of how common they are. */
const FORMS: readonly ColumnForm[] = [
  "db-degrees",
  "ratio-degrees",
  "real-imaginary",
  "db-radians",
  "ratio-radians",
];

export interface TableChannel {
  readonly name: string;
  readonly first: Column;
  readonly second?: Column;
  readonly coherence?: Column;
}

const sameValues = (a: Column, b: Column): boolean =>
  a.values.every((value, k) => Object.is(value, b.values[k]));

/** Those with a phase come first. A column of gains takes the next phase that has its name, or else the next at all. */
export function channelsOf(all: readonly Column[], frequency: Column): TableChannel[] {
  // ngspice repeats the frequencies before each vector. Other frequencies head columns of their own.
  const after = all.slice(all.indexOf(frequency) + 1).filter((column) => !sameValues(column, frequency));
  const end = after.findIndex((column) => roleOf(column) === "frequency");
  const before = all
    .slice(0, all.indexOf(frequency))
    .filter((column) => roleOf(column) && roleOf(column) !== "other");
  const columns = [...before, ...after.slice(0, end < 0 ? undefined : end)].filter(
    (column) => roleOf(column) !== "other",
  );
  const coherence = columns.find((column) => roleOf(column) === "coherence");
  const free = new Set(columns.filter((column) => roleOf(column) !== "coherence"));
  const withRole = (...roles: (Role | undefined)[]): Column[] =>
    [...free].filter((column) => roles.includes(roleOf(column)));
  const channels: TableChannel[] = [];
  function take(first: Column, second?: Column): void {
    for (const column of [first, second]) free.delete(column as Column);
    channels.push({ name: (roleOf(first) && stemOf(first)) || first.name, first, second, coherence });
  }
  for (const second of withRole("phase", "imaginary")) {
    const firsts =
      roleOf(second) === "imaginary"
        ? withRole("real")
        : withRole("gain").length > 0
          ? withRole("gain")
          : withRole(undefined);
    const earlier = firsts.filter((column) => columns.indexOf(column) < columns.indexOf(second)).reverse();
    const isNamesake = (column: Column): boolean => stemOf(column) === stemOf(second);
    const first = earlier.find(isNamesake) ?? firsts.find(isNamesake) ?? earlier[0] ?? firsts[0];
    if (first) take(first, second);
  }
  // With no names at all, or with one name over both parts, columns go in pairs.
  for (const first of withRole("gain", undefined)) {
    const next = columns[columns.indexOf(first) + 1];
    if (free.has(first))
      take(first, free.has(next) && ["", wordsOf(first)].includes(wordsOf(next)) ? next : undefined);
  }
  if (channels.length === 0)
    refuse("The table needs a column of gains beside its frequencies, or real and imaginary parts.");
  return channels.toSorted((a, b) => Number(!a.second) - Number(!b.second));
}

/** Some instruments write a loss as a negative number, which is then simply the gain. */
const isLoss = (column: Column): boolean =>
  /loss|atten|dämpf/.test(wordsOf(column)) && column.values.reduce((sum, value) => sum + (value || 0), 0) > 0;

function traceIn({ name, first, second, coherence }: TableChannel, form: ColumnForm): Trace {
  const common = { name, coherence: coherence?.values };
  if (form === "real-imaginary") {
    const parts = second?.values ?? refuse("Real and imaginary parts need two columns, and there is one.");
    return {
      ...common,
      gains: first.values.map((re, k) => complex.abs([re, parts[k]])),
      phases: first.values.map((re, k) => complex.arg([re, parts[k]])),
    };
  }
  const heading = wordsOf(first);
  const levels = form.startsWith("db")
    ? first.values.map(fromDecibels)
    : first.values.map((gain) => (heading.includes("%") ? gain / 100 : gain));
  const radians = form.endsWith("degrees")
    ? Math.PI / 180
    : second && /\bmrad/.test(wordsOf(second))
      ? 1e-3
      : 1;
  return {
    ...common,
    gains: isLoss(first) ? levels.map((level) => 1 / level) : levels,
    phases: second?.values.map((angle) => angle * radians),
  };
}

/** The forms that the headings and the values allow, with the likeliest first. */
function possibleForms({ first, second }: TableChannel): ColumnForm[] {
  // ngspice gives both parts of a complex vector its name.
  if (roleOf(first) === "real" || (first.name && first.name === second?.name && first.unit === second.unit))
    return ["real-imaginary"];
  const [gain, phase] = [first, second].map((column) => (column ? wordsOf(column) : "deg"));
  const isSigned = first.values.some((value) => value < 0);
  const level = /\b(v?db\w*|spl)\b/.test(gain)
    ? "db"
    : /\b(lin\w*|ratio|abs|vm|m?v\w*)\b|%/.test(gain) && roleOf(first)
      ? "ratio"
      : undefined;
  const angle = /deg|grad|°/.test(phase) ? "degrees" : /\bm?rad/.test(phase) ? "radians" : undefined;
  const forms = FORMS.filter((form) => {
    if (form === "real-imaginary") return second !== undefined && !roleOf(first) && !roleOf(second);
    const [own, ownAngle] = form.split("-");
    return (
      (level && !isSigned ? own === level : own === "db" || !isSigned) && ownAngle === (angle ?? ownAngle)
    );
  });
  // Decibels are seldom all positive, and degrees seldom all small.
  const isSmall = second?.values.every((value) => !(Math.abs(value) > 2 * Math.PI + 0.01)) ?? false;
  const oddness = (form: ColumnForm): number =>
    Number(form.startsWith("db") && !isSigned) + Number(form.endsWith("degrees") === isSmall);
  return forms.sort((a, b) => oddness(a) - oddness(b));
}

/** Where the headings leave it open, the reading is the one in which gain and phase belong to one filter. */
export function readChannel(
  channel: TableChannel,
  frequencies: Float64Array,
  given: ColumnForm | undefined,
  warn: (message: string) => void,
): Trace {
  const forms = given ? [given] : possibleForms(channel);
  if (forms.length === 1) return traceIn(channel, forms[0]);
  const misfits = forms.map(
    (form, k) => (channel.second ? misfitOf(frequencies, traceIn(channel, form)) : 1) * (k === 0 ? 0.5 : 1),
  );
  const form = forms[misfits.indexOf(Math.min(...misfits))];
  const title = RESPONSE_OPTIONS.form.choices[form].replace(/^R/, "r");
  warn(
    `The table does not give its units, and is read as ${channel.second ? title : title.replace(/ and .*/, "").replace("ratio", "a ratio")}. If that is wrong, set --form.`,
  );
  return traceIn(channel, form);
}

const VOLTS: Readonly<Record<string, number | undefined>> = { "": 1, m: 1e-3, µ: 1e-6, μ: 1e-6, u: 1e-6 };

/** A bench log may have the level at each end in place of their ratio. */
export function withRatio(all: readonly Column[]): Column[] {
  const [input, output] = [/^([vu] ?)?(in|input|e|1)\b/, /^([vu] ?)?(out|output|a|2)\b/].map((pattern) =>
    all.find(
      (column) =>
        (roleOf(column) ?? "gain") === "gain" &&
        /^[vuio]/.test(wordsOf(column)) &&
        pattern.test(wordsOf(column)),
    ),
  );
  const others = all.filter((column) => column !== input && column !== output);
  // With a phase for each, they are two channels.
  const isPair =
    others.filter((column) => roleOf(column) === "phase").length < 2 &&
    !others.some((column) => roleOf(column) === "gain");
  if (!input || !output || !isPair) return [...all];
  const [below, above] = [input, output].map(
    ({ unit }) => VOLTS[/^(.?)V(pp|rms|p)?$/.exec(unit)?.[1] ?? "none"],
  );
  const scale = input.unit === output.unit ? 1 : above && below && above / below;
  if (!scale) return [...all];
  const isDecibels = /\bdb/.test(wordsOf(output));
  const ratio = {
    name: "gain",
    unit: isDecibels ? "dB" : "ratio",
    values: output.values.map((value, k) =>
      isDecibels ? value - input.values[k] : (scale * value) / input.values[k],
    ),
  };
  return all.flatMap((column) => (column === input ? [] : column === output ? ratio : column));
}
