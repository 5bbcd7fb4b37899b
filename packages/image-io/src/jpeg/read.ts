// Reads the marker segments of JPEG, ITU-T T.81 (ISO/IEC 10918-1). The codecs in decode.ts and sharp.ts decode the scans.
import { refuseFile, textAt, viewOf } from "@splinewire/bytes";
import { exifOrientation } from "../exif.ts";
import {
  cutShort,
  damaged,
  firstChannels,
  type Picture,
  type Size,
  splitChannels,
  type Warn,
} from "../picture.ts";
import { SCAN, segments } from "./segments.ts";
import { decodeWithSharp } from "./sharp.ts";

const PROGRESSIVE_FRAME = 0xc2;
const LAST_FRAME = 0xcf;
const APP1 = 0xe1;
/** DHT, JPG and DAC, whose numbers lie among those of the frame headers. */
const TABLES = [0xc4, 0xc8, 0xcc];

function readFrame(marker: number, body: Uint8Array): Size {
  if (body.length < 6) damaged("JPEG", "its frame header is incomplete");
  const bits = body[0];
  const channelCount = body[5];
  const unsupported = (what: string): never =>
    refuseFile(`${what} is not supported. Save it as PNG or TIFF.`);
  if (marker > PROGRESSIVE_FRAME) unsupported("Lossless, hierarchical or arithmetic-coded JPEG");
  if (bits !== 8) unsupported(`${bits}-bit JPEG`);
  if (![1, 3, 4].includes(channelCount)) unsupported(`JPEG with ${channelCount} components`);
  return { width: viewOf(body).getUint16(3), height: viewOf(body).getUint16(1), channelCount };
}

/** A scan's data cannot hold this marker, as every 0xff in it is followed by a zero. */
function hasEndMarker(scans: Uint8Array): boolean {
  let at = scans.lastIndexOf(0xd9);
  while (at > 0 && scans[at - 1] !== 0xff) at = scans.lastIndexOf(0xd9, at - 1);
  return at > 0;
}

export function openJpeg(bytes: Uint8Array): Picture {
  let frame: Size | undefined;
  let orientation: number | undefined;
  let scans = bytes;
  for (const [marker, body] of segments(bytes)) {
    if (marker === SCAN) scans = body;
    if (marker === APP1 && textAt(body, 0, 5) === "Exif\0") orientation ??= exifOrientation(body);
    if (marker > LAST_FRAME || TABLES.includes(marker)) continue;
    if (frame) damaged("JPEG", "it has two frame headers");
    frame = readFrame(marker, body);
  }
  const { width, height, channelCount: components } = frame ?? damaged("JPEG", "it has no frame header");
  const size = { width, height, channelCount: Math.min(components, 3) };
  async function decodeBytes(_?: Warn, threads?: number): Promise<Uint8Array> {
    // Each block of 64 pixels takes at least a bit.
    if ((width * height) / 64 > 8 * scans.length) cutShort("JPEG");
    const samples = components < 4 && (await decodeWithSharp(bytes, size, threads));
    if (samples) return samples;
    const { decodeCmyk, decodeRgba } = await import("./decode.ts");
    const rgba = await (components === 4 ? decodeCmyk(bytes) : decodeRgba(bytes, hasEndMarker(scans)));
    return firstChannels(rgba, 4, size.channelCount);
  }
  return {
    ...size,
    orientation,
    decodeBytes,
    async decode(type) {
      const channels = splitChannels(await decodeBytes(), size.channelCount, type);
      return { channels, alpha: false, fullScale: 255, integer: true };
    },
  };
}
