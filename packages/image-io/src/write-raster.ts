import type { Raster, RasterRows } from "@splinewire/signal/internal";
import { noAlphaIn } from "./encode.ts";
import type { ImageFormat } from "./formats.ts";
import { firstChannels, withinMemory } from "./picture.ts";
import { clippingWarning } from "./quantize.ts";
import { rowsOf } from "./strips.ts";

export const isRasterFormat = (format: ImageFormat): format is "png" | "jpeg" =>
  format === "png" || format === "jpeg";

/** As `writeImage`, for 8 bits, on up to so many threads. It gives the file in parts. */
export async function writeRaster(
  raster: Raster | RasterRows,
  format: "png" | "jpeg",
  threads: number,
): Promise<{ parts: Uint8Array[]; warnings: string[] }> {
  const source = "samples" in raster ? rowsOf(raster.samples, raster) : raster;
  const { width, height, channelCount } = source;
  const kept = format === "jpeg" && channelCount % 2 === 0 ? channelCount - 1 : channelCount;
  const opaque: RasterRows = {
    ...source,
    channelCount: kept,
    rows: (top, bottom) =>
      firstChannels(
        source.rows(top, bottom, new Uint8Array((bottom - top) * width * channelCount)),
        channelCount,
        kept,
      ),
  };
  const parts = await withinMemory(async () =>
    format === "png"
      ? (await import("./png/write.ts")).encodePng(source, 8, threads)
      : (await import("./jpeg/write.ts")).encodeJpeg(kept < channelCount ? opaque : source, threads),
  );
  const clipped = source.clipped?.();
  return {
    parts,
    warnings: [
      ...(kept < channelCount ? [noAlphaIn("JPEG")] : []),
      ...(clipped ? [clippingWarning(clipped, width * height * channelCount, 255)] : []),
    ],
  };
}
