// A causal filter with exactly the gain of a two-sided one. Reflecting roots into the unit circle changes
// only the phase, and a stable all-pass filter then puts back as much of that phase as the delay allows.
// The all-pass filter is fitted by least squares on the equation error, reweighted so that it approaches the
// phase error. See Lang and Laakso, "Simple and Robust Method for the Design of Allpass Filters Using
// Least-Squares Phase Error Criterion", 1994.
import { polesByDirection, polynomialRoots, responseAtAngle } from "@splinewire/core-filters";
import { type Complex, complex, type DigitalFilter } from "@splinewire/signal";
import { Matrix, QrDecomposition } from "ml-matrix";

const MAX_ORDER = 160;
const NEGLIGIBLE = 1e-14;
const REWEIGHTINGS = 3;
/** A pole nearer to the unit circle than this would ring, for a small gain in phase. */
const MAX_RADIUS = 0.95;

/** The all-pass filter `z^-order conj(Q) / Q`, by the phase of Q at each angle and how much that angle counts. */
interface Target {
  readonly order: number;
  readonly points: readonly { readonly angle: number; readonly phase: number; readonly weight: number }[];
}

interface Fit {
  /** The denominator, in powers of 1/z. */
  readonly taps: readonly number[];
  readonly error: number;
}

/** The phase of `prod(1 - root/z)`, which needs no unwrapping for roots inside the unit circle. */
const phaseOf = (roots: readonly Complex[], angle: number): number =>
  roots.reduce(
    (sum, root) => sum + complex.arg(complex.sub(complex.ONE, complex.mul(root, complex.polar(1, -angle)))),
    0,
  );

/** The all-pass filter of this order that is nearest to the target, after a plain delay. */
function fitAllpass({ order: targetOrder, points }: Target, order: number, delay: number): Fit {
  const wanted = points.map(({ angle, phase }) => phase + ((targetOrder - delay - order) * angle) / 2);
  const valuesOf = (taps: readonly number[]): Complex[] =>
    points.map(({ angle }) => responseAtAngle({ taps, delay: 0, rate: 1 }, angle));
  let taps = [1];
  for (let round = 0; order > 0 && round < REWEIGHTINGS; round++) {
    const rows = valuesOf(taps).map((value, n) => {
      const scale = points[n].weight / complex.abs(value);
      return Array.from({ length: order + 1 }, (_, k) => scale * Math.sin(k * points[n].angle + wanted[n]));
    });
    const system = new QrDecomposition(rows.map((row) => row.slice(1)));
    if (!system.isFullRank()) break;
    taps = [1, ...system.solve(Matrix.columnVector(rows.map(([first]) => -first))).to1DArray()];
  }
  const errors = valuesOf(taps).map(
    (value, n) => points[n].weight * Math.sin(complex.arg(value) - wanted[n]),
  );
  return { taps, error: taps.length === order + 1 ? Math.hypot(...errors) : Infinity };
}

/**
 * The angles of the fit, weighted so that a phase error counts as an error of delay. The weight is lower
 * where the filter is weak, and near Nyquist, where the error cannot be avoided.
 */
function weightedAngles(filter: DigitalFilter, count: number): { angle: number; weight: number }[] {
  const angles = Array.from({ length: count }, (_, k) => (Math.PI * (k + 0.5)) / count);
  const gains = angles.map((angle) => complex.abs(responseAtAngle(filter, angle)));
  const peak = Math.max(...gains) || 1;
  return angles.map((angle, k) => ({
    angle,
    weight: ((Math.cos(angle / 2) ** 3 + 1e-3) / (angle + 0.1)) * Math.sqrt((gains[k] / peak || 0) + 0.01),
  }));
}

/**
 * Zeros well outside the unit circle come from sampling, and lie far from the passband. Reflecting them
 * inside frees their delay for the all-pass filter.
 */
const isFarOutside = (zero: Complex): boolean => complex.abs(zero) > (zero[0] < 0 ? 1 / MAX_RADIUS : 2);

/** The causal filter with the same gain at every frequency, and nearly the same phase. The delay must not be negative. */
export function causalWithSameGain(filter: DigitalFilter): DigitalFilter {
  const { causalRadius } = filter;
  const outerPoles = polesByDirection(filter).backward;
  // A zero among growing poles sets how strongly they are driven, so it stays.
  const shouldReflect = (zero: Complex): boolean =>
    isFarOutside(zero) && complex.abs(zero) > (causalRadius ?? 1);
  const outerZeros = filter.zeros.filter(shouldReflect);
  const [innerPoles, innerZeros] = [outerPoles, outerZeros].map((roots) => roots.map(complex.inverse));
  const slowestRadius = Math.max(...innerPoles.map(complex.abs));
  const targetOrder = filter.delay + outerZeros.length - outerPoles.length;
  const usefulOrder = Math.min(
    MAX_ORDER,
    outerZeros.length + Math.ceil(Math.log(NEGLIGIBLE) / Math.log(slowestRadius)),
  );
  const delay = Math.max(0, targetOrder - usefulOrder);
  const highestOrder = Math.max(0, targetOrder - delay) + outerPoles.length;
  const points = weightedAngles(filter, 64 + 2 * highestOrder).map((point) => ({
    ...point,
    phase: phaseOf(innerZeros, point.angle) - phaseOf(innerPoles, point.angle),
  }));

  // The best order is near the delay in samples. Order 0 is always stable.
  const orders = Array.from({ length: highestOrder + 1 }, (_, k) => k).filter(
    (order) => order === 0 || Math.abs(order - (targetOrder - delay)) <= 2,
  );
  const radius = Math.max(MAX_RADIUS, slowestRadius);
  const fits = orders.map((order) => fitAllpass({ order: targetOrder, points }, order, delay));
  let poles: Complex[] = [];
  for (const { taps } of fits.sort((a, b) => a.error - b.error)) {
    const roots = taps.length > 1 ? polynomialRoots(taps) : [];
    if (roots.some((root) => complex.abs(root) > radius)) continue;
    poles = roots;
    break;
  }

  // A pole at the origin is a plain delay. Each reflection keeps the gain at 0 Hz.
  const allpassPoles = poles.filter((pole) => complex.abs(pole) > NEGLIGIBLE);
  const scaleOf = (roots: readonly Complex[]): number => complex.product(roots.map(complex.neg))[0];
  return {
    zeros: [
      ...filter.zeros.filter((zero) => !shouldReflect(zero)),
      ...innerZeros,
      ...allpassPoles.map(complex.inverse),
    ],
    poles: [...filter.poles.filter((pole) => !outerPoles.includes(pole)), ...innerPoles, ...allpassPoles],
    gain: ((filter.gain * scaleOf(outerZeros)) / scaleOf(outerPoles)) * scaleOf(allpassPoles),
    delay: delay + poles.length - allpassPoles.length,
    rate: filter.rate,
    ...(causalRadius && { causalRadius }),
  };
}
