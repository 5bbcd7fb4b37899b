// Between interleaved bytes and pixels of four singles. Both ways work on four at a time, so an array of pixels needs
// three to spare. With two or four channels the last is opacity, by which the colours are multiplied.

/** Keeps black areas from decaying into slow subnormal numbers. */
const SUBNORMAL_GUARD: f32 = 1e-12;
/** Below this opacity, dividing by it would only magnify rounding error. */
const CLEAR: f32 = 2e-6 * 255;

/** The byte of the first pixel that goes to a lane, or one that gives zero. */
function byteOfLane(lane: i32, channels: i32): i32 {
  if (channels === 2) return lane === 0 ? 0 : lane === 3 ? 1 : 0x80;
  return lane < channels ? lane : 0x80;
}

function opacityOf(pixel: v128): v128 {
  return v128.shuffle<f32>(pixel, pixel, 3, 3, 3, 3);
}

function unpackOne(to: usize, bytes: v128, order: v128, gain: v128, alpha: bool): void {
  let pixel = f32x4.convert_i32x4_s(i8x16.swizzle(bytes, order));
  if (alpha)
    pixel = f32x4.mul(pixel, f32x4.replace_lane(f32x4.div(opacityOf(pixel), f32x4.splat(255)), 3, 1));
  v128.store(to, f32x4.add(f32x4.mul(pixel, gain), f32x4.splat(SUBNORMAL_GUARD)));
}

function unpackAs(
  to: usize,
  step: usize,
  from: usize,
  count: i32,
  channels: i32,
  gain: v128,
  alpha: bool,
): void {
  const first = v128.or(
    i32x4(byteOfLane(0, channels), byteOfLane(1, channels), byteOfLane(2, channels), byteOfLane(3, channels)),
    i32x4.splat(0x80808000),
  );
  const second = i32x4.add(first, i32x4.splat(channels));
  const third = i32x4.add(second, i32x4.splat(channels));
  const fourth = i32x4.add(third, i32x4.splat(channels));
  for (const end = from + count * channels; from < end; from += 4 * channels, to += 4 * step) {
    const bytes = v128.load(from);
    inline.always(unpackOne(to, bytes, first, gain, alpha));
    inline.always(unpackOne(to + step, bytes, second, gain, alpha));
    inline.always(unpackOne(to + 2 * step, bytes, third, gain, alpha));
    inline.always(unpackOne(to + 3 * step, bytes, fourth, gain, alpha));
  }
}

function onlyOpaque(to: usize, step: usize, from: usize, count: i32, channels: i32, gain: v128): void {
  inline.always(unpackAs(to, step, from, count, channels, gain, false));
}

/** Makes `count` pixels, `step` bytes apart, times `gain`. */
export function unpackPixels(
  to: usize,
  step: usize,
  from: usize,
  count: i32,
  channels: i32,
  gain: f32,
): void {
  if (channels & 1) onlyOpaque(to, step, from, count, channels, f32x4.splat(gain));
  else unpackAs(to, step, from, count, channels, f32x4.splat(gain), true);
}

/** Divides the colours by the opacity, by the rules of `imageOf` in layers.ts. */
function withoutOpacity(pixel: v128): v128 {
  const opacity = opacityOf(pixel);
  const white = f32x4.splat(255);
  const colours = v128.and(
    f32x4.mul(pixel, f32x4.div(white, opacity)),
    f32x4.gt(opacity, f32x4.splat(CLEAR)),
  );
  const limited = f32x4.pmin(f32x4.pmax(colours, f32x4.splat(0)), white);
  const chosen = v128.bitselect(limited, colours, f32x4.lt(opacity, f32x4.splat(127.5)));
  return v128.shuffle<f32>(chosen, pixel, 0, 1, 2, 7);
}

/** Adding this rounds a single, and leaves the whole number in its low bits. */
const ROUNDER: f32 = 12582912;
/** Takes exact halves upwards, where rounding alone would take them to the even level. */
const NUDGE: f32 = 1.0 / 65536;

function levelsOf(at: usize, nudge: v128, rounder: v128): v128 {
  return i32x4.sub(f32x4.add(f32x4.add(v128.load(at), nudge), rounder), rounder);
}

/** Where each byte of four packed pixels is found among their sixteen lanes. */
function packingOrder(channels: i32): v128 {
  if (channels === 1) return i8x16(0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  if (channels === 2) return i8x16(0, 3, 4, 7, 8, 11, 12, 15, 0, 0, 0, 0, 0, 0, 0, 0);
  if (channels === 3) return i8x16(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0);
  return i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

/** Rounds `count` pixels to bytes, and gives the number of samples that it clipped. */
export function packPixels(to: usize, from: usize, count: i32, channels: i32): i32 {
  const end = from + 16 * count;
  for (let at = end; at < end + 48; at += 16) v128.store(at, f32x4.splat(0));
  if (!(channels & 1)) for (let at = from; at < end; at += 16) v128.store(at, withoutOpacity(v128.load(at)));
  const order = packingOrder(channels);
  const nudge = f32x4.splat(NUDGE);
  const rounder = f32x4.splat(ROUNDER);
  const after = to + count * channels;
  const kept = v128.load(after);
  let clipped = 0;
  for (; from < end; from += 64, to += 4 * channels) {
    const early = i16x8.narrow_i32x4_s(levelsOf(from, nudge, rounder), levelsOf(from + 16, nudge, rounder));
    const late = i16x8.narrow_i32x4_s(
      levelsOf(from + 32, nudge, rounder),
      levelsOf(from + 48, nudge, rounder),
    );
    const beyond = i8x16.narrow_i16x8_s(i16x8.shr_s(early, 8), i16x8.shr_s(late, 8));
    clipped += 16 - popcnt(i8x16.bitmask(i8x16.eq(beyond, i8x16.splat(0))));
    v128.store(to, i8x16.swizzle(i8x16.narrow_i16x8_u(early, late), order));
  }
  v128.store(after, kept);
  return clipped;
}
