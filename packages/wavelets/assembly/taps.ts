// FIR filtering as a weighted sum of shifted copies of an array. A tap is 16 bytes: its weight, then as an i32 the
// byte offset of its copy. So one loop serves a line, the columns of a plane, dilated taps and several inputs.

function addTap(sum: v128, at: usize, weight: v128): v128 {
  return f64x2.add(sum, f64x2.mul(v128.load(at), weight));
}

/** Computes `count` values, rounded up to 12, from one tap or more. */
export function correlate(target: usize, source: usize, count: i32, taps: usize, tapCount: i32): void {
  // Six accumulators, their six terms and a weight just fit in the registers.
  for (let at: usize = 0; at < <usize>(8 * count); at += 96) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let e = a;
    let f = a;
    let tap = taps;
    do {
      const weight = v128.load64_splat(tap);
      const from = source + at + load<i32>(tap, 8);
      a = addTap(a, from, weight);
      b = addTap(b, from + 16, weight);
      c = addTap(c, from + 32, weight);
      d = addTap(d, from + 48, weight);
      e = addTap(e, from + 64, weight);
      f = addTap(f, from + 80, weight);
      tap += 16;
    } while (tap < taps + 16 * tapCount);
    const to = target + at;
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
    v128.store(to, e, 64);
    v128.store(to, f, 80);
  }
}

/**
 * Splits `count` pairs, rounded up to 2, into their even and odd phases. `firsts` may be the same address as
 * `pairs`.
 */
export function deinterleave(pairs: usize, firsts: usize, seconds: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    const a = v128.load(pairs + 2 * at);
    const b = v128.load(pairs + 2 * at, 16);
    v128.store(firsts + at, v128.shuffle<f64>(a, b, 0, 2));
    v128.store(seconds + at, v128.shuffle<f64>(a, b, 1, 3));
  }
}

/** The reverse of `deinterleave`, to another place. */
export function interleave(pairs: usize, firsts: usize, seconds: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    const a = v128.load(firsts + at);
    const b = v128.load(seconds + at);
    v128.store(pairs + 2 * at, v128.shuffle<f64>(a, b, 0, 2));
    v128.store(pairs + 2 * at, v128.shuffle<f64>(a, b, 1, 3), 16);
  }
}

/** Sets to zero each of `count` values, rounded up to 2, that is within `cut` of it. If `soft`, the rest move that far towards it. */
export function threshold(values: usize, count: i32, cut: f64, soft: bool): void {
  const level = f64x2.splat(cut);
  const shrinkage = f64x2.splat(soft ? cut : 0);
  const sign = f64x2.splat(-0.0);
  for (let at = values; at < values + 8 * count; at += 16) {
    const value = v128.load(at);
    const shrunk = f64x2.sub(value, v128.or(shrinkage, v128.and(value, sign)));
    v128.store(at, v128.and(shrunk, f64x2.gt(v128.andnot(value, sign), level)));
  }
}
