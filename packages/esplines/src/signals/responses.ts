import { type AnalogFilter, type AnalogSignal, complex, type TimeSpan } from "@splinewire/signal";
import { isUndamped } from "../basis/undamped.ts";
import { analogFilter } from "./combine.ts";
import { impulseSignal, stepSignal } from "./construct.ts";

/**
 * Long enough to see the slowest pole settle, an undamped one swing a few times, or the fastest unstable one grow.
 */
export function responseSpan({ poles }: Pick<AnalogFilter, "poles">): TimeSpan {
  const dampings = poles.filter((pole) => !isUndamped(pole)).map(([re]) => re);
  const growth = Math.max(0, ...dampings);
  if (growth > 0) return { start: 0, duration: 6 / growth };
  const periods = poles.filter((pole) => isUndamped(pole) && pole[1] > 0).map(([, im]) => (2 * Math.PI) / im);
  const lifetimes = dampings.map((re) => 1 / Math.abs(re)).filter(Number.isFinite);
  const rise = poles.reduce((sum, pole) => sum + 1 / (complex.abs(pole) || Infinity), 0);
  return { start: 0, duration: 6 * Math.max(0, ...lifetimes, ...periods) + rise || 1 };
}

/**
 * An analog filter's response to an impulse of unit area at time 0, with a span in which it settles, or else
 * shows how it swings or grows. It needs more poles than zeros to have values.
 */
export function analogImpulseResponse(filter: AnalogFilter): AnalogSignal {
  return analogFilter(impulseSignal(0, 1, responseSpan(filter)), filter);
}

/** An analog filter's response to a unit step at time 0, with a span as `analogImpulseResponse` has. */
export function analogStepResponse(filter: AnalogFilter): AnalogSignal {
  return analogFilter(stepSignal(0, 1, responseSpan(filter)), filter);
}
