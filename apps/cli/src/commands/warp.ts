import {
  type Homography,
  homographyFromCorners,
  rotatedSize,
  rotation,
  type Size,
  translation,
  type WarpOptions,
  warpImageInParallel,
  type ZoomOptions,
  zoomImage,
} from "@splinewire/bsplines";
import { rasterWarp, rasterZoom } from "@splinewire/bsplines/internal";
import { readBytes } from "@splinewire/host/files";
import { imageFormatOfName } from "@splinewire/image-io";
import { checkInteger, concerning, concerningAsync, type Image, SplinewireError } from "@splinewire/signal";
import { decodeImage, type ImageOptions, saveImage } from "../image-files.ts";
import { freeIfLarge } from "../memory.ts";
import { warningsAbout } from "../output.ts";
import { transformRaster } from "../raster-files.ts";

interface Options extends ImageOptions, WarpOptions, Pick<ZoomOptions, "scale" | "align" | "antialias"> {
  readonly homography?: readonly number[];
  readonly corners?: readonly number[];
  readonly rotate?: number;
  readonly shift?: readonly number[];
  readonly kernel?: WarpOptions["family"];
  readonly mask?: boolean;
  readonly expand?: boolean;
  readonly threads?: number;
}

const TRANSFORMS = ["homography", "corners", "rotate", "scale", "shift"] as const;

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

function homographyOf(
  { homography, corners, rotate, shift = [] }: Options,
  image: Size,
  size: Size,
): Homography {
  if (homography) return homography;
  if (corners) return homographyFromCorners(corners, image);
  if (rotate !== undefined) return rotation(rotate, image, size);
  return shift.length === 2 ? translation(shift[0], shift[1]) : refuse("--shift takes two numbers, as X,Y.");
}

export async function warp(input: string, output: string, options: Options): Promise<void> {
  if (TRANSFORMS.filter((name) => options[name] !== undefined).length !== 1)
    refuse(`Give exactly one of ${TRANSFORMS.map((name) => `--${name}`).join(", ")}.`);
  const { scale, threads = 1 } = options;
  checkInteger("The number of threads", threads, 1, 256);
  if (scale === undefined && (options.align || options.antialias === false))
    refuse("--align and --no-antialias are for --scale.");
  if (options.expand && options.rotate === undefined) refuse("--expand is for --rotate.");
  imageFormatOfName(output);
  const image = await transform(input, output, options);
  if (image) await saveImage(output, image, options);
}

const settingsOf = (options: Options): WarpOptions & ZoomOptions => ({
  ...options,
  family: options.kernel,
  missing: options.mask ? "mask" : "refuse",
});

function geometryOf(options: Options, image: Size): [Homography, WarpOptions] {
  const { width, height } = options.expand ? rotatedSize(options.rotate ?? 0, image) : image;
  return [homographyOf(options, image, { width, height }), { ...settingsOf(options), width, height }];
}

function warnOfLabels(input: string, { degree }: Options): void {
  if (degree === 0)
    warningsAbout(input)(
      "Degree 0 averages pixels half-way between them, and when it shrinks. For labels, give --nearest instead.",
    );
}

/** The image as planes of floats, or nothing if the whole job has been done on 8-bit samples instead. */
async function planesOf(input: string, output: string, options: Options): Promise<Image | undefined> {
  const bytes = await readBytes(input);
  const done = await transformRaster([input, bytes], output, options, (size) => {
    warnOfLabels(input, options);
    return concerning(input, () =>
      options.scale === undefined
        ? rasterWarp(size, ...geometryOf(options, size))
        : rasterZoom(size, settingsOf(options)),
    );
  });
  return done ? undefined : decodeImage(input, bytes, options);
}

/** A function of its own, so that the input's memory can be freed before the output is saved. */
async function transform(input: string, output: string, options: Options): Promise<Image | undefined> {
  const { scale, threads = 1 } = options;
  const image = await planesOf(input, output, options);
  if (!image) return undefined;
  freeIfLarge();
  if (image.integer) warnOfLabels(input, options);
  if (scale !== undefined) return concerning(input, () => zoomImage(image, settingsOf(options)));
  const [homography, settings] = concerning(input, () => geometryOf(options, image));
  return concerningAsync(input, warpImageInParallel(image, homography, { ...settings, threads }));
}
