// The level of an analog signal whose edges are on no grid. Evenly spaced points could miss every narrow pulse, so it
// is integrated from each edge to the next.
import { gaussLegendre } from "@splinewire/core-filters";
import { evaluate } from "@splinewire/esplines";
import { smoothIntervals } from "@splinewire/esplines/internal";
import type { AnalogSignal, TimeSpan } from "@splinewire/signal";

const POINTS = /* @__PURE__ */ gaussLegendre(5);
/** Beyond this many intervals, evenly spread batches stand for the rest. */
const MAX_INTERVALS = 2 ** 19;

export const hasFreeEdges = ({ terms }: AnalogSignal): boolean =>
  terms.some(({ kind }) => kind !== "spline" && kind !== "tone");

export function edgeLevel(
  signal: AnalogSignal,
  span: TimeSpan,
): { rms: number; peak: number; thinned: boolean } {
  let energy = 0;
  let time = 0;
  let peak = 0;
  let thinned = false;
  for (const channel of signal.channelNames.keys()) {
    const { count, batches, batch } = smoothIntervals(signal, channel, span, 1);
    const stride = Math.ceil((count * signal.channelNames.length) / MAX_INTERVALS);
    thinned ||= stride > 1;
    for (let index = 0; index < batches; index += stride) {
      const intervals = batch(index);
      // Each interval's start has no weight, but it is where a corner or a jump has its peak.
      const times = intervals.flatMap(([from, to]) => [
        from,
        ...POINTS.map(({ node }) => from + ((to - from) * (1 + node)) / 2),
      ]);
      const values = evaluate(signal, times, { channel });
      peak = values.reduce((top, value) => Math.max(top, Math.abs(value)), peak);
      for (const [n, [from, to]] of intervals.entries()) {
        const first = n * (POINTS.length + 1) + 1;
        for (const [k, { weight }] of POINTS.entries())
          energy += ((to - from) * weight * values[first + k] ** 2) / 2;
        time += to - from;
      }
    }
  }
  return { rms: Math.sqrt(energy / time), peak, thinned };
}
