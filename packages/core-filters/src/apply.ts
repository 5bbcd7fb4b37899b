import { uncleared } from "@splinewire/compute";
import {
  BOUNDARIES,
  type Boundary,
  checkInteger,
  checkOneOf,
  checkSamples,
  type DiscreteFilter,
  formatQuantity,
  MAX_SAMPLES,
  type SampledSignal,
  SplinewireError,
  sameRate,
  sampleCount,
  sampledSignal,
  spanOf,
} from "@splinewire/signal";
import { extend } from "./boundary.ts";
import { checkMargin, type Plan, type PrecisionOption, planFilter, reachOf } from "./plan.ts";
import { responseAtAngle } from "./response.ts";

/** In samples. A longer run-in costs more than working out where it ends. */
const LONG_RUN_IN = 2 ** 20;

export interface ApplyOptions extends PrecisionOption {
  /** How the input continues past its ends. The default, `zero`, runs the filter from rest. */
  readonly boundary?: Boundary;
  /**
   * Keeps the filter's lead-in and tail as extra samples, so that what follows is exact up to the
   * ends of the record. The result's `span` marks the record.
   */
  readonly tails?: boolean;
}

/** The filtered, extended record over indices [first, end). */
function filterRange(
  channels: readonly Float64Array[],
  plan: Plan,
  boundary: Boundary,
  first: number,
  end: number,
): Float64Array[] {
  const wantedFirst = first - plan.delay;
  const from = boundary === "zero" ? Math.min(0, wantedFirst) : wantedFirst - plan.memory;
  const to = end - plan.delay + plan.lookahead;
  const works = channels.map(() => uncleared(Float64Array, to - from));
  const pass = plan.forward(channels.length);
  // The record itself is filtered straight from the caller's array.
  const cuts = [from, 0, channels[0].length, to].map((cut) => Math.min(Math.max(cut, from), to));
  for (let part = 0; part < 3; part++) {
    const [low, high] = cuts.slice(part);
    if (high <= low) continue;
    pass(
      channels.map((samples) =>
        part === 1 ? samples.subarray(low, high) : extend(samples, boundary, low, high),
      ),
      works.map((work) => work.subarray(low - from, high - from)),
    );
  }
  plan.backward?.(works);
  return works.map((work) => work.subarray(wantedFirst - from, end - plan.delay - from));
}

/** The filtered record under the constant boundary, with no run-in: the first sample has long since settled to the gain at 0 Hz. */
function filterSettled(
  channels: readonly Float64Array[],
  filter: DiscreteFilter,
  plan: Plan,
): Float64Array[] {
  const [gain] = responseAtAngle(filter, 0);
  const changes = channels.map((samples) => samples.map((value) => value - samples[0]));
  const atRest = { ...plan, memory: Math.max(0, -plan.delay) };
  return filterRange(changes, atRest, "constant", 0, channels[0].length).map((output, k) =>
    output.map((value) => value + gain * channels[k][0]),
  );
}

/** Runs a digital filter, causal or two-sided, over every channel. */
export function applyFilter(
  signal: SampledSignal,
  filter: DiscreteFilter,
  options: ApplyOptions = {},
): SampledSignal {
  const { boundary = "zero", tails = false } = options;
  checkOneOf("The boundary", boundary, BOUNDARIES);
  const plan = planFilter(filter, options);
  if (!sameRate(signal.rate, filter.rate)) {
    throw new SplinewireError(
      "rate-mismatch",
      `The signal runs at ${formatQuantity(signal.rate, "Hz", 12)} but the filter was designed for ` +
        `${formatQuantity(filter.rate, "Hz", 12)}. Design it for the signal's rate.`,
    );
  }
  if (boundary === "constant" && !tails && plan.memory > LONG_RUN_IN && plan.memory < Infinity) {
    checkMargin(plan.lookahead, filter);
    checkSamples(signal);
    return { ...signal, channels: filterSettled(signal.channels, filter, plan) };
  }
  checkMargin(boundary === "zero" && !tails ? plan.lookahead : Math.max(plan.lookahead, plan.memory), filter);

  const { before, after } = tails ? reachOf(plan) : { before: 0, after: 0 };
  const end = sampleCount(signal) + after;
  const channels = filterRange(signal.channels, plan, boundary, -before, end);
  // A recursion never gets over a NaN or an infinity, so its last output vouches for all the input that it read.
  const isVouchedFor =
    !("taps" in filter) && plan.delay <= 0 && channels.every((values) => Number.isFinite(values.at(-1)));
  if (!isVouchedFor) checkSamples(signal);
  if (!tails) return { ...signal, channels };
  return { ...signal, channels, start: signal.start - before / signal.rate, span: spanOf(signal) };
}

export interface ResponseOptions extends PrecisionOption {
  /** The number of samples from time 0 on. By default, until the response has died away. */
  readonly length?: number;
}

function respondTo(
  filter: DiscreteFilter,
  boundary: "zero" | "constant",
  options: ResponseOptions,
): SampledSignal {
  const plan = planFilter(filter, options);
  const { before, after } = reachOf(plan);
  checkMargin(Math.max(before, options.length === undefined ? after : 0), filter);
  const { length = after + 1 } = options;
  checkInteger("The length", length, 1, MAX_SAMPLES);
  // The input is zero before its first sample either way, so no run-in is needed.
  const input = boundary === "zero" ? Float64Array.of(1) : new Float64Array(length + before).fill(1);
  const samples = filterRange([input], plan, "zero", -before, length);
  return sampledSignal(samples, { rate: filter.rate, start: 0 - before / filter.rate });
}

/** The response to a unit sample at time 0. It starts earlier if the filter looks ahead. */
export function impulseResponse(filter: DiscreteFilter, options: ResponseOptions = {}): SampledSignal {
  return respondTo(filter, "zero", options);
}

/** The response to a unit step at time 0. It starts earlier if the filter looks ahead. */
export function stepResponse(filter: DiscreteFilter, options: ResponseOptions = {}): SampledSignal {
  return respondTo(filter, "constant", options);
}
