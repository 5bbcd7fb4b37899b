import { sameRate } from "@splinewire/signal";
import { clockedInstants, knotPosition, type Positions } from "../instants.ts";

/** The grid against which events are placed. Its period is the unit of time. */
export interface Clock {
  readonly start: number;
  readonly rate: number;
}

/** In the kernel's order. `copy` and `read` write to the track's values: some states, or the output. */
export const ACTIONS = ["set", "add", "copy", "read"] as const;

/** Events of one kind, in order of time. Each acts on `width` states from `firstState`, with as many values. */
export interface Track extends Positions {
  readonly action: (typeof ACTIONS)[number];
  readonly firstState: number;
  readonly width: number;
  readonly values: Float64Array;
  /** The area of a Dirac impulse that each event leaves in the output. */
  readonly impulses?: Float64Array;
}

/** One event, at a position in periods. */
export function singleEvent(action: Track["action"], position: number, values: Float64Array): Track {
  return { ...splitPositions(0, [position]), action, firstState: 0, width: values.length, values };
}

/** The positions `offset + scale * each`, whose whole parts are added apart so that they cost no digits. */
export function splitPositions(offset: number, positions: ArrayLike<number>, scale = 1): Positions {
  const knots = new Float64Array(positions.length);
  const fractions = new Float64Array(positions.length);
  const whole = Math.floor(offset);
  for (let n = 0; n < knots.length; n++) {
    const position = scale * positions[n];
    const rest = position - Math.floor(position) + (offset - whole);
    knots[n] = whole + Math.floor(position) + Math.floor(rest);
    fractions[n] = rest - Math.floor(rest);
  }
  return { knots, fractions };
}

/** `count` numbers from `first`, `step` apart. */
export function sequence(first: number, count: number, step = 1): Float64Array {
  const values = new Float64Array(Math.max(0, count));
  for (let n = 0; n < values.length; n++) values[n] = first + n * step;
  return values;
}

/** How one clock lies against another: its tick k is at `offset + k * period`. */
export function placeClock(own: Clock, clock: Clock): { offset: number; period: number } {
  const ratio = clock.rate / own.rate;
  const period = sameRate(ratio, Math.round(ratio)) ? Math.round(ratio) : ratio;
  return { offset: knotPosition(own.start, clock.start, clock.rate), period };
}

/** The ticks of one clock from `first` to `end`, against another. */
export function placeTicks(own: Clock, clock: Clock, first: number, end: number): Positions {
  const { offset, period } = placeClock(own, clock);
  if (Number.isInteger(period)) return splitPositions(offset, sequence(first, end - first), period);
  return clockedInstants(own.start, own.rate, first, end).against(clock.start, clock.rate);
}

/** How far apart rounding may put two instants that are the same, near a position. */
export const toleranceAt = ({ start, rate }: Clock, position: number): number =>
  4 * Number.EPSILON * (1 + Math.abs(position) + Math.abs(start) * rate);

/** The first index below `length` at which an ascending test holds, or `length`. */
export function firstWhere(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The events from position `from` to just before `to`. */
export function eventsBetween(track: Track, from: number, to: number): Track {
  const { knots, fractions, values, width, impulses } = track;
  const [first, end] = [from, to].map((bound) =>
    firstWhere(knots.length, (n) => knots[n] - bound + fractions[n] >= 0),
  );
  return {
    ...track,
    knots: knots.subarray(first, end),
    fractions: fractions.subarray(first, end),
    values: values.subarray(first * width, end * width),
    impulses: impulses?.subarray(first, end),
  };
}
