import { delay as delaySamples, estimateDelay } from "@splinewire/bsplines";
import { sample, scale, shift } from "@splinewire/esplines";
import { type AnalogSignal, checkOneOf, type TimeSpan, trimToSpan } from "@splinewire/signal";
import { distort } from "./converters/arithmetic.ts";
import { detailRate } from "./probe.ts";
import type { Signal } from "./trace.ts";

export type Alignment = "none" | "delay" | "both";

const MOST_POINTS = 2 ** 17;
/** A delay this near to a whole number of samples is that number, and needs no spline. */
const WHOLE = 1e-6;

/** Finds the signal's delay in seconds and its gain against the reference, and takes them out. */
export function alignTo(
  reference: Signal,
  signal: Signal,
  span: TimeSpan,
  alignment: Alignment,
): { aligned: Signal; delay: number; gain: number } {
  checkOneOf("The alignment", alignment, ["none", "delay", "both"]);
  if (alignment === "none") return { aligned: signal, delay: 0, gain: 1 };
  const gainOf = (found: number): number => (alignment === "both" ? found : 1);
  if (signal.kind === "analog") {
    const pair = [reference as AnalogSignal, signal];
    const rate = Math.max(...pair.map(detailRate), 4096 / span.duration);
    const length = Math.min(MOST_POINTS, Math.floor(span.duration * rate));
    const start = span.start + (span.duration - length / rate) / 2;
    const [wanted, given] = pair.map((each) => sample(each, { rate, start, length }));
    const { seconds, gain } = estimateDelay(wanted, given);
    return { aligned: scale(shift(signal, -seconds), 1 / gainOf(gain)), delay: seconds, gain: gainOf(gain) };
  }
  const [wanted, given] = [reference as typeof signal, signal].map(trimToSpan);
  const { seconds, gain } = estimateDelay(wanted, given);
  const offset = (given.start - seconds - wanted.start) * given.rate;
  const whole = Math.round(offset);
  const moved =
    Math.abs(offset - whole) < WHOLE
      ? given
      : delaySamples(given, offset - whole, { order: 12, boundary: "whole-symmetric" });
  const aligned = distort({ ...moved, start: wanted.start + whole / given.rate }, { gain: 1 / gainOf(gain) });
  return { aligned, delay: seconds, gain: gainOf(gain) };
}
