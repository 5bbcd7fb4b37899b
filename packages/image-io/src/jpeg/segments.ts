import { viewOf } from "@splinewire/bytes";
import { cutShort } from "../picture.ts";

export const FIRST_FRAME = 0xc0;
export const SCAN = 0xda;
export const END_OF_IMAGE = [0xff, 0xd9];

/** The marker segments up to the first scan, which gets all the rest. It passes over stray bytes, like libjpeg. */
export function* segments(bytes: Uint8Array): Generator<[marker: number, body: Uint8Array]> {
  for (let at = 2; at + 4 <= bytes.length; ) {
    const marker = bytes[at + 1];
    if (bytes[at] !== 0xff || marker === 0xff || marker < FIRST_FRAME || (marker >= 0xd0 && marker < SCAN))
      at++;
    else if (marker === SCAN) return yield [marker, bytes.subarray(at + 2)];
    else {
      const end = at + 2 + viewOf(bytes).getUint16(at + 2);
      yield [marker, bytes.subarray(at + 4, end)];
      at = end;
    }
  }
  cutShort("JPEG");
}
