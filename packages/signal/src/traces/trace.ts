// A digital signal as points to plot, few enough for the view.
import { stretchOf } from "../deferred.ts";
import type { PlotView, Range, Series } from "../plot.ts";
import { type SampledSignal, sampleCount, type TimeSpan } from "../sampled.ts";
import { OVERVIEW_BLOCK, overviewOf } from "./overview.ts";

export type Trace = Pick<Series, "style" | "x" | "y">;

/** With this many samples to a column, an overview is as good as the signal. */
export const CROWDED_COLUMN = 4 * OVERVIEW_BLOCK;

/** The least and greatest value in each column, as a line that zigzags between them. */
export function envelopeTrace(
  records: Iterable<SampledSignal>,
  channel: number,
  [low, high]: Range,
  columns: number,
): Trace {
  const least = new Float64Array(columns).fill(Infinity);
  const most = new Float64Array(columns).fill(-Infinity);
  const width = (high - low) / columns;
  for (const { channels, start, rate } of records) {
    const values = channels[channel];
    const indexAt = (column: number): number => Math.max(0, Math.ceil((low + column * width - start) * rate));
    for (let column = 0; column < columns; column++) {
      const end = Math.min(values.length, indexAt(column + 1));
      for (let n = indexAt(column); n < end; n++) {
        if (values[n] < least[column]) least[column] = values[n];
        if (values[n] > most[column]) most[column] = values[n];
      }
    }
  }
  const filled = [...least.keys()].filter((column) => least[column] <= most[column]);
  return {
    style: "line",
    x: Float64Array.from(
      filled.flatMap((column) => [low + (column + 0.25) * width, low + (column + 0.75) * width]),
    ),
    y: Float64Array.from(filled.flatMap((column) => [least[column], most[column]])),
  };
}

function valuesOf(signal: SampledSignal, channel: number, first: number, end: number): Float64Array {
  const [from, to] = [first, end].map((index) => Math.max(0, Math.min(sampleCount(signal), index)));
  return stretchOf(signal, from, Math.max(from, to))[channel].slice();
}

/** The nearest sample to an instant, if there is one there. */
function sampleAt(signal: SampledSignal, channel: number, time: number): Trace {
  const index = Math.round((time - signal.start) * signal.rate);
  const y = valuesOf(signal, channel, index, index + 1);
  return { style: "stems", x: y.map(() => signal.start + index / signal.rate), y };
}

/** Stems, a line or an envelope, as the number of samples in `range` allows. */
export function sampledTrace(
  signal: SampledSignal,
  channel: number,
  range: Range,
  { columns, cursor }: PlotView,
): Trace {
  if (cursor !== undefined) return sampleAt(signal, channel, cursor);
  const [from, to] = range.map((time) => (time - signal.start) * signal.rate);
  if (to - from > 4 * columns)
    return envelopeTrace(
      [to - from > CROWDED_COLUMN * columns ? overviewOf(signal) : signal],
      channel,
      range,
      columns,
    );
  const first = Math.max(0, Math.ceil(from - 1e-6));
  const y = valuesOf(signal, channel, first, Math.floor(to + 1e-6) + 1);
  return {
    style: to - from > columns / 3 ? "line" : "stems",
    x: y.map((_, n) => signal.start + (first + n) / signal.rate),
    y,
  };
}

/** The times that a plot shows. Unless the view or `start` says otherwise, they are centred on the spans. */
export function timeWindow(
  spans: readonly TimeSpan[],
  { start, duration }: Partial<TimeSpan>,
  view: PlotView,
): Range {
  const low = Math.min(...spans.map((span) => span.start));
  const high = Math.max(...spans.map((span) => span.start + span.duration));
  if (view.range) return view.range === "all" ? [low, high] : view.range;
  if (start !== undefined) return [start, start + (duration ?? (high > start ? high - start : high - low))];
  const margin = Math.max(0, high - low - (duration ?? Infinity)) / 2;
  return [low + margin, high - margin];
}
