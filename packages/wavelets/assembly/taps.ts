// Sums of shifted copies of an array. `step` is the bytes from one tap's copy to the next,
// so the same loop filters a line, the columns of a plane, or a line with holes between its taps.

function addTap(sum: v128, at: usize, weight: v128): v128 {
  return f64x2.add(sum, f64x2.mul(v128.load(at), weight));
}

/** Adds to `count` values, rounded up to 12, or starts them afresh. The first weight meets the first source value. */
export function correlate(
  target: usize,
  source: usize,
  count: i32,
  weights: usize,
  taps: i32,
  step: usize,
  adds: bool,
): void {
  const zero = f64x2.splat(0);
  // Six sums, their six terms and a weight are as many as the registers hold.
  for (let at: usize = 0; at < <usize>(8 * count); at += 96) {
    const to = target + at;
    let a = adds ? v128.load(to) : zero;
    let b = adds ? v128.load(to, 16) : zero;
    let c = adds ? v128.load(to, 32) : zero;
    let d = adds ? v128.load(to, 48) : zero;
    let e = adds ? v128.load(to, 64) : zero;
    let f = adds ? v128.load(to, 80) : zero;
    let from = source + at;
    let tap = weights;
    do {
      const weight = v128.load64_splat(tap);
      a = addTap(a, from, weight);
      b = addTap(b, from + 16, weight);
      c = addTap(c, from + 32, weight);
      d = addTap(d, from + 48, weight);
      e = addTap(e, from + 64, weight);
      f = addTap(f, from + 80, weight);
      from += step;
      tap += 8;
    } while (tap < weights + 8 * taps);
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
    v128.store(to, e, 64);
    v128.store(to, f, 80);
  }
}

/** Takes every other value, in place, for `count` results rounded up to 2. */
export function dropOdd(values: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>(8 * count); at += 16)
    v128.store(
      values + at,
      v128.shuffle<f64>(v128.load(values + 2 * at), v128.load(values + 2 * at, 16), 0, 2),
    );
}
