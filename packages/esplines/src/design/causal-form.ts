import { isCausal, responseAtAngle } from "@splinewire/core-filters";
import { complex, type DigitalFilter } from "@splinewire/signal";
import { causalWithSameGain } from "./allpass-fit.ts";
import { causalPart } from "./causal-part.ts";
import { comparisonAngles } from "./comparison-grid.ts";

/** A relative error of about 0.01 dB. */
const HARMLESS = 1e-3;

/**
 * A causal filter that is near a two-sided one in decibels. The delay must not be negative.
 * Cutting off the early response is best in mean square, but it fills in nulls and stopbands, so it is used only
 * where it changes no frequency noticeably.
 */
export function causalForm(filter: DigitalFilter): DigitalFilter {
  if (isCausal(filter)) return filter;
  const hasNull = filter.zeros.some((zero) => Math.abs(complex.abs(zero) - 1) < 1e-9);
  if (hasNull) return causalWithSameGain(filter);
  const truncated = causalPart(filter);
  const isHarmless = [0, ...comparisonAngles([...filter.zeros, ...filter.poles]), Math.PI].every((angle) => {
    const wanted = responseAtAngle(filter, angle);
    // Both have the same pole there, with the same residue.
    if (complex.abs(wanted) === Infinity) return true;
    return complex.distance(responseAtAngle(truncated, angle), wanted) <= HARMLESS * complex.abs(wanted);
  });
  return isHarmless ? truncated : causalWithSameGain(filter);
}
