import { SplinewireError } from "@splinewire/signal";

const FORMATS = {
  ".png": "png",
  ".jpg": "jpeg",
  ".jpeg": "jpeg",
  ".tif": "tiff",
  ".tiff": "tiff",
  ".pgm": "pgm",
  ".ppm": "ppm",
  ".pnm": "pnm",
  ".pfm": "pfm",
  ".npy": "npy",
} as const;

export type ImageFormat = (typeof FORMATS)[keyof typeof FORMATS];
export const IMAGE_EXTENSIONS = Object.keys(FORMATS) as readonly (keyof typeof FORMATS)[];
export const IMAGE_FORMATS: readonly ImageFormat[] = [...new Set(Object.values(FORMATS))];

export function imageFormatOfName(name: string): ImageFormat {
  const extension = IMAGE_EXTENSIONS.find((ending) => name.toLowerCase().endsWith(ending));
  if (extension) return FORMATS[extension];
  throw new SplinewireError(
    "invalid-argument",
    `"${name}" must end in one of ${IMAGE_EXTENSIONS.join(", ")}, which sets its format.`,
  );
}
