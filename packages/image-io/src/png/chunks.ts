import { textAt, viewOf } from "@splinewire/bytes";
import { nativeZlib } from "../native.ts";
import { cutShort, damaged } from "../picture.ts";
import { PNG_SIGNATURE } from "../signatures.ts";

const NEEDED = ["IHDR", "PLTE", "tRNS", "IDAT"] as const;
/** EXIF data, and the mark of an animation. Damage to these does not refuse the file. */
const OPTIONAL = ["eXIf", "acTL"] as const;
export type Chunks = Record<(typeof NEEDED | typeof OPTIONAL)[number], Uint8Array[]>;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array, earlier = 0): number {
  const zlib = nativeZlib();
  if (zlib) return bytes.length > 0 ? zlib.crc32(bytes, earlier) : earlier;
  let crc = ~earlier;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The chunks that decide the pixels. Damage to the others does no harm, so they are not looked at. */
export function readChunks(bytes: Uint8Array): Chunks {
  const view = viewOf(bytes);
  const chunks: Chunks = { IHDR: [], PLTE: [], tRNS: [], IDAT: [], eXIf: [], acTL: [] };
  for (let at = PNG_SIGNATURE.length; at + 8 <= bytes.length; ) {
    const type = textAt(bytes, at + 4, 4);
    const end = at + 8 + view.getUint32(at);
    if (type === "IEND") break;
    const needed = NEEDED.find((name) => name === type);
    if (needed) {
      if (end + 4 > bytes.length) cutShort("PNG");
      if (crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end))
        damaged("PNG", `its ${type} chunk fails its checksum`);
      chunks[needed].push(bytes.subarray(at + 8, end));
    }
    const optional = OPTIONAL.find((name) => name === type);
    if (optional) chunks[optional].push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}

export const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

/** A chunk's bytes, in parts. */
export function chunkOf(type: string, ...data: Uint8Array[]): Uint8Array[] {
  const parts = [new TextEncoder().encode(type), ...data];
  const length = data.reduce((sum, part) => sum + part.length, 0);
  const checksum = parts.reduce((crc, part) => crc32(part, crc), 0);
  return [Uint8Array.from(bigEndian(length)), ...parts, Uint8Array.from(bigEndian(checksum))];
}
