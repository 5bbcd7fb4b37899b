import {
  type ByteSource,
  type FloatType,
  interleave,
  npyHeader,
  openHeader,
  refuseFile,
} from "@splinewire/npy";
import type { ReadOptions } from "./options.ts";
import {
  decodeStrided,
  type Encoder,
  MAX_CHANNELS,
  plainChannels,
  type Recording,
  type SignalHead,
} from "./recording.ts";

const USUAL_CHANNELS = 8;

/** Opens an array shaped (samples) or (samples, channels). Its values are taken as they are. */
export function openNpy(source: ByteSource, { onWarning }: ReadOptions): Recording {
  const { shape, start, strides, readerOf } = openHeader(source);
  const [length, channelCount = 1] = shape;
  if (shape.length < 1 || shape.length > 2 || channelCount < 1 || channelCount > MAX_CHANNELS) {
    refuseFile(
      `A signal is shaped (samples) or (samples, channels), with at most ${MAX_CHANNELS} channels, ` +
        `and this array is (${shape.join(", ")}).${shape.length === 2 ? " Transpose it." : ""}`,
    );
  }
  if (channelCount > Math.max(length, USUAL_CHANNELS))
    onWarning?.(
      `The array is (${shape.join(", ")}), which is read as ${channelCount} channels. If its rows are the channels, transpose it.`,
    );
  const [stride, channelStride = 0] = strides;
  return {
    channels: plainChannels(channelCount, { length }, (channel, first, count) => {
      const offset = channel * channelStride;
      // In C order the channels share their bytes, and so ask for the same ones.
      const [from, skipped] =
        offset < stride ? [start + first * stride, offset] : [start + first * stride + offset, 0];
      return decodeStrided(readerOf(source.subarray(from, from + count * stride)), skipped, stride, count);
    }),
  };
}

export function npyEncoder(
  { length, channelNames: { length: count } }: SignalHead,
  type: FloatType = "float64",
): Encoder {
  return {
    header: npyHeader(count === 1 ? [length] : [length, count], type),
    encode: (channels) =>
      new Uint8Array(
        interleave(
          channels,
          new (type === "float32" ? Float32Array : Float64Array)(count * channels[0].length),
        ).buffer,
      ),
    warnings: () => [],
  };
}
