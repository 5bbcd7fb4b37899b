import {
  type AnalogSignal,
  checkInteger,
  checkOneOf,
  checkPositive,
  checkSamples,
  type SampledSignal,
  spanOf,
} from "@splinewire/signal";
import { clippingWarnings } from "../overload.ts";
import { piecewiseSignal } from "./pieces.ts";

/** How much of the low time comes before the pulse. */
const LEADS = { center: 0.5, left: 0, right: 1 } as const;

export interface PwmOptions {
  /** The output is ±range, and a sample of ±range fills or empties its period. 1 by default. */
  readonly range?: number;
  /** Where each pulse lies in its period. `center` by default. With `left`, only its trailing edge moves. */
  readonly alignment?: "center" | "left" | "right";
  /** Rounds each width to the nearest of this many steps of the period, as a counter does. By default it is exact. */
  readonly steps?: number;
}

/**
 * A pulse-width modulator, whose carrier is at the sample rate. The mean over each period is that period's sample.
 * The output is zero outside the record. Refuses NaN and infinite samples.
 * @example
 * ```js
 * import { pwm } from "@splinewire/converters";
 * import { evaluate } from "@splinewire/esplines";
 * import { sampledSignal } from "@splinewire/signal";
 *
 * // A half is high for three quarters of the period.
 * const { signal } = pwm(sampledSignal([0.5], { rate: 1 }), { alignment: "left" });
 * console.log(evaluate(signal, [0.74, 0.76]).join()); // 1,-1
 * ```
 */
export function pwm(
  samples: SampledSignal,
  { range = 1, alignment = "center", steps }: PwmOptions = {},
): {
  /** The exact pulses. */
  signal: AnalogSignal;
  /** Given if samples were beyond the range. */
  warnings: string[];
} {
  checkPositive("The range", range);
  checkOneOf("The alignment", alignment, Object.keys(LEADS) as (keyof typeof LEADS)[]);
  if (steps !== undefined) checkInteger("The number of steps", steps, 1, 2 ** 52);
  checkSamples(samples);
  let clipped = 0;
  const breaks = samples.channels.map((values) => {
    const edges = new Float64Array(2 * values.length + 2).fill(values.length, -1);
    for (let n = 0; n < values.length; n++) {
      if (Math.abs(values[n]) > range) clipped++;
      const exact = Math.max(0, Math.min(1, (1 + values[n] / range) / 2));
      const width = steps ? Math.round(exact * steps) / steps : exact;
      const lead = LEADS[alignment] * (1 - width);
      edges[2 * n + 1] = n + lead;
      edges[2 * n + 2] = n + Math.min(1, lead + width);
    }
    return edges;
  });
  const levels = breaks[0].map((_, k) => (k % 2 ? range : -range)).fill(0, -1);
  const { rate, start } = samples;
  const pieces = { rate, start, order: 1, breaks, derivatives: breaks.map(() => levels) };
  return {
    signal: piecewiseSignal(pieces, samples, spanOf(samples)),
    warnings: clippingWarnings(clipped),
  };
}
