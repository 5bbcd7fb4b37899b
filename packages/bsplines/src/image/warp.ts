import { checkOneOf, type Image, SplinewireError } from "@splinewire/signal";
import { wholeBox } from "../grid/box.ts";
import { evaluateField } from "../grid/evaluate.ts";
import type { Field } from "../grid/field.ts";
import { checkShape, checkVolume, type IntoOption, resultArrays, type Values } from "../grid/grid.ts";
import { type ResizeOptions, resizeGrid, spacingsOf } from "../grid/resize.ts";
import { fieldOfSpline, splineOf } from "../grid/spline.ts";
import { WARP_OPTIONS } from "../option-table.ts";
import { type Homography, invertHomography, type Size } from "./homography.ts";
import { holeOptions, type ImageOptions, imageOf, layersOf } from "./layers.ts";
import { sampleNearest, sourceUnder } from "./nearest.ts";
import { fieldsOf, type PreparedImage } from "./prepare.ts";
import { limitsOfPixels, limitsOfSources, type WarpJob, warpField } from "./warp-field.ts";

interface NearestOption {
  /** Copies the nearest pixel instead, so that a label image gains no new values. `false` by default. */
  readonly nearest?: boolean;
}

export interface WarpOptions extends ImageOptions, NearestOption, Partial<Size> {
  /** What a source point outside the pixel centres gives: `zero` by default, or the boundary's extension. */
  readonly outside?: "zero" | "extend";
}

function outputOf(input: Size, options: WarpOptions): Size & { readonly extended: boolean } {
  const { width = input.width, height = input.height, outside = WARP_OPTIONS.outside.default } = options;
  checkOneOf("The rule for points outside", outside, Object.keys(WARP_OPTIONS.outside.choices));
  checkShape([height, width]);
  checkVolume([height, width]);
  return { width, height, extended: outside === "extend" };
}

export function jobFor(
  field: Pick<Field, "shape">,
  homography: Homography,
  options: WarpOptions,
): { job: WarpJob; size: Size } {
  const toSource = invertHomography(homography);
  const size = outputOf({ height: field.shape[0], width: field.shape[1] }, options);
  const output = wholeBox([size.height, size.width]);
  const limits = size.extended ? limitsOfSources(field, toSource, output) : limitsOfPixels(field);
  return { job: { toSource, output, limits }, size };
}

/**
 * Samples the image's spline under a homography, with no anti-aliasing. The output has the input's size unless
 * `width` or `height` is given. Colours are weighted by any alpha. Refuses a singular homography.
 *
 * @example
 * ```js
 * import { translation, warpImage } from "@splinewire/bsplines";
 *
 * const channels = [Float64Array.of(0, 10, 20, 30)];
 * const image = { kind: "image", width: 4, height: 1, channels, alpha: false, fullScale: 255, integer: true };
 * console.log(warpImage(image, translation(0.5, 0), { degree: 1 }).channels[0].join()); // 0,5,15,25
 * ```
 */
export function warpImage(
  source: Image | PreparedImage,
  homography: Homography,
  options: WarpOptions & IntoOption = {},
): Image {
  if (options.nearest) {
    const size = outputOf(source.kind === "prepared" ? source.format : source, options);
    return sampleNearest(source, size, sourceUnder(invertHomography(homography)), options);
  }
  const { format, colours, holes } = fieldsOf(source, options);
  const { job, size } = jobFor(colours, homography, options);
  const inputs = source.kind === "prepared" ? colours.channels : source.channels;
  const into =
    options.into && resultArrays(colours.resultType, [size.height, size.width], inputs, options.into);
  return imageOf(format, size, warpField(colours, job, into), holes && warpField(holes, job)[0]);
}

/** Where each output pixel comes from. Its size is the output's. */
export interface CoordinateMap extends Size {
  /** The source column of each pixel, row by row. */
  readonly x: ArrayLike<number>;
  /** The source row of each. */
  readonly y: ArrayLike<number>;
}

/** As `warpImage`, under any map. Refuses a map that does not have `width * height` points. */
export function remapImage(
  source: Image | PreparedImage,
  map: CoordinateMap,
  options: Omit<WarpOptions, keyof Size> = {},
): Image {
  const size = outputOf(map, options);
  const { x, y } = map;
  const odd = [x, y].find(({ length }) => length !== size.width * size.height);
  if (odd)
    throw new SplinewireError(
      "invalid-argument",
      `A map of ${map.width} × ${map.height} cannot have ${odd.length} points.`,
    );
  if (options.nearest) {
    const { width } = size;
    return sampleNearest(
      source,
      size,
      (column, row) => [x[row * width + column], y[row * width + column]],
      options,
    );
  }
  const { format, colours, holes } = fieldsOf(source, options);
  const [[left, right], [top, bottom]] = limitsOfPixels(colours);
  const sample = (field: Field): Values[] => {
    // Scattered points would prefilter the same windows again and again.
    const planes = evaluateField(source.kind === "prepared" ? field : fieldOfSpline(splineOf(field)), [y, x]);
    for (let n = 0; n < x.length && !size.extended; n++)
      if (x[n] < left || x[n] > right || y[n] < top || y[n] > bottom)
        for (const plane of planes) plane[n] = 0;
    return planes;
  };
  return imageOf(format, size, sample(colours), holes && sample(holes)[0]);
}

export interface ZoomOptions
  extends ImageOptions,
    NearestOption,
    Omit<ResizeOptions, "shape">,
    Partial<Size> {}

/**
 * Enlarges or shrinks either by `scale`, or to a `width`, a `height` or both. With only one of those, the
 * proportions are kept.
 */
export function zoomImage(image: Image, options: ZoomOptions): Image {
  const { width, height, scale, align, antialias } = options;
  const factor = width === undefined ? (height ?? Number.NaN) / image.height : width / image.width;
  const scaled = (length: number): number => Math.max(1, Math.round(length * factor));
  const shape =
    width === undefined && height === undefined
      ? undefined
      : [height ?? scaled(image.height), width ?? scaled(image.width)];
  if (options.nearest) {
    const [down, across] = spacingsOf({ shape: [image.height, image.width] }, { ...options, shape });
    const size = { width: across.count, height: down.count, extended: true };
    return sampleNearest(
      image,
      size,
      (x, y) => [across.start + x * across.step, down.start + y * down.step],
      options,
    );
  }
  const { colours, holes } = layersOf(image, options);
  const zoomed = resizeGrid(colours, { ...options, shape });
  const size = { height: zoomed.shape[0], width: zoomed.shape[1] };
  // Projection on the box gives each pixel's share of holes, with no ringing.
  const shrinks = size.width < image.width || size.height < image.height;
  const holeSettings = {
    ...holeOptions(shrinks ? { ...options, degree: 0 } : options),
    shape,
    scale,
    align,
    antialias,
  };
  return imageOf(image, size, zoomed.channels, holes && resizeGrid(holes, holeSettings).channels[0]);
}
