import { firstBeyond } from "@splinewire/compute";
import { SplinewireError } from "@splinewire/signal";
import type { GapFill } from "./options.ts";

/** A few bytes of time stamps can ask for any amount of memory. */
const MAX_ADDED_SAMPLES = 2 ** 26;

export const GAP_ADVICE = "Choose what fills the gaps with --gaps nan, zero or linear.";

export function checkAddedSamples(count: number): void {
  if (!(count <= MAX_ADDED_SAMPLES)) {
    throw new SplinewireError(
      "limit-exceeded",
      `That adds ${count} samples to those in the file, and the limit is ${MAX_ADDED_SAMPLES}.`,
    );
  }
}

/** Fills each run of NaN in place, and returns how many samples were missing. */
export function fillGaps(samples: Float64Array, fill: GapFill): number {
  let missing = 0;
  for (let first = firstBeyond(samples); first >= 0 && first < samples.length; first++) {
    if (!Number.isNaN(samples[first])) continue;
    let end = first;
    while (Number.isNaN(samples[end])) end++;
    missing += end - first;
    if (fill === "zero") samples.fill(0, first, end);
    if (fill === "linear") {
      const before = samples[first - 1] ?? samples[end] ?? Number.NaN;
      const slope = ((samples[end] ?? before) - before) / (end - first + 1);
      for (let n = first; n < end; n++) samples[n] = before + slope * (n - first + 1);
    }
    first = end;
  }
  return missing;
}
