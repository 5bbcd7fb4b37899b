import type { Resources } from "./fixed/pipeline.ts";
import type { Accuracy, WordLengths } from "./fixed/word-lengths.ts";

/** How a CMSIS-DSP table fares in its own arithmetic. It has either an `snr` or a reason why it is `omitted`. */
export interface TableReport {
  /** CMSIS-DSP's name for the number format. */
  readonly format: "f32" | "q31" | "q15";
  /** In dB: the output for a half-scale tone at the peak gain, over the error there or at the worst frequency. */
  readonly snr?: number;
  /** Why the table is left out, such as that rounding makes it unstable. */
  readonly omitted?: string;
}

/** What a design costs in fixed point, and how accurate and how late it is. */
export interface Report extends WordLengths, Accuracy, Resources {
  /** The width of the widest sum of products. */
  readonly accumulatorBits: number;
  /** The look-ahead: how many samples the output is behind the design's. */
  readonly latency: number;
  /** The design's own group delay in samples: at DC, or if it blocks DC, in the middle of its passband. */
  readonly groupDelay?: number;
  /** From input to output, in samples: the look-ahead and the group delay. */
  readonly totalDelay?: number;
  /** The pipeline's depth: the HDL's clock cycles from a valid input to its output. */
  readonly clocks: number;
  /** For HDL: the total delay and the pipeline together, in clock cycles at one sample to a clock. */
  readonly totalClocks?: number;
  /** The most that truncating the look-ahead changes the response, as a fraction of the design's peak gain. */
  readonly lookAheadError: number;
  /** The output is the design's divided by 2 to this power. */
  readonly headroomBits: number;
  /** The largest output that any input within full scale can cause, before rounding. Full scale is 1. */
  readonly outputPeak?: number;
  /** For HDL: the DSP blocks that synthesis needs, each of `multiplierBits` square. For the parallel form it is an estimate. */
  readonly dspBlocks?: number;
  /** With a clock: how many cycles one sample of one channel takes. For a converter, that is a sample at its lower rate. */
  readonly clocksPerSample?: number;
  /** With a clock: the slowest, in hertz, at which this logic keeps up. */
  readonly leastClock?: number;
  /** With a clock: the RAM that holds the samples. */
  readonly memoryBits?: number;
  /** For C: the widest arithmetic inside. A small processor does `double` and `64-bit products` in software. */
  readonly arithmetic?: "float" | "double" | "32-bit products" | "64-bit products";
  /** For C with `double` or `64-bit products`: the `snr` that the option `narrow` would leave, in dB. Absent if it cannot serve. */
  readonly narrowSnr?: number;
  /** For C and CMSIS-DSP: how each table fares in its own arithmetic. */
  readonly tables?: readonly TableReport[];
}
