// Gustavsen and Semlyen, "Rational Approximation of Frequency Domain Responses by Vector Fitting", 1999, with the relaxed
// constraint of Gustavsen, "Improving the Pole Relocating Properties of Vector Fitting", 2006. A weight σ(s) that has
// the present poles is fitted so that σ H has them too, and its zeros are the next poles.
import { aberthIteration, pairConjugates } from "@splinewire/core-filters/internal";
import { type Complex, complex } from "@splinewire/signal";
import { reduce, solve } from "./least-squares.ts";
import type { Weighted } from "./points.ts";

const MAX_ROUNDS = 8;

/** Real poles, and the upper one of each complex pair. */
type Poles = readonly Complex[];

const withConjugates = (poles: Poles): Complex[] =>
  poles.flatMap((pole) => (pole[1] ? [pole, complex.conj(pole)] : [pole]));

function upperOf(roots: readonly Complex[]): Complex[] {
  const { pairs, reals } = pairConjugates(roots, 1e9);
  return [...pairs, ...reals.map(complex.from)];
}

/**
 * The weighted partial fractions, and then the constant. Each holds a real and an imaginary part for every point, and a spare
 * row. A pair has the sum and the difference of its two fractions, so that all coefficients are real.
 */
function basisOf(points: readonly Weighted[], poles: Poles): Float64Array[] {
  const empty = (): Float64Array => new Float64Array(2 * points.length + 1);
  const columns = poles.flatMap(([re, im]) => {
    const [sum, difference] = [empty(), empty()];
    for (let k = 0; k < points.length; k++) {
      const { omega, weight } = points[k];
      const near = weight / (re * re + (omega - im) ** 2);
      const far = im ? weight / (re * re + (omega + im) ** 2) : 0;
      sum[2 * k] = -re * (near + far);
      sum[2 * k + 1] = -(omega - im) * near - (omega + im) * far;
      difference[2 * k] = (omega - im) * near - (omega + im) * far;
      difference[2 * k + 1] = -re * (near - far);
    }
    return im ? [sum, difference] : [sum];
  });
  const constant = empty();
  for (let k = 0; k < points.length; k++) constant[2 * k] = points[k].weight;
  return [...columns, constant];
}

/** The zeros of a sum of partial fractions. Found from the sum itself, small ones are as exact as large ones. */
function zerosOf(poles: Poles, coefficients: Float64Array): Complex[] {
  const all = withConjugates(poles);
  const residues = all.map(
    ([, im], k): Complex =>
      im > 0
        ? [coefficients[k], coefficients[k + 1]]
        : im < 0
          ? [coefficients[k - 1], -coefficients[k]]
          : [coefficients[k], 0],
  );
  const limit = 1e12 * Math.max(1, ...all.map(complex.abs));
  function stepAt([x, y]: Complex): Complex {
    let [re, im, slopeRe, slopeIm, sumRe, sumIm] = [coefficients[all.length], 0, 0, 0, 0, 0];
    for (let k = 0; k < all.length; k++) {
      const square = (x - all[k][0]) ** 2 + (y - all[k][1]) ** 2;
      const a = (x - all[k][0]) / square;
      const b = (all[k][1] - y) / square;
      const c = residues[k][0] * a - residues[k][1] * b;
      const d = residues[k][0] * b + residues[k][1] * a;
      re += c;
      im += d;
      slopeRe -= c * a - d * b;
      slopeIm -= c * b + d * a;
      sumRe += a;
      sumIm += b;
    }
    const step = complex.inverse(complex.add(complex.div([slopeRe, slopeIm], [re, im]), [sumRe, sumIm]));
    return Number.isFinite(complex.abs(step)) && Math.hypot(x, y) < limit ? step : complex.ZERO;
  }
  const roots = all.map((pole, k) => complex.mul(pole, complex.add(complex.ONE, complex.polar(0.01, 1 + k))));
  aberthIteration(roots, stepAt, 1e-12, 80);
  return roots;
}

function relocate(points: readonly Weighted[], poles: Poles): Complex[] {
  const basis = basisOf(points, poles);
  const last = 2 * points.length;
  const size = Math.hypot(...points.map(({ value, weight }) => weight * complex.abs(value))) / points.length;
  const weighted = basis.map((column) => {
    const product = new Float64Array(column.length);
    for (let k = 0; k < points.length; k++) {
      const { value, weight } = points[k];
      product[2 * k] = value[1] * column[2 * k + 1] - value[0] * column[2 * k];
      product[2 * k + 1] = -value[0] * column[2 * k + 1] - value[1] * column[2 * k];
      // The last row keeps the mean of σ's real part at 1, and so σ from vanishing.
      if (weight > 0) product[last] += (size * column[2 * k]) / weight;
    }
    return product;
  });
  const target = new Float64Array(last + 1).fill(size * points.length, last);
  const solution = solve(reduce([...basis, ...weighted, target]));
  return solution.every(Number.isFinite)
    ? zerosOf(poles, solution.subarray(basis.length))
    : withConjugates(poles);
}

/** Reflects a pole into the left half-plane, and keeps it within reach of the band. */
function stable(pole: Complex, low: number, high: number): Complex {
  const size = complex.abs(pole);
  const kept = Math.max(low * 1e-6, Math.min(high * 1e6, size));
  return size === 0
    ? [-kept, 0]
    : [-Math.max(Math.abs(pole[0] / size), 1e-9) * kept, (pole[1] / size) * kept];
}

/** Lightly damped pairs, spread over the logarithm of frequency. */
export function startingPoles(points: readonly Weighted[], order: number): Complex[] {
  const [low, high] = [points[0].omega, points[points.length - 1].omega];
  const count = order >> 1;
  const pairs = Array.from({ length: count }, (_, k): Complex => {
    const omega = low * (high / low) ** ((k + 0.5) / count);
    return [-omega * Math.min(0.3, Math.log(high / low) / (4 * count)), omega];
  });
  return withConjugates(order % 2 ? [...pairs, [-Math.sqrt(low * high), 0]] : pairs);
}

/** The start that suits a smooth response. */
export function realPoles(points: readonly Weighted[], order: number): Complex[] {
  const [low, high] = [points[0].omega, points[points.length - 1].omega];
  return Array.from({ length: order }, (_, k) => [-low * (high / low) ** ((k + 0.5) / order), 0]);
}

/** Stable poles, and as many zeros. */
export function vectorFit(
  points: readonly Weighted[],
  start: readonly Complex[],
): { zeros: Complex[]; poles: Complex[] } {
  const [low, high] = [points[0].omega, points[points.length - 1].omega];
  let poles = upperOf(start);
  for (let round = 0; round < MAX_ROUNDS && poles.length > 0; round++) {
    const old = poles;
    poles = upperOf(relocate(points, old)).map((pole) => stable(pole, low, high));
    if (poles.every((pole) => old.some((other) => complex.distance(pole, other) < -1e-3 * pole[0]))) break;
  }
  const target = Float64Array.from([
    ...points.flatMap(({ value, weight }) => complex.scale(value, weight)),
    0,
  ]);
  const coefficients = solve(reduce([...basisOf(points, poles), target]));
  return { zeros: zerosOf(poles, coefficients), poles: withConjugates(poles) };
}
