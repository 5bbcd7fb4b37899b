// Uncompressed frames of samples, as WAV and AIFF store them.

import { type ByteSource, type NumberReader, numberReader, viewOf } from "@splinewire/bytes";
import { uncleared } from "@splinewire/compute";
import { checkSampleCount } from "@splinewire/signal";
import { type Channel, decodeStrided, plainChannels } from "../recording.ts";

export interface Coding {
  /** `offset` is offset binary, as in 8-bit WAV, whose zero is 128. */
  readonly kind: "signed" | "offset" | "float" | "muLaw" | "aLaw";
  /** Bytes to a sample. */
  readonly size: number;
  readonly little: boolean;
}

// The two companding laws of ITU-T G.711, on a 16-bit scale.
function expandMuLaw(byte: number): number {
  const size = ((((~byte & 0x0f) << 3) + 132) << ((~byte >> 4) & 7)) - 132;
  return byte & 0x80 ? size : 0 - size;
}

function expandALaw(byte: number): number {
  const segment = ((byte ^ 0x55) >> 4) & 7;
  const step = (((byte ^ 0x55) & 0x0f) << 4) + 8;
  const size = segment === 0 ? step : (step + 256) << (segment - 1);
  return byte & 0x80 ? size : -size;
}

/** Reads samples scaled to ±1. `undefined` if there is no such coding. */
function sampleReader(bytes: Uint8Array, { kind, size, little }: Coding): NumberReader | undefined {
  if (kind === "float") return numberReader(viewOf(bytes), "float", size, little);
  if (kind === "signed") {
    // Samples narrower than their container are left-justified, so the container sets the scale.
    const read = numberReader(viewOf(bytes), "signed", size, little);
    const scale = 2 ** (1 - 8 * size);
    return read && ((at) => read(at) * scale);
  }
  if (size !== 1) return undefined;
  if (kind === "offset") return (at) => (bytes[at] - 128) / 128;
  const expand = kind === "muLaw" ? expandMuLaw : expandALaw;
  return (at) => expand(bytes[at]) / 32768;
}

/** The usual codings get loops of their own, which are three times as quick. */
function decodeUsual(
  view: DataView,
  { kind, size, little }: Coding,
  first: number,
  stride: number,
  count: number,
  spare?: Float64Array,
): Float64Array | undefined {
  if (!little || (kind === "float" ? size !== 4 : kind !== "signed" || size < 2 || size > 3))
    return undefined;
  checkSampleCount(count);
  const samples = spare ?? uncleared(Float64Array, count);
  if (size === 2 && view.byteOffset % 2 === 0) {
    const codes = new Int16Array(view.buffer, view.byteOffset, view.byteLength >> 1);
    for (let n = 0, at = first >> 1; n < count; n++, at += stride >> 1) samples[n] = codes[at] * 2 ** -15;
  } else if (size === 2)
    for (let n = 0, at = first; n < count; n++, at += stride) samples[n] = view.getInt16(at, true) * 2 ** -15;
  else if (size === 4)
    for (let n = 0, at = first; n < count; n++, at += stride) samples[n] = view.getFloat32(at, true);
  else
    for (let n = 0, at = first; n < count; n++, at += stride)
      samples[n] = ((view.getInt16(at + 1, true) << 8) | view.getUint8(at)) * 2 ** -23;
  return samples;
}

export interface Frames {
  readonly start: number;
  readonly length: number;
  readonly channelCount: number;
  readonly rate: number;
}

/** `undefined` if there is no such coding. */
export function pcmChannels(bytes: ByteSource, frames: Frames, coding: Coding): Channel[] | undefined {
  if (!sampleReader(new Uint8Array(), coding)) return undefined;
  const { start, length, channelCount, rate } = frames;
  const frameSize = channelCount * coding.size;
  const bits = coding.kind === "float" ? undefined : 8 * coding.size;
  return plainChannels(channelCount, { rate, length, bits }, (channel, first, count, spare) => {
    const from = start + first * frameSize;
    const part =
      spare && bytes.borrow
        ? bytes.borrow(from, from + count * frameSize)
        : bytes.subarray(from, from + count * frameSize);
    const layout = [channel * coding.size, frameSize, count] as const;
    return (
      decodeUsual(viewOf(part), coding, ...layout, spare) ??
      decodeStrided(sampleReader(part, coding) as NumberReader, ...layout)
    );
  });
}
