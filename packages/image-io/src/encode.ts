// Fits an image to what each format can hold, and writes it.
import { viewOf } from "@splinewire/bytes";
import { encodeChannels } from "@splinewire/npy";
import { type Image, SplinewireError } from "@splinewire/signal";
import { encodePfm, encodePnm } from "./netpbm.ts";
import { joinBytes, type Samples, type Size } from "./picture.ts";
import { quantize, type Range, rangeOf } from "./quantize.ts";
import { rowsOf } from "./strips.ts";
import { FLOAT32, FLOAT64, integerType } from "./tiff/sample-types.ts";
import { encodeTiff } from "./tiff/write.ts";

/** A format ignores the options that are not for it. */
export interface WriteImageOptions {
  /**
   * Writes `.npy` and TIFF as 32-bit floats. By default `.npy` is float64, and TIFF has a type that keeps the
   * source's precision.
   */
  readonly float32?: boolean;
  /**
   * Bits to a sample, for PNG, PGM, PPM and TIFF. By default 8 if the source had at most 8, or else 16; TIFF
   * then keeps its own type.
   */
  readonly depth?: 8 | 16;
  /** For JPEG: a whole number from 1 to 100, by default 95. Chroma is not subsampled. */
  readonly quality?: number;
}

/** It adds to `warnings` whatever the format could not keep. */
export type Encode = (
  image: Image,
  options: WriteImageOptions,
  warnings: string[],
) => Uint8Array | Promise<Uint8Array>;

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

function checkGreyOrRgb({ channels, alpha }: Image, format: string): void {
  if (channels.length > 4 || (channels.length === 3 && alpha))
    refuse(`${format} holds grey or RGB, and the image has ${channels.length} channels. Write TIFF or .npy.`);
}

export const noAlphaIn = (format: string): string => `${format} has no alpha channel, so it was left out.`;

/** A second or fourth channel is opacity, marked or not. */
function withoutAlpha(image: Image, format: string, warnings: string[]): Image {
  checkGreyOrRgb(image, format);
  const channels = image.channels.slice(0, image.channels.length > 2 ? 3 : 1);
  if (channels.length < image.channels.length) warnings.push(noAlphaIn(format));
  return { ...image, alpha: false, channels };
}

/** Whether single precision keeps all that the source had. */
const fitsFloat32 = ({ channels, integer, fullScale }: Image): boolean =>
  (integer && fullScale <= 2 ** 24) ||
  channels.every((plane) => plane.every((value) => Object.is(Math.fround(value), value)));

function roundedTo(image: Image, depth: number, warnings: string[]): Image {
  const { samples, white } = quantize(image, rangeOf(image), 2 ** depth - 1, warnings);
  const count = image.channels.length;
  const channels = image.channels.map((plane, channel) =>
    plane.map((_, at) => samples[at * count + channel]),
  );
  return { ...image, channels, fullScale: white, integer: true };
}

/** The greatest level at the depth that was asked for, or else at the least that holds the source. */
const whiteFor = (range: Range, depth: number | undefined): number =>
  2 ** (depth ?? (range.whole && range.white <= 255 ? 8 : 16)) - 1;

export const toNpy: Encode = ({ channels, height, width }, { float32 }) =>
  encodeChannels(channels, [height, width], float32 ? "float32" : "float64");

export const toTiff: Encode = (source, { float32, depth }, warnings) => {
  if (float32) return encodeTiff(source, FLOAT32);
  const image = depth ? roundedTo(source, depth, warnings) : source;
  return encodeTiff(image, integerType(image) ?? (fitsFloat32(image) ? FLOAT32 : FLOAT64));
};

/** Strips that are compressed at once under Node. */
const THREADS = 2;

const sizeOf = ({ width, height, channels }: Image): Size => ({
  width,
  height,
  channelCount: channels.length,
});

function highByteFirst(samples: Samples): Uint8Array {
  const bytes = new Uint8Array(2 * samples.length);
  const view = viewOf(bytes);
  for (let at = 0; at < samples.length; at++) view.setUint16(2 * at, samples[at]);
  return bytes;
}

export const toPng: Encode = async (image, { depth }, warnings) => {
  checkGreyOrRgb(image, "PNG");
  const range = rangeOf(image);
  const { samples } = quantize(image, range, whiteFor(range, depth), warnings);
  const narrow = samples instanceof Uint8Array;
  const { encodePng } = await import("./png/write.ts");
  return joinBytes(
    await encodePng(
      rowsOf(narrow ? samples : highByteFirst(samples), sizeOf(image)),
      narrow ? 8 : 16,
      THREADS,
    ),
  );
};

export const toJpeg: Encode = async (source, { quality }, warnings) => {
  const image = withoutAlpha(source, "JPEG", warnings);
  const { samples } = quantize(image, rangeOf(image), 255, warnings);
  const { encodeJpeg } = await import("./jpeg/write.ts");
  return joinBytes(await encodeJpeg(rowsOf(samples as Uint8Array, sizeOf(image)), THREADS, quality));
};

export const toPfm: Encode = (source, { float32 }, warnings) => {
  const image = withoutAlpha(source, "PFM", warnings);
  if (!float32 && !fitsFloat32(image))
    warnings.push("Samples were rounded to 32-bit floats. TIFF and .npy keep their depth.");
  return encodePfm(image);
};

/** PGM if the image is grey, and PPM if it is in colour. */
export const toPnm: Encode = (source, { depth }, warnings) => {
  const image = withoutAlpha(source, "PNM", warnings);
  const range = rangeOf(image);
  const white = whiteFor(range, depth);
  // These formats state their own white, so nothing need be scaled.
  const keepsScale = depth === undefined && range.whole && range.white <= white;
  return encodePnm(image, quantize(image, range, keepsScale ? range.white : white, warnings));
};

export const toPgm: Encode = (source, options, warnings) => {
  const image = withoutAlpha(source, "PGM", warnings);
  if (image.channels.length > 1) refuse("PGM holds only grey, and the image is in colour. Write PPM.");
  return toPnm(image, options, warnings);
};

export const toPpm: Encode = (source, options, warnings) => {
  const image = withoutAlpha(source, "PPM", warnings);
  const [red, green = red, blue = red] = image.channels;
  return toPnm({ ...image, channels: [red, green, blue] }, options, warnings);
};
