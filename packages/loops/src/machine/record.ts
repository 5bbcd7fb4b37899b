// Keeps a loop's digital wires and analog states as its rows go by.
import { uncleared } from "@splinewire/compute";
import type { Tap } from "../analog/step.ts";
import { sampleAt, samplesIn, type Timing } from "../structure.ts";
import type { Rows } from "./machine.ts";

export interface Recording {
  readonly tap: Tap;
  readonly timing: Timing;
  readonly samples: Float64Array;
}

/** Its samples may hold anything until they are recorded. */
export const recordingOf = (tap: Tap, timing: Timing, ticks: number): Recording => ({
  tap,
  timing,
  samples: uncleared(Float64Array, samplesIn(timing, ticks)),
});

export function record(
  { tap, timing, samples }: Recording,
  { first, count, width, values, placeOf }: Rows,
): void {
  const from = sampleAt(timing, first - 1) + 1;
  const to = samplesIn(timing, first + count);
  const pitch = timing.period * width;
  for (let k = from, place = placeOf(tap, timing.phase + from * timing.period); k < to; k++, place += pitch)
    samples[k] = values[place];
}
