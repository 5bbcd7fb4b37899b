// The row filters of PNG, ISO/IEC 15948:2004, section 9, and the checksum of zlib, RFC 1950.
// `a`, `b` and `c` are the bytes to the left, above, and above to the left. Vectors may run 16 bytes past a row.

function distance(x: v128, y: v128): v128 {
  return v128.or(i8x16.sub_sat_u(x, y), i8x16.sub_sat_u(y, x));
}

function atMost(x: v128, y: v128): v128 {
  return i8x16.eq(i8x16.min_u(x, y), x);
}

/** Paeth's predictor within 8 bits: the distance to c is the sum or the difference of the other two. */
function paeth(a: v128, b: v128, c: v128): v128 {
  const toA = distance(b, c);
  const toB = distance(a, c);
  const toC = v128.bitselect(
    distance(toA, toB),
    i8x16.add_sat_u(toA, toB),
    v128.xor(atMost(a, c), atMost(b, c)),
  );
  const nearer = v128.bitselect(a, b, atMost(toA, toB));
  return v128.bitselect(nearer, c, atMost(i8x16.min_u(toA, toB), toC));
}

const PAETH: u8 = 4;

/** Filters `count` rows, `pitch` bytes apart. There must be a row above the first, and a pixel of zeros before each. */
export function filterRows(
  to: usize,
  from: usize,
  pitch: usize,
  bytes: usize,
  pixel: usize,
  count: i32,
): void {
  for (let row = 0; row < count; row++) {
    store<u8>(to, PAETH);
    for (let k: usize = 0; k < bytes; k += 16) {
      const at = from + k;
      const guess = inline.always(
        paeth(v128.load(at - pixel), v128.load(at - pitch), v128.load(at - pitch - pixel)),
      );
      v128.store(to + k, i8x16.sub(v128.load(at), guess), 1);
    }
    to += bytes + 1;
    from += pitch;
  }
}

function unfilterRow(to: usize, from: usize, above: usize, bytes: usize, pixel: usize, filter: u8): void {
  let a = i8x16.splat(0);
  let c = a;
  // Only the first `pixel` lanes count. The next pixel overwrites the rest.
  for (let k: usize = 0; k < bytes; k += filter === 0 || filter === 2 ? 16 : pixel) {
    const b = v128.load(above + k);
    let guess = i8x16.splat(0);
    if (filter === 1) guess = a;
    if (filter === 2) guess = b;
    if (filter === 3) guess = i8x16.sub(i8x16.avgr_u(a, b), v128.and(v128.xor(a, b), i8x16.splat(1)));
    if (filter === PAETH) guess = inline.always(paeth(a, b, c));
    a = i8x16.add(v128.load(from + k), guess);
    v128.store(to + k, a);
    c = b;
  }
}

function onlyPaeth(to: usize, from: usize, above: usize, bytes: usize, pixel: usize): void {
  inline.always(unfilterRow(to, from, above, bytes, pixel, PAETH));
}

function onlySub(to: usize, from: usize, bytes: usize, pixel: usize): void {
  inline.always(unfilterRow(to, from, from, bytes, pixel, 1));
}

/** Undoes the filters of `count` rows, and says whether all were known. The row above the first is just before `to`. */
export function unfilterRows(to: usize, from: usize, bytes: usize, pixel: usize, count: i32): bool {
  for (let row = 0; row < count; row++) {
    const filter = load<u8>(from++);
    if (filter > PAETH) return false;
    if (filter === PAETH) onlyPaeth(to, from, to - bytes, bytes, pixel);
    else if (filter === 1) onlySub(to, from, bytes, pixel);
    else unfilterRow(to, from, to - bytes, bytes, pixel, filter);
    to += bytes;
    from += bytes;
  }
  return true;
}

const MODULUS: u64 = 65521;

function sumOfLanes(v: v128): u64 {
  return (
    <u64>i32x4.extract_lane(v, 0) +
    i32x4.extract_lane(v, 1) +
    i32x4.extract_lane(v, 2) +
    i32x4.extract_lane(v, 3)
  );
}

/** Continues an Adler-32 checksum over more bytes. */
export function adler32(checksum: u32, at: usize, bytes: usize): u32 {
  let low = <u64>(checksum & 0xffff);
  let high = <u64>(checksum >>> 16);
  const end = at + bytes;
  while (at + 16 <= end) {
    // No lane overflows in a run of this length.
    const run = min<usize>(4096, (end - at) & ~15);
    let sums = i32x4.splat(0);
    let earlier = sums;
    let weighted = sums;
    for (const stop = at + run; at < stop; at += 16) {
      const next = v128.load(at);
      earlier = i32x4.add(earlier, sums);
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(next)));
      const early = i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(next), i16x8(16, 15, 14, 13, 12, 11, 10, 9));
      const late = i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(next), i16x8(8, 7, 6, 5, 4, 3, 2, 1));
      weighted = i32x4.add(weighted, i32x4.add(early, late));
    }
    high = (high + low * run + 16 * sumOfLanes(earlier) + sumOfLanes(weighted)) % MODULUS;
    low = (low + sumOfLanes(sums)) % MODULUS;
  }
  for (; at < end; at++) {
    low = (low + load<u8>(at)) % MODULUS;
    high = (high + low) % MODULUS;
  }
  return <u32>((high << 16) | low);
}
