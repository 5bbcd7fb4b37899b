import { arraySource } from "@splinewire/compute";
import { checkPositive, formatQuantity, SplinewireError, type Stream, sameRate } from "@splinewire/signal";
import { blockStream } from "./block-stream.ts";
import { History } from "./history.ts";
import { UNCHANGED } from "./interpolator.ts";
import { interpolatorFor, overlapSaveFor, type QualityOption, resampledLength } from "./resample.ts";

export interface ResampleStreamOptions extends QualityOption {
  /** The input's rate, in hertz. */
  readonly from: number;
  /** The output's rate, in hertz. */
  readonly to: number;
  /**
   * Allows `setRate` down to this rate, in hertz, for which the band is limited from the start. It also gives the
   * least latency.
   */
  readonly lowest?: number;
  /** Whether each result is valid only until the next, which is quicker. @internal */
  readonly reuses?: boolean;
}

/** A sample-rate converter. Its latency counts input samples. */
export interface ResampleStream extends Stream {
  /**
   * Changes the output's rate, in hertz, from the next sample on, with no jump in time. Refuses one below `lowest`,
   * or any if that was not given.
   */
  setRate(rate: number): void;
}

function refuseRate(rate: number): never {
  throw new SplinewireError(
    "invalid-argument",
    `This stream was not made to change to ${formatQuantity(rate, "Hz")}. Open it with a lowest rate of that or less.`,
  );
}

/**
 * `resample` for one channel, block by block, starting from silence. From 44.1 to 48 kHz it lags by 25 ms, or by 2
 * ms if `lowest` is given.
 */
export function resampleStream(options: ResampleStreamOptions): ResampleStream {
  const { from, to, lowest } = options;
  for (const rate of [from, to, lowest ?? to]) checkPositive("A rate", rate);
  const newOutput = arraySource(Float64Array, options.reuses);
  const blocks = lowest === undefined && overlapSaveFor(from, to, options);
  if (blocks) return { ...blockStream(blocks, newOutput), setRate: refuseRate };
  const floor = Math.min(to, lowest ?? to);
  const filtering = interpolatorFor(from / floor, options);
  const interpolator = lowest === undefined && sameRate(from, to) ? UNCHANGED : filtering;
  const atRest = (): { history: History; rate: number; origin: number; emitted: number } => ({
    history: new History(),
    rate: to,
    // The input position at which the present rate began, and the outputs since.
    origin: 0,
    emitted: 0,
  });
  let state = atRest();
  const positionOf = (n: number): number => state.origin + (state.emitted + n) * (from / state.rate);

  /** The outputs that lie before this input position. */
  function emit(end: number): Float64Array {
    const count = Math.max(0, resampledLength(end - state.origin, from, state.rate) - state.emitted);
    const output = state.history.readEvenly(interpolator, newOutput(count), from / state.rate, positionOf);
    state.emitted += count;
    return output;
  }

  function reset(): void {
    state = atRest();
  }

  return {
    latency: interpolator.after,
    reset,
    process(block) {
      state.history.push(block, positionOf(0) - interpolator.before);
      return emit(state.history.received - interpolator.after);
    },
    flush() {
      const rest = emit(state.history.received);
      reset();
      return rest;
    },
    setRate(rate) {
      checkPositive("The rate", rate);
      if (rate < floor || lowest === undefined) refuseRate(rate);
      state = { ...state, rate, origin: positionOf(0), emitted: 0 };
    },
  };
}
