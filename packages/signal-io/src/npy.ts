import { type ByteSource, interleave, refuseFile } from "@splinewire/bytes";
import { arraySource } from "@splinewire/compute";
import { type FloatType, npyHeader, openHeader } from "@splinewire/npy";
import { checkFitsFloat32 } from "./float32.ts";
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

/** Opens an array shaped (samples) or (samples, channels). Its values are taken as they are, and complex ones as I and Q. */
export function openNpy(source: ByteSource, { onWarning }: ReadOptions): Recording {
  const { complex, size, start, strides, readerOf, ...header } = openHeader(source, onWarning);
  const shape = complex ? header.shape.slice(0, -1) : header.shape;
  const parts = complex ? 2 : 1;
  const [length, columns = 1] = shape;
  if (shape.length < 1 || shape.length > 2 || columns < 1 || parts * columns > MAX_CHANNELS) {
    refuseFile(
      `A signal is shaped (samples) or (samples, channels), with at most ${MAX_CHANNELS} channels, ` +
        `and this array is (${shape.join(", ")}).${shape.length === 2 ? " Transpose it." : ""}`,
    );
  }
  if (columns > Math.max(length, USUAL_CHANNELS))
    onWarning?.(
      `The array is (${shape.join(", ")}), which is read as ${columns} channels. If its rows are the channels, transpose it.`,
    );
  const [stride, columnStride = 0] = strides;
  const channels = plainChannels(parts * columns, { length }, (channel, first, count) => {
    const offset = Math.floor(channel / parts) * columnStride + (channel % parts) * size;
    // In C order the channels share their bytes, and so ask for the same ones.
    const [from, skipped] =
      offset < stride ? [start + first * stride, offset] : [start + first * stride + offset, 0];
    return decodeStrided(readerOf(source.subarray(from, from + count * stride)), skipped, stride, count);
  });
  const nameOf = (channel: number): string => `${"IQ"[channel % 2]}${columns > 1 ? channel >> 1 : ""}`;
  return {
    channels: complex ? channels.map((channel, index) => ({ ...channel, name: nameOf(index) })) : channels,
  };
}

export function npyEncoder(
  { length, channelNames: { length: count } }: SignalHead,
  type: FloatType = "float64",
  reuses = false,
): Encoder {
  const newValues = arraySource<Float32Array | Float64Array>(
    type === "float32" ? Float32Array : Float64Array,
    reuses,
  );
  let done = 0;
  return {
    header: npyHeader(count === 1 ? [length] : [length, count], type),
    encode(channels) {
      const values = newValues(count * channels[0].length);
      checkFitsFloat32(interleave(channels, values), channels, done);
      done += channels[0].length;
      return new Uint8Array(values.buffer, 0, values.byteLength);
    },
    warnings: () => [],
  };
}
