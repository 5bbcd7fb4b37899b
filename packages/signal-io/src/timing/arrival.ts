// A computer that logs an instrument stamps each row when it arrives, which is not when it was sampled.
import { formatQuantity } from "@splinewire/signal";
import type { ReadOptions } from "../options.ts";
import type { Times } from "./even.ts";
import { fitsRate, simplestRate } from "./rate-fit.ts";

const LEAST_ROWS = 8;
const LEAST_BATCHES = 4;
/** Rows come in batches if at least this share of them arrive together with the one before. */
const BATCHED_SHARE = 0.1;

/** The usual wait for the next batch, if the rows come in batches. */
function batchInterval({ values, stamped }: Times): number | undefined {
  const steps = values.subarray(1).map((time, n) => time - values[n]);
  const together = stamped ? (0.1 * (values[steps.length] - values[0])) / steps.length : 0;
  const waits = steps.filter((step) => step > together).sort();
  const batched = waits.length >= LEAST_BATCHES && waits.length <= (1 - BATCHED_SHARE) * steps.length;
  return batched ? waits[Math.floor(0.9 * (waits.length - 1))] : undefined;
}

/** The sample rate of rows that were sampled evenly but stamped on arrival, if the stamps show that. It warns. */
export function rateBehindArrivals(
  times: Times,
  stated: readonly number[],
  { evenRate, onWarning }: ReadOptions,
): number | undefined {
  const { values } = times;
  if (values.length < LEAST_ROWS) return undefined;
  const interval = batchInterval(times);
  let rate: number | undefined;
  if (interval)
    rate = simplestRate(values, { fixed: 0.6 * interval }, evenRate ? [...stated, evenRate] : stated);
  // If every row is under half a step from its place on the grid, none was lost.
  else if (!evenRate) rate = stated.find((each) => fitsRate(values, { fixed: 0.45 / each }, each));
  if (!(rate && Number.isFinite(rate))) return undefined;
  const cause = interval
    ? `The rows come in batches about ${formatQuantity(interval, "s", 3)} apart, so a lost one may not show`
    : "The times wander by less than half a step";
  onWarning?.(`${cause}. The rows are taken as even samples at ${formatQuantity(rate, "Hz")}.`);
  return rate;
}
