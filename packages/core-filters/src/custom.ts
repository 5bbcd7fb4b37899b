import {
  type AnalogFilter,
  type ComplexLike,
  complex,
  type DigitalFilter,
  type FirFilter,
} from "@splinewire/signal";
import { checkAnalogFilter, checkDiscreteFilter } from "./checks.ts";

export interface RootsAndGain {
  readonly zeros?: readonly ComplexLike[];
  readonly poles?: readonly ComplexLike[];
  readonly gain?: number;
}

export interface Timing {
  readonly rate: number;
  readonly delay?: number;
}

/** An analog filter from its poles and zeros in rad/s. */
export function customFilter({ zeros = [], poles = [], gain = 1 }: RootsAndGain): AnalogFilter {
  const filter = { zeros: zeros.map(complex.from), poles: poles.map(complex.from), gain };
  checkAnalogFilter(filter);
  return filter;
}

/** A digital filter from its poles and zeros in the z-plane. */
export function digitalFilter({
  zeros = [],
  poles = [],
  gain = 1,
  delay = 0,
  rate,
}: RootsAndGain & Timing): DigitalFilter {
  const filter = { zeros: zeros.map(complex.from), poles: poles.map(complex.from), gain, delay, rate };
  checkDiscreteFilter(filter);
  return filter;
}

export function firFilter(taps: ArrayLike<number>, { rate, delay = 0 }: Timing): FirFilter {
  const filter = { taps: Array.from(taps), delay, rate };
  checkDiscreteFilter(filter);
  return filter;
}

/** `1 / H(z)`. Zeros outside the unit circle become poles that run backwards. */
export function invertFilter({ zeros, poles, gain, delay, rate }: DigitalFilter): DigitalFilter {
  return { zeros: poles, poles: zeros, gain: 1 / gain, delay: 0 - delay, rate };
}
