import { once } from "@splinewire/signal/internal";
import { fitsRate, type Slack, simplestRate } from "./rate-fit.ts";

/** A column of times, in seconds. */
export interface Times {
  readonly values: Float64Array;
  /** What the last printed digit of a time is worth, in seconds. */
  resolution(time: number): number;
  /** Whether they are dates or times of day, which a computer gives a row when it arrives. */
  readonly stamped?: boolean;
}

/** Times within this share of a step of a grid count as on it, however many digits they have. */
const JITTER = 0.01;
/** Fewer rows cannot tell coarse rounding from uneven steps. */
const ROWS_FOR_COARSE = 16;
/**
 * Rounded times have unusual steps at regular intervals. If fewer than this share are unusual, rows were
 * lost or repeated.
 */
const ODD_STEP_SHARE = 0.02;

/** The first index from `from` on whose value is less than the one before, or -1. */
export function firstFall(values: Float64Array, from = 1): number {
  for (let n = from; n < values.length; n++) if (values[n] < values[n - 1]) return n;
  return -1;
}

export function medianStep(values: Float64Array): number {
  const steps = values.subarray(1).map((time, n) => time - values[n]);
  return steps.sort()[(steps.length - 1) >> 1];
}

/** Where times are printed about as finely as they step, a lost row would pass for rounding. */
function hidesLostRows({ values, resolution }: Times, mean: number): boolean {
  // The largest time is at an end, and is printed the most coarsely.
  if ([0, values.length - 1].every((n) => resolution(values[n]) < 0.45 * mean)) return false;
  const usual = once(() => medianStep(values));
  let coarse = 0;
  let odd = 0;
  for (let n = 1; n < values.length; n++) {
    const place = resolution(values[n]);
    if (place < 0.45 * mean) continue;
    if (values.length < ROWS_FOR_COARSE) return true;
    coarse++;
    if (place < 1.5 * mean && Math.abs(values[n] - values[n - 1] - usual()) > 0.75 * mean) odd++;
  }
  return odd > 0 && odd < Math.max(3, ODD_STEP_SHARE * coarse);
}

function areSingle({ values, resolution }: Times, slack: number): boolean {
  for (let n = values.length - 1; n >= 0; n--)
    if (!(Math.abs(Math.fround(values[n]) - values[n]) <= slack + resolution(values[n]) / 2)) return false;
  return true;
}

/** The rate that a stated step gives. A step is a short decimal, so 1e-5 s is exactly 100 kHz. */
export const rateOfStep = (step: number): number => Number((1 / step).toPrecision(15));

/** How many digits it takes to write a rate, or its step if that is shorter. */
function digitsOf(rate: number): number {
  const needed = (value: number): number =>
    Number(value.toPrecision(14))
      .toExponential()
      .replace(/\.|e.*/g, "").length;
  return Math.min(needed(rate), needed(1 / rate));
}

/**
 * The rate of times that are even but for their rounding, or else `undefined`.
 * A `preferred` rate, which was stated elsewhere, is taken if it fits, unless it is only a simpler rate rounded.
 */
export function evenRate(times: Times, preferred: readonly number[] = []): number | undefined {
  const { values, resolution } = times;
  const last = values.length - 1;
  const mean = (values[last] - values[0]) / last;
  if (!(mean > 1e-300 && mean < 1e300)) return undefined;
  const peak = Math.max(Math.abs(values[0]), Math.abs(values[last]));
  const arithmetic = 2 * Number.EPSILON * peak;
  const fit = (slack: Slack): number | undefined => simplestRate(values, slack, preferred);

  const exact = fit({ fixed: arithmetic });
  if (exact && (preferred.length === 0 || preferred.includes(exact))) return exact;
  if (hidesLostRows(times, mean)) return exact;
  const rounding = (more = 0): Slack => ({ fixed: arithmetic + more, resolution });
  // Instruments often compute their times in single precision, and then print more digits than that holds.
  const single = areSingle(times, arithmetic);
  const jitter = Math.max(JITTER * mean, single ? Math.min(2 ** -24 * peak, mean / 4) : 0);
  const loosest = rounding(jitter);
  const fitted = exact ?? fit(rounding()) ?? fit(rounding(jitter / 1000)) ?? fit(loosest);
  // Times that are exact leave no room for rounding, however few digits they need.
  const slack = exact ? { fixed: jitter } : loosest;
  const stated = preferred.find((rate) => fitsRate(values, slack, rate));
  return stated && fitted && digitsOf(stated) <= digitsOf(fitted) ? stated : fitted;
}
