import { type Filter, frequencyResponse, groupDelay, isDiscrete } from "@splinewire/core-filters";
import {
  type Axis,
  complex,
  type Plot,
  type PlotView,
  type Range,
  SplinewireError,
  toDecibels,
} from "@splinewire/signal";
import { unwrappedPhase } from "./phase.ts";
import { type Labelled, linearGrid } from "./trace.ts";

export type BodeQuantity = "magnitude" | "phase" | "groupDelay";

export interface BodeOptions {
  readonly quantity?: BodeQuantity;
  readonly scale?: "log" | "linear";
  /** In hertz. By default the plot covers the analog roots, and stops at half of a digital filter's rate. */
  readonly from?: number;
  readonly to?: number;
}

const QUANTITIES: Record<
  BodeQuantity,
  { axis: Axis; values(filter: Filter, frequencies: Float64Array): Float64Array }
> = {
  magnitude: {
    axis: { label: "Gain", unit: "dB" },
    values: (filter, frequencies) =>
      Float64Array.from(frequencyResponse(filter, frequencies), (h) => toDecibels(complex.abs(h))),
  },
  phase: {
    axis: { label: "Phase", unit: "°" },
    values: (filter, frequencies) =>
      unwrappedPhase(filter, frequencies).map((radians) => (radians * 180) / Math.PI),
  },
  groupDelay: { axis: { label: "Group delay", unit: "s" }, values: groupDelay },
};

/** A null would otherwise stretch the axis to hundreds of decibels. */
const DEEPEST_DB = 160;

function naturalRange(filters: readonly Filter[], log: boolean): Range {
  const nyquists = filters.flatMap((filter) => (isDiscrete(filter) ? [filter.rate / 2] : []));
  const corners = filters
    .flatMap((filter) => (isDiscrete(filter) ? [] : [...filter.poles, ...filter.zeros]))
    .map((root) => complex.abs(root) / (2 * Math.PI))
    .filter((frequency) => frequency > 0);
  const high =
    nyquists.length > 0 ? Math.max(...nyquists) : (log ? 10 : 3) * Math.max(...corners, corners[0] ?? 1);
  return [log ? Math.min(high / 300, ...corners.map((corner) => corner / 10)) : 0, high];
}

export function bodePlot(
  filters: readonly Labelled<Filter>[],
  view: PlotView,
  options: BodeOptions = {},
): Plot {
  const { quantity = "magnitude", scale = "log" } = options;
  const natural = naturalRange(
    filters.map(({ value }) => value),
    scale === "log",
  );
  const chosen: Range = [options.from ?? natural[0], options.to ?? natural[1]];
  const range = view.range === "all" ? natural : (view.range ?? chosen);
  if (!(range[0] < range[1] && (scale === "linear" || range[0] > 0))) {
    throw new SplinewireError(
      "invalid-argument",
      `A ${scale} frequency axis cannot run from ${range[0]} Hz to ${range[1]} Hz.`,
    );
  }
  const count = 2 * view.columns + 1;
  const x =
    scale === "log"
      ? linearGrid(Math.log(range[0]), Math.log(range[1]), count).map(Math.exp)
      : linearGrid(...range, count);
  const { axis, values } = QUANTITIES[quantity];
  const series = filters.map(({ label, value }) => ({
    label,
    style: "line" as const,
    x,
    y: values(value, x),
  }));

  const tops = series.map(({ y }) => Math.max(...y.filter(Number.isFinite))).filter(Number.isFinite);
  const bottom = Math.min(...tops) - DEEPEST_DB;
  const deep =
    quantity === "magnitude" && tops.length > 0 && series.some(({ y }) => y.some((level) => level < bottom));
  return {
    x: { label: "Frequency", unit: "Hz", scale, range },
    y: deep ? { ...axis, range: [bottom, Math.max(...tops) + 5] } : axis,
    series,
  };
}
