import { availableParallelism } from "node:os";
import { writeAtomically } from "@splinewire/host/files";
import { imageFormatOfName } from "@splinewire/image-io";
import { isRasterFormat, openRaster, writeRaster } from "@splinewire/image-io/internal";
import { concerningAsync } from "@splinewire/signal";
import type { RasterSize, RasterTask } from "@splinewire/signal/internal";
import type { ImageOptions } from "./image-files.ts";
import { warn, warningsAbout } from "./output.ts";

/**
 * Takes an 8-bit PNG or JPEG to another, through any task that `plan` makes, with no planes of floats, and says whether it could.
 * It cannot if either file is of another kind, or `plan` gives nothing.
 */
export async function transformRaster(
  [input, bytes]: readonly [path: string, bytes: Uint8Array],
  output: string,
  { page, depth, threads = availableParallelism() }: ImageOptions & { readonly threads?: number },
  plan?: (size: RasterSize) => RasterTask | undefined,
): Promise<boolean> {
  const format = imageFormatOfName(output);
  if (!isRasterFormat(format) || (depth !== undefined && (depth !== 8 || format !== "png"))) return false;
  const raster = await concerningAsync(input, openRaster(bytes, { page, onWarning: warningsAbout(input) }));
  const task = raster && plan?.(raster.size);
  if (!raster || (plan && !task)) return false;
  const samples = concerningAsync(input, raster.decode(threads));
  const result = task ? await task(samples) : { ...raster.size, samples: await samples };
  const { parts, warnings } = await writeRaster(result, format, threads);
  await writeAtomically([[output, parts]]);
  warn(warnings);
  return true;
}
