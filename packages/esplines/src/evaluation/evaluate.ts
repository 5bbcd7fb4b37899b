import { type AnalogSignal, channelIndex, SplinewireError } from "@splinewire/signal";
import { listedInstants } from "./instants.ts";
import { addTerm, checkOverflow, type Part, termsToEvaluate } from "./terms.ts";

export interface ChannelOption {
  /** An index from 0, or a name. The first channel by default. */
  readonly channel?: number | string;
}

export function checkReal(signal: AnalogSignal): void {
  if (signal.complex) {
    throw new SplinewireError(
      "not-real",
      "The signal is complex, because a pole or zero has no conjugate. Add the conjugate, or take the real part.",
    );
  }
}

function evaluatePart(
  signal: AnalogSignal,
  times: ArrayLike<number>,
  { channel = 0 }: ChannelOption,
  part: Part,
): Float64Array {
  const index = channelIndex(signal.channelNames, channel);
  const instants = listedInstants(Float64Array.from(times));
  const values = new Float64Array(times.length);
  for (const term of termsToEvaluate(signal)) addTerm(values, term, index, part, instants);
  checkOverflow(signal, values, (n) => times[n]);
  return values;
}

/**
 * One channel's exact values at any times, in seconds. At a jump it takes the value on the right. Refuses a
 * complex signal, one that contains Dirac impulses, and a spline that with its filters has over 128 poles.
 * @example
 * ```js
 * import { evaluate, toneSignal } from "@splinewire/esplines";
 *
 * const sine = toneSignal([{ frequency: 50 }], { start: 0, duration: 1 });
 * console.log(evaluate(sine, [1 / 600])[0].toFixed(12)); // 0.500000000000
 * ```
 */
export function evaluate(
  signal: AnalogSignal,
  times: ArrayLike<number>,
  options: ChannelOption = {},
): Float64Array {
  checkReal(signal);
  return evaluatePart(signal, times, options, 0);
}

/** As `evaluate`, for a signal that may be complex. */
export function evaluateComplex(
  signal: AnalogSignal,
  times: ArrayLike<number>,
  options: ChannelOption = {},
): {
  /** The real part at each time. */
  re: Float64Array;
  /** The imaginary part, which is all zeros for a real signal. */
  im: Float64Array;
} {
  const re = evaluatePart(signal, times, options, 0);
  return { re, im: signal.complex ? evaluatePart(signal, times, options, 1) : new Float64Array(re.length) };
}
