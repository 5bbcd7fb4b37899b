import { checkInteger, type Image } from "@splinewire/signal";
import { type Box, copyBox, wholeBox } from "../grid/box.ts";
import { newValues, typeOf } from "../grid/grid.ts";
import type { Size } from "./homography.ts";

/** A rectangle of pixels, cut back to the image's edges. By default it is in the middle. */
export function cropImage(
  image: Image,
  options: Size & { readonly left?: number; readonly top?: number },
): Image {
  const shape = [image.height, image.width];
  const box: Box = [
    { name: "top", start: options.top, length: options.height },
    { name: "left", start: options.left, length: options.width },
  ].map(({ name, start, length }, axis) => {
    checkInteger("The size of a crop", length, 1, Number.MAX_SAFE_INTEGER);
    const first = start ?? Math.max(0, (shape[axis] - length) >> 1);
    checkInteger(`The ${name} edge`, first, 0, shape[axis] - 1);
    return [first, Math.min(shape[axis], first + length)];
  });
  const [height, width] = box.map(([first, end]) => end - first);
  const channels = image.channels.map((plane) => {
    const values = newValues(typeOf({ shape, channels: [plane] }), [height, width]);
    copyBox({ values: plane, box: wholeBox(shape) }, { values, box }, box);
    return values;
  });
  return { ...image, width, height, channels };
}
