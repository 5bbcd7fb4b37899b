import {
  type AnalogSignal,
  type AnalogTerm,
  formatQuantity,
  SplinewireError,
  type ToneTerm,
} from "@splinewire/signal";
import { checkTermHasValues, type FilteredTerm, polesOf } from "../signals/traits.ts";
import { ChannelEvaluator } from "./channel-evaluator.ts";
import { EventEvaluator } from "./events/event-evaluator.ts";
import { splitInputs } from "./events/split.ts";
import type { Instants } from "./instants.ts";
import { modelOf } from "./model.ts";

/** 0 for the real part and 1 for the imaginary part. */
export type Part = 0 | 1;

const BLOCK = 2 ** 15;

type Evaluator = ChannelEvaluator | EventEvaluator;
// Signals never change, so what one evaluation has worked out serves the next. A channel is the sum of its list.
const evaluatorsByTerm = /* @__PURE__ */ new WeakMap<FilteredTerm, Evaluator[][]>();

/** The tables of a filtered term can take 100 kB, so they are kept for only so many terms of a signal. */
const MAX_CACHED_TERMS = 2048;

/**
 * A signal's terms, to be evaluated in turn. Those past the limit are temporary copies, so their tables are
 * not cached.
 */
export function* termsToEvaluate({ terms }: AnalogSignal): Generator<AnalogTerm> {
  for (const [index, term] of terms.entries()) yield index < MAX_CACHED_TERMS ? term : { ...term };
}

function evaluatorsOf(term: FilteredTerm): Evaluator[][] {
  let evaluators = evaluatorsByTerm.get(term);
  if (evaluators) return evaluators;
  if (term.kind === "spline") {
    const model = modelOf(term);
    evaluators = term.coefficients.map((_, channel) => [new ChannelEvaluator(term, model, channel)]);
  } else {
    checkTermHasValues(term);
    const parts = splitInputs(term) as (typeof term)[];
    evaluators = (term.kind === "piecewise" ? term.breaks : term.states).map((_, channel) =>
      parts.map((part) => new EventEvaluator(part, channel)),
    );
  }
  evaluatorsByTerm.set(term, evaluators);
  return evaluators;
}

function filteredValues(
  term: FilteredTerm,
  evaluator: Evaluator,
  part: Part,
  instants: Instants,
): Float64Array {
  const { knots, fractions } = instants.against(term.start, term.rate);
  // A spline has no event within a knot interval, so there the order does not matter.
  const weight = term.kind === "spline" ? 0 : 1;
  const compare = (a: number, b: number): number =>
    knots[a] - knots[b] || weight * (fractions[a] - fractions[b]);
  let ascending = true;
  for (let n = 0; n < knots.length; n++) {
    knots[n] = evaluator.fold(knots[n]);
    if (n > 0 && compare(n, n - 1) < 0) ascending = false;
  }
  if (ascending) return evaluator.read(part, knots, fractions);

  const order = Array.from(knots.keys()).sort(compare);
  const inOrder = (values: Float64Array): Float64Array => values.map((_, n) => values[order[n]]);
  const sorted = evaluator.read(part, inOrder(knots), inOrder(fractions));
  const values = new Float64Array(knots.length);
  for (let n = 0; n < order.length; n++) values[order[n]] = sorted[n];
  return values;
}

function toneValues(
  { frequency, growth, amplitudes }: ToneTerm,
  channel: number,
  part: Part,
  instants: Instants,
): Float64Array {
  const [re, im] = amplitudes[channel];
  const size = Math.hypot(re, im);
  const phase = Math.atan2(im, re) - (part * Math.PI) / 2;
  const values = instants.against(0, frequency).fractions;
  for (let n = 0; n < values.length; n++) values[n] = size * Math.cos(2 * Math.PI * values[n] + phase);
  if (growth === 0) return values;
  const { knots, fractions } = instants.against(0, growth);
  return values.map((value, n) => value * Math.exp(knots[n] + fractions[n]));
}

/** Adds one part of one channel of a term to `sum`. */
export function addTerm(
  sum: Float64Array,
  term: AnalogTerm,
  channel: number,
  part: Part,
  instants: Instants,
): void {
  for (let first = 0; first < instants.count; first += BLOCK) {
    const block = instants.slice(first, first + BLOCK);
    const addends =
      term.kind === "tone"
        ? [toneValues(term, channel, part, block)]
        : evaluatorsOf(term)[channel].map((evaluator) => filteredValues(term, evaluator, part, block));
    for (const values of addends) for (let n = 0; n < values.length; n++) sum[first + n] += values[n];
  }
}

/** Refuses values that an unstable filter has taken beyond double precision. */
export function checkOverflow(
  { terms }: AnalogSignal,
  values: Float64Array,
  timeOf: (index: number) => number,
): void {
  if (!terms.some((term) => term.kind !== "tone" && polesOf(term).some(([re]) => re > 0))) return;
  const index = values.findIndex((value) => !Number.isFinite(value));
  if (index >= 0)
    throw new SplinewireError(
      "unstable-filter",
      `An unstable filter has taken the signal beyond double precision by ${formatQuantity(timeOf(index), "s")}. Shorten the signal, or close a loop around the filter.`,
    );
}
