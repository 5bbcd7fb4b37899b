import { isNpy, refuseFile } from "@splinewire/npy";
import { checkInteger, checkOneOf, type Image, SplinewireError } from "@splinewire/signal";
import { turnUpright, uprightSize } from "./orientation.ts";
import { checkSize, type Picture, withinMemory } from "./picture.ts";
import { isJpeg, isNetpbm, isPng, isTiff } from "./signatures.ts";

export interface ReadImageOptions {
  /** From 0. Only TIFF has more than one. */
  readonly page?: number;
  /** By default double. */
  readonly precision?: "double" | "single";
}

export interface ImageInfo {
  readonly kind: "image";
  readonly width: number;
  readonly height: number;
  /** As many as `readImage` gives: a palette is expanded, and alpha counts. */
  readonly channels: number;
}

/** The format is told from the contents, and only its code is loaded. */
async function openOnlyPage(bytes: Uint8Array): Promise<Picture> {
  if (isPng(bytes)) return (await import("./png/read.ts")).openPng(bytes);
  if (isJpeg(bytes)) return (await import("./jpeg/read.ts")).openJpeg(bytes);
  if (isNetpbm(bytes)) return (await import("./netpbm.ts")).openNetpbm(bytes);
  if (isNpy(bytes)) return (await import("./npy.ts")).openNpy(bytes);
  return refuseFile(
    bytes.length === 0 ? "The file is empty." : "The file is not PNG, JPEG, TIFF, PGM, PPM, PFM or .npy.",
  );
}

/** A page, or the number of pages if there is no such one. */
async function findPage(bytes: Uint8Array, page: number): Promise<Picture | number> {
  if (isTiff(bytes)) return (await import("./tiff/read.ts")).openTiff(bytes, page);
  const picture = await openOnlyPage(bytes);
  return page === 0 ? picture : 1;
}

async function open(bytes: Uint8Array, page = 0): Promise<Picture> {
  checkInteger("page", page, 0, 2 ** 31 - 1);
  const found = await findPage(bytes, page);
  if (typeof found === "number") {
    const pages = found === 1 ? "only page 0" : `pages 0 to ${found - 1}`;
    throw new SplinewireError("invalid-argument", `There is no page ${page}: the file has ${pages}.`);
  }
  checkSize(found);
  return found;
}

/** What a file holds, without decoding it. */
export async function describeImage(
  bytes: Uint8Array,
  { page }: Pick<ReadImageOptions, "page"> = {},
): Promise<ImageInfo> {
  const { width, height, channelCount } = uprightSize(await open(bytes, page));
  return { kind: "image", width, height, channels: channelCount };
}

/** Reads one page, upright, in the file's own sample values. */
export async function readImage(
  bytes: Uint8Array,
  { page, precision = "double" }: ReadImageOptions = {},
): Promise<Image> {
  checkOneOf("precision", precision, ["double", "single"]);
  const type = precision === "single" ? Float32Array : Float64Array;
  const picture = await open(bytes, page);
  const { width, height } = uprightSize(picture);
  return withinMemory(async () => {
    const pixels = await picture.decode(type);
    const channels = pixels.channels.map((plane) => turnUpright(picture, plane, type));
    return { kind: "image", width, height, ...pixels, channels };
  });
}
