import { sample, subtract } from "@splinewire/esplines";
import {
  type AnalogSignal,
  checkSamples,
  type SampledSignal,
  SplinewireError,
  sameRate,
  type TimeSpan,
  toDecibels,
} from "@splinewire/signal";
import { type Alignment, alignTo } from "./align.ts";
import { detailRate, isThinned, sampleDensely, transients } from "./dense-sampling.ts";
import { edgeLevel, hasFreeEdges } from "./edge-level.ts";
import { type Signal, spanOfSignal } from "./trace.ts";

const MAX_POINTS = 2 ** 23;
const END_POINTS = 2048;

/** What `measureError` returns. */
export interface ErrorFigures {
  /** The error's RMS, in the signals' unit. */
  readonly rms: number;
  /** The error's greatest magnitude, in the signals' unit. */
  readonly peak: number;
  /** The reference's RMS over the error's, in dB. */
  readonly signalToError: number;
  /** Whether there were too few points for the detail of the analog signals, so that transients may be missed. */
  readonly thinned: boolean;
  /** The signal as it was compared, after any alignment. */
  readonly aligned: Signal;
  /** How late the signal was, in seconds. 0 if not aligned. */
  readonly delay: number;
  /** The signal's gain against the reference, as a ratio. 1 unless `align` is `both`. */
  readonly gain: number;
  /** The length of the stretch that gave those two, in seconds. Of analog signals it has at most 2¹⁷ points. */
  readonly alignedOver: number;
}

export interface ErrorOptions {
  /** The fraction of the shared span to leave out at each end, from 0 (the default) to below 0.5. */
  readonly trim?: number;
  /** Before comparing, takes out the signal's `delay`, or `both` its delay and its gain. `none` by default. */
  readonly align?: Alignment;
}

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

interface Level {
  readonly rms: number;
  readonly peak: number;
  readonly thinned?: boolean;
}

function energyAndPeak(values: Float64Array): number[] {
  // Two sums, so that one addition need not wait for the last.
  let even = 0;
  let odd = 0;
  let peak = 0;
  for (let n = 0; n < values.length; n += 2) {
    const first = Math.abs(values[n]);
    const second = n + 1 < values.length ? Math.abs(values[n + 1]) : 0;
    even += first * first;
    odd += second * second;
    if (first > peak) peak = first;
    if (second > peak) peak = second;
  }
  return [even + odd, peak];
}

function levelOf(records: Iterable<{ channels: readonly Float64Array[] }>): Level {
  let totalEnergy = 0;
  let peak = 0;
  let count = 0;
  for (const { channels } of records) {
    for (const values of channels) {
      const [energy, channelPeak] = energyAndPeak(values);
      totalEnergy += energy;
      peak = Math.max(peak, channelPeak);
      count += values.length;
    }
  }
  return count > 0
    ? { rms: Math.sqrt(totalEnergy / count), peak }
    : refuse("The two signals have no time in common.");
}

const BUFFER_VALUES = 2 ** 20;
let buffer: Float64Array | undefined;
/** Cached, since one reference is usually compared with many signals. */
const levels = /* @__PURE__ */ new WeakMap<AnalogSignal, TimeSpan & Level>();

/** A record starts and stops abruptly, so its greatest error is often at an end, which a thinned grid would step over. */
function ends(signal: AnalogSignal, { start, duration }: TimeSpan): SampledSignal[] {
  const rate = detailRate(signal);
  if (rate * duration <= MAX_POINTS) return [];
  return [start, start + duration - END_POINTS / rate].map((first) =>
    sample(signal, { rate, start: first + 0.5 / rate, length: END_POINTS }),
  );
}

function gridLevel(signal: AnalogSignal, span: TimeSpan): Level {
  buffer ??= new Float64Array(BUFFER_VALUES);
  const { rms, peak } = levelOf(sampleDensely(signal, span, MAX_POINTS, buffer));
  const peaks = [...transients(signal, span), ...ends(signal, span)].map((record) => levelOf([record]).peak);
  return { rms, peak: Math.max(peak, ...peaks), thinned: isThinned(signal, span.duration, MAX_POINTS) };
}

function analogLevel(signal: AnalogSignal, span: TimeSpan): Level {
  let level = levels.get(signal);
  if (level?.start !== span.start || level.duration !== span.duration) {
    level = { ...span, ...(hasFreeEdges(signal) ? edgeLevel : gridLevel)(signal, span) };
    levels.set(signal, level);
  }
  return level;
}

function sharedSpan(signals: readonly Signal[], trim: number): TimeSpan {
  const spans = signals.map(spanOfSignal);
  const start = Math.max(...spans.map((span) => span.start));
  const duration = Math.min(...spans.map((span) => span.start + span.duration)) - start;
  if (!(duration > 0)) refuse("The two signals have no time in common.");
  return { start: start + trim * duration, duration: (1 - 2 * trim) * duration };
}

function alignedSamples(
  reference: SampledSignal,
  signal: SampledSignal,
  span: TimeSpan,
): [Float64Array[], Float64Array[]] {
  const offset = (reference.start - signal.start) * reference.rate;
  if (!sameRate(reference.rate, signal.rate) || Math.abs(offset - Math.round(offset)) > 1e-6) {
    refuse("The two signals are not sampled at the same instants. Interpolate them first.");
  }
  if (reference.channels.length !== signal.channels.length)
    refuse("The two signals have different numbers of channels.");
  [reference, signal].forEach(checkSamples);
  const [first, end] = [span.start, span.start + span.duration].map((time) =>
    Math.round((time - reference.start) * reference.rate),
  );
  const wanted = reference.channels.map((values) => values.subarray(first, end));
  const shift = first + Math.round(offset);
  return [
    wanted,
    wanted.map((values, channel) => values.map((value, n) => signal.channels[channel][shift + n] - value)),
  ];
}

/**
 * How far `source` is from `reference`, over all channels and the time that they share. Analog signals are
 * compared between their knots too, at up to 2²³ points, so their figures are estimates: for a staircase the
 * RMS is good to 1%, and the peak may read an eighth low. One with edges on no grid, such as PWM or a loop's wire, is
 * integrated from edge to edge.
 *
 * Refuses an analog signal with a digital one, signals with no time in common, and digital ones whose
 * instants or channel counts differ.
 * @example
 * ```js
 * import { measureError, sine } from "@splinewire/instruments";
 *
 * const [reference, louder] = [1, 1.01].map((amplitude) => sine({ frequency: 1000, duration: 0.01, amplitude }));
 * console.log(measureError(reference, louder).signalToError.toFixed(1)); // 40.0
 * ```
 */
export function measureError(
  reference: Signal,
  source: Signal,
  { trim = 0, align = "none" }: ErrorOptions = {},
): ErrorFigures {
  if (reference.kind !== source.kind)
    refuse("One signal is analog and the other digital. Sample or interpolate one of them.");
  if (!(trim >= 0 && trim < 0.5)) refuse(`The trimmed fraction must be from 0 to below 0.5, not ${trim}.`);
  const {
    aligned: signal,
    delay,
    gain,
    alignedOver,
  } = alignTo(reference, source, sharedSpan([reference, source], trim), align);
  const span = sharedSpan([reference, signal], trim);
  const analog = reference.kind === "analog" ? [reference, subtract(signal as AnalogSignal, reference)] : [];
  const [level, error] =
    reference.kind === "analog"
      ? analog.map((each) => analogLevel(each, span))
      : alignedSamples(reference, signal as SampledSignal, span).map((channels) => levelOf([{ channels }]));
  return {
    rms: error.rms,
    peak: error.peak,
    aligned: signal,
    delay,
    gain,
    alignedOver,
    signalToError: error.rms === 0 ? Infinity : toDecibels(level.rms / error.rms),
    thinned: Boolean(level.thinned || error.thinned),
  };
}
