// The phase, unwrapped from 0 Hz. Unwrapping along the points in view would give each zoom a different multiple of 360°.
import { createFft, type Filter, fftSize, frequencyResponse, isDiscrete } from "@splinewire/core-filters";
import { type Complex, complex, type FirFilter } from "@splinewire/signal";

const TURN = 2 * Math.PI;
/** A root this near to the frequency axis is on it, and the phase steps up by π as it is passed. */
const ON_AXIS = 1e-9;
const POINTS_PER_TAP = 16;

/** The angle plus the whole number of turns that brings it nearest to `target`. */
const unwrapNear = (angle: number, target: number): number =>
  angle + TURN * Math.round((target - angle) / TURN);

/** The phase of `jω − root`, continuous in ω. */
function analogAngle(root: Complex, omega: number): number {
  const angle = Math.atan2(omega - root[1], Math.abs(root[0]));
  return root[0] > ON_AXIS * complex.abs(root) ? Math.PI - angle : angle;
}

/** The phase of `1 − root/z` at z = exp(jθ), continuous in θ. */
function digitalAngle(root: Complex, theta: number): number {
  const radius = complex.abs(root);
  const offset = theta - complex.arg(root);
  const inside = (size: number): number => Math.atan2(size * Math.sin(offset), 1 - size * Math.cos(offset));
  if (radius <= 1 + ON_AXIS) return inside(Math.min(1, radius));
  return Math.PI - offset - inside(1 / radius);
}

/** An FIR filter's roots are not known, so its phase is unwrapped once round the unit circle, on an FFT's grid. */
function firPhase({ taps, delay, rate }: FirFilter): (frequency: number) => number {
  const size = Math.min(2 ** 22, fftSize(POINTS_PER_TAP * taps.length));
  const bins = createFft(size).forward(taps);
  const floor = 1e-13 * taps.reduce((sum, tap) => sum + Math.abs(tap), 0);
  const phases = new Float64Array(size + 1);
  for (let k = 0; k <= size; k++) {
    const bin: Complex = [bins[2 * (k % size)], bins[2 * (k % size) + 1]];
    const last = phases[k - 1] ?? 0;
    // At a null the phase is only rounding noise.
    phases[k] = complex.abs(bin) > floor ? unwrapNear(complex.arg(bin), last) : last;
  }
  return (frequency) => {
    const periods = Math.floor(frequency / rate);
    const k = Math.min(size - 1, Math.floor((frequency / rate - periods) * size));
    const between = (phases[k] + phases[k + 1]) / 2;
    return between + periods * unwrapNear(0, phases[size] - phases[0]) - (TURN * delay * frequency) / rate;
  };
}

/** The phase at any frequency, with no wrapping, and to well within half a turn. */
function continuousPhase(filter: Filter): (frequency: number) => number {
  if ("taps" in filter) return firPhase(filter);
  const [angleOf, rate, delay] = isDiscrete(filter)
    ? [digitalAngle, filter.rate, filter.delay]
    : [analogAngle, 1, 0];
  return (frequency) => {
    const omega = (TURN * frequency) / rate;
    const total = (roots: readonly Complex[]): number =>
      roots.reduce((sum, root) => sum + angleOf(root, omega), 0);
    return (filter.gain < 0 ? Math.PI : 0) + total(filter.zeros) - total(filter.poles) - delay * omega;
  };
}

/** A frequency below all of the filter's features. */
function lowFrequency(filter: Filter): number {
  if (isDiscrete(filter)) return 1e-7 * filter.rate;
  const corners = [...filter.poles, ...filter.zeros].map(complex.abs).filter((size) => size > 0);
  return 1e-4 * Math.min(1, ...corners);
}

/** How many more poles than zeros lie at 0 Hz, if any. */
function integratorCount(filter: Filter): number {
  if ("taps" in filter) return 0;
  const dc = isDiscrete(filter) ? complex.ONE : complex.ZERO;
  const count = (roots: readonly Complex[]): number => roots.filter((root) => complex.equal(root, dc)).length;
  return Math.max(0, count(filter.poles) - count(filter.zeros));
}

/** In radians. Just above 0 Hz it is within half a turn of zero, less a quarter of a turn for each integrator. */
export function unwrappedPhase(filter: Filter, frequencies: Float64Array): Float64Array {
  const guide = continuousPhase(filter);
  const start = guide(lowFrequency(filter));
  const offset = unwrapNear(start, ON_AXIS - (integratorCount(filter) * TURN) / 4) - start;
  return Float64Array.from(frequencyResponse(filter, frequencies), (value, k) =>
    unwrapNear(complex.arg(value), guide(frequencies[k]) + offset),
  );
}
