const MAX_STEPS = 100;

/**
 * Where a function that is above 0 at `from` and not at `to`, which is higher, reaches 0, by the Illinois variant of
 * regula falsi. It stops when the bracket is within `width`, or the function within `residual`.
 */
export function regulaFalsi(
  f: (x: number) => number,
  from: number,
  to: number,
  { width, residual }: { readonly width: number; readonly residual: number },
): number {
  let [low, high] = [from, to];
  let [atLow, atHigh] = [f(low), f(high)];
  let last = 0;
  for (let step = 1; high - low > width; step++) {
    // Every fourth step halves, in case the function jumps.
    const next =
      step % 4 === 0 || !(atLow > 0) ? (low + high) / 2 : (low * atHigh - high * atLow) / (atHigh - atLow);
    const value = f(next);
    if (Math.abs(value) < residual || step === MAX_STEPS) return next;
    if (value > 0) [low, atLow, atHigh] = [next, value, last > 0 ? atHigh / 2 : atHigh];
    else [high, atHigh, atLow] = [next, value, last < 0 ? atLow / 2 : atLow];
    last = value;
  }
  return low;
}
