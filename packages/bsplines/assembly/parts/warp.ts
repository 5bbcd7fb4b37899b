// Evaluation of a plane of coefficients under a homography, in tiles that keep the source in the cache.
// A run of pixels takes a few passes: its positions, its weights with a pixel in each lane, and its sums down and across.
import { acrossFractions, addresses, Coverage, downFractions, locate, masks, RUN } from "./locate";
import { acrossWeights, downWeights, MOST_TAPS, TAP, weighRun } from "./run-weights";
import { multiplyAdd } from "./weights";

const columns = memory.data(8 * MOST_TAPS * RUN, 16);

/** Sums up to four rows of one vector of columns into `to`. */
function sumVector<T>(
  to: usize,
  at: usize,
  pitch: usize,
  a: v128,
  b: v128,
  c: v128,
  d: v128,
  rows: i32,
  adds: bool,
): void {
  let sum = v128.mul<T>(v128.load(at), a);
  if (rows > 1) sum = multiplyAdd<T>(v128.load(at + pitch), b, sum);
  if (rows > 2) sum = multiplyAdd<T>(v128.load(at + 2 * pitch), c, sum);
  if (rows > 3) sum = multiplyAdd<T>(v128.load(at + 3 * pitch), d, sum);
  v128.store(to, adds ? v128.add<T>(sum, v128.load(to)) : sum);
}

function sumRows<T>(
  to: usize,
  at: usize,
  pitch: usize,
  weights: usize,
  taps: i32,
  rows: i32,
  adds: bool,
): void {
  const bytes = <usize>taps * sizeof<T>();
  const a = v128.load_splat<T>(weights);
  const b = rows > 1 ? v128.load_splat<T>(weights, TAP) : a;
  const c = rows > 2 ? v128.load_splat<T>(weights, 2 * TAP) : a;
  const d = rows > 3 ? v128.load_splat<T>(weights, 3 * TAP) : a;
  inline.always(sumVector<T>(to, at, pitch, a, b, c, d, rows, adds));
  if (bytes > 16) inline.always(sumVector<T>(to + 16, at + 16, pitch, a, b, c, d, rows, adds));
  if (bytes > 32) inline.always(sumVector<T>(to + 32, at + 32, pitch, a, b, c, d, rows, adds));
  if (bytes > 48)
    for (let k: usize = 48; k < bytes; k += 16)
      inline.always(sumVector<T>(to + k, at + k, pitch, a, b, c, d, rows, adds));
}

/** Leaves each pixel's columns, summed down their rows, in `stride` bytes of `columns`. */
function sumDown<T>(stride: usize, pitch: usize, taps: i32): void {
  let to = columns;
  let weights = downWeights;
  let address = addresses;
  do {
    const at = load<usize>(address);
    inline.always(sumRows<T>(to, at, pitch, weights, taps, min(4, taps), false));
    if (taps > 4)
      inline.always(sumRows<T>(to, at + 4 * pitch, pitch, weights + 4 * TAP, taps, min(4, taps - 4), true));
    if (taps > 8)
      for (let row = 8; row < taps; row += 4)
        sumRows<T>(to, at + row * pitch, pitch, weights + row * TAP, taps, min(4, taps - row), true);
    to += stride;
    weights += sizeof<T>();
    address += 4;
  } while (address < addresses + 4 * RUN);
}

/** Adds up to a vector's worth of columns to the output. Transposing gives one vector of pixels for each column. */
function sumAcross<T>(
  output: usize,
  from: usize,
  stride: usize,
  weights: usize,
  count: i32,
  adds: bool,
): void {
  const end = output + RUN * sizeof<T>();
  do {
    const a = v128.load(from);
    const b = v128.load(from + stride);
    let sum: v128;
    if (sizeof<T>() === 8) {
      sum = f64x2.mul(v128.shuffle<f64>(a, b, 0, 2), v128.load(weights));
      if (count > 1) sum = multiplyAdd<f64>(v128.shuffle<f64>(a, b, 1, 3), v128.load(weights, TAP), sum);
    } else {
      const c = v128.load(from + 2 * stride);
      const d = v128.load(from + 3 * stride);
      const lowAb = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
      const lowCd = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
      const highAb = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
      const highCd = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
      sum = f32x4.mul(v128.shuffle<f64>(lowAb, lowCd, 0, 2), v128.load(weights));
      if (count > 1)
        sum = multiplyAdd<f32>(v128.shuffle<f64>(lowAb, lowCd, 1, 3), v128.load(weights, TAP), sum);
      if (count > 2)
        sum = multiplyAdd<f32>(v128.shuffle<f64>(highAb, highCd, 0, 2), v128.load(weights, 2 * TAP), sum);
      if (count > 3)
        sum = multiplyAdd<f32>(v128.shuffle<f64>(highAb, highCd, 1, 3), v128.load(weights, 3 * TAP), sum);
    }
    v128.store(output, adds ? v128.add<T>(sum, v128.load(output)) : sum);
    from += (16 / sizeof<T>()) * stride;
    weights += 16;
    output += 16;
  } while (output < end);
}

function sumRun<T>(output: usize, pitch: usize, table: usize, taps: i32): void {
  const lanes = <i32>(16 / sizeof<T>());
  const stride = (<usize>taps * sizeof<T>() + 15) & ~15;
  inline.always(weighRun<T>(acrossWeights, acrossFractions, table, taps));
  inline.always(weighRun<T>(downWeights, downFractions, table, taps));
  inline.always(sumDown<T>(stride, pitch, taps));
  inline.always(sumAcross<T>(output, columns, stride, acrossWeights, min(lanes, taps), false));
  const whole = taps & -lanes;
  for (let tap = lanes; tap < whole; tap += lanes)
    inline.always(
      sumAcross<T>(output, columns + sizeof<T>() * tap, stride, acrossWeights + TAP * tap, lanes, true),
    );
  if (whole > 0 && taps > whole)
    inline.always(
      sumAcross<T>(
        output,
        columns + sizeof<T>() * whole,
        stride,
        acrossWeights + TAP * whole,
        taps - whole,
        true,
      ),
    );
}

function only2Taps<T>(output: usize, pitch: usize, table: usize): void {
  inline.always(sumRun<T>(output, pitch, table, 2));
}

function only4Taps<T>(output: usize, pitch: usize, table: usize): void {
  inline.always(sumRun<T>(output, pitch, table, 4));
}

function only6Taps<T>(output: usize, pitch: usize, table: usize): void {
  inline.always(sumRun<T>(output, pitch, table, 6));
}

function only8Taps<T>(output: usize, pitch: usize, table: usize): void {
  inline.always(sumRun<T>(output, pitch, table, 8));
}

/** The usual sizes get copies of their own, with the count of taps a constant. */
function sumAnyRun<T>(output: usize, pitch: usize, table: usize, taps: i32): void {
  if (taps === 2) only2Taps<T>(output, pitch, table);
  else if (taps === 4) only4Taps<T>(output, pitch, table);
  else if (taps === 6) only6Taps<T>(output, pitch, table);
  else if (taps === 8) only8Taps<T>(output, pitch, table);
  else sumRun<T>(output, pitch, table, taps);
}

function warpAs<T>(
  map: usize,
  block: usize,
  pitch: usize,
  table: usize,
  taps: i32,
  snap: bool,
  output: usize,
  left: i32,
  top: i32,
  width: i32,
  height: i32,
): void {
  const bytes: usize = RUN * sizeof<T>();
  for (let x = 0; x < width; x += RUN) {
    for (let y = 0; y < height; y++) {
      const to = output + sizeof<T>() * (y * width + x);
      const coverage = locate<T>(map, block, pitch, left + x, top + y, snap);
      if (coverage !== Coverage.Outside) sumAnyRun<T>(to, pitch, table, taps);
      if (coverage === Coverage.Inside) continue;
      for (let at: usize = 0; at < bytes; at += 16)
        v128.store(
          to + at,
          coverage === Coverage.Border ? v128.and(v128.load(to + at), v128.load(masks + at)) : f64x2.splat(0),
        );
    }
  }
}

/** Computes `height` rows of `width` pixels, from output pixel (left, top) on. The width is a multiple of the run. */
export function warpRows(
  single: bool,
  map: usize,
  block: usize,
  pitch: usize,
  table: usize,
  taps: i32,
  snap: bool,
  output: usize,
  left: i32,
  top: i32,
  width: i32,
  height: i32,
): void {
  if (single) warpAs<f32>(map, block, pitch, table, taps, snap, output, left, top, width, height);
  else warpAs<f64>(map, block, pitch, table, taps, snap, output, left, top, width, height);
}
