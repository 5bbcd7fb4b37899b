import { type NumberReader, refuseFile } from "@splinewire/bytes";
import { checkSampleCount, type SampledSignal } from "@splinewire/signal";
import type { ReadOptions } from "./options.ts";
import type { TableReading } from "./table/types.ts";

export const MAX_CHANNELS = 1024;

/** An event that is marked in an EDF+, BDF+ or WFDB recording. */
export interface Annotation {
  /** In seconds, on the signal's own time axis. */
  readonly time: number;
  /** In seconds, if the file gives one. */
  readonly duration?: number;
  /** The text of an EDF+ annotation, or a WFDB mnemonic such as `N` for a normal beat. */
  readonly label: string;
  /** The text that a WFDB annotation carries, such as a rhythm's name. */
  readonly note?: string;
}

export interface Channel {
  /** Empty if the file gives none, as is the unit. */
  readonly name: string;
  readonly unit: string;
  /** Absent if the file does not state it. */
  readonly rate?: number;
  readonly length: number;
  /** Where the first gap is, as a sentence. Such a channel is read only once a fill is chosen. */
  readonly gap?: string;
  /** What to say if this channel is chosen. */
  readonly warnings?: readonly string[];
  /** A name that chooses it together with its siblings, such as the columns of one matrix. */
  readonly group?: string;
  /** The loudspeaker that it feeds, or empty. Absent if the file gives no layout. */
  readonly speaker?: string;
  /** Missing samples are NaN. */
  decode(): Float64Array;
  /** Only where a part can be read without the rest. It may use `spare`, an array of that length. */
  decodePart?(first: number, count: number, spare?: Float64Array): Float64Array;
  /** For integer audio, the bits that hold a sample. */
  readonly bits?: number;
}

/** A file whose header has been checked against its size. */
export interface Recording {
  readonly channels: readonly Channel[];
  /** The time of the first sample, in seconds. */
  readonly start?: number;
  /** Whether the rate comes from a column of times. */
  readonly timed?: boolean;
  /** Where the file holds several runs of a simulation: what sets each apart, or empty. */
  readonly runs?: readonly string[];
  readonly table?: TableReading;
  annotations?(): Annotation[];
}

/** A signal without its samples. */
export interface SignalHead
  extends Pick<SampledSignal, "rate" | "start" | "unit" | "channelNames" | "speakers"> {
  /** The samples in each channel. */
  readonly length: number;
}

/** A file that is being written: its `header`, and then the bytes from each call of `encode`. */
export interface Encoder {
  /** The first bytes of the file. */
  readonly header: Uint8Array;
  /** The bytes for the next block of samples, which is equally long in every channel. */
  encode(channels: readonly Float64Array[]): Uint8Array;
  /** A sentence for each loss so far, such as clipping. Call it after the last block. */
  warnings(): string[];
}

export function decodeStrided(
  read: NumberReader,
  first: number,
  stride: number,
  count: number,
): Float64Array {
  checkSampleCount(count);
  const samples = new Float64Array(count);
  for (let n = 0; n < count; n++) samples[n] = read(first + n * stride);
  return samples;
}

/** For formats that say nothing about their channels. */
export const plainChannels = (
  count: number,
  shape: Pick<Channel, "rate" | "length" | "bits">,
  decode: (channel: number, first: number, count: number, spare?: Float64Array) => Float64Array,
): Channel[] =>
  Array.from({ length: count }, (_, index) => ({
    name: "",
    unit: "",
    ...shape,
    decode: () => decode(index, 0, shape.length),
    decodePart: (first, length, spare) => decode(index, first, length, spare),
  }));

/** Refuses a recording that is cut short, unless the part that is there was asked for. */
export function acceptPart(shortfall: string, { partial, onWarning }: ReadOptions): void {
  if (!partial) refuseFile(`${shortfall} --partial reads what is there.`);
  onWarning?.(`${shortfall} What is there is read.`);
}
