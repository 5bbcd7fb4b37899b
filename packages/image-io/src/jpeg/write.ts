import { checkInteger, SplinewireError } from "@splinewire/signal";
import type { RasterRows } from "@splinewire/signal/internal";
import { sharpFor } from "../native.ts";
import { encodeWithSharp } from "./sharp.ts";

const MAX_SIDE = 65500;

/** The bytes of a file of one channel or three, in parts. */
export async function encodeJpeg(source: RasterRows, threads: number, quality = 95): Promise<Uint8Array[]> {
  const { width, height } = source;
  checkInteger("quality", quality, 1, 100);
  if (Math.max(width, height) > MAX_SIDE) {
    throw new SplinewireError(
      "limit-exceeded",
      `JPEG holds at most ${MAX_SIDE} pixels to a side, and the image is ${width} × ${height}. Write PNG.`,
    );
  }
  const sharp = sharpFor(source);
  if (sharp) return encodeWithSharp(sharp, source, quality, threads);
  return [await (await import("./encode.ts")).encodeWhole(source, quality)];
}
