import { uncleared } from "@splinewire/compute";
import type { RasterRows } from "@splinewire/signal/internal";
import { nativeZlib } from "../native.ts";
import { PNG_SIGNATURE } from "../signatures.ts";
import { compressStrips, stripRowsOf } from "../strips.ts";
import { bigEndian, chunkOf } from "./chunks.ts";
import { rowFilter } from "./filters.ts";

/** For one channel to four. */
const COLOUR_TYPES = [0, 4, 2, 6];
/** Deflate with a window of 32 KiB. */
const ZLIB_HEADER = Uint8Array.of(0x78, 0x01);
/** From this size on, speed matters more than the last few percent of the file. */
const LARGE_PIXELS = 2 ** 20;

/** Each piece but the last ends on a whole byte and leaves the stream open, so pieces join into one deflate stream. */
async function deflatePiece(bytes: Uint8Array, level: number, last: boolean): Promise<Uint8Array[]> {
  const parts: Uint8Array[] = [];
  const zlib = nativeZlib();
  if (zlib) {
    const finishFlush = last ? zlib.constants.Z_FINISH : zlib.constants.Z_SYNC_FLUSH;
    // With room for all of it, the other thread need never wait for this one.
    const options = { level, finishFlush, chunkSize: Math.ceil(1.01 * bytes.length) + 1024 };
    const deflator = zlib.createDeflateRaw(options);
    deflator.end(bytes);
    for await (const part of deflator) parts.push(part);
    return parts;
  }
  const { Deflate, Z_FINISH, Z_SYNC_FLUSH } = await import("pako");
  const deflator = new Deflate({ raw: true, level });
  deflator.onData = (part) => void parts.push(part);
  deflator.push(bytes, last ? Z_FINISH : Z_SYNC_FLUSH);
  return parts;
}

/** The file's bytes, in parts. At 16 bits each sample of `source` is two bytes, the high one first. */
export async function encodePng(source: RasterRows, depth: 8 | 16, threads: number): Promise<Uint8Array[]> {
  const { width, height, channelCount } = source;
  const pixelBytes = (channelCount * depth) / 8;
  const filter = rowFilter({ rowBytes: width * pixelBytes, pixelBytes });
  const level = width * height < LARGE_PIXELS ? 6 : 1;
  const spares: Uint8Array[] = [];
  let checksum = 0;
  const data = await compressStrips(
    source,
    { rows: stripRowsOf(source), threads },
    ({ samples, rows, last, turn }) => {
      const length = samples.length + rows;
      spares[turn] ??= uncleared(Uint8Array, length);
      const filtered = spares[turn].subarray(0, length);
      checksum = filter(samples, filtered);
      return deflatePiece(filtered, level, last);
    },
  );
  const header = [...bigEndian(width), ...bigEndian(height), depth, COLOUR_TYPES[channelCount - 1], 0, 0, 0];
  data[0].unshift(ZLIB_HEADER);
  data[data.length - 1].push(Uint8Array.from(bigEndian(checksum)));
  return [
    Uint8Array.from(PNG_SIGNATURE),
    ...chunkOf("IHDR", Uint8Array.from(header)),
    ...data.flatMap((parts) => chunkOf("IDAT", ...parts)),
    ...chunkOf("IEND"),
  ];
}
