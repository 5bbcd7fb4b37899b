import { encodeChannels } from "@splinewire/npy";
import { checkOneOf, type Image, SplinewireError } from "@splinewire/signal";
import { IMAGE_FORMATS, type ImageFormat } from "./formats.ts";
import { encodePfm, encodePnm } from "./netpbm.ts";
import { withinMemory } from "./picture.ts";
import { quantize, rangeOf } from "./quantize.ts";
import { FLOAT32, FLOAT64, integerType } from "./tiff/sample-types.ts";
import { encodeTiff } from "./tiff/write.ts";

export interface WriteImageOptions {
  /** For `.npy` and TIFF. */
  readonly float32?: boolean;
  /** For PNG, PGM, PPM and TIFF. By default, the least that holds the source; TIFF then rounds nothing. */
  readonly depth?: 8 | 16;
  /** For JPEG, from 1 to 100. By default 95. */
  readonly quality?: number;
}

export interface EncodedImage {
  readonly bytes: Uint8Array;
  /** What the format could not keep. */
  readonly warnings: readonly string[];
}

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

/** Leaves the channels that a format has a place for. A second or fourth is opacity, marked or not. */
function fitChannels(image: Image, format: ImageFormat, warnings: string[]): Image {
  const [name, count] = [format.toUpperCase(), image.channels.length];
  if (count > 4 || (count === 3 && image.alpha))
    refuse(`${name} holds grey or RGB, and the image has ${count} channels. Write TIFF or .npy.`);
  if (format === "png") return image;
  if (format === "pgm" && count > 2) refuse("PGM holds only grey, and the image is in colour. Write PPM.");
  const colours = image.channels.slice(0, count > 2 ? 3 : 1);
  if (colours.length < count) warnings.push(`${name} has no alpha channel, so it was left out.`);
  const [grey] = colours;
  return { ...image, alpha: false, channels: format === "ppm" && count <= 2 ? [grey, grey, grey] : colours };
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

function toTiff(source: Image, { float32, depth }: WriteImageOptions, warnings: string[]): Uint8Array {
  if (float32) return encodeTiff(source, FLOAT32);
  const image = depth ? roundedTo(source, depth, warnings) : source;
  return encodeTiff(image, integerType(image) ?? (fitsFloat32(image) ? FLOAT32 : FLOAT64));
}

async function encode(
  source: Image,
  format: ImageFormat,
  options: WriteImageOptions,
  warnings: string[],
): Promise<Uint8Array> {
  const { width, height } = source;
  const { float32, depth, quality } = options;
  if (format === "npy")
    return encodeChannels(source.channels, [height, width], float32 ? "float32" : "float64");
  if (format === "tiff") return toTiff(source, options, warnings);
  const image = fitChannels(source, format, warnings);
  if (format === "pfm") {
    if (!float32 && !fitsFloat32(image))
      warnings.push("Samples were rounded to 32-bit floats. TIFF and .npy keep their depth.");
    return encodePfm(image);
  }
  const range = rangeOf(image);
  if (format === "jpeg") {
    const { encodeJpeg } = await import("./jpeg/write.ts");
    return encodeJpeg(image, quantize(image, range, 255, warnings), quality);
  }
  const white = 2 ** (depth ?? (range.whole && range.white <= 255 ? 8 : 16)) - 1;
  if (format === "png") {
    const { encode: encodePng } = await import("fast-png");
    const data = quantize(image, range, white, warnings).samples;
    return encodePng({ width, height, data, depth: white > 255 ? 16 : 8, channels: image.channels.length });
  }
  // These formats state their own white, so nothing need be scaled.
  const keepsScale = depth === undefined && range.whole && range.white <= white;
  return encodePnm(image, quantize(image, range, keepsScale ? range.white : white, warnings));
}

/** TIFF, PFM and `.npy` get the samples as they are. The others get them scaled to their depth, and rounded. */
export async function writeImage(
  image: Image,
  format: ImageFormat,
  options: WriteImageOptions = {},
): Promise<EncodedImage> {
  checkOneOf("format", format, IMAGE_FORMATS);
  if (options.depth !== undefined) checkOneOf("depth", String(options.depth), ["8", "16"]);
  const { width, height, channels } = image;
  if (!(width >= 1 && channels[0]?.length > 0 && channels.every((plane) => plane.length === width * height)))
    refuse(`The image must have channels of ${width} × ${height} samples, and at least one pixel.`);
  const warnings: string[] = [];
  return { bytes: await withinMemory(() => encode(image, format, options, warnings)), warnings };
}
