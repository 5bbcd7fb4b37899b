import { type ByteSource, refuseFile } from "@splinewire/bytes";
import { arraySource, uncleared } from "@splinewire/compute";
import {
  checkOneOf,
  checkSampleCount,
  formatQuantity,
  type SampledSignal,
  SplinewireError,
  sameRate,
  sampledSignal,
} from "@splinewire/signal";
import { isPlainLayout } from "./audio/speakers.ts";
import { chooseChannels, nameOf, withUnit } from "./choose.ts";
import { fillGaps, GAP_ADVICE } from "./gaps.ts";
import { openAnnotated, openRecording } from "./open.ts";
import { GAP_FILLS, type ReadOptions } from "./options.ts";
import type { Annotation, Channel, Recording, SignalHead } from "./recording.ts";
import type { TableReading } from "./table/types.ts";

/** One channel, as `describeSignal` lists it. */
export interface ChannelInfo {
  /** Its place in the file, from 0, as the option `channel` takes it. */
  readonly index: number;
  /** `channel 0` and so on if the file gives none. */
  readonly name: string;
  /** Such as `mV`, or empty. */
  readonly unit: string;
  /** In hertz, or `null` if it is not known. */
  readonly rate: number | null;
  /** In samples. */
  readonly length: number;
}

/** What `describeSignal` finds, for the channels that were chosen. */
export interface SignalInfo {
  readonly kind: "signal";
  /** In hertz. `null` if neither the file nor `rate` gives one, or if the channels differ in it. */
  readonly rate: number | null;
  /** The samples in the longest channel. */
  readonly length: number;
  /** How many there are. */
  readonly channels: number;
  /** Present if the channels have names, units or different rates. */
  readonly channelList?: readonly ChannelInfo[];
  /** Each channel's loudspeaker, such as `FL`, if the audio is more than plain mono or stereo. */
  readonly speakers?: readonly string[];
  /** If there are several runs of a simulation: a label for each, which may be empty. */
  readonly runs?: readonly string[];
  /** For a table: how it was read. */
  readonly table?: TableReading;
}

type Chosen = Channel & { readonly index: number };

function choose(
  { channels, timed }: Recording,
  { channel: choice, rate: given, onWarning }: ReadOptions,
): Chosen[] {
  const remedy = timed ? ", or set the file's times aside with --time-column none" : "";
  return chooseChannels(channels, choice).map((index) => {
    const channel = channels[index];
    if (channel.rate !== undefined && given !== undefined && !sameRate(channel.rate, given)) {
      throw new SplinewireError(
        "rate-mismatch",
        `The file states its own rate, ${formatQuantity(channel.rate, "Hz")}, and ` +
          `${formatQuantity(given, "Hz")} was given. Leave the input rate out${remedy}.`,
      );
    }
    for (const warning of channel.warnings ?? []) onWarning?.(warning);
    return { ...channel, index, name: nameOf(channel, index), rate: channel.rate ?? given };
  });
}

const distinct = <T>(values: readonly T[]): T[] => [...new Set(values)];

/** Refuses channels that cannot be one signal, and says which can. */
function refuseUnlike<T>(
  chosen: readonly Chosen[],
  what: string,
  of: (channel: Chosen) => T,
  show: (value: T) => string,
): void {
  const values = distinct(chosen.map(of));
  if (values.length === 1) return;
  const groups = values.map((value) => {
    const indices = chosen.filter((channel) => of(channel) === value).map(({ index }) => index);
    return `--channel ${indices.join(",")} for ${show(value)}`;
  });
  throw new SplinewireError(
    what === "rates" ? "rate-mismatch" : "invalid-argument",
    `The channels have different ${what}. Choose some that share one: ${groups.join("; ")}.`,
  );
}

/** One channel picked from many is plain mono. */
function layoutOf(chosen: readonly Chosen[], { channels }: Recording): Pick<SignalHead, "speakers"> {
  const speakers = chosen.map(({ speaker = "" }) => speaker);
  return isPlainLayout(speakers) || (chosen.length === 1 && channels.length > 1) ? {} : { speakers };
}

function commonRate(chosen: readonly Chosen[], { fallbackRate }: ReadOptions): number {
  const rateOf = ({ rate }: Chosen): number | undefined => rate ?? fallbackRate;
  refuseUnlike(chosen, "rates", rateOf, (rate) => (rate ? formatQuantity(rate, "Hz") : "no stated rate"));
  const rate = rateOf(chosen[0]);
  if (rate !== undefined) return rate;
  throw new SplinewireError(
    "invalid-argument",
    "The file states no sample rate. Give the input rate (--input-rate on the command line).",
  );
}

function decode(channel: Chosen, { gaps, onWarning }: ReadOptions, room = 0): Float64Array {
  if (channel.gap && !gaps) refuseFile(`${channel.gap} ${GAP_ADVICE}`);
  const { length, bits, decodePart } = channel;
  if (room > 0) checkSampleCount(length);
  const samples =
    room > 0 && bits && decodePart
      ? decodePart(0, length, uncleared(Float64Array, length + 2 * room).subarray(room, room + length))
      : channel.decode();
  const missing = fillGaps(samples, gaps ?? "nan");
  if (missing > 0 && !gaps) {
    onWarning?.(
      `${channel.name} has NaN for ${missing} of its ${samples.length} samples, which are missing or invalid. ` +
        "--gaps zero or linear fills them.",
    );
  }
  return samples;
}

/**
 * A file's rate, length and channels. Unlike `readSignal`, it accepts gaps, a missing rate and channels that differ
 * in rate or length. Binary samples are not decoded, except FLAC's.
 *
 * @example
 * ```js
 * import { describeSignal } from "@splinewire/signal-io";
 *
 * const { rate, length, table } = describeSignal(new TextEncoder().encode("t (ms),v\n0,5\n2,6\n4,7"));
 * console.log(rate, length, table.columns.map(({ use }) => use).join()); // 500 3 time,channel
 * ```
 */
export function describeSignal(bytes: Uint8Array, options: ReadOptions = {}): SignalInfo {
  const recording = openRecording(bytes, options);
  const chosen = choose(recording, options);
  const gap = chosen.find((channel) => channel.gap)?.gap;
  if (gap && !options.gaps) options.onWarning?.(`${gap} ${GAP_ADVICE}`);
  const list = chosen.map(({ index, name, unit, rate = null, length }) => ({
    index,
    name,
    unit,
    rate,
    length,
  }));
  const rates = distinct(list.map(({ rate }) => rate));
  const described = recording.channels.some(({ name, unit }) => name || unit) || rates.length > 1;
  return {
    kind: "signal",
    rate: rates.length === 1 ? rates[0] : null,
    length: Math.max(0, ...list.map(({ length }) => length)),
    channels: list.length,
    ...(described && { channelList: list }),
    ...layoutOf(chosen, recording),
    ...(recording.runs && { runs: recording.runs }),
    ...(recording.table && { table: recording.table }),
  };
}

function select(bytes: ByteSource, options: ReadOptions): { head: SignalHead; chosen: Chosen[] } {
  if (options.gaps !== undefined) checkOneOf("The fill for gaps", options.gaps, GAP_FILLS);
  const recording = openRecording(bytes, options);
  const chosen = choose(recording, options);
  if (chosen.length === 0) refuseFile("The file holds no channels of samples.");
  const rate = commonRate(chosen, options);
  refuseUnlike(
    chosen,
    "lengths",
    ({ length }) => length,
    (length) => `${length} samples`,
  );
  // A signal has one unit. Where the channels differ, each keeps its own in its name.
  const units = distinct(chosen.map(({ unit }) => unit));
  const mixed = units.length > 1;
  if (units.filter(Boolean).length > 1)
    options.onWarning?.(
      `The channels are in different units (${units.filter(Boolean).join(", ")}), and each keeps its own.`,
    );
  const channelNames = chosen.map(({ name, unit }) => (mixed ? withUnit(name, unit) : name));
  return {
    chosen,
    head: {
      rate,
      start: recording.start ?? 0,
      unit: mixed ? "" : units[0],
      channelNames,
      length: chosen[0].length,
      ...layoutOf(chosen, recording),
    },
  };
}

/**
 * Reads a whole file, whose format is told from its contents. Audio is scaled to ±1, `.npy` and MATLAB are unscaled, and
 * the rest are in physical units. Complex numbers become two channels, I and Q. FLAC, MP3 and compressed MATLAB files
 * need `loadDecoder` first.
 *
 * Refuses a file that is too damaged to read, has no rate, or has over 1,024 channels or 2²⁸ samples in one.
 * Channels that differ in rate or length must be read separately, with `channel`.
 *
 * @example
 * ```js
 * import { readSignal } from "@splinewire/signal-io";
 *
 * const table = new TextEncoder().encode("Zeit (ms);U (V)\n0;1,5\n0,25;\n0,5;2,5");
 * const { rate, unit, channels } = readSignal(table, { gaps: "linear" });
 * console.log(rate, unit, channels[0].join()); // 4000 V 1.5,2,2.5
 * ```
 */
export function readSignal(bytes: Uint8Array, options: ReadOptions = {}): SampledSignal {
  return readSource(bytes, options);
}

/** As `readSignal`, from bytes that need not be in memory. */
export function readSource(bytes: ByteSource, options: ReadOptions, room = 0): SampledSignal {
  const { head, chosen } = select(bytes, options);
  const channels = chosen.map((channel) => decode(channel, options, room));
  return { ...sampledSignal(channels, head), ...(head.speakers && { speakers: head.speakers }) };
}

/** An open file, from which any stretch of samples can be read. */
export interface SignalReader extends SignalHead {
  /** `count` samples of each channel from index `first`, or fewer at the end of the file. */
  read(first: number, count: number): Float64Array[];
  /** As `read`, for one channel. The array is valid only until the next call for that channel. @internal */
  borrow(channel: number, first: number, count: number): Float64Array;
  /** For integer audio, the bits that hold a sample. @internal */
  readonly bits?: number;
}

/**
 * Opens a file to be read in parts, with the scaling and refusals of `readSignal`. WAV, AIFF and `.npy` are never held
 * whole, unless `gaps` is given.
 *
 * @example
 * ```js
 * import { signalReader } from "@splinewire/signal-io";
 *
 * const reader = signalReader(new TextEncoder().encode("10\n11\n12\n13"), { rate: 100 });
 * console.log(reader.length, reader.read(2, 5)[0].join()); // 4 12,13
 * ```
 */
export function signalReader(source: ByteSource, options: ReadOptions = {}): SignalReader {
  const { head, chosen } = select(source, options);
  const parts = chosen.map((channel): NonNullable<Channel["decodePart"]> => {
    if (channel.decodePart && !options.gaps) return channel.decodePart;
    const samples = decode(channel, options);
    return (first, count) => samples.subarray(first, first + count);
  });
  const spares = parts.map(() => arraySource(Float64Array, true));
  const within = (first: number, count: number): number => Math.max(0, Math.min(count, head.length - first));
  return {
    ...head,
    bits: chosen[0].bits,
    read: (first, count) => parts.map((part) => part(first, within(first, count))),
    borrow: (channel, first, count) =>
      parts[channel](first, within(first, count), spares[channel](within(first, count))),
  };
}

/** The annotations of EDF+ or BDF+, or those in a WFDB record's `.atr` file, in order of time. Other files have none. */
export function readAnnotations(bytes: Uint8Array, options: ReadOptions = {}): Annotation[] {
  return (openAnnotated(bytes, options)?.annotations?.() ?? []).sort((a, b) => a.time - b.time);
}
