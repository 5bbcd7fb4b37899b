import type { Picture, Plane, Size } from "./picture.ts";

const isTurned = (orientation = 1): boolean => orientation >= 5 && orientation <= 8;

export function uprightSize({ width, height, channelCount, orientation }: Picture): Size {
  return isTurned(orientation)
    ? { width: height, height: width, channelCount }
    : { width, height, channelCount };
}

/** Where the upright top left pixel is stored, and the steps to the next row and column. Nothing if it is upright. */
function walkOf({ width, height, orientation = 1 }: Picture): number[] | undefined {
  const [right, bottom] = [width - 1, (height - 1) * width];
  const walks: Record<number, number[] | undefined> = {
    2: [right, width, -1],
    3: [bottom + right, -width, -1],
    4: [bottom, -width, 1],
    5: [0, 1, width],
    6: [bottom, 1, -width],
    7: [bottom + right, -1, -width],
    8: [right, -1, width],
  };
  return walks[orientation];
}

/** Columns are turned in bands this narrow, so that the rows that they come from stay in the cache. */
const BAND = 64;

/** Turns a plane upright, or `count` interleaved channels. */
export function turnUpright<Values extends Plane | Uint8Array>(
  picture: Picture,
  values: Values,
  type: new (length: number) => Values,
  count = 1,
): Values {
  const walk = walkOf(picture);
  if (!walk) return values;
  const [start, rowStep, columnStep] = walk.map((pixels) => pixels * count);
  const { width, height } = uprightSize(picture);
  const upright = new type(values.length);
  for (let left = 0; left < width; left += BAND) {
    const right = Math.min(width, left + BAND);
    for (let y = 0; y < height; y++) {
      let to = (y * width + left) * count;
      for (let x = left, from = start + y * rowStep + left * columnStep; x < right; x++, from += columnStep)
        for (let channel = 0; channel < count; channel++) upright[to++] = values[from + channel];
    }
  }
  return upright;
}
