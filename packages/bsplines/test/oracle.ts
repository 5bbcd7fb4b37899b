// Plain, slow interpolation that shares no code with the package.
import { steps } from "#testing";

/** The centred B-spline, by de Boor's recursion. */
export function bspline(degree, x) {
  if (degree === 0) return Math.abs(x) < 0.5 ? 1 : Math.abs(x) === 0.5 ? 0.5 : 0;
  const t = x + (degree + 1) / 2;
  const values = steps(degree + 1).map((k) => Number(t >= k && t < k + 1));
  for (let n = 1; n <= degree; n++)
    for (let k = 0; k <= degree - n; k++)
      values[k] = ((t - k) * values[k] + (k + n + 1 - t) * values[k + 1]) / n;
  return values[0];
}

export function extended(samples, boundary, k) {
  const last = samples.length - 1;
  if (k >= 0 && k <= last) return samples[k];
  if (boundary === "zero") return 0;
  if (boundary === "constant" || last === 0) return samples[k < 0 ? 0 : last];
  if (boundary === "periodic") return samples[((k % (last + 1)) + last + 1) % (last + 1)];
  const gap = boundary === "half-symmetric" ? 1 : 0;
  return extended(samples, boundary, k < 0 ? -k - gap : 2 * last + gap - k);
}

const BITS = 400n;
const responses = new Map();

/** The prefilter's impulse response from lag 0 on, by elimination on a long banded system in 400-bit arithmetic. */
export function impulseResponse(degree) {
  if (responses.has(degree)) return responses.get(degree);
  const half = degree >> 1;
  // n! 2^n times the spline at the integers, from the truncated powers.
  const scaled = (x) => {
    let [sum, binomial] = [0n, 1n];
    for (let k = 0; k <= degree + 1; k++) {
      const base = 2 * x + degree + 1 - 2 * k;
      if (base > 0) sum += binomial * BigInt(base) ** BigInt(degree);
      binomial = (-binomial * BigInt(degree + 1 - k)) / BigInt(k + 1);
    }
    return sum;
  };
  const band = steps(2 * half + 1, -half).map(scaled);
  const middle = 12 * degree + 20;
  const rows = steps(2 * middle + 1).map(() => band.map((value) => value << BITS));
  const right = rows.map((_, i) => (i === middle ? band.reduce((a, b) => a + b) << BITS : 0n));
  rows.forEach((row, i) => {
    for (let j = 1; j <= half && i + j < rows.length; j++) {
      const factor = rows[i + j][half - j];
      for (let k = 0; k <= half; k++) rows[i + j][half - j + k] -= (factor * row[half + k]) / row[half];
      right[i + j] -= (factor * right[i]) / row[half];
    }
  });
  for (let i = rows.length - 1; i >= 0; i--) {
    for (let k = 1; k <= half && i + k < rows.length; k++)
      right[i] -= (rows[i][half + k] * right[i + k]) >> BITS;
    right[i] = (right[i] << BITS) / rows[i][half];
  }
  responses.set(degree, right.slice(middle));
  return responses.get(degree);
}

/** The coefficient at an index of the endlessly extended samples, correctly rounded. */
export function exactCoefficient(samples, degree, boundary, index) {
  const at = (k) => BigInt(Math.round(extended(samples, boundary, k) * 2 ** 80));
  const sum = impulseResponse(degree).reduce(
    (total, tap, lag) => total + tap * (at(index + lag) + (lag ? at(index - lag) : 0n)),
    0n,
  );
  return Number(sum) / 2 ** 480;
}

export function exactSpline(samples, degree, boundary) {
  const known = new Map();
  const coefficient = (k) =>
    known.get(k) ?? known.set(k, exactCoefficient(samples, degree, boundary, k)).get(k);
  return (x) =>
    steps(degree + 3, Math.floor(x - degree / 2) - 1).reduce(
      (sum, k) => sum + coefficient(k) * bspline(degree, x - k),
      0,
    );
}

export const worst = (a, b) =>
  Array.from(b).reduce((most, value, n) => Math.max(most, Math.abs(a[n] - value)), 0);

export const picture = (width, height, channels, more = {}) => ({
  kind: "image",
  width,
  height,
  channels,
  alpha: false,
  fullScale: 1,
  integer: false,
  ...more,
});
