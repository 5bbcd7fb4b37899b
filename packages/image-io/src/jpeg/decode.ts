import createDecoder, { type MozJPEGModule } from "@jsquash/jpeg/codec/dec/mozjpeg_dec.js";
import { refuseFile } from "@splinewire/bytes";
import { messageOf, SplinewireError } from "@splinewire/signal";
import { wasm } from "../generated/mozjpeg_dec.ts";
import { cutShort, damaged, joinBytes } from "../picture.ts";
import { codecStarter } from "./mozjpeg.ts";
import { END_OF_IMAGE } from "./segments.ts";

const startDecoder = codecStarter<MozJPEGModule>(createDecoder, wasm);

/** libjpeg only warns of these, and invents the pixels that it could not read. */
const LOST_PIXELS = /premature end|bad huffman|instead of RST|inconsistent progression/i;

/** Decodes grey or colour with MozJPEG. `ended` says whether the file has its end marker. */
export async function decodeRgba(bytes: Uint8Array, ended: boolean): Promise<ArrayLike<number>> {
  const messages: string[] = [];
  const decoder = await startDecoder((message) => messages.push(message));
  let rgba: ArrayLike<number> | undefined;
  try {
    // With the marker supplied, a file that lacks nothing else draws no warning.
    const whole = ended ? bytes : joinBytes([bytes, END_OF_IMAGE]);
    rgba = decoder.decode(whole as Uint8Array<ArrayBuffer>, false)?.data;
  } catch (error) {
    messages.push(messageOf(error));
  }
  if (!ended && messages.length > 0) cutShort("JPEG");
  if (!rgba && messages.some((message) => /memory|alloc|abort/i.test(message)))
    throw new SplinewireError(
      "limit-exceeded",
      "The JPEG decoder has too little memory. Save it as PNG or TIFF.",
    );
  // The last message is only that the decoder exited.
  if (!rgba) damaged("JPEG", messages.at(-2) ?? "it cannot be decoded");
  const loss = messages.find((message) => LOST_PIXELS.test(message));
  return loss ? damaged("JPEG", loss.replace("Corrupt JPEG data: ", "")) : rgba;
}

/** The WebAssembly build of MozJPEG cannot turn CMYK into RGB, and jpeg-js can. */
export async function decodeCmyk(bytes: Uint8Array): Promise<ArrayLike<number>> {
  const { decode } = await import("jpeg-js");
  const limits = { maxResolutionInMP: Infinity, maxMemoryUsageInMB: 2048 };
  try {
    return decode(bytes, { useTArray: true, tolerantDecoding: false, ...limits }).data;
  } catch (error) {
    // jpeg-js trips over a missing table, with a message that would mean nothing to a user.
    if (error instanceof TypeError) damaged("JPEG", "a table is missing or invalid");
    return refuseFile(`The CMYK JPEG file cannot be decoded (${messageOf(error)}).`);
  }
}
