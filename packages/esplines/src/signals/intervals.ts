import type { AnalogSignal, Range } from "@splinewire/signal";
import { breakRate, breakTimes, polesOf } from "./traits.ts";

/** About how many intervals are in a batch. */
const BATCH = 2048;
/** Where a fast transient is cut, in its time constants. */
const TRANSIENT_CUTS = [0.5, 2, 8, 32];

export interface SmoothIntervals {
  /** About how many there are in all. */
  readonly count: number;
  readonly batches: number;
  /** Shorter times than this are lost in rounding, in seconds. */
  readonly resolution: number;
  /** One batch's intervals, in order. The batches are equally long. */
  batch(index: number): Range[];
}

/**
 * Cuts a span at a channel's breaks, and so that no interval holds more than `radians` of an oscillation or all of a
 * transient. A few points in each then see all that the signal does.
 */
export function smoothIntervals(
  { terms }: AnalogSignal,
  channel: number,
  { start, duration }: AnalogSignal["span"],
  radians: number,
): SmoothIntervals {
  const poles = terms.flatMap(polesOf);
  const ringing = poles.reduce((top, [re, im]) => Math.max(top, Math.abs(im), re), 0);
  const cuts = Math.max(16, Math.ceil((ringing * duration) / radians));
  const breaks = duration * terms.reduce((sum, term) => sum + breakRate(term), 0);
  const decays = poles
    .map(([re]) => -re)
    .filter((decay) => decay * duration > radians * Math.max(cuts, breaks / terms.length));
  const waits = [
    ...new Set(
      decays.flatMap((decay) => TRANSIENT_CUTS.map((cut) => cut / 2 ** Math.round(Math.log2(decay)))),
    ),
  ];
  const count = cuts + breaks * (1 + waits.length);
  const batches = Math.ceil(count / BATCH);
  const cutsEach = Math.ceil(cuts / batches);
  const resolution = 16 * Number.EPSILON * (Math.abs(start) + duration);
  function batch(index: number): Range[] {
    const timeOf = (cut: number): number =>
      start + (duration * (index * cutsEach + cut)) / (batches * cutsEach);
    const [low, high] = [timeOf(0), timeOf(cutsEach)];
    const times = terms.flatMap((term) => breakTimes(term, channel, [low - Math.max(0, ...waits), high]));
    const ends = Float64Array.from([
      ...Array.from({ length: cutsEach + 1 }, (_, cut) => timeOf(cut)),
      ...times
        .flatMap((time) => [time, ...waits.map((wait) => time + wait)])
        .filter((time) => time > low && time < high),
    ]).sort();
    return Array.from(ends.subarray(1), (end, k): Range => [ends[k], end]).filter(
      ([from, to]) => to - from > resolution,
    );
  }
  return { count, batches, resolution, batch };
}
