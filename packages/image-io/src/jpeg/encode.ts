import createEncoder, { type MozJPEGModule } from "@jsquash/jpeg/codec/enc/mozjpeg_enc.js";
import { defaultOptions } from "@jsquash/jpeg/meta.js";
import { SplinewireError } from "@splinewire/signal";
import type { RasterRows } from "@splinewire/signal/internal";
import { wasm } from "../generated/mozjpeg_enc.ts";
import { codecStarter } from "./mozjpeg.ts";

const startEncoder = codecStarter<MozJPEGModule>(createEncoder, wasm);

const GREY = 1;
const YCBCR = 3;
/** The standard tables and full-resolution colour, so that quality means what it does in libjpeg. */
const SETTINGS = {
  ...defaultOptions,
  baseline: true,
  progressive: false,
  quant_table: 0,
  auto_subsample: false,
  chroma_subsample: 1,
};

/** Encodes one channel or three with MozJPEG. */
export async function encodeWhole(
  { width, height, channelCount, rows }: RasterRows,
  quality: number,
): Promise<Uint8Array> {
  const samples = rows(0, height, new Uint8Array(width * height * channelCount));
  const grey = channelCount === 1;
  const rgba = new Uint8Array(4 * width * height);
  for (let at = 0; at < width * height; at++)
    for (let k = 0; k < 3; k++) rgba[4 * at + k] = samples[grey ? at : 3 * at + k];
  // Running out of memory is the one failure left, and is reported below.
  const encoder = await startEncoder(() => {});
  try {
    return encoder.encode(rgba, width, height, { ...SETTINGS, quality, color_space: grey ? GREY : YCBCR });
  } catch {
    throw new SplinewireError("limit-exceeded", "The JPEG encoder has too little memory. Write PNG.");
  }
}
