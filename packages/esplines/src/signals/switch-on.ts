import { type AnalogSignal, type AnalogTerm, checkFinite, type StateSpaceTerm } from "@splinewire/signal";
import { checkReal } from "../evaluation/evaluate.ts";
import { breakRate } from "./traits.ts";

/** A system with no state, which only passes on its input from `time`. */
export function switchOnTerm(term: AnalogTerm, time: number, rate: number, channels: number): StateSpaceTerm {
  const none = new Float64Array(0);
  return {
    kind: "state-space",
    rate,
    start: time,
    periods: Infinity,
    a: [],
    poles: [],
    c: none,
    inputs: [{ term, b: none, d: 1 }],
    states: Array.from({ length: channels }, () => []),
    spacing: 1,
    gain: 1,
    filters: [],
  };
}

/**
 * The signal from `time` on, in seconds, and zero before. By default that is the start of its span. The filters after
 * it start from rest, so a sine can then pass through an integrator. Refuses a complex signal.
 * @example
 * ```js
 * import { customFilter } from "@splinewire/core-filters";
 * import { analogFilter, evaluate, switchOn, toneSignal } from "@splinewire/esplines";
 *
 * // The integral of sin 2πt from 0 to 1/2 is 1/π.
 * const sine = switchOn(toneSignal([{ frequency: 1 }], { start: 0, duration: 1 }));
 * console.log(evaluate(analogFilter(sine, customFilter({ poles: [0] })), [0.5])[0].toFixed(9)); // 0.318309886
 * ```
 */
export function switchOn(signal: AnalogSignal, time: number = signal.span.start): AnalogSignal {
  checkFinite("The time", time);
  checkReal(signal);
  const terms = signal.terms.map((term) => {
    const wanted = Math.max(breakRate(term), 1024 / (signal.span.duration || 1));
    // A power of two converts times and poles without rounding.
    return switchOnTerm(term, time, 2 ** Math.round(Math.log2(wanted)), signal.channelNames.length);
  });
  return { ...signal, terms };
}
