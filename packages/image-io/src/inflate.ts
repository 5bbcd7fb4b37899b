import { Inflate } from "pako";
import { cutShort, damaged } from "./picture.ts";

/** No deflate stream expands further than this. */
const MAX_EXPANSION = 1032;
const OVERFLOW = Symbol("overflow");

/** The first `length` bytes of a zlib stream. The rest is not expanded, however much there is. */
export function inflate(format: string, stream: Uint8Array, length: number): Uint8Array {
  if (length > MAX_EXPANSION * stream.length) cutShort(format);
  const bytes = new Uint8Array(length);
  let filled = 0;
  const inflator = new Inflate({ chunkSize: Math.min(length + 64, 65536) });
  inflator.onData = (chunk: Uint8Array) => {
    bytes.set(chunk.subarray(0, length - filled), filled);
    filled += chunk.length;
    if (filled > length) throw OVERFLOW;
  };
  try {
    inflator.push(stream, true);
  } catch (error) {
    if (error === OVERFLOW) return bytes;
    throw error;
  }
  if (inflator.err) damaged(format, `its compressed data is invalid (${inflator.msg || "it ends early"})`);
  return filled < length ? cutShort(format) : bytes;
}
