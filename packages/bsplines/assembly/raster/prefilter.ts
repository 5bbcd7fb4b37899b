// The spline prefilter on a block of pixels, all but for its gain. Every pass starts from rest, so margins must take
// up the error. Rows come in groups of four, with a spare row above and below. `spans` lists each group's first column
// and its end, and only the pixels between them are filled.
import { multiplyAdd } from "../parts/weights";
import { unpackPixels } from "./pixels";

/** Both passes of one pole along four rows at once, which hides the latency of each one's feedback. */
function filterRows(first: usize, pitch: usize, bytes: usize, pole: v128): void {
  const second = first + pitch;
  const third = second + pitch;
  const fourth = third + pitch;
  for (let pass = 0; pass < 2; pass++) {
    const step: isize = pass ? -16 : 16;
    const end: isize = pass ? -16 : bytes;
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at: isize = pass ? bytes - 16 : 0; at !== end; at += step) {
      a = multiplyAdd<f32>(a, pole, v128.load(first + at));
      b = multiplyAdd<f32>(b, pole, v128.load(second + at));
      c = multiplyAdd<f32>(c, pole, v128.load(third + at));
      d = multiplyAdd<f32>(d, pole, v128.load(fourth + at));
      v128.store(first + at, a);
      v128.store(second + at, b);
      v128.store(third + at, c);
      v128.store(fourth + at, d);
    }
  }
}

/** One pole's pass through four rows, `step` bytes apart, that follow the row `before`. */
function filterColumns(before: usize, step: isize, bytes: usize, pole: v128): void {
  for (let at = before, end = before + bytes; at < end; at += 16) {
    const a = multiplyAdd<f32>(v128.load(at), pole, v128.load(at + step));
    const b = multiplyAdd<f32>(a, pole, v128.load(at + 2 * step));
    const c = multiplyAdd<f32>(b, pole, v128.load(at + 3 * step));
    const d = multiplyAdd<f32>(c, pole, v128.load(at + 4 * step));
    v128.store(at + step, a);
    v128.store(at + 2 * step, b);
    v128.store(at + 3 * step, c);
    v128.store(at + 4 * step, d);
  }
}

function firstOf(spans: usize, group: i32): i32 {
  return load<i32>(spans + 8 * group);
}

function endOf(spans: usize, group: i32): i32 {
  return load<i32>(spans + 8 * group, 4);
}

/** One pole's pass down or up the columns of a group, after clearing what it would read beyond its neighbour's span. */
function filterGroup(
  block: usize,
  pitch: usize,
  spans: usize,
  groups: i32,
  group: i32,
  direction: i32,
  pole: v128,
): void {
  const first = firstOf(spans, group);
  const end = endOf(spans, group);
  const top = block + 4 * group * pitch;
  const before = direction > 0 ? top - pitch : top + 4 * pitch;
  const other = group - direction;
  const isOutside = other < 0 || other >= groups;
  const left = isOutside ? end : min(end, firstOf(spans, other));
  const right = isOutside ? end : max(first, endOf(spans, other));
  for (let x = first; x < left; x++) v128.store(before + 16 * x, f32x4.splat(0));
  for (let x = right; x < end; x++) v128.store(before + 16 * x, f32x4.splat(0));
  if (direction > 0) filterRows(top + 16 * first, pitch, 16 * (end - first), pole);
  filterColumns(before + 16 * first, direction * pitch, 16 * (end - first), pole);
}

function filterUpwards(block: usize, pitch: usize, spans: usize, groups: i32, pole: f32): void {
  for (let group = groups - 1; group >= 0; group--)
    filterGroup(block, pitch, spans, groups, group, -1, f32x4.splat(pole));
}

/** Applies one pole. */
export function filterBlock(block: usize, pitch: usize, spans: usize, groups: i32, pole: f32): void {
  for (let group = 0; group < groups; group++)
    filterGroup(block, pitch, spans, groups, group, 1, f32x4.splat(pole));
  filterUpwards(block, pitch, spans, groups, pole);
}

/** Fills a block from its spans' bytes, end to end, and applies a first pole, unless that is 0, while they are in the cache. */
export function unpackAndFilter(
  block: usize,
  pitch: usize,
  spans: usize,
  groups: i32,
  pole: f32,
  bytes: usize,
  channels: i32,
  gain: f32,
): void {
  for (let group = 0; group < groups; group++) {
    const first = firstOf(spans, group);
    const count = endOf(spans, group) - first;
    for (let row = 4 * group; row < 4 * group + 4; row++, bytes += count * channels)
      unpackPixels(block + row * pitch + 16 * first, 16, bytes, count, channels, gain);
    if (pole !== 0) filterGroup(block, pitch, spans, groups, group, 1, f32x4.splat(pole));
  }
  if (pole !== 0) filterUpwards(block, pitch, spans, groups, pole);
}

/**
 * Sets each span to the columns that come within `margin` of a convex outline, of four points as doubles. A turned
 * tile needs little more than half of its bounding box.
 */
export function findSpans(spans: usize, groups: i32, columns: i32, outline: usize, margin: f64): void {
  for (let group = 0; group < groups; group++) {
    const low = 4 * group - margin;
    const high = low + 4 + 2 * margin;
    let first = Infinity;
    let last = -Infinity;
    for (let k = 0; k < 4; k++) {
      const from = outline + 16 * k;
      const to = outline + 16 * ((k + 1) & 3);
      const fromY = load<f64>(from, 8);
      const toY = load<f64>(to, 8);
      if (max(fromY, toY) < low || min(fromY, toY) > high) continue;
      const slope = fromY === toY ? 0 : (load<f64>(to) - load<f64>(from)) / (toY - fromY);
      const start = load<f64>(from) + slope * (max(low, min(high, fromY)) - fromY);
      const stop = load<f64>(to) + slope * (max(low, min(high, toY)) - toY);
      first = min(first, min(start, stop));
      last = max(last, max(start, stop));
    }
    const left = max(0, min(<f64>columns - 1, floor(first - margin)));
    store<i32>(spans + 8 * group, <i32>left);
    store<i32>(spans + 8 * group, <i32>max(left + 1, min(<f64>columns, ceil(last + margin) + 1)), 4);
  }
}
