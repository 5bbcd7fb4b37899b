import { type SampledSignal, sampleCount } from "@splinewire/signal";
import { knotRate, probe } from "./probe.ts";
import type { Signal } from "./trace.ts";

/** In samples, or knot intervals. */
export const BLOCK = 64;
const CHUNK = 1024 * BLOCK;
const POINTS_PER_KNOT = 16;

const overviews = new WeakMap<Signal, SampledSignal>();

function takeIn(extremes: Float64Array, values: Float64Array): void {
  for (let first = 0, k = 0; first < values.length && k < extremes.length; first += BLOCK, k += 2) {
    let [least, most] = [extremes[k], extremes[k + 1]];
    for (let n = first, end = Math.min(values.length, first + BLOCK); n < end; n++) {
      if (values[n] < least) least = values[n];
      if (values[n] > most) most = values[n];
    }
    [extremes[k], extremes[k + 1]] = [least, most];
  }
}

function build(signal: Signal): SampledSignal {
  const rate = signal.kind === "analog" ? knotRate(signal) : signal.rate;
  const [start, length] =
    signal.kind === "analog"
      ? [signal.span.start, Math.floor(signal.span.duration * rate)]
      : [signal.start, sampleCount(signal)];
  const { unit, channelNames } = signal;
  const channels = channelNames.map(() =>
    new Float64Array(2 * Math.ceil(length / BLOCK)).map((_, k) => (k % 2 ? -Infinity : Infinity)),
  );
  for (let first = 0; first < length; first += CHUNK) {
    // The last chunk is as long as the others, so that it too is probed at the knot rate.
    const records =
      signal.kind === "analog"
        ? Array.from(
            probe(
              signal,
              { start: start + first / rate, duration: CHUNK / rate },
              POINTS_PER_KNOT * CHUNK + 1,
            ),
            (record) => record.channels,
          )
        : [signal.channels.map((values) => values.subarray(first, first + CHUNK))];
    for (const record of records) {
      channels.forEach((extremes, channel) => {
        takeIn(extremes.subarray((2 * first) / BLOCK), record[channel]);
      });
    }
  }
  return {
    kind: "sampled",
    start,
    rate: (2 * rate) / BLOCK,
    unit,
    channelNames,
    channels: channels.map((values) => values.map((value) => (Number.isFinite(value) ? value : Number.NaN))),
  };
}

/** Each block's least and greatest value in turn. It is kept, so that panning over millions of samples reads only this. */
export function overviewOf(signal: Signal): SampledSignal {
  if (!overviews.has(signal)) overviews.set(signal, build(signal));
  return overviews.get(signal) as SampledSignal;
}
