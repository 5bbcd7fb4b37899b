import { complex, type DigitalFilter } from "@splinewire/signal";
import { grows } from "./growth.ts";
import { responseAtAngle } from "./response.ts";

/**
 * The nodes in [-1, 1] and the weights of Gauss–Legendre quadrature.
 * @internal
 */
export function gaussLegendre(count: number): { node: number; weight: number }[] {
  return Array.from({ length: count }, (_, k) => {
    let node = -Math.cos((Math.PI * (k + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let step = 0; step < 6; step++) {
      let previous = 1;
      let value = node;
      for (let n = 2; n <= count; n++)
        [previous, value] = [value, ((2 * n - 1) * node * value - (n - 1) * previous) / n];
      slope = (count * (node * value - previous)) / (node * node - 1);
      node -= value / slope;
    }
    return { node, weight: 2 / ((1 - node * node) * slope * slope) };
  });
}

/**
 * The largest value of `f`. Each local maximum on `grid` that is near the top is refined by golden-section
 * search.
 * @internal
 */
export function maximise(f: (x: number) => number, grid: readonly number[]): { at: number; value: number } {
  const values = grid.map(f);
  const top = values.reduce((a, b) => Math.max(a, b), -Infinity);
  let best = { at: grid[values.indexOf(top)], value: top };
  values.forEach((value, k) => {
    if (value <= values[k - 1] || value < values[k + 1] || value < top - 0.1 * Math.abs(top)) return;
    let [low, high] = [grid[k - 1] ?? grid[k], grid[k + 1] ?? grid[k]];
    for (let step = 0; step < 40; step++) {
      const inset = 0.382 * (high - low);
      if (f(low + inset) < f(high - inset)) low += inset;
      else high -= inset;
    }
    if (f(low) > best.value) best = { at: low, value: f(low) };
  });
  return best;
}

type Roots = Pick<DigitalFilter, "poles" | "zeros">;

/** Angles from 0 to pi whose spacing is about half the distance to the nearest pole, and fine enough for the zeros. */
function gradedAngles({ poles, zeros }: Roots): number[] {
  const widest = Math.PI / Math.max(32, 2 * zeros.length);
  const logs = poles.filter((pole) => pole[1] >= 0 && complex.abs(pole) > 0).map(complex.log);
  const angles = [0];
  for (let angle = 0; angle < Math.PI; ) {
    const nearest = Math.min(...logs.map(([re, im]) => Math.hypot(re, Math.abs(im) - angle)));
    const step = Math.min(widest, Math.max(1e-15, nearest / 2));
    // A tiny last step is merged into this one: its ends would differ only by rounding, and hide a peak near Nyquist.
    angle = angle + 1.1 * step < Math.PI ? angle + step : Math.PI;
    angles.push(angle);
  }
  return angles;
}

/**
 * The largest gain at any frequency, however narrow the peak. An integrator's is Infinity. For FIR taps, call
 * `factorFilter` first.
 */
export function peakGain(filter: DigitalFilter): {
  /** An amplitude ratio, not decibels. */
  gain: number;
  /** Where the gain peaks, in hertz. */
  frequency: number;
} {
  const { at, value } = maximise(
    (angle) => complex.abs(responseAtAngle(filter, angle)),
    gradedAngles(filter),
  );
  return { gain: value, frequency: (at * filter.rate) / (2 * Math.PI) };
}

/** The factor by which the RMS of white noise grows: an amplitude ratio, not decibels. Infinity if the response grows. */
export function noiseGain(filter: DigitalFilter): number {
  if (grows(filter) || complex.abs(responseAtAngle(filter, 0)) === Infinity) return Infinity;
  return rmsOverAngles((angle) => complex.abs(responseAtAngle(filter, angle)), filter);
}

/**
 * The RMS from 0 to pi of a function that varies no faster than a filter with these roots.
 * @internal
 */
export function rmsOverAngles(f: (angle: number) => number, roots: Roots): number {
  const angles = gradedAngles(roots);
  const rule = gaussLegendre(8);
  let norm = 0;
  for (let k = 1; k < angles.length; k++) {
    const half = (angles[k] - angles[k - 1]) / 2;
    for (const { node, weight } of rule) {
      const gain = f(angles[k] - half + node * half);
      norm = Math.hypot(norm, gain * Math.sqrt((half * weight) / Math.PI));
    }
  }
  return norm;
}
