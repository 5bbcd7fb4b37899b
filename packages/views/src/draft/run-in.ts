// What an excerpt needs beyond the stretch in view, going by the values that a run has made.

import { tailLengths } from "@splinewire/core-filters";
import type { AnalogFilter, DiscreteFilter, RateChain } from "@splinewire/signal";
import { gcd } from "@splinewire/signal/internal";
import { isSignal, ratesOf } from "./excerpt.ts";

/** What is left of an excerpt's abrupt ends by the time they reach the view. */
const PRECISION = 1e-9;
/** At the lowest rate. It is for the filters inside nodes, such as a resampler's, which no wire shows. */
const SPARE_SAMPLES = 160;
/** In seconds. Waiting longer for all the clocks to tick together would cost more than it is worth. */
const LONGEST_PERIOD = 0.25;

export interface Needs {
  /** In seconds, before and after the view. They are infinite if a filter never forgets. */
  readonly before: number;
  readonly after: number;
  /** The time after which all the clocks tick together again, or 0. */
  readonly period: number;
  /** The highest rate of samples or knots. */
  readonly rate: number;
}

const isDiscreteFilter = (value: object): value is DiscreteFilter =>
  "rate" in value && "delay" in value && ("poles" in value || "taps" in value);
const isChain = (value: object): value is RateChain => "stages" in value && "to" in value;

function tailsOf(filter: DiscreteFilter): [before: number, after: number] {
  try {
    const { before, after } = tailLengths(filter, { precision: PRECISION });
    // What rings after an impulse must be run in before the view.
    return [after / filter.rate, before / filter.rate];
  } catch {
    return [Infinity, 0];
  }
}

const settlingTime = ({ poles }: AnalogFilter): number =>
  (poles.length - Math.log(PRECISION)) / Math.max(0, Math.min(Infinity, ...poles.map(([re]) => -re)));

/** In seconds. Each stage's taps are at the higher of its two rates. */
function chainLength({ rate, to, stages }: RateChain): number {
  let current = Math.max(rate, to);
  return (rate > to ? stages : stages.toReversed()).reduce((sum, { taps, factor }) => {
    const length = taps.length / current;
    current /= factor;
    return sum + length;
  }, 0);
}

/** It takes all the filters to be in cascade. `values` are those on a graph's wires. */
export function needsOf(values: readonly object[]): Needs {
  const signals = values.filter(isSignal);
  // An analog filter counts only if it has been applied, which its signal's terms show.
  const analog = signals
    .flatMap((signal) => (signal.kind === "analog" ? signal.terms : []))
    .flatMap((term) => (term.kind === "tone" ? [] : term.filters));
  const rates = signals.flatMap(ratesOf);
  const tails = [
    ...[...new Set(analog)].map((filter) => [settlingTime(filter), 0]),
    ...[...new Set(values)].filter(isDiscreteFilter).map(tailsOf),
    ...values.filter(isChain).map((chain) => [chainLength(chain), chainLength(chain)]),
  ];
  const spare = SPARE_SAMPLES / Math.min(Infinity, ...rates);
  const [before, after] = [0, 1].map((side) => tails.reduce((sum, tail) => sum + tail[side], spare));
  const period = rates.length > 0 && rates.every(Number.isInteger) ? 1 / rates.reduce(gcd) : 0;
  return { before, after, period: period <= LONGEST_PERIOD ? period : 0, rate: Math.max(0, ...rates) };
}
