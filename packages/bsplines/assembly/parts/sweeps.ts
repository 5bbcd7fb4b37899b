// The prefilter's recursions, in place, with a line in each lane. Lines are `gap` bytes apart, and their samples `step`.
// One of the two is the size of a number. A line that has no neighbours left fills every lane, with a gap of 0.
import { multiplyAdd } from "./weights";

/** Added on the way out, and dropped on the way back: without it, dark areas decay into slow subnormal numbers. */
function bias<T>(): T {
  return <T>(sizeof<T>() === 4 ? 1e-28 : 1e-280);
}

function causal<T>(sample: v128, previous: v128, pole: v128, gain: v128, offset: v128): v128 {
  return multiplyAdd<T>(previous, pole, multiplyAdd<T>(sample, gain, offset));
}

function cleaned<T>(values: v128, least: v128): v128 {
  return v128.andnot(values, v128.lt<T>(v128.abs<T>(values), least));
}

function loadLanes<T>(at: usize, gap: usize): v128 {
  if (gap === sizeof<T>()) return v128.load(at);
  const two = v128.load_lane<T>(at + gap, v128.load_zero<T>(at), 1);
  if (sizeof<T>() === 8) return two;
  return v128.load32_lane(at + 3 * gap, v128.load32_lane(at + 2 * gap, two, 2), 3);
}

function storeLanes<T>(at: usize, gap: usize, values: v128): void {
  v128.store_lane<T>(at, values, 0);
  v128.store_lane<T>(at + gap, values, 1);
  if (sizeof<T>() === 8) return;
  v128.store32_lane(at + 2 * gap, values, 2);
  v128.store32_lane(at + 3 * gap, values, 3);
}

/** Adds to the first and last samples the `terms` beyond them, weighted by powers of the pole: (48), (49). */
function foldEnds<T>(
  first: usize,
  last: usize,
  gap: usize,
  step: usize,
  ends: usize,
  terms: i32,
  pole: v128,
): void {
  let before = f64x2.splat(0);
  let after = before;
  for (let i = 0; i < terms; i++) {
    const early = first + step * load<i32>(ends + 4 * i);
    const late = first + step * load<i32>(ends + 4 * (2 * terms - 1 - i));
    before = v128.mul<T>(v128.add<T>(before, inline.always(loadLanes<T>(early, gap))), pole);
    after = v128.mul<T>(v128.add<T>(after, inline.always(loadLanes<T>(late, gap))), pole);
  }
  storeLanes<T>(first, gap, v128.add<T>(before, loadLanes<T>(first, gap)));
  storeLanes<T>(last, gap, v128.add<T>(after, loadLanes<T>(last, gap)));
}

/** A sample at a time, from rest. It gives the last values. */
function forwardLanes<T>(at: usize, gap: usize, step: usize, count: i32, pole: v128, gain: v128): v128 {
  const offset = v128.splat<T>(bias<T>());
  let state = f64x2.splat(0);
  for (let n = 0; n < count; n++) {
    state = causal<T>(inline.always(loadLanes<T>(at + n * step, gap)), state, pole, gain, offset);
    inline.always(storeLanes<T>(at + n * step, gap, state));
  }
  return state;
}

function backwardLanes<T>(at: usize, gap: usize, step: usize, count: i32, pole: v128, state: v128): void {
  const least = v128.splat<T>(<T>16 * bias<T>());
  for (let n = count - 1; n >= 0; n--) {
    state = multiplyAdd<T>(state, pole, inline.always(loadLanes<T>(at + n * step, gap)));
    inline.always(storeLanes<T>(at + n * step, gap, cleaned<T>(state, least)));
  }
}

/** Half of a transposition: the even or the odd lanes of two vectors. */
function evens<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(a, b, 0, 2) : v128.shuffle<f32>(a, b, 0, 2, 4, 6);
}

function odds<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(a, b, 1, 3) : v128.shuffle<f32>(a, b, 1, 3, 5, 7);
}

/** A square of samples, as wide as a vector. It is left transposed for the way back. */
function forwardSquare<T>(at: usize, gap: usize, state: v128, pole: v128, gain: v128, offset: v128): v128 {
  const a = v128.load(at);
  const b = v128.load(at + gap);
  if (sizeof<T>() === 8) {
    const early = causal<T>(evens<T>(a, b), state, pole, gain, offset);
    const late = causal<T>(odds<T>(a, b), early, pole, gain, offset);
    v128.store(at, early);
    v128.store(at + gap, late);
    return late;
  }
  const c = v128.load(at + 2 * gap);
  const d = v128.load(at + 3 * gap);
  const first = causal<T>(evens<T>(evens<T>(a, b), evens<T>(c, d)), state, pole, gain, offset);
  const second = causal<T>(evens<T>(odds<T>(a, b), odds<T>(c, d)), first, pole, gain, offset);
  const third = causal<T>(odds<T>(evens<T>(a, b), evens<T>(c, d)), second, pole, gain, offset);
  const fourth = causal<T>(odds<T>(odds<T>(a, b), odds<T>(c, d)), third, pole, gain, offset);
  v128.store(at, first);
  v128.store(at + gap, second);
  v128.store(at + 2 * gap, third);
  v128.store(at + 3 * gap, fourth);
  return fourth;
}

function backwardSquare<T>(at: usize, gap: usize, state: v128, pole: v128, least: v128): v128 {
  if (sizeof<T>() === 8) {
    const second = multiplyAdd<T>(state, pole, v128.load(at + gap));
    const first = multiplyAdd<T>(second, pole, v128.load(at));
    v128.store(at, cleaned<T>(evens<T>(first, second), least));
    v128.store(at + gap, cleaned<T>(odds<T>(first, second), least));
    return first;
  }
  const d = multiplyAdd<T>(state, pole, v128.load(at + 3 * gap));
  const c = multiplyAdd<T>(d, pole, v128.load(at + 2 * gap));
  const b = multiplyAdd<T>(c, pole, v128.load(at + gap));
  const a = multiplyAdd<T>(b, pole, v128.load(at));
  v128.store(at, cleaned<T>(evens<T>(evens<T>(a, b), evens<T>(c, d)), least));
  v128.store(at + gap, cleaned<T>(evens<T>(odds<T>(a, b), odds<T>(c, d)), least));
  v128.store(at + 2 * gap, cleaned<T>(odds<T>(evens<T>(a, b), evens<T>(c, d)), least));
  v128.store(at + 3 * gap, cleaned<T>(odds<T>(odds<T>(a, b), odds<T>(c, d)), least));
  return a;
}

/** Enough recursions that none waits for its own last step. */
const LINES_AT_ONCE = 8;

/** Lines whose own samples are adjacent. What is left over from whole squares comes first. */
function sweepAlong<T>(first: usize, gap: usize, count: i32, pole: v128, gain: v128, turn: v128): void {
  const size = sizeof<T>();
  const rest = count % <i32>(16 / size);
  const next = (16 / size) * gap;
  const start = first + rest * size;
  const end = first + count * size;
  let a = forwardLanes<T>(first, gap, size, rest, pole, gain);
  let b = forwardLanes<T>(first + next, gap, size, rest, pole, gain);
  let c = size === 8 ? forwardLanes<T>(first + 2 * next, gap, size, rest, pole, gain) : a;
  let d = size === 8 ? forwardLanes<T>(first + 3 * next, gap, size, rest, pole, gain) : a;
  const offset = v128.splat<T>(bias<T>());
  for (let at = start; at < end; at += 16) {
    a = inline.always(forwardSquare<T>(at, gap, a, pole, gain, offset));
    b = inline.always(forwardSquare<T>(at + next, gap, b, pole, gain, offset));
    if (size === 4) continue;
    c = inline.always(forwardSquare<T>(at + 2 * next, gap, c, pole, gain, offset));
    d = inline.always(forwardSquare<T>(at + 3 * next, gap, d, pole, gain, offset));
  }
  a = v128.mul<T>(a, turn);
  b = v128.mul<T>(b, turn);
  c = v128.mul<T>(c, turn);
  d = v128.mul<T>(d, turn);
  const least = v128.splat<T>(<T>16 * bias<T>());
  for (let at = end - 16; at >= start; at -= 16) {
    a = inline.always(backwardSquare<T>(at, gap, a, pole, least));
    b = inline.always(backwardSquare<T>(at + next, gap, b, pole, least));
    if (size === 4) continue;
    c = inline.always(backwardSquare<T>(at + 2 * next, gap, c, pole, least));
    d = inline.always(backwardSquare<T>(at + 3 * next, gap, d, pole, least));
  }
  backwardLanes<T>(first, gap, size, rest, pole, a);
  backwardLanes<T>(first + next, gap, size, rest, pole, b);
  if (size === 4) return;
  backwardLanes<T>(first + 2 * next, gap, size, rest, pole, c);
  backwardLanes<T>(first + 3 * next, gap, size, rest, pole, d);
}

/** Adjacent lines, `width` bytes of them, go from row to row, which reads memory in order. */
function sweepAcross<T>(
  first: usize,
  last: usize,
  width: usize,
  step: usize,
  pole: v128,
  gain: v128,
  turn: v128,
): void {
  const offset = v128.splat<T>(bias<T>());
  const least = v128.splat<T>(<T>16 * bias<T>());
  for (let at = first; at < first + width; at += 16)
    v128.store(at, multiplyAdd<T>(v128.load(at), gain, offset));
  for (let row = first + step; row <= last; row += step) {
    for (let at = row; at < row + width; at += 32) {
      const above = at - step;
      v128.store(at, causal<T>(v128.load(at), v128.load(above), pole, gain, offset));
      v128.store(at, causal<T>(v128.load(at, 16), v128.load(above, 16), pole, gain, offset), 16);
    }
  }
  for (let at = last; at < last + width; at += 16)
    v128.store(at, cleaned<T>(multiplyAdd<T>(v128.mul<T>(v128.load(at), turn), pole, v128.load(at)), least));
  for (let row = last; row > first; row -= step) {
    for (let below = row; below < row + width; below += 32) {
      const at = below - step;
      v128.store(at, cleaned<T>(multiplyAdd<T>(v128.load(below), pole, v128.load(at)), least));
      v128.store(at, cleaned<T>(multiplyAdd<T>(v128.load(below, 16), pole, v128.load(at, 16)), least), 16);
    }
  }
}

function filterAs<T>(
  first: usize,
  lines: i32,
  gap: usize,
  step: usize,
  count: i32,
  root: f64,
  factor: f64,
  ends: usize,
  terms: i32,
): void {
  const pole = v128.splat<T>(<T>root);
  const gain = v128.splat<T>(<T>factor);
  // Times the last causal value, this is the state from which the way back starts.
  const turn = v128.splat<T>(<T>(root / (1 - root * root)));
  const span = (count - 1) * step;
  const alone = first + (lines - (lines % LINES_AT_ONCE)) * gap;
  const group = gap === sizeof<T>() ? alone - first : LINES_AT_ONCE * gap;
  for (let line = first; line < alone; line += group) {
    for (let at = line; at < line + group; at += (16 / sizeof<T>()) * gap)
      foldEnds<T>(at, at + span, gap, step, ends, terms, pole);
    if (gap === sizeof<T>()) sweepAcross<T>(line, line + span, group, step, pole, gain, turn);
    else sweepAlong<T>(line, gap, count, pole, gain, turn);
  }
  for (let line = alone; line < first + lines * gap; line += gap) {
    foldEnds<T>(line, line + span, 0, step, ends, terms, pole);
    const state = forwardLanes<T>(line, 0, step, count, pole, gain);
    backwardLanes<T>(line, 0, step, count, pole, v128.mul<T>(state, turn));
  }
}

/**
 * Algorithm 3, for `gain / ((1 - pole/z) (1 - pole z))`. `ends` lists the places of a line's `terms` samples before
 * its start, and then of those after its end.
 */
export function filterLines(
  single: bool,
  first: usize,
  lines: i32,
  gap: usize,
  step: usize,
  count: i32,
  pole: f64,
  gain: f64,
  ends: usize,
  terms: i32,
): void {
  if (single) filterAs<f32>(first, lines, gap, step, count, pole, gain, ends, terms);
  else filterAs<f64>(first, lines, gap, step, count, pole, gain, ends, terms);
}

/** Sets samples [from, to) of each line to those that `places` lists. */
export function copyWithinLines(
  single: bool,
  first: usize,
  lines: i32,
  gap: usize,
  step: usize,
  from: i32,
  to: i32,
  places: usize,
): void {
  for (let n = from; n < to; n++) {
    const source = step * load<i32>(places + 4 * (n - from));
    for (let line = first; line < first + lines * gap; line += gap) {
      if (single) store<f32>(line + n * step, load<f32>(line + source));
      else store<f64>(line + n * step, load<f64>(line + source));
    }
  }
}
