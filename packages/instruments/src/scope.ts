import { evaluate } from "@splinewire/esplines";
import {
  type AnalogSignal,
  channelIndex,
  MAX_SAMPLES,
  type Plot,
  type PlotView,
  type Range,
  type SampledSignal,
  type Series,
  sampleCount,
} from "@splinewire/signal";
import { BLOCK, overviewOf } from "./overview.ts";
import { detailRate, isThinned, knotRate, probe, transients } from "./probe.ts";
import { type Labelled, linearGrid, type Signal, spanOfSignal } from "./trace.ts";

interface Points extends Pick<Series, "style" | "x" | "y"> {
  /** Whether they come from too few values to be sure of every peak. */
  readonly thinned?: boolean;
}

const BUDGET = 2 ** 21;
const THINNED = "This view has more detail than points, so it may miss brief peaks. Zoom in.";
/** With this many samples to a column, an overview is as good as the signal. */
const CROWDED = 4 * BLOCK;

/** The least and greatest value in each column, as a line that zigzags between them. */
function envelope(
  records: Iterable<SampledSignal>,
  channel: number,
  [low, high]: Range,
  columns: number,
): Points {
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

/** Both sides of every knot in view, so that jumps are upright and corners sharp. */
function knotTimes({ terms }: AnalogSignal, [low, high]: Range): number[] {
  return terms.flatMap((term) => {
    if (term.kind === "tone") return [];
    const first = Math.ceil((low - term.start) * term.rate);
    const count = Math.floor((high - term.start) * term.rate) - first + 1;
    const knots = Array.from({ length: count }, (_, k) => term.start + (first + k) / term.rate);
    return knots
      .flatMap((time) => [time - (high - low) * 1e-7, time])
      .filter((time) => time >= low && time <= high);
  });
}

function analogPoints(signal: AnalogSignal, channel: number, range: Range, columns: number): Points {
  const [low, high] = range;
  if (detailRate(signal) * (high - low) > 8 * columns) {
    const span = { start: low, duration: high - low };
    const knots = knotRate(signal);
    const isCrowded =
      knots * Math.min(span.duration, signal.span.duration) > CROWDED * columns &&
      knots * signal.span.duration < MAX_SAMPLES &&
      detailRate(signal) <= 16 * knots;
    const isInside = low >= signal.span.start && high <= signal.span.start + signal.span.duration;
    const records = isCrowded
      ? [overviewOf(signal), ...(isInside ? [] : probe(signal, span, 8 * columns))]
      : probe(signal, span, BUDGET);
    const thinned = !isCrowded && knots * span.duration > 1 && isThinned(signal, span.duration, BUDGET);
    return { ...envelope([...records, ...transients(signal, span)], channel, range, columns), thinned };
  }
  const count = Math.max(2 * columns, Math.ceil(detailRate(signal) * (high - low))) + 1;
  const knots = knotTimes(signal, range);
  const times = new Float64Array(count + knots.length);
  times.set(linearGrid(low, high, count));
  times.set(knots, count);
  const x = times.sort().filter((time, n) => time !== times[n - 1]);
  return { style: "line", x, y: evaluate(signal, x, { channel }) };
}

function sampledPoints(signal: SampledSignal, channel: number, range: Range, columns: number): Points {
  const [from, to] = range.map((time) => (time - signal.start) * signal.rate);
  if (to - from > 4 * columns)
    return envelope([to - from > CROWDED * columns ? overviewOf(signal) : signal], channel, range, columns);
  const first = Math.max(0, Math.ceil(from - 1e-6));
  const y = signal.channels[channel].slice(
    first,
    Math.max(0, Math.min(sampleCount(signal), Math.floor(to + 1e-6) + 1)),
  );
  return {
    style: to - from > columns / 3 ? "line" : "stems",
    x: y.map((_, n) => signal.start + (first + n) / signal.rate),
    y,
  };
}

/** An analog signal's value at an instant, or a digital one's nearest sample, if it has one there. */
function pointAt(signal: Signal, channel: number, time: number): Points {
  if (signal.kind === "analog")
    return { style: "line", x: Float64Array.of(time), y: evaluate(signal, [time], { channel }) };
  const index = Math.round((time - signal.start) * signal.rate);
  const y = signal.channels[channel].slice(Math.max(0, index), Math.max(0, index + 1));
  return { style: "stems", x: y.map(() => signal.start + index / signal.rate), y };
}

function pointsOf(signal: Signal, channel: number, range: Range, { columns, cursor }: PlotView): Points {
  if (cursor !== undefined) return pointAt(signal, channel, cursor);
  return signal.kind === "analog"
    ? analogPoints(signal, channel, range, columns)
    : sampledPoints(signal, channel, range, columns);
}

export interface ScopeOptions {
  /** In seconds. By default the window is centred on the signals. */
  readonly start?: number;
  /** In seconds. By default the window takes in all of the signals. */
  readonly duration?: number;
  /** Which channel of signals that have several. */
  readonly channel?: number | string;
}

function windowOf(signals: readonly Signal[], { start, duration }: ScopeOptions, view: PlotView): Range {
  const spans = signals.map(spanOfSignal);
  const low = Math.min(...spans.map((span) => span.start));
  const high = Math.max(...spans.map((span) => span.start + span.duration));
  if (view.range) return view.range === "all" ? [low, high] : view.range;
  if (start !== undefined) return [start, start + (duration ?? (high > start ? high - start : high - low))];
  const margin = Math.max(0, high - low - (duration ?? Infinity)) / 2;
  return [low + margin, high - margin];
}

/** Analog signals as true curves, evaluated for this view, and digital ones as stems. */
export function scopePlot(
  traces: readonly Labelled<Signal>[],
  view: PlotView,
  options: ScopeOptions = {},
): Plot {
  const range = windowOf(
    traces.map(({ value }) => value),
    options,
    view,
  );
  const curves = traces.map(({ label, value }) => {
    const channel =
      value.channelNames.length > 1 ? channelIndex(value.channelNames, options.channel ?? 0) : 0;
    return {
      label: value.channelNames.length > 1 ? `${label}: ${value.channelNames[channel]}` : label,
      ...pointsOf(value, channel, range, view),
    };
  });
  return {
    x: { label: "Time", unit: "s", range },
    y: { label: "Amplitude", unit: traces[0]?.value.unit },
    series: curves.map(({ thinned: _, ...series }) => series),
    ...(curves.some(({ thinned }) => thinned) && { notes: [THINNED] }),
  };
}
