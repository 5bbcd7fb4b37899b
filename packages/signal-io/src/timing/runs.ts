import { SplinewireError } from "@splinewire/signal";
import { someOf } from "@splinewire/signal/internal";
import type { ReadOptions } from "../options.ts";
import { firstFall } from "./even.ts";

/** The rows from `first` up to `end`. */
export type Run = readonly [first: number, end: number];

/** A run begins wherever time goes back to its start. Times that go back in any other way make one run. */
export function findRuns(times: Float64Array): Run[] {
  const starts = [0];
  for (let row = firstFall(times); row > 0; row = firstFall(times, row + 1)) {
    const restarts = Math.abs(times[row] - times[0]) <= 0.01 * (times[row - 1] - times[0]);
    if (!restarts) return [[0, times.length]];
    starts.push(row);
  }
  const runs = starts.map((first, k): Run => [first, starts[k + 1] ?? times.length]);
  // One row out of place is no run.
  return runs.some(([first, end]) => end - first < 2) ? [[0, times.length]] : runs;
}

/** The index of the run to read. `labels` has a description of each run, which may be empty. */
export function chooseRun(labels: readonly string[], { run, onWarning }: ReadOptions): number {
  const known = someOf(labels.map((label, index) => (label ? `${index} (${label})` : index)));
  if (run === undefined && labels.length > 1)
    onWarning?.(
      `The file has ${labels.length} runs, and only the first is read. Choose with --run from ${known}.`,
    );
  if ((run ?? 0) < labels.length) return run ?? 0;
  throw new SplinewireError(
    "invalid-argument",
    `There is no run ${run}. ${labels.length > 1 ? `Choose from ${known}` : "The file has only run 0"}.`,
  );
}
