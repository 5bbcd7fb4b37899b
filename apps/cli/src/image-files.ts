import { readBytes, writeAtomically } from "@splinewire/host/files";
import { imageFormatOfName, readImage, writeImage } from "@splinewire/image-io";
import { FORMATS } from "@splinewire/image-io/internal";
import { concerningAsync, type Image, SplinewireError } from "@splinewire/signal";
import { freeIfLarge } from "./memory.ts";
import { warn, warningsAbout } from "./output.ts";

export interface ImageOptions {
  readonly page?: number;
  readonly float32?: boolean;
  readonly depth?: 8 | 16;
}

export async function decodeImage(
  path: string,
  bytes: Uint8Array,
  { page, float32 }: ImageOptions = {},
): Promise<Image> {
  const precision = float32 ? "single" : "double";
  return concerningAsync(path, readImage(bytes, { page, precision, onWarning: warningsAbout(path) }));
}

const decodeFile = async (path: string, options: ImageOptions): Promise<Image> =>
  decodeImage(path, await readBytes(path), options);

export async function loadImage(path: string, options: ImageOptions = {}): Promise<Image> {
  const image = await decodeFile(path, options);
  freeIfLarge();
  return image;
}

export async function saveImage(
  path: string,
  image: Image,
  { float32, depth }: Omit<ImageOptions, "page"> = {},
): Promise<void> {
  freeIfLarge();
  const format = imageFormatOfName(path);
  if (depth !== undefined && (!FORMATS[format].hasDepth || (float32 && format === "tiff")))
    throw new SplinewireError(
      "invalid-argument",
      "--depth is for PNG, PGM, PPM, and TIFF without --float32.",
    );
  const { bytes, warnings } = await writeImage(image, format, { float32, depth });
  await writeAtomically([[path, bytes]]);
  warn(warnings);
}
