// Stretches of long signals, which share the whole signal's arrays.

import {
  type AnalogSignal,
  type AnalogTerm,
  type Range,
  type SampledSignal,
  sampleCount,
  spanOf,
  type TimeSpan,
} from "@splinewire/signal";
import { stretchOf } from "@splinewire/signal/internal";

export type Signal = AnalogSignal | SampledSignal;

export const isSignal = (value: object): value is Signal =>
  "kind" in value && (value.kind === "analog" || value.kind === "sampled");

export const spanOfSignal = (signal: Signal): TimeSpan =>
  signal.kind === "analog" ? signal.span : spanOf(signal);

/** The times that a signal covers, and those that each of its long terms does, which a delay may have moved. */
export function extentsOf(signal: Signal): TimeSpan[] {
  const span = spanOfSignal(signal);
  const ofTerm = (term: AnalogTerm): TimeSpan[] => {
    if (term.kind === "spline")
      return [{ start: term.start, duration: term.coefficients[0].length / term.rate }];
    if (term.kind !== "piecewise" || term.periodic) return [];
    // A level lasts from its break on, so only the start tells.
    return term.breaks.map(([first = 0]) => ({ start: term.start + first / term.rate, duration: Infinity }));
  };
  const terms = signal.kind === "analog" ? signal.terms.flatMap(ofTerm) : [];
  return [span, ...terms.filter(({ duration }) => duration > span.duration / 2)];
}

/** The rates of a signal's samples, or of its knots. */
export const ratesOf = (signal: Signal): number[] =>
  signal.kind === "sampled"
    ? [signal.rate]
    : signal.terms.flatMap((term) => (term.kind === "tone" ? [] : term.rate));

/** Knots beyond the stretch, so that the spline is whole up to its ends. */
const SPARE_KNOTS = 64;

/** The number of `values`, which ascend, that are at most `limit`. */
function countUpTo(values: Float64Array, limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function termWithin(term: AnalogTerm, range: Range): AnalogTerm {
  if (term.kind === "tone" || term.kind === "state-space") return term;
  const [low, high] = range.map((time) => (time - term.start) * term.rate);
  if (term.kind === "piecewise") {
    if (term.periodic) return term;
    const cuts = term.breaks.map((breaks) => [
      Math.max(0, countUpTo(breaks, low) - 1),
      countUpTo(breaks, high) + 1,
    ]);
    return {
      ...term,
      breaks: term.breaks.map((breaks, k) => breaks.subarray(...cuts[k])),
      derivatives: term.derivatives.map((values, k) =>
        values.subarray(...cuts[k].map((cut) => cut * term.order)),
      ),
    };
  }
  const { length } = term.coefficients[0];
  const first = Math.max(0, Math.floor(low) - SPARE_KNOTS);
  const end = Math.min(length, Math.ceil(high) + SPARE_KNOTS);
  // A short term may be one that repeats, or a step whose effect lasts.
  if (end <= first || length < 2 * (high - low + 2 * SPARE_KNOTS)) return term;
  const cut = (channels: readonly Float64Array[]): Float64Array[] =>
    channels.map((values) => values.subarray(first, end));
  return {
    ...term,
    start: term.start + first / term.rate,
    coefficients: cut(term.coefficients),
    ...(term.imaginary && { imaginary: cut(term.imaginary) }),
  };
}

/**
 * The part of a signal that covers `range`, or its nearest part that is as long. It starts a whole number of `period`s
 * after the signal does, so that samplers and decimators keep their instants.
 */
export function excerptOf(signal: Signal, [low, high]: Range, period: number): Signal {
  const whole = spanOfSignal(signal);
  if (whole.duration < 2 * (high - low + period)) return signal;
  const offset = Math.max(0, Math.min(low - whole.start, whole.duration - (high - low)));
  const start = whole.start + (period > 0 ? period * Math.floor(offset / period) : offset);
  const end = whole.start + offset + (high - low);
  if (signal.kind === "analog")
    return {
      ...signal,
      span: { start, duration: end - start },
      terms: signal.terms.map((term) => termWithin(term, [start, end])),
    };
  const { kind, rate, unit, channelNames } = signal;
  const first = Math.max(0, Math.round((start - signal.start) * signal.rate));
  const last = Math.min(sampleCount(signal), Math.ceil((end - signal.start) * signal.rate));
  return {
    kind,
    rate,
    unit,
    channelNames,
    start: signal.start + first / signal.rate,
    channels: stretchOf(signal, first, last),
  };
}
