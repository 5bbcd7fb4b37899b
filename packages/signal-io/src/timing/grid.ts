import { refuseFile } from "@splinewire/npy";
import { checkPositive, formatQuantity } from "@splinewire/signal";
import { checkAddedSamples, GAP_ADVICE } from "../gaps.ts";
import type { ReadOptions } from "../options.ts";
import { evenRate, medianStep, type Times } from "./even.ts";

/** The even instants at which a table is read. */
export interface Grid {
  readonly rate?: number;
  readonly start: number;
  readonly length: number;
  /** Turns one value for each row into one for each instant. */
  place(values: Float64Array): Float64Array;
}

export const rowGrid = (length: number, rate?: number, start = 0): Grid => ({
  rate,
  start,
  length,
  place: (values) => values,
});

/** Straight lines between the points, as SPICE itself draws them. They cannot overshoot an edge. */
function resampledGrid(times: Float64Array, rate: number, channels: number): Grid {
  checkPositive("The even rate", rate);
  const [start, last] = [times[0], times.length - 1];
  const length = Math.floor((times[last] - start) * rate + 1e-6) + 1;
  checkAddedSamples((length - times.length) * channels);
  function place(values: Float64Array): Float64Array {
    let row = 0;
    return Float64Array.from({ length }, (_, n) => {
      const elapsed = n / rate;
      while (row < last && times[row + 1] - start <= elapsed) row++;
      const share = row < last ? (elapsed - (times[row] - start)) / (times[row + 1] - times[row]) : 0;
      return share === 0 ? values[row] : values[row] + share * (values[row + 1] - values[row]);
    });
  }
  return { rate, start, length, place };
}

/** The instant of each row, if the times are even but for rows that are lost. */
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
  /** The line of each row, from 0. */
  readonly rows: readonly number[];
  readonly channels: number;
  /** Rates stated elsewhere. */
  readonly stated: readonly number[];
}

export function gridOf({ times, rows, channels, stated }: GridRequest, options: ReadOptions): Grid {
  const { values } = times;
  const seconds = (time: number): string => formatQuantity(time, "s");
  const otherwise = "If that column is not time, give --time-column none.";
  const back = values.findIndex((time, n) => time < values[n - 1]);
  if (back > 0) {
    refuseFile(
      `Line ${rows[back] + 1} goes back in time, from ${seconds(values[back - 1])} to ${seconds(values[back])}. ` +
        `Sort the rows, or keep one run to a file. ${otherwise}`,
    );
  }
  if (options.evenRate !== undefined) return resampledGrid(values, options.evenRate, channels);
  if (values.length === 1) return rowGrid(1, stated[0], values[0]);
  const rate = evenRate(times, stated);
  if (rate) return rowGrid(values.length, rate, values[0]);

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
  const where = `line ${rows[odd] + 1} comes ${seconds(stepTo(odd))} after the row before, and the usual step is ${seconds(usual)}.`;
  return refuseFile(
    lost
      ? `The times are uneven, with a gap: ${where} ${GAP_ADVICE} Or resample with --even-rate HZ.`
      : `The times are uneven: ${where} Resample with --even-rate HZ. ${otherwise}`,
  );
}
