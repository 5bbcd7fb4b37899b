import {
  complex,
  type DigitalFilter,
  type DiscreteFilter,
  type FirFilter,
  SplinewireError,
} from "@splinewire/signal";
import { impulseResponse } from "./apply.ts";
import { causalRadiusFor, polesByDirection } from "./direction.ts";
import { convolveSequences } from "./fir.ts";
import { noiseGain } from "./gain.ts";
import { settles } from "./growth.ts";
import { polynomialRoots } from "./roots.ts";

const MAX_ROOTS = 512;

/** Drops the taps at each end that are at most `floor` times the largest. */
function trimmed({ taps, delay, rate }: FirFilter, floor: number): FirFilter {
  const least = floor * taps.reduce((top, tap) => Math.max(top, Math.abs(tap)), 0);
  const matters = (tap: number): boolean => Math.abs(tap) > least;
  const first = Math.max(0, taps.findIndex(matters));
  return {
    taps: taps.slice(first, Math.max(first, taps.findLastIndex(matters)) + 1),
    delay: delay + first,
    rate,
  };
}

/**
 * An FIR filter as zeros and a gain. One that is already factored is returned as it is. Refuses over 513
 * taps.
 */
export function factorFilter(filter: DiscreteFilter): DigitalFilter {
  if (!("taps" in filter)) return filter;
  const { taps, delay, rate } = trimmed(filter, 1e-20);
  if (taps.length > MAX_ROOTS + 1)
    throw new SplinewireError(
      "limit-exceeded",
      `A filter of ${taps.length} taps has too many zeros to find.`,
    );
  return { zeros: taps.length > 1 ? polynomialRoots(taps) : [], poles: [], gain: taps[0], delay, rate };
}

/**
 * The filter as FIR taps. An IIR response is cut off where it has fallen to `precision` of its peak, 1e-17 by
 * default. Refuses a pole on or very near the unit circle, and a response that grows.
 */
export function toFir(filter: DiscreteFilter, precision = 1e-17): FirFilter {
  if ("taps" in filter) return filter;
  const { channels, start, rate } = impulseResponse(filter, {
    precision: (settles(filter) && (precision * noiseGain(filter)) / 10) || precision,
  });
  return trimmed({ taps: Array.from(channels[0]), delay: Math.round(start * rate), rate }, precision);
}

/**
 * One filter after the other. They must have the same rate, which is not checked. Every pole keeps its direction,
 * so a growing pole that lies beyond an anticausal one is refused.
 */
export function cascadeFilters(first: DigitalFilter, second: DiscreteFilter): DigitalFilter;
/** The same for any two. The result has taps if both do, and otherwise zeros and poles. */
export function cascadeFilters(first: DiscreteFilter, second: DiscreteFilter): DiscreteFilter;
export function cascadeFilters(first: DiscreteFilter, second: DiscreteFilter): DiscreteFilter {
  if ("taps" in first && "taps" in second)
    return {
      ...first,
      taps: Array.from(convolveSequences(first.taps, second.taps)),
      delay: first.delay + second.delay,
    };
  const a = factorFilter(first);
  const b = factorFilter(second);
  const parts = [a, b].map(polesByDirection);
  return {
    zeros: [...a.zeros, ...b.zeros],
    poles: [...a.poles, ...b.poles],
    gain: a.gain * b.gain,
    delay: a.delay + b.delay,
    rate: a.rate,
    ...causalRadiusFor(
      parts.flatMap(({ forward }) => forward),
      parts.flatMap(({ backward }) => backward),
      "Give the two-sided filter a latency, which makes it causal.",
    ),
  };
}

/**
 * `H(-z)`, which swaps low and high frequencies.
 * @internal
 */
export function alternateFilter(filter: DigitalFilter): DigitalFilter;
/** @internal */
export function alternateFilter(filter: DiscreteFilter): DiscreteFilter;
export function alternateFilter(filter: DiscreteFilter): DiscreteFilter {
  const signed = (value: number, power: number): number => (power % 2 ? 0 - value : value);
  if ("taps" in filter)
    return { ...filter, taps: filter.taps.map((tap, k) => signed(tap, k + filter.delay)) };
  const { zeros, poles, gain, delay, rate, causalRadius } = filter;
  return {
    zeros: zeros.map(complex.neg),
    poles: poles.map(complex.neg),
    gain: signed(gain, delay),
    delay,
    rate,
    ...(causalRadius && { causalRadius }),
  };
}
