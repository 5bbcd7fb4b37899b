// A section whose poles are near z = 1, with the poles' distance from 1 for its coefficients. The direct form's are near 2 and
// −1, so it keeps few digits of that distance, and it magnifies rounding by the square of what this form does.
import type { Biquad } from "./causal.ts";
import { type Step, type Tap, type Term, tapOf } from "./structure.ts";

/** Further from z = 1 than this, the direct form does as well. */
const NEAR = 0.5;

export const isNearOne = ({ a: [, a1, a2] }: Biquad): boolean =>
  Math.abs(1 + a1 + a2) < (a2 === 0 ? NEAR : NEAR ** 2);

/**
 * With the poles at r₁ and r₂, and w = 0, or at r₁ ± j√−w with r₂ = r₁:
 *
 *     p[n] = r₁ p[n−1] + w q[n−1] + u[n]
 *     q[n] = r₂ q[n−1] + p[n−1]
 *     y[n] = u[n] + c₁ p[n−1] + c₂ q[n−1]
 */
export function stateSpaceSteps({ b, a }: Biquad, input: Tap, name: string, purpose: string): Step[] {
  const middle = -a[1] / 2;
  const discriminant = middle * middle - a[2];
  const spread = Math.sqrt(Math.max(0, discriminant));
  const [r1, r2] = a[2] === 0 ? [-a[1], 0] : [middle + spread, middle - spread];
  const [c1, c2] = [b[1] - a[1], b[2] - a[2] + r2 * (b[1] - a[1])];
  const [p, q] = [`${name}_p`, `${name}_q`];
  const term = (gain: number, signal: string): Term[] =>
    gain === 0 ? [] : [{ gain, source: tapOf(signal, 1) }];
  const whole = (source: Tap): Term => ({ gain: 1, source, exact: true });
  const isPair = discriminant < 0;
  // The small terms come first, so that floating point adds them up before it rounds to the state's size.
  const states: Step[] = [
    {
      name: p,
      purpose: `${purpose}, first state`,
      terms: [...term(r1 - 1, p), ...term(Math.min(0, discriminant), q), whole(input), whole(tapOf(p, 1))],
      ...(isPair && { partner: q }),
    },
    {
      name: q,
      purpose: `${purpose}, second state`,
      terms: [
        ...(r2 === 0 ? [] : term(r2 - 1, q)),
        whole(tapOf(p, 1)),
        ...(r2 === 0 ? [] : [whole(tapOf(q, 1))]),
      ],
      ...(isPair && { partner: p }),
    },
  ];
  return [
    ...states.slice(0, isPair || c2 !== 0 ? 2 : 1),
    { name, purpose, terms: [...term(c1, p), ...term(c2, q), whole(input)] },
  ];
}
