// What a MATLAB file's scalars say about time, going by their names.
import { formatQuantity, sameRate } from "@splinewire/signal";
import { rateOfStep } from "../timing/even.ts";
import type { Variable } from "./variables.ts";

/** Matched against a name without its underscores. A capital T is more often a temperature or a duration. */
const NAMES = {
  rate: /^(fs|sr|srate|fsamp|rate|sampl(e|ing)(rate|freq(uency)?))$/i,
  step: /^(ts|dt|tinterval|xinc(rement)?|sampl(e|ing)(time|interval|period))$/i,
  start: /^(t0|tstart|xorg|xorigin|starttime)$/i,
  time: /^(t|tout|[Tt]imes?|[Tt]imestamps?)$/,
} as const;

const ownName = (name: string): string => name.replace(/.*\./, "");
const ownerOf = (name: string): string => name.slice(0, name.length - ownName(name).length);
const firstOf = ({ parts }: Variable): number => parts[0](0, 1, 1)[0];

export const isNamed = (name: string, key: keyof typeof NAMES): boolean =>
  NAMES[key].test(ownName(name).replaceAll("_", ""));

export function startOf(scalars: readonly Variable[]): number | undefined {
  const [start, ...others] = new Set(scalars.filter(({ name }) => isNamed(name, "start")).map(firstOf));
  return others.length === 0 && Number.isFinite(start) ? start : undefined;
}

/** The rate that a scalar of this name and value gives, or NaN. */
function rateFrom(name: string, value: number): number {
  const rate = isNamed(name, "rate") ? value : isNamed(name, "step") ? rateOfStep(value) : Number.NaN;
  return rate > 0 && rate < Infinity ? rate : Number.NaN;
}

/** A signal's rate: from a scalar named after it, as `fs_resp`; or else one in its structure; or else any. */
export function rateOf(
  signal: string,
  scalars: readonly Variable[],
  warn: (message: string) => void,
): number | undefined {
  const own = ownName(signal).toLowerCase();
  const withoutSignal = (name: string): string => {
    const whole = ownName(name).toLowerCase();
    return whole.startsWith(own)
      ? whole.slice(own.length)
      : whole.endsWith(own)
        ? whole.slice(0, -own.length)
        : "";
  };
  const beside = scalars.filter(({ name }) => ownerOf(name) === ownerOf(signal));
  const ratesOf = (
    among: readonly Variable[],
    nameOf = (name: string): string => name,
  ): { name: string; rate: number }[] =>
    among
      .map((scalar) => ({ name: scalar.name, rate: rateFrom(nameOf(scalar.name), firstOf(scalar)) }))
      .filter(({ rate }) => rate > 0);
  const found =
    [ratesOf(beside, withoutSignal), ratesOf(beside), ratesOf(scalars)].find((rates) => rates.length > 0) ??
    [];
  // A step that was saved beside its rate may have been rounded.
  if (found.every(({ rate }) => Math.abs(rate / found[0].rate - 1) < 1e-6))
    return (found.find(({ rate }) => sameRate(rate, Math.round(rate))) ?? found[0])?.rate;
  const claims = found.map(({ name, rate }) => `${name} gives ${formatQuantity(rate, "Hz")}`).join(" and ");
  warn(`No rate is taken from the file, since ${claims}. Give --input-rate.`);
  return undefined;
}
