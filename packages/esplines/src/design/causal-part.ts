import { integerPolynomialRoots, polesByDirection } from "@splinewire/core-filters";
import { type Complex, complex, type DigitalFilter } from "@splinewire/signal";
import { expand, scaleTaps, sumTaps } from "./exact-taps.ts";

/** Look-ahead is used until the response has fallen to this, and for at most so many samples. */
const NEGLIGIBLE = 1e-17;
const MAX_LOOKAHEAD = 400;

/** `prod(1 - root/z)`. */
const productAt = (roots: readonly Complex[], z: Complex): Complex =>
  complex.product(roots.map((root) => complex.sub(complex.ONE, complex.div(root, z))));

/** The taps, fewer than the points, of the real FIR filter that has the given values at them, by Lagrange's formula. */
function tapsThrough(points: readonly Complex[], valueAt: (z: Complex) => Complex): number[] {
  const sum = points.map(() => 0);
  points.forEach((point, index) => {
    const others = points.toSpliced(index, 1);
    let taps = [complex.div(valueAt(point), productAt(others, point))];
    for (const other of others) {
      const lower = taps;
      taps = [...lower, complex.ZERO].map((tap, k) =>
        complex.sub(tap, complex.mul(other, lower[k - 1] ?? complex.ZERO)),
      );
    }
    for (const [k, [re]] of taps.entries()) sum[k] += re;
  });
  return sum;
}

/**
 * The filter with its impulse response set to zero before time 0, which is the nearest causal filter in mean
 * square. Its delay must not be negative, and its anticausal poles must be simple.
 */
export function causalPart(filter: DigitalFilter): DigitalFilter {
  const { forward: poles, backward: outside } = polesByDirection(filter);
  if (outside.length === 0) return filter;
  const { causalRadius } = filter;
  // What is cut off counts against a response that may grow.
  const slowest = Math.min(...outside.map(complex.abs)) / (causalRadius ?? 1);
  const ahead = Math.min(filter.delay, MAX_LOOKAHEAD, Math.ceil(-Math.log(NEGLIGIBLE) / Math.log(slowest)));
  // The anticausal part of the response has these taps as its numerator, and the outside poles as its denominator.
  const anticausal = tapsThrough(outside, (z) =>
    complex.mul(
      complex.polar(complex.abs(z) ** -ahead, -ahead * Math.atan2(z[1], z[0])),
      complex.div(productAt(filter.zeros, z), productAt(poles, z)),
    ),
  );
  // It is subtracted without rounding, since a narrow filter's response is many digits below its coefficients.
  const [numerator, denominator] = [filter.zeros, poles].map((roots) =>
    expand(roots.filter((root) => complex.abs(root) > 0)),
  );
  const taps = sumTaps([
    scaleTaps(numerator, 1, ahead),
    ...anticausal.map((tap, k) => scaleTaps(denominator, -tap, k)),
  ]);
  const zeros = integerPolynomialRoots(taps.map((tap) => [tap, 0n]));
  // The difference has a zero on each outside pole.
  for (const pole of outside) {
    const distances = zeros.map((zero) => complex.distance(zero, pole));
    zeros.splice(distances.indexOf(Math.min(...distances)), 1);
  }
  const gain = filter.gain * (Number(ahead === 0) - anticausal[0]);
  return {
    zeros,
    poles,
    gain,
    delay: filter.delay - ahead,
    rate: filter.rate,
    ...(causalRadius && { causalRadius }),
  };
}
