// The noise transfer function N(z) / D(z). Both are monic, so that the loop has a delay.
//
// On the unit circle, the squared size of either is a polynomial in t = cos ω₀ − cos ω, where ω₀ is the band's centre.
// A maximally flat D has |D|² ∝ tⁿ + rⁿ, as in Schreier's Delta Sigma Toolbox, and r sets the out-of-band gain.

import { gaussLegendre, peakGain, responseAtAngle } from "@splinewire/core-filters";
import { type Complex, complex, type DigitalFilter, SplinewireError } from "@splinewire/signal";
import { regulaFalsi } from "../regula-falsi.ts";
import { addMultiple, fromRoots, ONE, rootsOf, toBig } from "./big-polynomial.ts";
import type { Specification } from "./options.ts";

/** Gains that differ by less than this fraction are the same. */
const GAIN_TOLERANCE = 1e-9;

const centerAngle = ({ center, rate }: Specification): number => (2 * Math.PI * center) / rate;

/** 1 − cos, with its digits near 0. */
const versine = (angle: number): number => 2 * Math.sin(angle / 2) ** 2;

/**
 * The angle of each pair of zeros, rising. An odd order has one more zero, at z = 1. Of all monic polynomials,
 * Legendre's has the least mean square over an interval, so its roots leave the least noise in a narrow band.
 */
export function resonatorAngles(specification: Specification): number[] {
  const { order, center, optimalZeros, band } = specification;
  const middle = centerAngle(specification);
  const spread = optimalZeros ? band[1] - middle : 0;
  const nodes = center > 0 ? gaussLegendre(order / 2) : gaussLegendre(order).slice(Math.ceil(order / 2));
  return nodes.map(({ node }) => middle + spread * node);
}

/** exp(j angle), rounded inwards, since a pole outside the circle would run backwards in time. */
function onUnitCircle(angle: number): Complex {
  let point = complex.polar(1, angle);
  while (complex.abs(point) > 1) point = complex.scale(point, 1 - Number.EPSILON / 2);
  return point;
}

/** The root inside the unit circle of (z + 1/z) / 2 = 1 − y. */
function poleAt(y: Complex): Complex {
  const mean = complex.sub(complex.ONE, y);
  const offset = complex.sqrt(complex.mul(y, complex.sub(y, [2, 0])));
  const [a, b] = [complex.add(mean, offset), complex.sub(mean, offset)];
  return complex.inverse(complex.abs(a) > complex.abs(b) ? a : b);
}

/** The poles for these roots in t. Those below the real axis are taken to mirror those above it. */
function polesFrom(roots: readonly Complex[], middle: number): Complex[] {
  return roots
    .filter(([, im]) => im >= 0)
    .flatMap(([re, im]): Complex[] => {
      const [x, y] = poleAt([re + versine(middle), im]);
      return im === 0
        ? [[x, 0]]
        : [
            [x, Math.abs(y)],
            [x, -Math.abs(y)],
          ];
    });
}

/** The roots of tⁿ + rⁿ that are not below the real axis. */
function flatRoots(order: number, radius: number): Complex[] {
  return Array.from({ length: Math.ceil(order / 2) }, (_, k) =>
    2 * k + 1 === order ? [-radius, 0] : complex.polar(radius, ((2 * k + 1) * Math.PI) / order),
  );
}

/** Where a rising function is zero. It brackets that from 0, then closes in. */
function findCrossing(f: (x: number) => number): number {
  let [a, fa] = [0, f(0)];
  let [b, fb] = [a, fa];
  const step = fa > 0 ? -1.5 : 1.5;
  for (let k = 0; k < 40 && fa * fb > 0; k++) [a, fa, b, fb] = [b, fb, b + step, f(b + step)];
  if (!(fa * fb < 0)) return b;
  return regulaFalsi((x) => -f(x), Math.min(a, b), Math.max(a, b), { width: 1e-14, residual: 1e-14 });
}

export function noiseTransferFunction(
  specification: Specification,
  angles: readonly number[],
): DigitalFilter {
  const { order, rate, outOfBandGain } = specification;
  const middle = centerAngle(specification);
  const lone = order % 2 === 1;
  const zeros = angles.map(onUnitCircle).flatMap((zero) => [zero, complex.conj(zero)]);
  if (lone) zeros.unshift(complex.ONE);
  const withPoles = (poles: readonly Complex[]): DigitalFilter => ({ zeros, poles, gain: 1, delay: 0, rate });

  const finite = withPoles(zeros.map(() => complex.ZERO));
  const most = peakGain(finite);
  if (Math.abs(outOfBandGain / most.gain - 1) < GAIN_TOLERANCE) return finite;
  if (outOfBandGain > most.gain) {
    throw new SplinewireError(
      "invalid-argument",
      `An out-of-band gain of ${outOfBandGain} cannot be reached: with every pole at z = 0, these zeros give only ` +
        `${Math.floor(most.gain * 1e6) / 1e6}. Ask for that or less, or raise the order.`,
    );
  }

  const peakAngle = (2 * Math.PI * most.frequency) / rate;
  const fit = (rootsFor: (radius: number) => Complex[]): DigitalFilter => {
    const at = (logRadius: number): DigitalFilter =>
      withPoles(polesFrom(rootsFor(Math.exp(logRadius)), middle));
    return at(findCrossing((x) => Math.log(complex.abs(responseAtAngle(at(x), peakAngle)) / outOfBandGain)));
  };
  const flat = fit((radius) => flatRoots(order, radius));
  if (peakGain(flat).gain <= outOfBandGain * (1 + GAIN_TOLERANCE)) return flat;

  // In a wide band, flat poles fall among the zeros and the gain peaks there. With |D|² ∝ |N|² + rⁿ, as in an
  // inverse Chebyshev filter, it can peak only where |N| does.
  const notches = angles.map((angle) => complex.from(versine(angle) - versine(middle)));
  const squared = fromRoots([...notches, ...notches, ...(lone ? [complex.ZERO] : [])]);
  return fit((radius) => rootsOf(addMultiple(squared, toBig(radius ** order), [ONE])));
}

const PANELS = 32;

/** The mean of |NTF|² over the band. */
export function meanSquareInBand(ntf: DigitalFilter, [low, high]: Specification["band"]): number {
  let sum = 0;
  for (const { node, weight } of gaussLegendre(8)) {
    for (let panel = 0; panel < PANELS; panel++) {
      const angle = low + ((high - low) * (panel + (1 + node) / 2)) / PANELS;
      sum += weight * complex.abs(responseAtAngle(ntf, angle)) ** 2;
    }
  }
  return sum / (2 * PANELS);
}
