import type { Image } from "@splinewire/signal";

/** Whole-number samples, with the channels interleaved. */
export interface Levels {
  readonly samples: Uint8Array | Uint16Array;
  readonly white: number;
}

/** The sample value of white, and whether the source held only whole numbers up to it. */
export interface Range {
  readonly white: number;
  readonly whole: boolean;
}

/**
 * Floats and wide integers often hold 8 or 16-bit counts, as every such file that we write from a PNG does.
 * Their nominal full scale would make those all white or all black, so the values decide.
 */
export function rangeOf({ channels, fullScale, integer }: Image): Range {
  const nominal = { white: fullScale, whole: integer };
  if (integer ? fullScale <= 65535 : fullScale !== 1) return nominal;
  let peak = 0;
  let lit = 0;
  let bright = 0;
  let whole = true;
  for (const plane of channels) {
    for (let at = 0; at < plane.length; at++) {
      const value = plane[at];
      if (!Number.isFinite(value)) continue;
      peak = Math.max(peak, value);
      whole &&= Number.isInteger(value);
      // Interpolation leaves tiny values on a black background. They are not counted, or they would be the majority.
      if (value > 1 / 255) lit++;
      if (value >= 2) bright++;
    }
  }
  const counts = integer ? peak <= 65535 : whole ? peak > 1 : bright > lit / 2;
  if (!counts) return nominal;
  // Fractions come from processing, which may overshoot 255, so a peak up to 511 still counts as 8 bits.
  return { white: peak <= (whole ? 255 : 511) ? 255 : 65535, whole: whole || integer };
}

export const clippingWarning = (clipped: number, count: number, white: number): string =>
  `${clipped} of ${count} samples lay outside 0–${white}, and were clipped.`;

/** Scales `range.white` to `white` and rounds, and reports whatever that loses. */
export function quantize(image: Image, range: Range, white: number, warnings: string[]): Levels {
  const count = image.channels.length;
  const samples = new (white > 255 ? Uint16Array : Uint8Array)(image.width * image.height * count);
  const gain = white / range.white;
  let clipped = 0;
  let nanCount = 0;
  let rounded = false;
  image.channels.forEach((plane, channel) => {
    for (let at = 0; at < plane.length; at++) {
      const exact = plane[at] * gain;
      const level = Math.floor(exact + 0.5);
      if (level < 0 || level > white) clipped++;
      else if (Number.isNaN(level)) nanCount++;
      else rounded ||= Math.abs(level - exact) > 1e-9;
      samples[at * count + channel] = Math.min(Math.max(level, 0), white);
    }
  });
  if (range.white !== image.fullScale && !(range.whole && gain === 1))
    warnings.push(`The values look like counts, so ${range.white} was taken as white.`);
  if (range.whole && gain > 1) warnings.push(`Samples were scaled from 0–${range.white} to 0–${white}.`);
  if (rounded && !(range.whole && gain >= 1))
    warnings.push(`Samples were rounded to ${white > 255 ? 16 : 8} bits. TIFF and .npy keep their depth.`);
  if (clipped > 0) warnings.push(clippingWarning(clipped, samples.length, range.white));
  if (nanCount > 0) warnings.push(`${nanCount} of ${samples.length} samples were NaN, and became 0.`);
  return { samples, white };
}
