import { gatherPlanes, type Picture, type Plane, type PlaneType, type Size } from "./picture.ts";

const isTurned = (orientation = 1): boolean => orientation >= 5 && orientation <= 8;

export function uprightSize({ width, height, channelCount, orientation }: Picture): Size {
  return isTurned(orientation)
    ? { width: height, height: width, channelCount }
    : { width, height, channelCount };
}

export function turnUpright(picture: Picture, plane: Plane, type: PlaneType): Plane {
  const { width, height, orientation = 1 } = picture;
  const [right, bottom] = [width - 1, (height - 1) * width];
  // Where the upright top left pixel is stored, and the steps to the next row and column.
  const walks: Record<number, number[] | undefined> = {
    2: [right, width, -1],
    3: [bottom + right, -width, -1],
    4: [bottom, -width, 1],
    5: [0, 1, width],
    6: [bottom, 1, -width],
    7: [bottom + right, -1, -width],
    8: [right, -1, width],
  };
  const walk = walks[orientation];
  if (!walk) return plane;
  return gatherPlanes(
    { ...uprightSize(picture), channelCount: 1 },
    type,
    (at) => plane[at],
    walk[0],
    walk.slice(1),
  )[0];
}
