// Every kind of term as a linear system with events.
import {
  type AnalogTerm,
  type Complex,
  complex,
  type PiecewiseTerm,
  type SplineTerm,
  type StateSpaceTerm,
  type ToneTerm,
} from "@splinewire/signal";
import { checkTermHasValues, exponentOf } from "../../signals/traits.ts";
import { ChannelEvaluator } from "../channel-evaluator.ts";
import { clockedInstants } from "../instants.ts";
import { type Matrix, steadyState, zeros } from "../matrix.ts";
import { coefficientWindow, modelOf, realSystemOf } from "../model.ts";
import { type Realization, slowed, slowedPoles, withFilters, withInputs } from "./realization.ts";
import { Stepper, stateBefore } from "./stepper.ts";
import {
  type Clock,
  eventsBetween,
  firstWhere,
  placeClock,
  placeTicks,
  singleEvent,
  splitPositions,
  type Track,
  toleranceAt,
} from "./track.ts";

/** A tone's complex value at a knot, with no error from the knots before it. */
export function phasorAt(
  { frequency, growth, amplitudes }: ToneTerm,
  channel: number,
  { start, rate }: Clock,
  knot: number,
): Complex {
  const [turn] = clockedInstants(start, rate, knot, knot + 1).against(0, frequency).fractions;
  return complex.mul(amplitudes[channel], complex.exp([growth * (start + knot / rate), 2 * Math.PI * turn]));
}

function realizeTone(tone: ToneTerm, channel: number, clock: Clock): Realization {
  const pole = complex.scale(exponentOf(tone), 1 / clock.rate);
  const [re, im] = pole;
  return {
    clock,
    matrix: [Float64Array.of(re, -im), Float64Array.of(im, re)],
    poles: [pole, complex.conj(pole)],
    output: Float64Array.of(1, 0),
    density: 0,
    tracks: (from) => [singleEvent("set", from, Float64Array.from(phasorAt(tone, channel, clock, from)))],
    approach: (knot) => ({ from: knot - 1 }),
  };
}

/** Each row of `weights` applied to `count` windows of the coefficients, which start `stride` apart. */
function weigh(weights: Matrix, coefficients: Float64Array, count: number, stride: number): Float64Array {
  const span = coefficients.length - (count - 1) * stride;
  const values = new Float64Array(count * weights.length);
  for (const [i, row] of weights.entries()) {
    for (let n = 0; n < count; n++) {
      let sum = 0;
      for (let k = 0; k < span; k++) sum += row[k] * coefficients[n * stride + k];
      values[n * weights.length + i] = sum;
    }
  }
  return values;
}

function realizeSpline(term: SplineTerm, channel: number, clock: Clock): Realization {
  const isImpulses = term.basis.poles.length === 0;
  const system = realSystemOf(term);
  const { parts, support, generators, impulse } = system;
  const size = parts * system.poles.length;
  const { offset, period } = placeClock(term, clock);
  const hasEnds = term.boundary === "zero";
  const drive = system.drive.slice(0, isImpulses ? size : generators);
  const knotBefore = (position: number): number => Math.floor((position - offset) / period) - 1;
  return {
    clock,
    matrix: slowed(
      system.matrix.slice(0, size).map((row) => row.subarray(0, size)),
      period,
    ),
    poles: slowedPoles(system.poles, period),
    output: system.outputs[0].subarray(0, size),
    density: 1 / period,
    tracks(from, to) {
      const first = Math.max(knotBefore(from), hasEnds ? 0 : -Infinity);
      const last = hasEnds ? term.coefficients[channel].length + support : Infinity;
      const count = Math.min(knotBefore(to) + 3, last) - first;
      if (count <= 0) return [];
      const window = coefficientWindow(term, system, channel, first, count);
      const track: Track = {
        ...placeTicks(term, clock, first, first + count),
        action: isImpulses ? "add" : "set",
        firstState: 0,
        width: drive.length,
        values: weigh(drive, window, count, parts),
        impulses:
          impulse === 0 ? undefined : weigh([Float64Array.of(impulse * period, 0)], window, count, parts),
      };
      return [eventsBetween(track, from, to)];
    },
    approach(knot) {
      const own = size > generators && hasEnds ? 0 : knotBefore(knot);
      const place = placeTicks(term, clock, own, own + 1);
      const from = place.knots[0];
      if (size === generators || hasEnds) return { from };
      const state = new ChannelEvaluator(term, modelOf(term), channel).stateBefore(own);
      return { from, seed: { ...singleEvent("set", 0, state.subarray(0, size)), ...place } };
    },
  };
}

/** The pieces themselves, from a chain of integrators that each break sets anew. */
function realizePieces(term: PiecewiseTerm, channel: number, clock: Clock): Realization {
  const { order, periodic } = term;
  const breaks = term.breaks[channel];
  const derivatives = term.derivatives[channel];
  const { offset, period } = placeClock(term, clock);
  const matrix = zeros(order);
  for (let k = 1; k < order; k++) matrix[k - 1][k] = 1 / period;
  const pieces = { action: "set", firstState: 0, width: order } as const;

  function once(from: number, to: number): Track[] {
    const [first, end] = [from - 1, to + 1].map((bound) =>
      firstWhere(breaks.length, (n) => offset + period * breaks[n] >= bound),
    );
    const values = derivatives.subarray(first * order, end * order);
    return [{ ...pieces, ...splitPositions(offset, breaks.subarray(first, end), period), values }];
  }
  function repeated(from: number, to: number): Track[] {
    const first = Math.floor((from - offset) / period) - 2;
    const end = Math.ceil((to - offset) / period) + 1;
    return Array.from(breaks, (position, piece) => ({
      ...pieces,
      ...placeTicks({ start: term.start + position / term.rate, rate: term.rate }, clock, first, end),
      values: new Float64Array((end - first) * order).map((_, k) => derivatives[piece * order + (k % order)]),
    }));
  }
  return {
    clock,
    matrix,
    poles: Array.from(matrix, () => complex.ZERO),
    output: new Float64Array(order).fill(term.gain, 0, 1),
    density: (periodic ? breaks.length : breaks.length / Math.max(1, breaks.at(-1) ?? 0)) / period,
    tracks: (from, to) =>
      (periodic ? repeated : once)(from, to).map((track) => eventsBetween(track, from, to)),
    approach: () => ({ from: Math.floor(offset + period * (breaks[0] ?? 0)) - 1 }),
  };
}

/** The state at the start of each period, once the filters have settled. */
export function periodicState(term: PiecewiseTerm, channel: number): Float64Array {
  const stepper = new Stepper(withFilters(realizePieces(term, channel, term), term.filters, term.rate));
  const onePeriod = stepper.use((step) => step(new Float64Array(stepper.size), 0, 1));
  // The first break replaces the integrators' states.
  const transition = stepper.transition.map((row) => row.map((value, k) => (k < term.order ? 0 : value)));
  return steadyState(transition, onePeriod);
}

function realizePiecewise(term: PiecewiseTerm, channel: number, clock: Clock): Realization {
  const source = withFilters(realizePieces(term, channel, clock), term.filters, term.rate);
  if (!term.periodic) return source;
  const { offset, period } = placeClock(term, clock);
  return {
    ...source,
    approach(knot) {
      const own = Math.floor((knot - offset) / period) - 1;
      const place = placeTicks(term, clock, own, own + 1);
      const state = periodicState(term, channel).subarray(0, source.matrix.length);
      return { from: place.knots[0], seed: { ...singleEvent("set", 0, state), ...place } };
    },
  };
}

function realizeStateSpace(term: StateSpaceTerm, channel: number, clock: Clock): Realization {
  const { spacing, gain } = term;
  const { offset, period } = placeClock(term, clock);
  const feeds = term.inputs.map(({ term: input, b, d }) => ({
    source: realize(input, channel, clock),
    b: b.map((weight) => weight / period),
    d: gain * d,
  }));
  const system = {
    a: slowed(term.a, period),
    c: term.c.map((weight) => gain * weight),
    poles: slowedPoles(term.poles, period),
  };
  const joined = withInputs(clock, system, feeds);
  const size = joined.matrix.length;
  const saved = term.states[channel];
  const finish = offset + period * term.periods;
  // An event that rounding puts just before the start counts as at it.
  const [on, off] = [offset, finish].map((at) => (at < Infinity ? at - toleranceAt(clock, at) : at));
  let initial: Float64Array | undefined;

  function restorations(from: number, to: number): Track[] {
    const first = Math.max(0, Math.floor((from - offset) / period / spacing));
    const end = Math.min(saved[0]?.length ?? 0, Math.ceil((to - offset) / period / spacing) + 1);
    if (end <= first) return [];
    const width = saved.length;
    const values = new Float64Array((end - first) * width);
    for (const [i, state] of saved.entries())
      for (let n = first; n < end; n++) values[(n - first) * width + i] = state[n];
    const place = placeTicks({ start: term.start, rate: term.rate / spacing }, clock, first, end);
    return [eventsBetween({ ...place, action: "set", firstState: size - width, width, values }, from, to)];
  }
  function switches(from: number, to: number): Track[] {
    const events: Track[] = [];
    if (offset >= from && offset < to) {
      initial ??= Float64Array.from(feeds.flatMap(({ source }) => [...stateBefore(source, offset)]));
      events.push(singleEvent("set", offset, initial));
    }
    if (finish >= from && finish < to) events.push(singleEvent("set", finish, new Float64Array(size)));
    return events;
  }
  const gated: Realization = {
    ...joined,
    tracks(from, to) {
      const running = to > on && from < off ? [...restorations(from, to), ...joined.tracks(from, to)] : [];
      return [...switches(from, to), ...running.map((track) => eventsBetween(track, on, off))];
    },
    approach: () => ({ from: Math.floor(offset) }),
  };
  return withFilters(gated, term.filters, term.rate);
}

/** The real part of one channel of a term. */
export function realize(term: AnalogTerm, channel: number, clock: Clock): Realization {
  // Only a train of plain impulses can be passed on, to a filter that will smooth it.
  const roots = term.kind === "spline" ? [...term.basis.poles, ...term.basis.zeros] : undefined;
  const isProper =
    term.kind === "state-space" && term.filters.every(({ zeros, poles }) => zeros.length <= poles.length);
  if (roots?.length !== 0 && !isProper) checkTermHasValues(term);
  switch (term.kind) {
    case "tone":
      return realizeTone(term, channel, clock);
    case "spline":
      return realizeSpline(term, channel, clock);
    case "piecewise":
      return realizePiecewise(term, channel, clock);
    default:
      return realizeStateSpace(term, channel, clock);
  }
}
