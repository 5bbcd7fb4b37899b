import {
  type ByteSource,
  type NumberReader,
  numberReader,
  refuseFile,
  textAt,
  viewOf,
} from "@splinewire/npy";
import type { ReadOptions } from "../options.ts";
import { decodeStrided, MAX_CHANNELS, plainChannels, type Recording } from "../recording.ts";
import { findChunks } from "./chunks.ts";

export const WAVE_FORMAT = { pcm: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe } as const;

export const isWav = (bytes: ByteSource): boolean =>
  ["RIFF", "RIFX", "RF64", "BW64"].includes(textAt(bytes, 0, 4)) && textAt(bytes, 8, 4) === "WAVE";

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

function sampleReader(
  bytes: Uint8Array,
  tag: number,
  size: number,
  little: boolean,
): NumberReader | undefined {
  if (tag === WAVE_FORMAT.float) return numberReader(viewOf(bytes), "float", size, little);
  if (tag === WAVE_FORMAT.muLaw && size === 1) return (at) => expandMuLaw(bytes[at]) / 32768;
  if (tag === WAVE_FORMAT.aLaw && size === 1) return (at) => expandALaw(bytes[at]) / 32768;
  if (tag !== WAVE_FORMAT.pcm) return undefined;
  if (size === 1) return (at) => (bytes[at] - 128) / 128;
  // Samples narrower than their container sit at its top, so the container sets the scale.
  const read = numberReader(viewOf(bytes), "signed", size, little);
  const scale = 2 ** (1 - 8 * size);
  return read && ((at) => read(at) * scale);
}

export function openWav(bytes: ByteSource, options: ReadOptions): Recording {
  const little = textAt(bytes, 0, 4) !== "RIFX";
  const { format, data } = findChunks(bytes, little, options);
  const view = viewOf(bytes.subarray(format.start, format.start + Math.min(format.size, 40)));
  const word = (offset: number): number => view.getUint16(offset, little);
  const tag = word(0) === WAVE_FORMAT.extensible && format.size >= 40 ? view.getUint32(24, little) : word(0);
  const [channelCount, frameSize, bits] = [word(2), word(12), word(14)];
  const rate = view.getUint32(4, little);
  if (rate === 0 || channelCount === 0 || channelCount > MAX_CHANNELS) {
    refuseFile(`The WAV file is damaged: it states ${channelCount} channels at ${rate} Hz.`);
  }
  const size = frameSize / channelCount;
  const readerOf = (part: Uint8Array): NumberReader =>
    (bits <= 8 * size ? sampleReader(part, tag, size, little) : undefined) ??
    refuseFile(
      `The WAV file's encoding (format ${tag}, ${bits} bits in frames of ${frameSize} bytes) is not supported. ` +
        "Save it as PCM or floating point.",
    );
  readerOf(new Uint8Array());
  const length = Math.floor(data.size / frameSize);
  return {
    channels: plainChannels(channelCount, { rate, length }, (channel, first, count) => {
      const from = data.start + first * frameSize;
      return decodeStrided(
        readerOf(bytes.subarray(from, from + count * frameSize)),
        channel * size,
        frameSize,
        count,
      );
    }),
  };
}
