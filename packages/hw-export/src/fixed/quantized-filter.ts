import { polynomialRoots } from "@splinewire/core-filters";
import { type Complex, complex } from "@splinewire/signal";
import { feedbackOf, INPUT, OUTPUT, type Step, togetherOf } from "../structure/structure.ts";

/** The poles of a structure's IIR sections. */
export const polesOf = (steps: readonly Step[]): Complex[] =>
  togetherOf(steps).flatMap(([step]) => {
    const [a1, a2] = feedbackOf(step, steps);
    return step.control ? [] : polynomialRoots([1, -a1, -a2]).filter((pole) => complex.abs(pole) > 0);
  });

/** The frequency response of linear, time-invariant steps, at an angle in radians per sample. */
export function responseOf(steps: readonly Step[], angle: number): Complex {
  const responses = new Map<string, Complex>();
  const weightOf = ({ terms }: Step, signal: string): Complex =>
    complex.sum(
      terms.flatMap(({ gain, source }) =>
        source?.signal === signal ? [complex.polar(gain, -angle * source.lag)] : [],
      ),
    );
  const recursionOf = (step: Step): Complex => complex.sub(complex.ONE, weightOf(step, step.name));
  for (const step of steps) {
    const known = [INPUT, ...responses.keys()];
    const numerator = complex.sum(
      known.map((signal) => complex.mul(weightOf(step, signal), responses.get(signal) ?? complex.ONE)),
    );
    // A partner that is still to come reads only this step and itself.
    const partner = steps.find(({ name }) => name === step.partner && !responses.has(name));
    const around = partner
      ? complex.div(
          complex.mul(weightOf(step, partner.name), weightOf(partner, step.name)),
          recursionOf(partner),
        )
      : complex.ZERO;
    responses.set(step.name, complex.div(numerator, complex.sub(recursionOf(step), around)));
  }
  return responses.get(OUTPUT) ?? complex.ZERO;
}
