import { deferredLength } from "./deferred.ts";
import { checkFinite, checkPositive, SplinewireError } from "./errors.ts";
import { formatQuantity } from "./quantity.ts";

/** Every `Boundary`. */
export const BOUNDARIES = ["zero", "constant", "half-symmetric", "whole-symmetric", "periodic"] as const;
/**
 * How a finite record continues past its ends. After `a b c`, `zero` gives `0 0 0`, `constant` gives `c c c`,
 * `half-symmetric` gives `c b a`, `whole-symmetric` gives `b a b`, and `periodic` gives `a b c`.
 */
export type Boundary = (typeof BOUNDARIES)[number];

/** The most samples that one channel holds in memory: 93 minutes at 48 kHz. */
export const MAX_SAMPLES = 2 ** 28;

/** A stretch of time. */
export interface TimeSpan {
  /** In seconds. */
  readonly start: number;
  /** In seconds. A record of n samples lasts `n / rate`. */
  readonly duration: number;
}

/** Uniform samples of one or more channels. Sample n is at the time `start + n / rate`. */
export interface SampledSignal {
  readonly kind: "sampled";
  /** The sample rate, in hertz. */
  readonly rate: number;
  /** The time of the first sample, in seconds. */
  readonly start: number;
  /** The values' unit, such as `V`, or empty. */
  readonly unit: string;
  /** One for each channel. */
  readonly channelNames: readonly string[];
  /** The samples, in equally long arrays. */
  readonly channels: readonly Float64Array[];
  /** Each channel's loudspeaker, such as `FL` or `LFE`, or empty. Only audio files give it. */
  readonly speakers?: readonly string[];
  /** The original record, if the samples also hold a filter's lead-in and tail. */
  readonly span?: TimeSpan;
}

export interface SampledSignalOptions {
  /** The sample rate, in hertz. It must be positive. */
  readonly rate: number;
  /** The time of the first sample, in seconds. 0 by default. */
  readonly start?: number;
  /** The values' unit, such as `V`. Empty by default. */
  readonly unit?: string;
  /** One for each channel. By default `channel 0`, `channel 1`… */
  readonly channelNames?: readonly string[];
}

/**
 * Makes a signal from one channel or a list of channels. A `Float64Array` is used without a copy. Refuses channels
 * of different lengths.
 *
 * @example
 * ```js
 * import { sampledSignal, selectChannel, spanOf } from "@splinewire/signal";
 *
 * const stereo = sampledSignal([[1, 2], [3, 4]], { rate: 8, channelNames: ["left", "right"] });
 * console.log(spanOf(stereo).duration); // 0.25
 * console.log(selectChannel(stereo, "right").channels[0].join()); // 3,4
 * ```
 */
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

/** The number of samples in each channel, with any lead-in and tail. */
export function sampleCount(signal: SampledSignal): number {
  return deferredLength(signal) ?? signal.channels[0].length;
}

/** The time that the record covers, without any lead-in and tail. */
export function spanOf(signal: SampledSignal): TimeSpan {
  return signal.span ?? { start: signal.start, duration: sampleCount(signal) / signal.rate };
}

/** Drops any lead-in and tail that a filter added. The samples are not copied. */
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

/** Finds a channel by name, or by index from 0. @internal */
export function channelIndex(channelNames: readonly string[], channel: string | number): number {
  const byName = channelNames.indexOf(String(channel));
  const index =
    typeof channel === "string" && byName >= 0 ? byName : Number(/^\d+$/.exec(String(channel))?.[0]);
  if (index < channelNames.length) return index;
  const known = channelNames.map((name, position) => `${position} ("${name}")`).join(", ");
  throw new SplinewireError("invalid-argument", `There is no channel "${channel}". Choose from ${known}.`);
}

/** One channel, by name or by index from 0, without a copy. Refuses one that is not there. */
export function selectChannel(signal: SampledSignal, channel: string | number): SampledSignal {
  const index = channelIndex(signal.channelNames, channel);
  const { speakers: _, ...rest } = signal;
  return { ...rest, channelNames: [signal.channelNames[index]], channels: [signal.channels[index]] };
}

function firstNotFinite(values: Float64Array): number {
  let index = 0;
  // A sum is finite only if all its terms are, and testing it is three times as quick.
  for (; index + 8 <= values.length; index += 8) {
    const early = values[index] + values[index + 1] + (values[index + 2] + values[index + 3]);
    const late = values[index + 4] + values[index + 5] + (values[index + 6] + values[index + 7]);
    if (!Number.isFinite(early + late)) break;
  }
  for (; index < values.length; index++) if (!Number.isFinite(values[index])) return index;
  return -1;
}

/**
 * Refuses NaN and infinite samples, which an IIR filter would spread over the whole record. `skipped` is the number
 * of samples before these, for the message. @internal
 */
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

/** As `checkSamples`, for a block of a stream. `first` is the index of its first sample. @internal */
export function checkBlock(block: Float64Array, first: number): void {
  const index = firstNotFinite(block);
  if (index >= 0)
    throw new SplinewireError(
      "invalid-sample",
      `Sample ${first + index} is ${block[index]}. Replace or remove it.`,
    );
}

/** @internal */
export function checkSampleCount(count: number): void {
  if (!(count <= MAX_SAMPLES)) {
    throw new SplinewireError(
      "limit-exceeded",
      `That needs ${count} samples, and the limit is ${MAX_SAMPLES}. Lower the rate or the duration.`,
    );
  }
}

/** Rates that differ only by rounding count as equal. @internal */
export const sameRate = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * a;
