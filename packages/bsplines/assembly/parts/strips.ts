// A strip holds many lines of an array side by side. Its row i has sample i of each line, so work
// along the lines is plain vector arithmetic from row to row. `width` is a row's bytes, a multiple of 64.
import { multiplyAdd } from "./weights";

/** Stores a square of vectors transposed, `gap` bytes apart. Doubles need only `a` and `b`. */
function storeTransposed<T>(to: usize, gap: usize, a: v128, b: v128, c: v128, d: v128): void {
  if (sizeof<T>() === 8) {
    v128.store(to, v128.shuffle<f64>(a, b, 0, 2));
    v128.store(to + gap, v128.shuffle<f64>(a, b, 1, 3));
    return;
  }
  const lowAb = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const lowCd = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  const highAb = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const highCd = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<f64>(lowAb, lowCd, 0, 2));
  v128.store(to + gap, v128.shuffle<f64>(lowAb, lowCd, 1, 3));
  v128.store(to + 2 * gap, v128.shuffle<f64>(highAb, highCd, 0, 2));
  v128.store(to + 3 * gap, v128.shuffle<f64>(highAb, highCd, 1, 3));
}

function gatherAs<T>(
  strip: usize,
  width: usize,
  lines: usize,
  lineCount: i32,
  lineGap: usize,
  step: usize,
  places: usize,
  count: i32,
): void {
  const lanes = <i32>(16 / sizeof<T>());
  const zero = f64x2.splat(0);
  if (lineGap === sizeof<T>()) {
    for (let i = 0; i < count; i++) {
      const place = load<i32>(places + 4 * i);
      const from = lines + place * step;
      const to = strip + i * width;
      const filled: usize = place < 0 ? 0 : lineCount * sizeof<T>();
      let at: usize = 0;
      for (; at < filled; at += 16) v128.store(to + at, v128.load(from + at));
      for (; at < width; at += 16) v128.store(to + at, zero);
    }
    return;
  }
  for (let line = 0; <usize>line * sizeof<T>() < width; line += lanes) {
    const present = min(lanes, lineCount - line);
    for (let i = 0; i < count; ) {
      const place = load<i32>(places + 4 * i);
      const from = lines + line * lineGap + place * step;
      const to = strip + i * width + line * sizeof<T>();
      const last = i + lanes - 1;
      if (
        present === lanes &&
        place >= 0 &&
        last < count &&
        load<i32>(places + 4 * last) - place === last - i
      ) {
        const a = v128.load(from);
        const b = v128.load(from + lineGap);
        const c = sizeof<T>() === 4 ? v128.load(from + 2 * lineGap) : a;
        const d = sizeof<T>() === 4 ? v128.load(from + 3 * lineGap) : a;
        inline.always(storeTransposed<T>(to, width, a, b, c, d));
        i += lanes;
        continue;
      }
      v128.store(to, zero);
      for (let lane = 0; lane < present && place >= 0; lane++)
        store<T>(to + lane * sizeof<T>(), load<T>(from + lane * lineGap));
      i++;
    }
  }
}

/**
 * Fills row i with sample `places[i]` of each line, or with zero where that place is negative.
 * Either the lines are adjacent in memory, or each line's samples are.
 */
export function gather(
  single: bool,
  strip: usize,
  width: usize,
  lines: usize,
  lineCount: i32,
  lineGap: usize,
  step: usize,
  places: usize,
  count: i32,
): void {
  if (single) gatherAs<f32>(strip, width, lines, lineCount, lineGap, step, places, count);
  else gatherAs<f64>(strip, width, lines, lineCount, lineGap, step, places, count);
}

function scatterAs<T>(
  strip: usize,
  width: usize,
  lines: usize,
  lineCount: i32,
  lineGap: usize,
  step: usize,
  rows: usize,
  count: i32,
): void {
  const lanes = <i32>(16 / sizeof<T>());
  // What whole vectors cover.
  const fullLines = lineCount & -lanes;
  const fullCount = lineGap === sizeof<T>() ? count : count & -lanes;
  if (lineGap === sizeof<T>()) {
    for (let i = 0; i < count; i++) {
      const from = strip + load<i32>(rows + 4 * i) * width;
      const to = lines + i * step;
      for (let at: usize = 0; at < <usize>fullLines * sizeof<T>(); at += 16)
        v128.store(to + at, v128.load(from + at));
    }
  } else {
    for (let line = 0; line < fullLines; line += lanes) {
      const from = strip + line * sizeof<T>();
      for (let i = 0; i < fullCount; i += lanes) {
        const row = rows + 4 * i;
        const a = v128.load(from + load<i32>(row) * width);
        const b = v128.load(from + load<i32>(row, 4) * width);
        const c = sizeof<T>() === 4 ? v128.load(from + load<i32>(row, 8) * width) : a;
        const d = sizeof<T>() === 4 ? v128.load(from + load<i32>(row, 12) * width) : a;
        inline.always(storeTransposed<T>(lines + line * lineGap + i * step, lineGap, a, b, c, d));
      }
    }
  }
  for (let line = 0; line < lineCount; line++) {
    for (let i = line < fullLines ? fullCount : 0; i < count; i++) {
      const from = strip + load<i32>(rows + 4 * i) * width + line * sizeof<T>();
      store<T>(lines + line * lineGap + i * step, load<T>(from));
    }
  }
}

/** Sets sample i of each line from row `rows[i]`. */
export function scatter(
  single: bool,
  strip: usize,
  width: usize,
  lines: usize,
  lineCount: i32,
  lineGap: usize,
  step: usize,
  rows: usize,
  count: i32,
): void {
  if (single) scatterAs<f32>(strip, width, lines, lineCount, lineGap, step, rows, count);
  else scatterAs<f64>(strip, width, lines, lineCount, lineGap, step, rows, count);
}

/** Row i of the result is a weighted sum of `taps` rows from `starts[i]` on. Doubles only. */
export function combineRows(
  target: usize,
  strip: usize,
  width: usize,
  starts: usize,
  weights: usize,
  taps: i32,
  count: i32,
): void {
  for (let i = 0; i < count; i++) {
    for (let at: usize = 0; at < width; at += 64) {
      let from = strip + load<i32>(starts + 4 * i) * width + at;
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let k = 0; k < taps; k++) {
        const weight = v128.load64_splat(weights + 8 * (i * taps + k));
        a = multiplyAdd<f64>(v128.load(from), weight, a);
        b = multiplyAdd<f64>(v128.load(from, 16), weight, b);
        c = multiplyAdd<f64>(v128.load(from, 32), weight, c);
        d = multiplyAdd<f64>(v128.load(from, 48), weight, d);
        from += width;
      }
      const to = target + i * width + at;
      v128.store(to, a);
      v128.store(to, b, 16);
      v128.store(to, c, 32);
      v128.store(to, d, 48);
    }
  }
}
