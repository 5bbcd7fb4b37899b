// Which way in time a digital filter's poles run.
import {
  type Complex,
  complex,
  type DigitalFilter,
  type DiscreteFilter,
  SplinewireError,
} from "@splinewire/signal";

/** How far from the unit circle rounding may put a pole that belongs on it. */
export const ROUNDING = 8 * Number.EPSILON;

/**
 * The poles that run forwards in time, and the anticausal ones.
 * @internal
 */
export function polesByDirection({
  poles,
  causalRadius = 1,
}: Pick<DigitalFilter, "poles" | "causalRadius">): {
  forward: Complex[];
  backward: Complex[];
} {
  return {
    forward: poles.filter((pole) => complex.abs(pole) <= causalRadius),
    backward: poles.filter((pole) => complex.abs(pole) > causalRadius),
  };
}

/**
 * The field to spread into a filter so that its poles run these ways, which is no field if none is needed.
 * Refuses, with `cure`, directions that no radius separates: the response is then a sum that diverges.
 * @internal
 */
export function causalRadiusFor(
  forward: readonly Complex[],
  backward: readonly Complex[] = [],
  cure = "Raise the sample rate.",
): Pick<DigitalFilter, "causalRadius"> {
  const growth = Math.max(1, ...forward.map(complex.abs));
  if (growth === 1) return {};
  // The margin is for a reader whose magnitudes round differently.
  const causalRadius = growth * (1 + ROUNDING);
  const fading = Math.min(...backward.map(complex.abs));
  if (causalRadius < fading) return { causalRadius };
  const cause = Number.isFinite(growth)
    ? `by a factor of ${growth.toPrecision(4)} a sample, and the filter's look-ahead fades only by ${fading.toPrecision(4)}`
    : "without bound in one sample";
  throw new SplinewireError("unstable-filter", `A pole makes the response grow ${cause}. ${cure}`);
}

/**
 * Whether the filter has no anticausal pole, which is one beyond its `causalRadius`, and so runs only
 * forwards. A negative `delay` is allowed, as it only adds latency.
 */
export function isCausal(filter: DiscreteFilter): boolean {
  return "taps" in filter || polesByDirection(filter).backward.length === 0;
}
