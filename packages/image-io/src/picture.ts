import { refuseFile } from "@splinewire/bytes";
import { uncleared } from "@splinewire/compute";
import { type Image, SplinewireError } from "@splinewire/signal";
import type { RasterSize } from "@splinewire/signal/internal";

/** The most pixels in an image that is read. A larger one is refused before anything is allocated. */
export const MAX_PIXELS = 500e6;
const MAX_SAMPLES = 4 * MAX_PIXELS;
export const MAX_CHANNELS = 1024;

export type Plane = Float64Array | Float32Array;
export type PlaneType = Float64ArrayConstructor | Float32ArrayConstructor;
/** Whole numbers, with the channels interleaved. */
export type Samples = Uint8Array | Uint16Array;
export type Pixels = Pick<Image, "channels" | "alpha" | "fullScale" | "integer">;

export type Warn = (message: string) => void;

export type Size = RasterSize;

/** A page whose header has been read. Nothing is decoded yet, and its size is as stored. */
export interface Picture extends Size {
  /** As EXIF numbers them, from 1 to 8. */
  readonly orientation?: number;
  decode(type: PlaneType, warn: Warn): Pixels | Promise<Pixels>;
  /** For a picture of 8 bits, its samples with the channels interleaved. */
  decodeBytes?(warn: Warn, threads?: number): Promise<Uint8Array>;
}

export const damaged: (format: string, cause: string) => never = (format, cause) =>
  refuseFile(`The ${format} file is damaged: ${cause}.`);

export const cutShort: (format: string) => never = (format) =>
  refuseFile(`The ${format} file is cut short: it holds less than its header promises.`);

export function checkSize({ width, height, channelCount }: Size): void {
  if (![width, height, channelCount].every((count) => Number.isInteger(count) && count >= 1))
    refuseFile(`The image holds no pixels: it is ${width} × ${height}, with ${channelCount} channels.`);
  const refuse = (excess: string): never => {
    throw new SplinewireError("limit-exceeded", `The image ${excess}. Split it into parts.`);
  };
  if (width * height > MAX_PIXELS)
    refuse(`is ${width} × ${height}, and the limit is ${MAX_PIXELS / 1e6} megapixels`);
  if (channelCount > MAX_CHANNELS) refuse(`has ${channelCount} channels, and the limit is ${MAX_CHANNELS}`);
  if (width * height * channelCount > MAX_SAMPLES)
    refuse(
      `is ${width} × ${height} × ${channelCount}, and the limit is ${MAX_SAMPLES / 1e6} million samples`,
    );
}

export const blankPlanes = ({ width, height, channelCount }: Size, type: PlaneType): Plane[] =>
  Array.from({ length: channelCount }, () => new type(width * height));

/** Planes of the values at `start`, plus so many steps for each row, column and channel. */
export function gatherPlanes(
  size: Size,
  type: PlaneType,
  read: (at: number) => number,
  start: number,
  [rowStep, columnStep, channelStep = 0]: readonly number[],
): Plane[] {
  const { width, height } = size;
  return blankPlanes(size, type).map((plane, channel) => {
    for (let y = 0; y < height; y++) {
      const first = start + y * rowStep + channel * channelStep;
      for (let x = 0; x < width; x++) plane[y * width + x] = read(first + x * columnStep);
    }
    return plane;
  });
}

export function splitChannels(samples: Samples, count: number, type: PlaneType): Plane[] {
  return Array.from({ length: count }, (_, channel) => {
    const plane = uncleared<Plane>(type, samples.length / count);
    for (let at = 0; at < plane.length; at++) plane[at] = samples[at * count + channel];
    return plane;
  });
}

/** Keeps the first few of `count` interleaved channels. */
export function firstChannels(samples: ArrayLike<number>, count: number, kept: number): Uint8Array {
  const result = new Uint8Array((samples.length / count) * kept);
  for (let from = 0, to = 0; to < result.length; from += count)
    for (let channel = 0; channel < kept; channel++) result[to++] = samples[from + channel];
  return result;
}

/** Sample `index` of a row that starts at byte `row` and is packed from the high bit down. */
export function packedSample(bytes: ArrayLike<number>, row: number, index: number, bits: number): number {
  const first = index * bits;
  const used = (first % 8) + bits;
  let value = 0;
  for (let k = 0, at = row + Math.floor(first / 8); 8 * k < used; k++) value = (value << 8) | bytes[at + k];
  return (value >>> (-used & 7)) & ((1 << bits) - 1);
}

export const notInPalette = (format: string, index: number): never =>
  damaged(format, `colour ${index} is not in its palette`);

/** Looks each index up in one table for each channel. */
export function expandPalette(format: string, indices: Plane, tables: readonly ArrayLike<number>[]): Plane[] {
  return tables.map((table) => indices.map((index) => table[index] ?? notInPalette(format, index)));
}

export function joinBytes(parts: readonly ArrayLike<number>[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Turns a failed allocation into a refusal. */
export async function withinMemory<T>(action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof RangeError && /alloc|array length|memory/i.test(error.message))) throw error;
    throw new SplinewireError(
      "limit-exceeded",
      "The image does not fit in memory. Use single precision, or crop it.",
    );
  }
}
