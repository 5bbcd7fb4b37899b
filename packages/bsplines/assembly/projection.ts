// The rows of the banded matrix by which a grid is shrunk. All numbers are doubles.

const moments = memory.data(8 * 32, 8);

/**
 * Adds to `weights`, which start at index `first`, the inner products of a kernel's shifts with a B-spline of unit area
 * that is stretched by `step`. Between the knots of both, the product is a polynomial, which Gauss-Legendre quadrature
 * integrates exactly. `fine` and `coarse` are their pieces, and `rule` has each node and its weight.
 */
export function addInnerProducts(
  weights: usize,
  first: i32,
  centre: f64,
  step: f64,
  degree: i32,
  fine: usize,
  coarse: usize,
  rule: usize,
): void {
  const radius = ((degree + 1) * step) / 2;
  const knotPhase = <f64>(degree - 1) / 2;
  const pieceBytes = 8 * (degree + 1);
  let low = centre - radius;
  for (let piece = 0, interval = <i32>floor(low - knotPhase); piece <= degree; ) {
    const coarseKnot = centre - radius + (piece + 1) * step;
    const fineKnot = interval + 1 + knotPhase;
    const high = min(coarseKnot, fineKnot);
    const polynomial = coarse + (degree - piece) * pieceBytes;
    for (let power = 0; power <= degree; power++) store<f64>(moments + 8 * power, 0);
    for (let k = 0; k <= degree; k++) {
      const x = (low + high + load<f64>(rule + 16 * k) * (high - low)) / 2;
      const u = (x - coarseKnot) / step + 0.5;
      const t = x - fineKnot + 0.5;
      let share: f64 = 0;
      for (let power = degree; power >= 0; power--) share = share * u + load<f64>(polynomial + 8 * power);
      share *= (load<f64>(rule + 16 * k, 8) * (high - low)) / (2 * step);
      for (let power = 0; power <= degree; power++, share *= t)
        store<f64>(moments + 8 * power, load<f64>(moments + 8 * power) + share);
    }
    for (let tap = 0; tap <= degree; tap++) {
      const at = weights + 8 * (interval + tap - first);
      let sum = load<f64>(at);
      for (let power = 0; power <= degree; power++)
        sum += load<f64>(fine + tap * pieceBytes + 8 * power) * load<f64>(moments + 8 * power);
      store<f64>(at, sum);
    }
    if (high === coarseKnot) piece++;
    if (high === fineKnot) interval++;
    low = high;
  }
}

/** Applies one pole's symmetric filter, times `gain`, to `count` weights, from rest. */
export function filterWeights(weights: usize, count: i32, pole: f64, gain: f64): void {
  let state: f64 = 0;
  for (let k = 0; k < count; k++) {
    state = gain * load<f64>(weights + 8 * k) + pole * state;
    store<f64>(weights + 8 * k, state);
  }
  for (let k = count - 2; k >= 0; k--) {
    state = load<f64>(weights + 8 * k) + pole * state;
    store<f64>(weights + 8 * k, state);
  }
}

/** How many weights, from the one at `at` on by `step` bytes, come to less than `limit` in magnitude. */
export function countNegligible(at: usize, step: isize, limit: f64): i32 {
  let count = 0;
  for (let sum = abs(load<f64>(at)); sum < limit; sum += abs(load<f64>(at + step * count))) count++;
  return count;
}
