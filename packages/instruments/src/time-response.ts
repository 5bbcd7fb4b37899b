import {
  type Filter,
  impulseResponse,
  isDiscrete,
  polesByDirection,
  settles,
  stepResponse,
} from "@splinewire/core-filters";
import { analogImpulseResponse, analogStepResponse } from "@splinewire/esplines";
import { responseSpan } from "@splinewire/esplines/internal";
import { type Complex, complex, type DigitalFilter } from "@splinewire/signal";
import type { Signal } from "./trace.ts";

const MIN_LENGTH = 32;
const MAX_LENGTH = 2 ** 20;

/** Rounding gives a pole on the unit circle a trace of growth or decay, which would take for ever to show. */
const withoutRounding = (perSample: number): number => (Math.abs(perSample) < 1e-14 ? 0 : perSample);

/** How many samples show the character of a response that never dies away. */
function shownLength(filter: DigitalFilter): number {
  const poles = polesByDirection(filter)
    .forward.filter((pole) => complex.abs(pole) > 0)
    .map(complex.log)
    .map(([re, im]): Complex => [withoutRounding(re), withoutRounding(im)]);
  const length = Math.max(MIN_LENGTH, Math.ceil(responseSpan({ poles }).duration));
  return Math.max(0, filter.delay) + Math.min(MAX_LENGTH, length);
}

/**
 * Any filter's impulse or step response, for as long as a plot should show it.
 * @internal
 */
export function timeResponse(filter: Filter, input: "impulse" | "step"): Signal {
  if (!isDiscrete(filter)) return (input === "step" ? analogStepResponse : analogImpulseResponse)(filter);
  const length = "taps" in filter || settles(filter) ? undefined : shownLength(filter);
  return (input === "step" ? stepResponse : impulseResponse)(filter, { precision: 1e-4, length });
}
