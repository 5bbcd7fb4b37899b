import { type AnalogFilter, type Complex, checkPositive, complex, fromDecibels } from "@splinewire/signal";
import type { BigComplex } from "../dyadic.ts";
import { integerPolynomialRoots } from "../roots.ts";
import { type BandOptions, designBand } from "./bands.ts";

export interface RippleOption {
  /** The pass band's peak-to-peak ripple, in dB. */
  readonly ripple: number;
}

export interface AttenuationOption {
  /** The stop band's least attenuation, in dB. */
  readonly attenuation: number;
}

/** The epsilon for which 1 / (1 + epsilon²) is this far down. */
export const epsilonOf = (decibels: number): number => Math.sqrt(Math.expm1((decibels * Math.LN10) / 10));

function onEllipse(order: number, width: number, height: number): Complex[] {
  return Array.from({ length: order }, (_, k) => {
    const angle = (Math.PI * (order - 1 - 2 * k)) / (2 * order);
    return [-width * Math.cos(angle), height * Math.sin(angle)];
  });
}

function chebyshevPoles(order: number, epsilon: number): Complex[] {
  const spread = Math.asinh(1 / epsilon) / order;
  return onEllipse(order, Math.sinh(spread), Math.cosh(spread));
}

/** Maximally flat, and 3 dB down at the cutoff. */
export function butterworth(options: BandOptions): AnalogFilter {
  return designBand(options, (order) => ({ zeros: [], poles: onEllipse(order, 1, 1), dcGain: 1 }));
}

/** Equal ripple in the pass band, which ends at the cutoff. */
export function chebyshev1(options: BandOptions & RippleOption): AnalogFilter {
  checkPositive("The ripple", options.ripple);
  return designBand(options, (order) => ({
    zeros: [],
    poles: chebyshevPoles(order, epsilonOf(options.ripple)),
    dcGain: order % 2 === 1 ? 1 : fromDecibels(-options.ripple),
  }));
}

/** Equal ripple in the stop band, which starts at the cutoff. */
export function chebyshev2(options: BandOptions & AttenuationOption): AnalogFilter {
  checkPositive("The attenuation", options.attenuation);
  return designBand(options, (order) => ({
    zeros: onEllipse(order, 0, 1)
      .filter(([, im]) => im !== 0)
      .map(([, im]) => [0, 1 / im]),
    poles: chebyshevPoles(order, 1 / epsilonOf(options.attenuation)).map(complex.inverse),
    dcGain: 1,
  }));
}

function reverseBesselPolynomial(order: number): BigComplex[] {
  const coefficients = [1n];
  for (let k = 0; k < order; k++) {
    coefficients.push((coefficients[k] * BigInt((order + k + 1) * (order - k))) / BigInt(2 * (k + 1)));
  }
  return coefficients.map((coefficient) => [coefficient, 0n]);
}

function halfPowerFrequency(poles: readonly Complex[]): number {
  let [low, high] = [0, poles.length + 1];
  for (let step = 0; step < 64; step++) {
    const middle = (low + high) / 2;
    const gain = poles.reduce(
      (all, pole) => (all * complex.abs(pole)) / complex.distance([0, middle], pole),
      1,
    );
    if (gain > Math.SQRT1_2) low = middle;
    else high = middle;
  }
  return high;
}

/** Maximally flat group delay, and 3 dB down at the cutoff. */
export function bessel(options: BandOptions): AnalogFilter {
  return designBand(options, (order) => {
    const poles = integerPolynomialRoots(reverseBesselPolynomial(order));
    const edge = halfPowerFrequency(poles);
    return { zeros: [], poles: poles.map((pole) => complex.scale(pole, 1 / edge)), dcGain: 1 };
  });
}

/** Equal, buffered RC stages, each with its corner at the cutoff. */
export function rc(options: BandOptions): AnalogFilter {
  return designBand(options, (order) => ({
    zeros: [],
    poles: Array.from({ length: order }, () => [-1, 0]),
    dcGain: 1,
  }));
}
