import { checkFinite, checkPositive, SplinewireError } from "./errors.ts";
import { formatQuantity } from "./quantity.ts";

/** How a finite record continues past its ends. `constant` repeats the edge. */
export const BOUNDARIES = ["zero", "constant", "half-symmetric", "whole-symmetric", "periodic"] as const;
export type Boundary = (typeof BOUNDARIES)[number];

/** The most samples that one channel holds in memory: 93 minutes at 48 kHz. */
export const MAX_SAMPLES = 2 ** 28;

/** A stretch of time, in seconds. */
export interface TimeSpan {
  readonly start: number;
  readonly duration: number;
}

export interface SampledSignal {
  readonly kind: "sampled";
  /** Samples per second. */
  readonly rate: number;
  /** The time of the first sample, in seconds. */
  readonly start: number;
  readonly unit: string;
  readonly channelNames: readonly string[];
  readonly channels: readonly Float64Array[];
  /** The loudspeaker that each channel feeds, such as `FL` or `LFE`, or empty for none. Only audio files give it. */
  readonly speakers?: readonly string[];
  /** The record proper, where the samples reach beyond it to keep a filter's lead-in and tail. */
  readonly span?: TimeSpan;
}

export interface SampledSignalOptions {
  readonly rate: number;
  readonly start?: number;
  readonly unit?: string;
  readonly channelNames?: readonly string[];
}

/** Makes a signal from one channel or a list of channels. A `Float64Array` is used without a copy. */
export function sampledSignal(
  samples: ArrayLike<number> | readonly ArrayLike<number>[],
  { rate, start = 0, unit = "", channelNames }: SampledSignalOptions,
): SampledSignal {
  checkPositive("The sample rate", rate);
  checkFinite("The start time", start);
  const lists = (typeof samples[0] === "object" ? samples : [samples]) as readonly ArrayLike<number>[];
  const channels = lists.map((list) => (list instanceof Float64Array ? list : Float64Array.from(list)));
  if (channels.some((channel) => channel.length !== channels[0].length)) {
    const lengths = channels.map((channel) => channel.length).join(", ");
    throw new SplinewireError(
      "invalid-argument",
      `The channels must be equally long, but have ${lengths} samples.`,
    );
  }
  const names = channelNames ?? channels.map((_, index) => `channel ${index}`);
  if (names.length !== channels.length) {
    throw new SplinewireError(
      "invalid-argument",
      `There are ${names.length} names for ${channels.length} channels.`,
    );
  }
  return { kind: "sampled", rate, start, unit, channelNames: names, channels };
}

export const sampleCount = (signal: SampledSignal): number => signal.channels[0].length;

export function spanOf(signal: SampledSignal): TimeSpan {
  return signal.span ?? { start: signal.start, duration: sampleCount(signal) / signal.rate };
}

/** Drops any lead-in and tail, leaving the record proper. */
export function trimToSpan(signal: SampledSignal): SampledSignal {
  const { span, ...record } = signal;
  if (!span) return signal;
  const first = Math.round((span.start - signal.start) * signal.rate);
  const end = first + Math.round(span.duration * signal.rate);
  return {
    ...record,
    start: span.start,
    channels: signal.channels.map((channel) => channel.subarray(first, end)),
  };
}

/** Finds a channel by name, or by index from 0. */
export function channelIndex(channelNames: readonly string[], channel: string | number): number {
  const byName = channelNames.indexOf(String(channel));
  const index =
    typeof channel === "string" && byName >= 0 ? byName : Number(/^\d+$/.exec(String(channel))?.[0]);
  if (index < channelNames.length) return index;
  const known = channelNames.map((name, position) => `${position} ("${name}")`).join(", ");
  throw new SplinewireError("invalid-argument", `There is no channel "${channel}". Choose from ${known}.`);
}

export function selectChannel(signal: SampledSignal, channel: string | number): SampledSignal {
  const index = channelIndex(signal.channelNames, channel);
  const { speakers: _, ...rest } = signal;
  return { ...rest, channelNames: [signal.channelNames[index]], channels: [signal.channels[index]] };
}

function firstNotFinite(values: Float64Array): number {
  for (let index = 0; index < values.length; index++) if (!Number.isFinite(values[index])) return index;
  return -1;
}

/** Refuses NaN and infinite samples, which a recursive filter would spread over the whole record. `skipped` samples came before. */
export function checkSamples(signal: SampledSignal, skipped = 0): void {
  signal.channels.forEach((channel, which) => {
    const index = firstNotFinite(channel);
    if (index < 0) return;
    const time = formatQuantity(signal.start + (skipped + index) / signal.rate, "s");
    throw new SplinewireError(
      "invalid-sample",
      `Sample ${skipped + index} of ${signal.channelNames[which]} (at ${time}) is ${channel[index]}. Replace or remove it.`,
    );
  });
}

/** The same for a block of a stream, whose first sample has this index. */
export function checkBlock(block: Float64Array, first: number): void {
  const index = firstNotFinite(block);
  if (index >= 0)
    throw new SplinewireError(
      "invalid-sample",
      `Sample ${first + index} is ${block[index]}. Replace or remove it.`,
    );
}

export function checkSampleCount(count: number): void {
  if (!(count <= MAX_SAMPLES)) {
    throw new SplinewireError(
      "limit-exceeded",
      `That needs ${count} samples, and the limit is ${MAX_SAMPLES}. Lower the rate or the duration.`,
    );
  }
}

/** Rates that differ only by rounding count as equal. */
export const sameRate = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * a;
