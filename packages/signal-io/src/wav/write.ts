import { interleave, viewOf } from "@splinewire/bytes";
import { arraySource, firstBeyond } from "@splinewire/compute";
import {
  checkOneOf,
  checkSamples,
  formatQuantity,
  type SampledSignal,
  SplinewireError,
} from "@splinewire/signal";
import { isPlainLayout, maskOfSpeakers } from "../audio/speakers.ts";
import { checkFitsFloat32 } from "../float32.ts";
import type { Encoder, SignalHead } from "../recording.ts";
import { triangularDither } from "./dither.ts";
import { WAVE_FORMAT } from "./read.ts";

/** The values of `WavEncoding`, narrowest first. */
export const WAV_ENCODINGS = ["pcm16", "pcm24", "float32", "pcm32", "float64"] as const;
/** How samples are stored: as integers, `"pcm16"`, `"pcm24"` or `"pcm32"`, or as `"float32"` or `"float64"`. */
export type WavEncoding = (typeof WAV_ENCODINGS)[number];

/** More than a filter's overshoot: such values were never scaled for audio. */
const FAR_BEYOND_SCALE = 10;

const bitsOf = (encoding: WavEncoding): number => Number(encoding.slice(-2));

/** The first of `WAV_ENCODINGS` that holds every sample exactly, or else `"float64"`. PCM holds −1 but not +1. */
export function exactWavEncoding(signal: SampledSignal): WavEncoding {
  const holds = (encoding: WavEncoding): boolean => {
    const scale = 2 ** (bitsOf(encoding) - 1);
    const exact = encoding.startsWith("pcm")
      ? (value: number) => value >= -1 && value < 1 && Number.isInteger(value * scale)
      : (value: number) => Math.fround(value) === value;
    return signal.channels.every((channel) => channel.every(exact));
  };
  return WAV_ENCODINGS.find(holds) ?? "float64";
}

/** What follows the format's number in the GUID of an extensible header. */
const GUID_TAIL = [0, 0, 0, 0, 0x10, 0, 0x80, 0, 0, 0xaa, 0, 0x38, 0x9b, 0x71];

interface Format {
  readonly rate: number;
  readonly channels: number;
  /** Bytes to a sample. */
  readonly size: number;
  readonly float: boolean;
  /** The loudspeakers. Only the extensible header has a place for them. */
  readonly mask?: number;
}

function headerOf({ rate, channels, size, float, mask }: Format, frames: number): Uint8Array {
  const dataSize = frames * channels * size;
  // Formats other than PCM carry an extension size and a fact chunk.
  const formatSize = mask ? 40 : float ? 18 : 16;
  const start = 28 + formatSize + (float ? 12 : 0);
  const total = start + dataSize + (dataSize % 2);
  if (total > 0xffffffff || rate < 1 || rate * channels * size > 0xffffffff) {
    const cause = total > 0xffffffff ? "more than 4 GiB" : `a rate of ${formatQuantity(rate, "Hz")}`;
    throw new SplinewireError("limit-exceeded", `A WAV file cannot hold ${cause}. Write .npy instead.`);
  }
  const bytes = new Uint8Array(start);
  const view = viewOf(bytes);
  const chunk = (at: number, id: string, length: number): void => {
    bytes.set(new TextEncoder().encode(id), at);
    view.setUint32(at + id.length, length, true);
  };
  chunk(0, "RIFF", total - 8);
  chunk(8, "WAVEfmt ", formatSize);
  const tag = float ? WAVE_FORMAT.float : WAVE_FORMAT.pcm;
  view.setUint16(20, mask ? WAVE_FORMAT.extensible : tag, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, rate, true);
  view.setUint32(28, rate * channels * size, true);
  view.setUint16(32, channels * size, true);
  view.setUint16(34, 8 * size, true);
  if (mask) {
    view.setUint16(36, 22, true);
    view.setUint16(38, 8 * size, true);
    view.setUint32(40, mask, true);
    view.setUint16(44, tag, true);
    bytes.set(GUID_TAIL, 46);
  }
  if (float) {
    chunk(20 + formatSize, "fact", 4);
    view.setUint32(28 + formatSize, frames, true);
  }
  chunk(start - 8, "data", dataSize);
  return bytes;
}

export function refuseDither(): never {
  throw new SplinewireError(
    "invalid-argument",
    "Dither is for WAV files of integers. Choose the encoding pcm16, pcm24 or pcm32.",
  );
}

export function wavEncoder(
  head: SignalHead,
  encoding: WavEncoding = "float32",
  dither = false,
  reuses = false,
): Encoder {
  checkOneOf("The encoding", encoding, WAV_ENCODINGS);
  const isFloat = encoding.startsWith("float");
  if (dither && isFloat) refuseDither();
  const size = bitsOf(encoding) / 8;
  const rate = Math.round(head.rate);
  const width = head.channelNames.length;
  const { speakers = [] } = head;
  const laidOut = !isPlainLayout(speakers);
  const mask = laidOut && speakers.length === width ? maskOfSpeakers(speakers) : undefined;
  const scale = 2 ** (8 * size - 1);
  const noise = dither ? triangularDither() : undefined;
  const newValues = arraySource<Float32Array | Float64Array>(
    encoding === "float32" ? Float32Array : Float64Array,
    reuses,
  );
  let done = 0;
  let clipped = 0;
  let peak = 0;

  function toIntegers(values: Float32Array | Float64Array, padding: number): Uint8Array {
    const bytes = new Uint8Array(size * values.length + padding);
    const view = viewOf(bytes);
    let beyond = 0;
    for (let n = 0; n < values.length; n++) {
      if (Math.abs(values[n]) > 1) beyond++;
      const level = Math.floor(values[n] * scale + (noise ? noise() : 0) + 0.5);
      const code = level < -scale ? -scale : level >= scale ? scale - 1 : level;
      if (size === 2) view.setInt16(2 * n, code, true);
      else for (let k = 0; k < size; k++) bytes[size * n + k] = code >> (8 * k);
    }
    clipped += beyond;
    return bytes;
  }

  return {
    header: headerOf({ rate, channels: width, size, float: isFloat, mask }, head.length),
    encode(channels) {
      const check = (first: number): void => checkSamples({ ...head, kind: "sampled", channels }, first);
      const count = width * channels[0].length;
      const first = done;
      done += channels[0].length;
      if (isFloat) {
        const values = interleave(channels, newValues(count));
        if (firstBeyond(values, FAR_BEYOND_SCALE) >= 0) {
          check(first);
          checkFitsFloat32(values, channels, first);
          for (let n = 0; n < count; n++) peak = Math.max(peak, Math.abs(values[n]));
        }
        return new Uint8Array(values.buffer, 0, values.byteLength);
      }
      check(first);
      // A chunk of odd size is padded.
      return toIntegers(
        interleave(channels, newValues(count)),
        count > 0 && done === head.length ? (done * width * size) % 2 : 0,
      );
    },
    warnings: () => [
      ...(clipped > 0
        ? [`${clipped} samples were beyond full scale and have been clipped. Use float32, or lower the gain.`]
        : []),
      ...(peak > FAR_BEYOND_SCALE
        ? [
            `The peak is ${formatQuantity(peak)}, and a WAV file's full scale is 1. Scale it down before playing it.`,
          ]
        : []),
      ...(laidOut && !mask
        ? [
            `The speaker layout (${speakers.join(", ")}) does not fit these channels in WAV's order, and is left out.`,
          ]
        : []),
      ...(rate !== head.rate
        ? [`WAV holds whole rates only, so ${head.rate} Hz is written as ${rate} Hz.`]
        : []),
    ],
  };
}
