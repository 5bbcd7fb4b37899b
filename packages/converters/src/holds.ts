import { add, hold, reconstruct, shift, subtract } from "@splinewire/esplines";
import {
  type AnalogSignal,
  checkOneOf,
  checkSamples,
  type SampledSignal,
  SplinewireError,
  sampleCount,
  spanOf,
} from "@splinewire/signal";
import { jitteredEdges, pulseTrain } from "./edges/jitter.ts";

/** The shapes that `shapedHold` takes. */
export const HOLDS = ["zero-order", "return-to-zero", "first-order", "predictive"] as const;

export interface HoldOptions {
  /**
   * `zero-order` (ZOH) by default. `return-to-zero` holds for part of each period. `first-order` joins the
   * samples with lines, one period late. `predictive` extrapolates the line through the last two.
   */
  readonly shape?: (typeof HOLDS)[number];
  /** The fraction of each period for which `return-to-zero` holds: above 0, and at most 1. 0.5 by default. */
  readonly duty?: number;
  /**
   * The RMS of each edge's Gaussian error, in seconds: from 0, the default, to a tenth of the period. It is for
   * `zero-order` and `return-to-zero`.
   */
  readonly jitter?: number;
  /** Seeds the jitter: a whole number from 0 to 2³² − 1. 1 by default. A sampler with the same seed has the same clock. */
  readonly seed?: number;
}

/** The options with their defaults. Only a hold that returns to zero has a duty. */
export function checkedHold({
  shape = "zero-order",
  duty = 0.5,
  jitter = 0,
  seed,
}: HoldOptions): HoldOptions & { jitter: number } {
  checkOneOf("The hold", shape, HOLDS);
  if (jitter !== 0 && shape !== "zero-order" && shape !== "return-to-zero")
    throw new SplinewireError(
      "invalid-argument",
      `A ${shape} hold cannot have jitter. Use a zero-order or return-to-zero one.`,
    );
  if (shape !== "return-to-zero") return { shape, jitter, seed };
  if (!(duty > 0 && duty <= 1))
    throw new SplinewireError("invalid-argument", `The duty must be above 0 and at most 1, not ${duty}.`);
  return { shape, duty, jitter, seed };
}

function returnToZero(samples: SampledSignal, duty: number): AnalogSignal {
  checkSamples(samples);
  // Each sample is a step up and a later step down, and a train of steps is the ZOH of a running sum.
  const channels = samples.channels.map((values) => {
    const sums = new Float64Array(values.length + 1);
    for (let n = 0; n < values.length; n++) sums[n + 1] = sums[n] + values[n];
    return sums;
  });
  const steps = hold(
    { ...samples, channels, start: samples.start - 1 / samples.rate },
    { boundary: "constant" },
  );
  return { ...subtract(steps, shift(steps, duty / samples.rate)), span: spanOf(samples) };
}

/**
 * A D/A converter's exact analog output. It is zero before the first sample. Refuses NaN and infinite
 * samples.
 * @example
 * ```js
 * import { shapedHold } from "@splinewire/converters";
 * import { evaluate } from "@splinewire/esplines";
 * import { sampledSignal } from "@splinewire/signal";
 *
 * const output = shapedHold(sampledSignal([1, 3], { rate: 1 }), { shape: "return-to-zero" });
 * console.log(evaluate(output, [0.25, 0.75, 1.25]).join()); // 1,0,3
 * ```
 */
export function shapedHold(samples: SampledSignal, options: HoldOptions = {}): AnalogSignal {
  const checked = checkedHold(options);
  const { shape, duty, jitter } = checked;
  if (jitter !== 0) {
    checkSamples(samples);
    return pulseTrain(
      samples,
      jitteredEdges(sampleCount(samples), samples.rate, checked),
      duty !== undefined,
    );
  }
  if (shape === "zero-order") return hold(samples);
  if (duty !== undefined) return returnToZero(samples, duty);
  const firstOrder = reconstruct(samples, { basis: 2 });
  if (shape === "first-order") return firstOrder;
  const zeroOrder = hold(samples);
  return {
    ...add(firstOrder, subtract(zeroOrder, shift(zeroOrder, 1 / samples.rate))),
    span: firstOrder.span,
  };
}
