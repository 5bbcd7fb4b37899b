// The phase that goes with a gain, by Bode's integral, and the delay that a measured phase has beyond it:
// Bode, "Network Analysis and Feedback Amplifier Design", 1945, chapter 14.
import { type Complex, complex } from "@splinewire/signal";
import { median } from "./points.ts";

/** Legendre's χ₂(x) = Σ x^(2k+1) / (2k+1)², for x from 0 to 1. Landen's identity keeps the series short. */
function chi(x: number): number {
  if (x > 0.42) {
    const other = (1 - x) / (1 + x);
    return Math.PI ** 2 / 8 - (other > 0 ? (Math.log(x) * Math.log(other)) / 2 + chi(other) : 0);
  }
  const square = x * x;
  return (
    x * (1 + square * (1 / 9 + square * (1 / 25 + square * (1 / 49 + square * (1 / 81 + square / 121)))))
  );
}

/** The slope at one end of a curve, which wild points leave alone. */
function endSlope(x: readonly number[], y: readonly number[], from: number, direction: 1 | -1): number {
  const span = Math.max(1, Math.floor(x.length / 24));
  const slopes = Array.from({ length: Math.min(span + 2, x.length - span) }, (_, k) => {
    const [a, b] = [from + direction * k, from + direction * (k + span)];
    return (y[a] - y[b]) / (x[a] - x[b]) || 0;
  });
  return Math.max(-40, Math.min(40, median(slopes)));
}

/** `levels` are natural logarithms of gain. They are joined by straight lines over ln ω, which go on past both ends. */
export function minimumPhase(omegas: readonly number[], levels: readonly number[]): number[] {
  const x = omegas.map(Math.log);
  const between = x
    .slice(1)
    .map((each, k) => (each > x[k] ? (levels[k + 1] - levels[k]) / (each - x[k]) : 0));
  const slopes = [endSlope(x, levels, 0, 1), ...between, endSlope(x, levels, x.length - 1, -1)];
  return omegas.map((omega) => {
    let phase = (slopes[0] * Math.PI) / 2;
    for (let k = 0; k < omegas.length; k++) {
      // What a change of slope by one gives, from far below it to far above: 0 to π/2.
      const turn =
        omega < omegas[k]
          ? (2 * chi(omega / omegas[k])) / Math.PI
          : Math.PI / 2 - (2 * chi(omegas[k] / omega)) / Math.PI;
      phase += (slopes[k + 1] - slopes[k]) * turn;
    }
    return phase;
  });
}

/**
 * The delay that best explains an excess phase, given as phasors whose sizes are their weights. It is a search near
 * `around`, and not a slope, since the phase may turn many times between two points.
 */
export function excessDelay(omegas: readonly number[], phasors: readonly Complex[], around: number): number {
  const span = omegas[omegas.length - 1] - omegas[0];
  const step = 0.25 / span;
  // Evenly spaced points cannot tell delays apart that differ by this many steps.
  const period = Math.floor((2 * Math.PI * (omegas.length - 1)) / (span * step));
  const first = around - Math.floor(period / 4) * step;
  const sums = new Float64Array(2 * period);
  for (const [k, omega] of omegas.entries()) {
    let [re, im] = complex.mul(phasors[k], complex.polar(1, omega * first));
    const [cos, sin] = complex.polar(1, omega * step);
    for (let n = 0; n < period; n++) {
      sums[2 * n] += re;
      sums[2 * n + 1] += im;
      const turned = re * cos - im * sin;
      im = re * sin + im * cos;
      re = turned;
    }
  }
  const sizes = Array.from({ length: period }, (_, n) => sums[2 * n] ** 2 + sums[2 * n + 1] ** 2);
  return first + step * sizes.reduce((best, size, n) => (size > sizes[best] ? n : best), 0);
}
