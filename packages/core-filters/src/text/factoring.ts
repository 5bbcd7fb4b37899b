// From an exact transfer function to a filter's roots, which are the first thing to be rounded.

import { type AnalogFilter, type Complex, complex, type DiscreteFilter } from "@splinewire/signal";
import { cancelRoots, tidied } from "../cancel.ts";
import { MAX_DIGITAL_ORDER, MAX_ORDER } from "../checks.ts";
import { customFilter, digitalFilter, firFilter } from "../custom.ts";
import { causalRadiusFor } from "../direction.ts";
import { integerPolynomialRoots } from "../roots.ts";
import { times, toDouble, toPower } from "./fraction.ts";
import { divideOut, expand, isZero, type Rational } from "./rational.ts";
import { refuseSize } from "./refuse.ts";

/** The roots of the factors, without those that cancel, and the gain that makes each factor monic. */
function factored({ gain, factors }: Rational, limit: number): AnalogFilter {
  const [zeros, poles] = [1, -1].map((sign) => {
    const side = factors.filter(({ power }) => sign * power > 0);
    const count = side.reduce(
      (sum, { polynomial, power }) => sum + sign * power * (polynomial.length - 1),
      0,
    );
    if (count > limit)
      refuseSize(`There are ${count} ${sign > 0 ? "zeros" : "poles"}, and the limit is ${limit}.`);
    return side.flatMap(({ polynomial, power }) => {
      const roots = integerPolynomialRoots(polynomial.map((value) => [value, 0n] as const).reverse()).map(
        tidied,
      );
      return Array.from({ length: sign * power }, () => roots).flat();
    });
  });
  const leading = toDouble(
    factors.reduce(
      (product, { polynomial, power }) =>
        times(product, toPower([polynomial[polynomial.length - 1], 1n], power)),
      gain,
    ),
  );
  if (!(Math.abs(leading) > 1e-300 && Math.abs(leading) < Infinity))
    refuseSize("Its gain is beyond the range of double precision.");
  return { ...cancelRoots(zeros, poles), gain: leading };
}

export function analogOf(value: Rational): AnalogFilter {
  if (isZero(value)) return customFilter({ gain: 0 });
  const { zeros, poles, gain } = factored(value, MAX_ORDER);
  const atOrigin = (count: number): number[] => new Array(Math.max(0, count)).fill(0);
  return customFilter({
    zeros: [...zeros, ...atOrigin(value.shift)],
    poles: [...poles, ...atOrigin(-value.shift)],
    gain,
  });
}

/** `gain · z^shift · ∏(z − zero) / ∏(z − pole)`, in which every pole runs forwards. */
export function digitalOfRoots(
  { zeros, poles, gain }: AnalogFilter,
  rate: number,
  shift = 0,
): DiscreteFilter {
  const delay = poles.length - zeros.length - shift;
  const apart = (roots: readonly Complex[]): Complex[] => roots.filter((root) => complex.abs(root) > 0);
  return digitalFilter({
    zeros: apart(zeros),
    poles: apart(poles),
    gain,
    delay,
    rate,
    ...causalRadiusFor(poles),
  });
}

/** Taps if it has no denominator, and otherwise roots. */
export function digitalOf(written: Rational, rate: number): DiscreteFilter {
  const value = divideOut(written);
  if (isZero(value)) return firFilter([0], { rate });
  if (value.factors.some(({ power }) => power < 0))
    return digitalOfRoots(factored(value, MAX_DIGITAL_ORDER), rate, value.shift);
  const taps = expand(value.factors).map((whole) => toDouble(times(value.gain, [whole, 1n])));
  return firFilter(taps.toReversed(), { rate, delay: 1 - taps.length - value.shift });
}
