import { checkBlock, type DiscreteFilter, type Stream } from "@splinewire/signal";
import { checkMargin, type PrecisionOption, planFilter, reachOf } from "./plan.ts";

/** Filters one channel block by block, from rest. A two-sided filter looks `latency` samples ahead. */
export function filterStream(filter: DiscreteFilter, options: PrecisionOption = {}): Stream {
  const plan = planFilter(filter, options);
  checkMargin(plan.lookahead, filter);
  const latency = reachOf(plan).before;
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
    emitted += ready;
    pending = joined.slice(skipped + ready);
    if (ready > 0) plan.backward?.([joined]);
    return joined.slice(skipped, skipped + ready);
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
