import { gaussianSource } from "@splinewire/core-filters";
import {
  type AnalogSignal,
  formatQuantity,
  type SampledSignal,
  SplinewireError,
  spanOf,
} from "@splinewire/signal";
import { piecewiseSignal } from "./pieces.ts";

/** As a share of the period. With more, edges would pass one another. */
const MAX_JITTER = 0.1;

/** `count` errors of a clock's edges, in periods. The same seed gives a sampler and a hold the same clock. */
export function clockErrors(count: number, rate: number, jitter: number, seed = 1): Float64Array {
  if (!(jitter >= 0 && jitter * rate <= MAX_JITTER * (1 + 1e-12)))
    throw new SplinewireError(
      "invalid-argument",
      `The jitter must be from 0 to a tenth of the period (${formatQuantity(MAX_JITTER / rate, "s")}), not ${formatQuantity(jitter, "s")}.`,
    );
  const gaussian = gaussianSource(seed);
  return new Float64Array(count).map(() => jitter * rate * gaussian());
}

/**
 * Where `count` pulses begin and end, in periods. With a `duty` each has two edges, whose errors are independent.
 * Without, each ends where the next begins.
 */
export function jitteredEdges(
  count: number,
  rate: number,
  { duty, jitter, seed = 1 }: { duty?: number; jitter: number; seed?: number },
): Float64Array {
  const rises = clockErrors(count + 1, rate, jitter, seed);
  const falls = duty === undefined ? rises : clockErrors(count, rate, jitter, ~seed >>> 0);
  const edges =
    duty === undefined
      ? rises.map((error, n) => n + error)
      : new Float64Array(2 * count).map((_, k) => (k >> 1) + (k % 2 ? duty + falls[k >> 1] : rises[k >> 1]));
  // A pulse that would end before it begins is lost.
  for (let k = 1; k < edges.length; k++) edges[k] = Math.max(edges[k], edges[k - 1]);
  return edges;
}

/** Each sample as a pulse between the edges that `jitteredEdges` gives. */
export function pulseTrain(
  samples: SampledSignal,
  edges: Float64Array,
  returnsToZero: boolean,
): AnalogSignal {
  const stride = returnsToZero ? 2 : 1;
  const derivatives = samples.channels.map((values) => {
    const levels = new Float64Array(returnsToZero ? 2 * values.length : values.length + 1);
    for (let n = 0; n < values.length; n++) levels[stride * n] = values[n];
    return levels;
  });
  const breaks = derivatives.map(({ length }) => edges.subarray(0, length));
  const { rate, start } = samples;
  return piecewiseSignal({ rate, start, order: 1, breaks, derivatives }, samples, spanOf(samples));
}
