// The steps of a projection on coarser splines, along the rows and then down the columns.
import { multiplyAdd } from "../parts/weights";
import { packPixels, unpackPixels } from "./pixels";

/**
 * Multiplies four rows by a banded matrix: pixel i becomes the weighted sum of `taps` pixels from `starts[i]` on.
 * The source has the four rows' pixels in turn, and the results are `pitch` bytes apart.
 */
function combineAcross(
  to: usize,
  pitch: usize,
  from: usize,
  starts: usize,
  weights: usize,
  taps: i32,
  count: i32,
): void {
  for (const last = to + 16 * count; to < last; to += 16, starts += 4) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let at = from + 64 * load<i32>(starts);
    const end = weights + 4 * taps;
    do {
      const weight = v128.load32_splat(weights);
      const next = v128.load32_splat(weights, 4);
      a = f32x4.add(a, multiplyAdd<f32>(v128.load(at), weight, f32x4.mul(v128.load(at, 64), next)));
      b = f32x4.add(b, multiplyAdd<f32>(v128.load(at, 16), weight, f32x4.mul(v128.load(at, 80), next)));
      c = f32x4.add(c, multiplyAdd<f32>(v128.load(at, 32), weight, f32x4.mul(v128.load(at, 96), next)));
      d = f32x4.add(d, multiplyAdd<f32>(v128.load(at, 48), weight, f32x4.mul(v128.load(at, 112), next)));
      at += 128;
      weights += 8;
    } while (weights < end);
    v128.store(to, a);
    v128.store(to + pitch, b);
    v128.store(to + 2 * pitch, c);
    v128.store(to + 3 * pitch, d);
  }
}

/** Shrinks four rows of `span` pixels, whose bytes are end to end. `pixels` is room for them as vectors. */
export function shrinkGroup(
  to: usize,
  pitch: usize,
  bytes: usize,
  channels: i32,
  gain: f32,
  pixels: usize,
  span: i32,
  starts: usize,
  weights: usize,
  taps: i32,
  count: i32,
): void {
  for (let row = 0; row < 4; row++)
    unpackPixels(pixels + 16 * row, 64, bytes + row * span * channels, span, channels, gain);
  combineAcross(to, pitch, pixels, starts, weights, taps, count);
}

/** The weighted sum of `taps` rows, `step` bytes apart, from `from` on. At `end` they go on from `start`. */
function combineDown(
  to: usize,
  bytes: usize,
  from: usize,
  step: usize,
  start: usize,
  end: usize,
  weights: usize,
  taps: i32,
): void {
  for (let offset: usize = 0; offset < bytes; offset += 128) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let e = a;
    let f = a;
    let g = a;
    let h = a;
    for (let k = weights, row = from; k < weights + 4 * taps; k += 4) {
      const at = row + offset;
      const weight = v128.load32_splat(k);
      a = multiplyAdd<f32>(v128.load(at), weight, a);
      b = multiplyAdd<f32>(v128.load(at, 16), weight, b);
      c = multiplyAdd<f32>(v128.load(at, 32), weight, c);
      d = multiplyAdd<f32>(v128.load(at, 48), weight, d);
      row += step;
      if (row === end) row = start;
      e = multiplyAdd<f32>(v128.load(at, 64), weight, e);
      f = multiplyAdd<f32>(v128.load(at, 80), weight, f);
      g = multiplyAdd<f32>(v128.load(at, 96), weight, g);
      h = multiplyAdd<f32>(v128.load(at, 112), weight, h);
    }
    const at = to + offset;
    v128.store(at, a);
    v128.store(at, b, 16);
    v128.store(at, c, 32);
    v128.store(at, d, 48);
    v128.store(at, e, 64);
    v128.store(at, f, 80);
    v128.store(at, g, 96);
    v128.store(at, h, 112);
  }
}

/**
 * One row of `count` inner products, from a ring of shrunk rows, with `margin` more on each side. `places` lists
 * which of them those repeat.
 */
export function projectRow(
  to: usize,
  count: i32,
  margin: i32,
  places: usize,
  from: usize,
  pitch: usize,
  ring: usize,
  ringEnd: usize,
  weights: usize,
  taps: i32,
): void {
  const first = to + 16 * margin;
  combineDown(first, 16 * count, from, pitch, ring, ringEnd, weights, taps);
  for (let k = 0; k < 2 * margin; k++)
    v128.store(to + 16 * (k < margin ? k : k + count), v128.load(first + 16 * load<i32>(places + 4 * k)));
}

/** Samples a block of coefficients, whose first taps are at `from`, writes the bytes, and counts those clipped. `line` is room for a row. */
export function sampleRows(
  to: usize,
  channels: i32,
  from: usize,
  pitch: usize,
  line: usize,
  weights: usize,
  taps: i32,
  width: i32,
  height: i32,
): i32 {
  let clipped = 0;
  for (let y = 0; y < height; y++) {
    combineDown(line, 16 * (width + taps), from + y * pitch, pitch, 0, 0, weights, taps);
    combineDown(line, 16 * width, line, 16, 0, 0, weights, taps);
    clipped += packPixels(to + y * width * channels, line, width, channels);
  }
  return clipped;
}
