// Over a narrow band, a delay turns the carrier's phase far more than it tilts it, so every half turn is a local minimum.
import { complex } from "@splinewire/signal";
import { excessDelay } from "./minimum-phase.ts";
import { degreeOf, type Model, modelOf, rootsOf, valueAt } from "./model.ts";
import { median, type Problem } from "./points.ts";
import { type Fitted, refine } from "./refine.ts";
import { bestOf } from "./score.ts";

/** The delay that lines a model's phase up with the data's, but for a sign. The search starts from `around`. */
export function alignedDelay(model: Model, { points }: Problem, around: number): number {
  const omegas = points.map(({ omega }) => omega);
  const phasors = points.map(({ omega, value, weight }) =>
    complex.scale(complex.mul(value, complex.conj(valueAt({ ...model, delay: 0 }, omega))), weight ** 2),
  );
  const slope = excessDelay(omegas, phasors, around);
  const [re, im] = complex.sum(
    phasors.map((phasor, k) => complex.mul(phasor, complex.polar(1, omegas[k] * slope))),
  );
  return slope - Math.atan(im / re) / median(omegas);
}

/** Zeros far from the band may only be making up for a wrong turn. A plain band-pass has all of its at the origin. */
export function withPlainZeros(fit: Fitted, problem: Problem): Fitted {
  const poles = rootsOf(fit.model.poles);
  const trials = Array.from({ length: degreeOf(fit.model.poles) }, (_, atOrigin) => {
    const rest = { atOrigin, delay: 0, seeksDelay: true };
    const delay = alignedDelay(modelOf([], poles, rest, problem), problem, fit.model.delay);
    return refine(modelOf([], poles, { ...rest, delay }, problem), problem, 20);
  });
  return bestOf([fit, ...trials], problem);
}
