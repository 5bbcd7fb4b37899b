import { uncleared } from "@splinewire/compute";
import {
  BOUNDARIES,
  type Boundary,
  checkInteger,
  checkOneOf,
  checkSamples,
  type DiscreteFilter,
  MAX_SAMPLES,
  type SampledSignal,
  sampleCount,
  sampledSignal,
  spanOf,
} from "@splinewire/signal";
import { checkDesignRate } from "@splinewire/signal/internal";
import { extend } from "./boundary.ts";
import { BACKWARD_LIMIT } from "./growth.ts";
import { checkMargin, type Plan, type PrecisionOption, planFilter, tailLengthsOf } from "./plan.ts";
import { responseAtAngle } from "./response.ts";

/** In samples. Past this, starting in the steady state is cheaper than warming the filter up. */
const LONG_WARM_UP = 2 ** 20;

export interface ApplyOptions extends PrecisionOption {
  /** How the input continues past its ends. The default, `zero`, runs the filter from rest. */
  readonly boundary?: Boundary;
  /**
   * Keeps what rings before and after the record as extra samples, so that later stages are exact up to its
   * ends. The result's `span` marks the record. Off by default.
   */
  readonly tails?: boolean;
  /** Lets it write over a channel that has just so many samples to spare on each side in its buffer. @internal */
  readonly room?: number;
}

/** The filtered, extended record over indices [first, end). */
function filterRange(
  channels: readonly Float64Array[],
  plan: Plan,
  boundary: Boundary,
  first: number,
  end: number,
  room = 0,
): Float64Array[] {
  const wantedFirst = first - plan.delay;
  const from = boundary === "zero" ? Math.min(0, wantedFirst) : wantedFirst - plan.memory;
  const to = end - plan.delay + plan.lookahead;
  const buffers = channels.map(({ buffer, byteOffset, length }) => {
    const hasRoom = room > 0 && byteOffset === 8 * room && buffer.byteLength === 8 * (length + 2 * room);
    return hasRoom && boundary === "zero" && from >= -room && to <= length + room
      ? new Float64Array(buffer, 8 * (room + from), to - from)
      : uncleared(Float64Array, to - from);
  });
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
      buffers.map((buffer) => buffer.subarray(low - from, high - from)),
    );
  }
  if (plan.backward) {
    for (const buffer of buffers) plan.checkOutput?.(buffer, from + plan.delay, BACKWARD_LIMIT);
    plan.backward(buffers);
  }
  const outputs = buffers.map((buffer) => buffer.subarray(wantedFirst - from, end - plan.delay - from));
  for (const output of outputs) plan.checkOutput?.(output, first);
  return outputs;
}

/**
 * Filters under the constant boundary with no warm-up, by splitting the input into its first sample, which
 * passes at the DC gain, and a remainder that starts from rest.
 */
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

/**
 * Runs a digital filter, IIR or FIR, causal or two-sided, over every channel. The result has the input's
 * length and start. Refuses a filter for another rate and samples that are not finite. A filter that never
 * settles, such as an integrator or an unstable one, runs only from rest and without `tails`, and is refused if
 * its output overflows. An anticausal pole very near the unit circle is refused.
 * @example
 * ```js
 * import { applyFilter, digitalFilter } from "@splinewire/core-filters";
 * import { sampledSignal } from "@splinewire/signal";
 *
 * // y[n] = x[n] + y[n - 1] / 2
 * const filter = digitalFilter({ poles: [0.5], rate: 1000 });
 * const output = applyFilter(sampledSignal([1, 0, 0, 0], { rate: 1000 }), filter);
 * console.log(output.channels[0].join(" ")); // 1 0.5 0.25 0.125
 * ```
 */
export function applyFilter(
  signal: SampledSignal,
  filter: DiscreteFilter,
  options: ApplyOptions = {},
): SampledSignal {
  const { boundary = "zero", tails = false } = options;
  checkOneOf("The boundary", boundary, BOUNDARIES);
  const plan = planFilter(filter, options);
  checkDesignRate("the filter", filter.rate, signal.rate);
  if (boundary === "constant" && !tails && plan.memory > LONG_WARM_UP && plan.memory < Infinity) {
    checkMargin(plan.lookahead, filter);
    checkSamples(signal);
    return { ...signal, channels: filterSettled(signal.channels, filter, plan) };
  }
  checkMargin(boundary === "zero" && !tails ? plan.lookahead : Math.max(plan.lookahead, plan.memory), filter);
  // A bad sample must not be taken for an overflow.
  if (plan.checkOutput) checkSamples(signal);

  const { before, after } = tails ? tailLengthsOf(plan) : { before: 0, after: 0 };
  const end = sampleCount(signal) + after;
  const channels = filterRange(signal.channels, plan, boundary, -before, end, options.room);
  // A NaN or an infinity stays in an IIR filter's state, so a finite last output shows that all the input was finite.
  const isKnownFinite =
    !("taps" in filter) && plan.delay <= 0 && channels.every((values) => Number.isFinite(values.at(-1)));
  if (!isKnownFinite) checkSamples(signal);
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
  const { before, after } = tailLengthsOf(plan);
  checkMargin(Math.max(before, options.length === undefined ? after : 0), filter);
  const { length = after + 1 } = options;
  checkInteger("The length", length, 1, MAX_SAMPLES);
  // The input is zero before its first sample either way, so no warm-up is needed.
  const input = boundary === "zero" ? Float64Array.of(1) : new Float64Array(length + before).fill(1);
  const samples = filterRange([input], plan, "zero", -before, length);
  return sampledSignal(samples, { rate: filter.rate, start: 0 - before / filter.rate });
}

/**
 * The response to a unit sample at time 0. It starts earlier if the filter looks ahead. A response that never
 * dies away is refused unless it has a `length`.
 */
export function impulseResponse(filter: DiscreteFilter, options: ResponseOptions = {}): SampledSignal {
  return respondTo(filter, "zero", options);
}

/** As `impulseResponse`, for a unit step at time 0. */
export function stepResponse(filter: DiscreteFilter, options: ResponseOptions = {}): SampledSignal {
  return respondTo(filter, "constant", options);
}
