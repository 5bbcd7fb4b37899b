import { createConvolver, extend } from "@splinewire/core-filters";
import type { Image } from "@splinewire/signal";
import { wholeBox } from "../grid/box.ts";
import { fieldOfSamples } from "../grid/field.ts";
import { newValues, type Values } from "../grid/grid.ts";
import { settingsFor } from "../grid/settings.ts";
import { affine, composeHomographies, type Homography, invertHomography } from "./homography.ts";
import { imageOf, layersOf } from "./layers.ts";
import { limitsOfPixels, warpField } from "./warp-field.ts";

/** Doubles the rate along each row by the periodic sinc, and transposes, so that twice over does both axes. */
function doubleRows(plane: Values, width: number): Values {
  const height = plane.length / width;
  const halfSample = Array.from({ length: width }, (_, k) => {
    const angle = (Math.PI * (k + 0.5)) / width;
    return (k % 2 ? -1 : 1) / (width * (width % 2 ? Math.sin(angle) : Math.tan(angle)));
  });
  const convolve = createConvolver([[1], halfSample]);
  const result = newValues("float64", [2 * width, height]);
  for (let y = 0; y < height; y++) {
    const row = Float64Array.from(plane.subarray(y * width, (y + 1) * width));
    convolve(extend(row, "periodic", 1 - width, width)).forEach((value, x) => {
      result[x * height + y] = value;
    });
  }
  return result;
}

/**
 * Warps the trigonometric polynomial through the pixels, which is the limit of the periodic splines.
 * At twice the rate, a spline of degree 23 is within 1e-11 of each of its waves.
 */
export function warpShannon(image: Image, homography: Homography): Image {
  const { colours } = layersOf(image, {});
  const { width, height } = image;
  const doubled = {
    shape: [2 * height, 2 * width],
    channels: colours.channels.map((plane) => doubleRows(doubleRows(plane, width), height)),
  };
  const planes = warpField(
    fieldOfSamples(doubled, settingsFor(doubled, { degree: 23, boundary: "periodic" })),
    {
      toSource: composeHomographies(invertHomography(homography), affine([2, 0, 0, 0, 2, 0])),
      output: wholeBox([height, width]),
      limits: limitsOfPixels(colours).map(([low, high]) => [2 * low, 2 * high]),
    },
  );
  return imageOf(image, image, planes);
}
