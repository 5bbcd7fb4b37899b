// Digital filters whose response never dies away: integrators, undamped resonators and unstable plants.
import {
  type Complex,
  complex,
  type DiscreteFilter,
  formatQuantity,
  SplinewireError,
} from "@splinewire/signal";
import { polesByDirection, ROUNDING } from "./direction.ts";

/** The largest pole that runs forwards, or 0. */
function dominantPole(filter: DiscreteFilter): Complex {
  const poles = "taps" in filter ? [] : polesByDirection(filter).forward;
  return poles.reduce((a, b) => (complex.abs(a) >= complex.abs(b) ? a : b), complex.ZERO);
}

/**
 * Whether the response dies away after its input ends.
 * @internal
 */
export const settles = (filter: DiscreteFilter): boolean => complex.abs(dominantPole(filter)) < 1 - ROUNDING;

/** Whether the response grows exponentially. */
export const grows = (filter: DiscreteFilter): boolean => complex.abs(dominantPole(filter)) > 1 + ROUNDING;

export const frequencyOf = (pole: Complex, rate: number): string =>
  formatQuantity((Math.abs(complex.arg(pole)) * rate) / (2 * Math.PI), "Hz");

/**
 * A sentence that says how fast the response grows, if it does so exponentially.
 * @internal
 */
export function growthWarnings(filter: DiscreteFilter): string[] {
  if (!grows(filter)) return [];
  const pole = dominantPole(filter);
  const doubling = formatQuantity(1 / Math.log2(complex.abs(pole)) / filter.rate, "s", 3);
  return [
    `The filter is unstable: its pole at ${frequencyOf(pole, filter.rate)} doubles the response every ${doubling}.`,
  ];
}

/** Refuses an output that has passed `limit`. `first` counts the samples from the input's start to `values[0]`. */
export function checkOverflow(
  values: Float64Array,
  first: number,
  rate: number,
  limit = Number.MAX_VALUE,
): void {
  let index = 0;
  while (index < values.length && Math.abs(values[index]) <= limit) index++;
  if (index === values.length) return;
  throw new SplinewireError(
    "unstable-filter",
    `The filter's output overflows double precision ${formatQuantity((first + index) / rate, "s", 4)} after its ` +
      `input begins, at sample ${first + index}. Shorten the signal, or make the filter stable.`,
  );
}

/**
 * The limit before a backward pass. That pass would spread an overflow to every earlier sample, and hide when it
 * came, so it is left room for its own gain.
 */
export const BACKWARD_LIMIT = 1e305;
