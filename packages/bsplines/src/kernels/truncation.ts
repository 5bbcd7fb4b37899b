// Equation numbers are those of Briand and Monasse, "Theory and Practice of Image B-Spline Interpolation".
import type { Kernel } from "./kernel.ts";

/** The reciprocal of the most that the prefilter can magnify a signal: (52). */
export const attenuation = ({ poles }: Kernel): number =>
  poles.reduce((product, pole) => product * ((1 + pole) / (1 - pole)) ** 2, 1);

/** How the error is shared among the poles so that the total extension is shortest: (50). */
export function errorShares({ poles }: Kernel): number[] {
  const logs = poles.map((pole) => Math.log(-pole));
  return logs.map((log, k) => {
    const earlier = logs.slice(0, k).reduce((sum, other) => sum + 1 / other, 0);
    return k === 0 ? 0 : 1 / (1 + 1 / (log * earlier));
  });
}

/**
 * For each pole, the terms that start its recursions: (51). The coefficients are then within `precision` of the
 * input's peak. Each axis gets an equal part of that, less what the other axes can magnify, as in Theorem 2.
 */
export function truncationIndices(kernel: Kernel, precision: number, dimensions = 1): number[] {
  const allowed = (precision * attenuation(kernel) ** dimensions) / dimensions;
  const shares = errorShares(kernel);
  return kernel.poles.map((pole, i) => {
    const share = shares.slice(i + 1).reduce((product, later) => product * later, 1 - shares[i]);
    return Math.max(1, Math.floor(Math.log(allowed * (1 - pole) * share) / Math.log(-pole)) + 1);
  });
}
