// Large pictures under Node go through sharp, whose native MozJPEG decodes to the same pixels as the WebAssembly one.
import { viewOf } from "@splinewire/bytes";
import type { RasterRows } from "@splinewire/signal/internal";
import { type Sharp, sharpFor } from "../native.ts";
import type { Size } from "../picture.ts";
import { compressStrips, stripRowsOf } from "../strips.ts";
import { END_OF_IMAGE, FIRST_FRAME, SCAN, segments } from "./segments.ts";

const RESTART_INTERVAL = 0xdd;
const FIRST_RESTART = 0xd0;
const MOST_BLOCKS = 65535;

const spaceOf = ({ channelCount }: Size): "b-w" | "srgb" => (channelCount === 1 ? "b-w" : "srgb");

/**
 * Gives nothing for a file with any fault at all, which is left to the other decoder to judge. `threads` changes a
 * setting of the whole process, so only the command line gives it.
 */
export async function decodeWithSharp(
  bytes: Uint8Array,
  size: Size,
  threads?: number,
): Promise<Uint8Array | undefined> {
  const sharp = sharpFor(size);
  // A second thread copies rows out while the first decodes. More would only wait.
  if (threads) sharp?.concurrency(Math.min(threads, 2));
  const samples = await sharp?.(bytes, { ignoreIcc: true, limitInputPixels: false, failOn: "warning" })
    .toColourspace(spaceOf(size))
    .raw()
    .toBuffer()
    .catch(() => undefined);
  if (threads) sharp?.concurrency(1);
  return samples?.length === size.width * size.height * size.channelCount ? samples : undefined;
}

/** Where a file's frame header, scan header and coded data begin. */
function placesIn(file: Uint8Array): { frame: number; scan: number; data: number } {
  const bodies = new Map(
    [...segments(file)].map(([marker, body]) => [marker, body.byteOffset - file.byteOffset]),
  );
  const scan = bodies.get(SCAN) as number;
  return {
    frame: bodies.get(FIRST_FRAME) as number,
    scan: scan - 2,
    data: scan + viewOf(file).getUint16(scan),
  };
}

/**
 * The file's bytes, in parts. Strips are encoded apart, with the standard Huffman tables, and become the restart
 * intervals of one scan: ITU-T T.81, B.2.4.4.
 */
export async function encodeWithSharp(
  sharp: Sharp,
  source: RasterRows,
  quality: number,
  threads: number,
): Promise<Uint8Array[]> {
  const { width, height, channelCount } = source;
  const blocksAcross = Math.ceil(width / 8);
  const rows = Math.min(stripRowsOf(source), 8 * Math.floor(MOST_BLOCKS / blocksAcross));
  const strips = await compressStrips(source, { rows, threads }, ({ samples, rows: count }) =>
    sharp(samples, { raw: { width, height: count, channels: channelCount }, limitInputPixels: false })
      .toColourspace(spaceOf(source))
      .jpeg({ quality, chromaSubsampling: "4:4:4", optimiseCoding: false })
      .toBuffer(),
  );
  const [first] = strips;
  const { frame, scan, data } = placesIn(first);
  viewOf(first).setUint16(frame + 1, height);
  const interval = (blocksAcross * rows) / 8;
  return [
    first.subarray(0, scan),
    Uint8Array.of(0xff, RESTART_INTERVAL, 0, 4, interval >> 8, interval & 255),
    first.subarray(scan, data),
    ...strips.flatMap((strip, k) => [
      strip.subarray(placesIn(strip).data, -END_OF_IMAGE.length),
      Uint8Array.from(k < strips.length - 1 ? [0xff, FIRST_RESTART + (k % 8)] : END_OF_IMAGE),
    ]),
  ];
}
