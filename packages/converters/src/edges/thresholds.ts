import { type AnalogSignal, checkFinite, checkPositive, SplinewireError } from "@splinewire/signal";
import { checkedLimits, type Limits } from "../limits.ts";
import { ORDER, stretchesOf, type ToleranceOption } from "./approximate.ts";
import { piecewiseSignal } from "./pieces.ts";
import { derivativeOf, polynomialAt } from "./polynomial.ts";

const MAX_CLIPPED_PIECES = 2 ** 21;

/** One channel's pieces: when each starts, and its derivatives there, per second. */
interface Pieces {
  readonly times: number[];
  readonly derivatives: number[];
}

/** The signal that has these pieces over the input's span, and is zero outside it. */
function overSpan(input: AnalogSignal, order: number, channels: readonly Pieces[]): AnalogSignal {
  const { start, duration } = input.span;
  const rate = Math.max(64, ...channels.map(({ times }) => times.length)) / duration;
  const breaks = channels.map(({ times }) =>
    Float64Array.from([...times, start + duration], (time) => (time - start) * rate),
  );
  const derivatives = channels.map((pieces) =>
    new Float64Array(pieces.derivatives.length + order).map(
      (_, k) => (pieces.derivatives[k] ?? 0) / rate ** (k % order),
    ),
  );
  return piecewiseSignal({ rate, start, order, breaks, derivatives }, input, input.span);
}

export interface ComparatorOptions extends ToleranceOption {
  /** In the signal's unit. 0 by default. */
  readonly threshold?: number;
  /** The gap between the rising and the falling threshold, which lie either side of `threshold`. 0 by default. */
  readonly hysteresis?: number;
  /** The output at or below the threshold, and at first between the two. −1 by default. */
  readonly low?: number;
  /** The output above it. 1 by default. */
  readonly high?: number;
}

/**
 * An analog comparator, over the signal's span. Each edge is at an instant when the input is within the tolerance of
 * the threshold. The output is zero outside the span. Refuses what `evaluate` does.
 * @example
 * ```js
 * import { comparator } from "@splinewire/converters";
 * import { evaluate, toneSignal } from "@splinewire/esplines";
 *
 * // sin 2πt passes a half at t = 1/12.
 * const output = comparator(toneSignal([{ frequency: 1 }], { start: 0, duration: 1 }), { threshold: 0.5 });
 * console.log(evaluate(output, [0.0833333, 0.0833334]).join()); // -1,1
 * ```
 */
export function comparator(signal: AnalogSignal, options: ComparatorOptions = {}): AnalogSignal {
  const { threshold = 0, hysteresis = 0, low = -1, high = 1 } = options;
  checkFinite("The threshold and each level", threshold + low + high);
  if (hysteresis !== 0) checkPositive("The hysteresis", hysteresis);
  const [falling, rising] = [threshold - hysteresis / 2, threshold + hysteresis / 2];
  const channels = signal.channelNames.map((_, channel) => {
    const pieces: Pieces = { times: [], derivatives: [] };
    for (const { time, value } of stretchesOf(signal, channel, [...new Set([falling, rising])], options)) {
      const last = pieces.derivatives.at(-1);
      const level = value > rising ? high : value <= falling ? low : (last ?? low);
      if (level === last) continue;
      pieces.times.push(time);
      pieces.derivatives.push(level);
    }
    return pieces;
  });
  return overSpan(signal, 1, channels);
}

/**
 * An analog clipper, over the signal's span: the input between the limits, to the tolerance, and the limit beyond
 * them. The corners are sharp, so no harmonic aliases. The output is zero outside the span. Refuses what `evaluate` does.
 */
export function clip(signal: AnalogSignal, options: Limits & ToleranceOption = {}): AnalogSignal {
  const { low, high } = checkedLimits(options);
  const channels = signal.channelNames.map((_, channel) => {
    const pieces: Pieces = { times: [], derivatives: [] };
    let held: number | undefined;
    for (const { time, value, from, length, polynomial } of stretchesOf(
      signal,
      channel,
      [low, high],
      options,
    )) {
      const limit = value > high ? high : value < low ? low : undefined;
      if (limit !== undefined && limit === held) continue;
      held = limit;
      if (pieces.times.push(time) > MAX_CLIPPED_PIECES)
        throw new SplinewireError(
          "limit-exceeded",
          `The clipped signal needs more than ${MAX_CLIPPED_PIECES.toLocaleString("en")} pieces. Shorten it, or raise the tolerance.`,
        );
      let curve = limit === undefined ? polynomial : Float64Array.of(limit);
      for (let k = 0; k < ORDER; k++) {
        pieces.derivatives.push(polynomialAt(curve, from) / length ** k);
        curve = derivativeOf(curve);
      }
    }
    return pieces;
  });
  return overSpan(signal, ORDER, channels);
}
