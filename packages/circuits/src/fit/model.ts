// A filter as a product of real factors of first and second order, which keeps its digits however deep its stopband.
import { pairConjugates } from "@splinewire/core-filters/internal";
import { type Complex, complex } from "@splinewire/signal";
import type { Problem, Weighted } from "./points.ts";

/** `c₀ + c₁ s`, or with `c₂ s²` too. */
export type Factor = readonly number[];

/** `gain · s^atOrigin · exp(−s delay) · ∏ zeros / ∏ poles`. Every coefficient of a pole's factor is positive, so it is stable. */
export interface Model {
  readonly gain: number;
  readonly zeros: readonly Factor[];
  readonly poles: readonly Factor[];
  readonly atOrigin: number;
  readonly delay: number;
  /** Whether the delay is one of the unknowns. */
  readonly seeksDelay: boolean;
}

export const degreeOf = (factors: readonly Factor[]): number =>
  factors.reduce((sum, { length }) => sum + length - 1, 0);

export const unknownsOf = ({ zeros, poles, seeksDelay }: Model): number =>
  1 + degreeOf(zeros) + degreeOf(poles) + Number(seeksDelay);

/** Neighbouring real roots share a factor, so that they are free to become a complex pair. */
export function factorsOf(roots: readonly Complex[]): Factor[] {
  const { pairs, reals } = pairConjugates(roots, 1e9);
  reals.sort((a, b) => Math.abs(a) - Math.abs(b));
  const factors = pairs.map(([re, im]) => [re * re + im * im, -2 * re, 1]);
  for (let k = 0; k < reals.length; k++) {
    const [own, next] = [reals[k], reals[k + 1]];
    if (Math.abs(next) < 4 * Math.abs(own)) factors.push([own * next, -own - reals[++k], 1]);
    else factors.push([-own, 1]);
  }
  return factors.map((factor) => factor.map((value) => value / Math.hypot(...factor)));
}

/** A root that has gone to infinity is left out. */
export function rootsOf(factors: readonly Factor[]): Complex[] {
  const roots = factors.flatMap(([c, b, a]): Complex[] => {
    if (!a) return [[-c / b, 0]];
    const discriminant = b * b - 4 * a * c;
    if (discriminant < 0)
      return [1, -1].map((sign) => [-b / (2 * a), (sign * Math.sqrt(-discriminant)) / (2 * Math.abs(a))]);
    const larger = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
    return [
      [larger / a, 0],
      [larger ? c / larger : 0, 0],
    ];
  });
  return roots.filter((root) => Number.isFinite(complex.abs(root)));
}

export function valueAt({ gain, zeros, poles, atOrigin, delay }: Model, omega: number): Complex {
  const angle = (atOrigin * Math.PI) / 2 - omega * delay;
  const size = gain * omega ** atOrigin;
  let re = angle === 0 ? size : size * Math.cos(angle);
  let im = angle === 0 ? 0 : size * Math.sin(angle);
  for (let k = 0; k < zeros.length + poles.length; k++) {
    const isZero = k < zeros.length;
    const factor = isZero ? zeros[k] : poles[k - zeros.length];
    let a = factor.length > 2 ? factor[0] - factor[2] * omega * omega : factor[0];
    let b = factor[1] * omega;
    if (!isZero) {
      const square = a * a + b * b;
      a /= square;
      b /= -square;
    }
    const turned = re * a - im * b;
    im = re * b + im * a;
    re = turned;
  }
  return [re, im];
}

/** The data less the model. With no phase, the model is given the floor that the measured gain has. */
export function residualAt(
  { hasPhase, floor }: Omit<Problem, "points">,
  data: Complex,
  fitted: Complex,
): Complex {
  return hasPhase
    ? complex.sub(data, fitted)
    : [complex.abs(data) - Math.hypot(fitted[0], fitted[1], floor), 0];
}

/** Each point's weighted error. */
export const missesOf = (model: Model, problem: Problem): number[] =>
  problem.points.map(
    ({ omega, value, weight }) => weight * complex.abs(residualAt(problem, value, valueAt(model, omega))),
  );

/** The weighted RMS error. */
export function errorOf(model: Model, problem: Problem): number {
  let sum = 0;
  let count = 0;
  for (const { omega, value, weight } of problem.points) {
    if (weight === 0) continue;
    const [re, im] = residualAt(problem, value, valueAt(model, omega));
    sum += (re * re + im * im) * weight * weight;
    count++;
  }
  return Math.sqrt(sum / count) || (sum === 0 ? 0 : Infinity);
}

/** The model with these roots, and with the gain that suits the data best. */
export function modelOf(
  zeros: readonly Complex[],
  poles: readonly Complex[],
  rest: Pick<Model, "atOrigin" | "delay" | "seeksDelay">,
  { points, hasPhase }: Problem,
): Model {
  const shape = { ...rest, gain: 1, zeros: factorsOf(zeros), poles: factorsOf(poles) };
  const weighted = ({ weight }: Weighted, value: Complex): Complex =>
    complex.scale(hasPhase ? value : [complex.abs(value), 0], weight);
  let [along, square] = [0, 0];
  for (const point of points) {
    const [data, fitted] = [weighted(point, point.value), weighted(point, valueAt(shape, point.omega))];
    along += data[0] * fitted[0] + data[1] * fitted[1];
    square += fitted[0] ** 2 + fitted[1] ** 2;
  }
  return { ...shape, gain: along / square || 1 };
}

/** The model of least phase that has the same gain. */
export function reflected(model: Model, problem: Problem): Model {
  const zeros = rootsOf(model.zeros).map(([re, im]) => [-Math.abs(re), im] as const);
  return modelOf(zeros, rootsOf(model.poles), model, problem);
}
