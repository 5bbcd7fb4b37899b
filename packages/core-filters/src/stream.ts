import { checkBlock, type DiscreteFilter, type Stream } from "@splinewire/signal";
import { BACKWARD_LIMIT } from "./growth.ts";
import { checkMargin, type PrecisionOption, planFilter, tailLengthsOf } from "./plan.ts";

/**
 * Filters one channel block by block, from rest. `process` returns the output `latency` samples behind its
 * input, and `flush` the rest. Any split into blocks gives `applyFilter`'s result, to the precision. Refuses
 * samples that are not finite, an anticausal pole very near the unit circle, and an output that grows until
 * it overflows.
 * @example
 * ```js
 * import { filterStream, firFilter } from "@splinewire/core-filters";
 *
 * // The sum of each sample and its two neighbours, which looks one sample ahead.
 * const stream = filterStream(firFilter([1, 1, 1], { rate: 1, delay: -1 }));
 * console.log(stream.latency, ...stream.process([1, 2, 3]), ...stream.flush()); // 1 3 6 5
 * ```
 */
export function filterStream(filter: DiscreteFilter, options: PrecisionOption = {}): Stream {
  const plan = planFilter(filter, options);
  checkMargin(plan.lookahead, filter);
  const latency = tailLengthsOf(plan).before;
  // Forward-filtered samples that are not yet output. A delay starts it off with silence.
  const silence = (): Float64Array => new Float64Array(Math.max(0, plan.delay));
  let pending = silence();
  let pass = plan.forward(1);
  let received = 0;
  let emitted = 0;
  let toSkip = Math.max(0, -plan.delay);

  function advance(input: Float64Array): Float64Array {
    const joined = new Float64Array(pending.length + input.length);
    joined.set(pending);
    pass([input], [joined.subarray(pending.length)]);
    const skipped = Math.min(toSkip, joined.length);
    toSkip -= skipped;
    received += input.length;

    const ready = Math.max(0, received - latency - emitted);
    const first = emitted;
    emitted += ready;
    pending = joined.slice(skipped + ready);
    if (ready > 0 && plan.backward) {
      plan.checkOutput?.(joined, first - skipped, BACKWARD_LIMIT);
      plan.backward([joined]);
    }
    const output = joined.slice(skipped, skipped + ready);
    plan.checkOutput?.(output, first);
    return output;
  }

  function reset(): void {
    pending = silence();
    pass = plan.forward(1);
    received = 0;
    emitted = 0;
    toSkip = Math.max(0, -plan.delay);
  }

  return {
    latency,
    reset,
    process(block) {
      const input = block instanceof Float64Array ? block : Float64Array.from(block);
      checkBlock(input, received);
      return advance(input);
    },
    flush() {
      const rest = advance(new Float64Array(latency));
      reset();
      return rest;
    },
  };
}
