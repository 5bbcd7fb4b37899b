import type { Stream } from "@splinewire/signal";
import { History } from "./history.ts";
import type { OverlapSaveResampler } from "./rational.ts";
import { resampledLength } from "./resample.ts";

/** Streams an overlap-save resampler. It uses the same blocks as the one-shot result, so it lags by one of them. */
export function blockStream(
  { inputs, outputs, size, groupDelay, run }: OverlapSaveResampler,
  newOutput: (length: number) => Float64Array,
): Stream {
  const latency = size - groupDelay;
  let history = new History();
  let emitted = 0;
  /** The rest of the last block that was computed. */
  let ready = new Float64Array(0);

  const nextStart = (): number => ((emitted + ready.length) / outputs) * inputs - groupDelay;

  function emit(end: number): Float64Array {
    const count = Math.max(0, resampledLength(end, inputs, outputs) - emitted);
    const joined = newOutput(
      ready.length + outputs * Math.max(0, Math.ceil((count - ready.length) / outputs)),
    );
    joined.set(ready);
    if (joined.length > ready.length)
      run(history.samples, nextStart() - history.first, joined.subarray(ready.length));
    [ready, emitted] = [joined.slice(count), emitted + count];
    return joined.subarray(0, count);
  }

  function reset(): void {
    [history, emitted, ready] = [new History(), 0, new Float64Array(0)];
  }

  return {
    latency,
    reset,
    process(block) {
      history.push(block, nextStart());
      return emit(history.received - latency);
    },
    flush() {
      const rest = emit(history.received);
      reset();
      return rest;
    },
  };
}
