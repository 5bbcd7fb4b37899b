import { refuseFile } from "@splinewire/bytes";
import { otherFormatOf } from "@splinewire/bytes/internal";
import { checkInteger, checkOneOf, type Image, SplinewireError } from "@splinewire/signal";
import type { RasterSize } from "@splinewire/signal/internal";
import { formatNames, formatOf, type Pages } from "./formats.ts";
import { turnUpright, uprightSize } from "./orientation.ts";
import { checkSize, type Picture, type Plane, type Warn, withinMemory } from "./picture.ts";
import { isJpeg, isPng } from "./signatures.ts";

export interface ReadImageOptions {
  /** Which page of a TIFF file or plane of a stack, from 0. By default the first, with a warning if there are more. */
  readonly page?: number;
  /** `"double"`, the default, gives `Float64Array` planes, and `"single"` gives `Float32Array`. */
  readonly precision?: "double" | "single";
  /** Called with a sentence for each thing that is left out or assumed, such as other pages. */
  readonly onWarning?: (message: string) => void;
}

/** What `describeImage` finds in a header. */
export interface ImageInfo {
  readonly kind: "image";
  /** In pixels, once upright. */
  readonly width: number;
  /** In pixels, once upright. */
  readonly height: number;
  /** As many as `readImage` gives: a palette is expanded, and alpha counts. */
  readonly channels: number;
  /** How many pages the file has, if it has several. */
  readonly pages?: number;
}

function findPages(bytes: Uint8Array, warn: Warn): Promise<Pages> {
  if (bytes.length === 0) refuseFile("The file is empty.");
  const format = formatOf(bytes) ?? refuseFile(otherFormatOf(bytes) ?? `The file is not ${formatNames()}.`);
  return format.open(bytes, warn);
}

async function open(
  bytes: Uint8Array,
  page: number,
  warn: Warn,
): Promise<{ picture: Picture; pages: number }> {
  checkInteger("page", page, 0, 2 ** 31 - 1);
  const { count, open } = await findPages(bytes, warn);
  if (page >= count) {
    const pages = count === 1 ? "only page 0" : `pages 0 to ${count - 1}`;
    throw new SplinewireError("invalid-argument", `There is no page ${page}: the file has ${pages}.`);
  }
  const picture = open(page);
  checkSize(picture);
  return { picture, pages: count };
}

/**
 * The size of a page, from its header alone. Refuses what `readImage` would refuse from the header.
 *
 * @example
 * ```js
 * import { describeImage } from "@splinewire/image-io";
 *
 * const { width, height, channels } = await describeImage(new TextEncoder().encode("P3 2 1 255 9 9 9 0 0 0"));
 * console.log(width, height, channels); // 2 1 3
 * ```
 */
export async function describeImage(
  bytes: Uint8Array,
  { page = 0, onWarning = () => {} }: Pick<ReadImageOptions, "page" | "onWarning"> = {},
): Promise<ImageInfo> {
  const { picture, pages } = await open(bytes, page, onWarning);
  const { width, height, channelCount } = uprightSize(picture);
  return { kind: "image", width, height, channels: channelCount, ...(pages > 1 && { pages }) };
}

/**
 * Reads one page, in the file's own sample values. The format is told from the contents. EXIF or TIFF orientation is
 * applied, palettes and CMYK become RGB, and a transparent colour becomes an alpha channel. A `.npy` array must be real,
 * and shaped (height, width) or (height, width, channels).
 *
 * Refuses a file that is damaged or cut short; 12-bit, lossless and arithmetic-coded JPEG; TIFF compressed other than by
 * LZW, deflate, PackBits or JPEG; and more than `MAX_PIXELS`, 1,024 channels or 2,000 million samples.
 *
 * @example
 * ```js
 * import { readImage } from "@splinewire/image-io";
 *
 * const image = await readImage(new TextEncoder().encode("P2 2 1 65535 300 40000"));
 * console.log(image.channels[0].join(), image.fullScale); // 300,40000 65535
 * ```
 */
export async function readImage(
  bytes: Uint8Array,
  { page, precision = "double", onWarning = () => {} }: ReadImageOptions = {},
): Promise<Image> {
  checkOneOf("precision", precision, ["double", "single"]);
  const type = precision === "single" ? Float32Array : Float64Array;
  const { picture, pages } = await open(bytes, page ?? 0, onWarning);
  if (pages > 1 && page === undefined)
    onWarning(
      `The file has ${pages} pages, and only the first is read. Choose one with --page 0 to ${pages - 1}.`,
    );
  const { width, height } = uprightSize(picture);
  return withinMemory(async () => {
    const pixels = await picture.decode(type, onWarning);
    const channels = pixels.channels.map((plane) => turnUpright<Plane>(picture, plane, type));
    return { kind: "image", width, height, ...pixels, channels };
  });
}

/** Opens a PNG or JPEG of 8 bits, to be decoded at a byte a sample. For any other image it gives nothing. */
export async function openRaster(
  bytes: Uint8Array,
  { page = 0, onWarning = () => {} }: Pick<ReadImageOptions, "page" | "onWarning">,
): Promise<{ size: RasterSize; decode(threads: number): Promise<Uint8Array> } | undefined> {
  if (!isPng(bytes) && !isJpeg(bytes)) return undefined;
  const { picture } = await open(bytes, page, onWarning);
  const { decodeBytes, channelCount } = picture;
  return (
    decodeBytes && {
      size: uprightSize(picture),
      decode: (threads) =>
        withinMemory(async () =>
          turnUpright<Uint8Array>(picture, await decodeBytes(onWarning, threads), Uint8Array, channelCount),
        ),
    }
  );
}
