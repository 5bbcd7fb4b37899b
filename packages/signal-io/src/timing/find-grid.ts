import { refuseFile } from "@splinewire/bytes";
import { formatQuantity, sameRate } from "@splinewire/signal";
import { checkAddedSamples, GAP_ADVICE } from "../gaps.ts";
import type { ReadOptions } from "../options.ts";
import { capitalized } from "../text.ts";
import { rateBehindArrivals } from "./arrival.ts";
import { evenRate, firstFall, medianStep, type Times } from "./even.ts";
import { type Grid, rowGrid } from "./grid.ts";
import { resampledGrid } from "./resample.ts";

/** Each row's sample index, and the rate, if the times are even apart from lost rows. */
function withLostRows(
  { values, resolution }: Times,
  channels: number,
): { slots: Float64Array; rate: number } | undefined {
  const usual = medianStep(values);
  const steps = values.subarray(1).map((time, n) => time - values[n]);
  const single = steps.filter((step) => Math.abs(step - usual) < 0.45 * usual);
  const mean = single.reduce((sum, step) => sum + step, 0) / single.length;
  const slots = new Float64Array(values.length);
  for (const [n, step] of steps.entries()) {
    const count = Math.round(step / mean);
    if (!(count >= 1)) return undefined;
    slots[n + 1] = slots[n] + count;
  }
  const length = slots[slots.length - 1] + 1;
  // Beyond this it is no longer a record with gaps.
  if (length === values.length || length > 100 * values.length) return undefined;
  checkAddedSamples((length - values.length) * channels);
  const filled = new Float64Array(length).fill(values[values.length - 1]);
  steps.forEach((step, n) => {
    const count = slots[n + 1] - slots[n];
    for (let k = 0; k < count; k++) filled[slots[n] + k] = values[n] + (k * step) / count;
  });
  const rate = evenRate({ values: filled, resolution });
  return rate ? { slots, rate } : undefined;
}

export interface GridRequest {
  readonly times: Times;
  /** Where a row is in the file, as in `line 5`. */
  placeOf(row: number): string;
  readonly channels: number;
  /** Rates stated elsewhere. */
  readonly stated: readonly number[];
  /** For a format whose steps vary as a rule. Uneven times are then resampled with no option, and a warning. */
  readonly variableStep?: boolean;
}

/** A round rate at about the usual step or finer, which makes at most 20 times as many samples. */
function roundRateFor(times: Float64Array): number {
  const meanRate = (times.length - 1) / (times[times.length - 1] - times[0]);
  const least = Math.min(Math.max(1 / medianStep(times), meanRate), 8 * meanRate) * 0.95;
  const decade = Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${decade}`)).find((rate) => rate >= least) ?? least;
}

function withEvenRate({ times, channels, stated }: GridRequest, rate: number, options: ReadOptions): Grid {
  const { values } = times;
  const own = rateBehindArrivals(times, stated, options);
  if (own && sameRate(own, rate)) return rowGrid(values.length, rate, values[0]);
  return resampledGrid(own ? values.map((_, n) => values[0] + n / own) : values, rate, channels, options);
}

/** The even grid that these times lie on, or are resampled to. Refuses uneven times unless an option settles them. */
export function gridOf(request: GridRequest, options: ReadOptions): Grid {
  const { times, placeOf, channels, stated } = request;
  const { values } = times;
  const seconds = (time: number): string => formatQuantity(time, "s");
  const otherwise = "If that column is not time, give --time-column none.";
  const back = firstFall(values);
  if (back > 0) {
    refuseFile(
      `${capitalized(placeOf(back))} goes back in time, from ${seconds(values[back - 1])} to ${seconds(values[back])}. ` +
        `Sort the rows, or keep one run to a file. ${otherwise}`,
    );
  }
  if (options.evenRate !== undefined) return withEvenRate(request, options.evenRate, options);
  if (values.length === 1) return rowGrid(1, stated[0], values[0]);
  const rate = evenRate(times, stated);
  if (rate) return rowGrid(values.length, rate, values[0]);
  if (request.variableStep) {
    const round = roundRateFor(values);
    options.onWarning?.(
      `The time step varies, so the points are resampled at ${formatQuantity(round, "Hz")}. --even-rate sets another rate.`,
    );
    return resampledGrid(values, round, channels, options);
  }
  const arriving = rateBehindArrivals(times, stated, options);
  if (arriving) return rowGrid(values.length, arriving, values[0]);

  const usual = medianStep(values);
  const stepTo = (row: number): number => values[row] - values[row - 1];
  const lost = withLostRows(times, channels);
  if (lost && options.gaps) {
    const length = lost.slots[values.length - 1] + 1;
    const place = (column: Float64Array): Float64Array => {
      const samples = new Float64Array(length).fill(Number.NaN);
      for (const [row, slot] of lost.slots.entries()) samples[slot] = column[row];
      return samples;
    };
    return { rate: lost.rate, start: values[0], length, place };
  }
  let odd = 1;
  for (let row = 2; row < values.length; row++)
    if (Math.abs(stepTo(row) - usual) > Math.abs(stepTo(odd) - usual)) odd = row;
  if (lost) odd = lost.slots.findIndex((slot, row) => slot !== row);
  const where = `${placeOf(odd)} comes ${seconds(stepTo(odd))} after the row before, and the usual step is ${seconds(usual)}.`;
  return refuseFile(
    lost
      ? `The times are uneven, with a gap: ${where} ${GAP_ADVICE} Or resample with --even-rate HZ, and --between hold for logic levels.`
      : `The times are uneven: ${where} Resample with --even-rate HZ, and --between hold for logic levels. ${otherwise}`,
  );
}

/** Says so if a file's times overrule the rate that it states. */
export function warnOfOtherRate(stated: number | undefined, { rate }: Grid, options: ReadOptions): void {
  if (!rate || !stated || options.evenRate || sameRate(rate, stated)) return;
  options.onWarning?.(
    `The file states ${formatQuantity(stated, "Hz", 9)}, but its times give ${formatQuantity(rate, "Hz", 9)}, which is used. ` +
      "--time-column none sets the times aside.",
  );
}
