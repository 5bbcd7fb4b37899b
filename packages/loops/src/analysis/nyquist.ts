// A sampled loop's stability by the Nyquist criterion, which needs no closed-loop poles, however long the dead time.
import { responseAtAngle } from "@splinewire/core-filters";
import { type Complex, complex, type DigitalFilter } from "@splinewire/signal";
import type { Crossover } from "./margins.ts";

/** The contour passes just outside the unit circle, and so round any pole that is on it. */
const isOutside = (root: Complex): boolean => complex.abs(root) > 1 + 1e-12;

/** The phase of 1 − root/z at z = exp(j angle), with no jumps of 2π. */
function phaseOfFactor(root: Complex, angle: number): number {
  const turned = complex.mul(root, complex.polar(1, -angle));
  if (!isOutside(root)) return complex.arg(complex.sub(complex.ONE, turned));
  return (
    complex.arg(complex.neg(root)) - angle + complex.arg(complex.sub(complex.ONE, complex.inverse(turned)))
  );
}

/**
 * How far L stays from −1 where it could pass through it: at its crossovers, and where it is real. It is negative if
 * the closed loop is unstable. The crossovers' frequencies do not depend on L's delay.
 */
export function stabilityMargin(loopGain: DigitalFilter, crossovers: readonly Crossover[]): number {
  const { zeros, poles, gain, delay, rate } = loopGain;
  const total = (roots: readonly Complex[], angle: number): number =>
    roots.reduce((sum, root) => sum + phaseOfFactor(root, angle), 0);
  const turnsAt = (angle: number): number =>
    Math.floor(
      ((gain < 0 ? 0 : Math.PI) + total(zeros, angle) - total(poles, angle) - delay * angle) / (2 * Math.PI),
    );
  const angles = crossovers.map(({ frequency }) => (2 * Math.PI * frequency) / rate);
  // With no crossover, any angle will do to start from.
  const round = angles.length > 0 ? [...angles.map((angle) => -angle).reverse(), ...angles] : [1];
  // L can go round −1 only while it is outside the unit circle.
  const encirclements = round.reduce((sum, from, k) => {
    const to = round[k + 1] ?? round[0] + 2 * Math.PI;
    const isLarge = complex.abs(responseAtAngle(loopGain, from + 0.618 * (to - from))) > 1;
    return isLarge ? sum + turnsAt(to) - turnsAt(from) : sum;
  }, 0);
  const distances = [0, ...angles, Math.PI].map((angle) =>
    complex.abs(complex.add(complex.ONE, responseAtAngle(loopGain, angle))),
  );
  return (encirclements === poles.filter(isOutside).length ? 1 : -1) * Math.min(1, ...distances);
}
