import type { SplineBasis } from "./analog.ts";
import type { AnalogFilter, DigitalFilter, FirFilter } from "./filters.ts";

/** A block that a program steps, sample by sample. */
export interface StepperBlock {
  readonly kind: "stepper";
  /**
   * Whether a step's result is the output at once, as by default. If not, it is the output one sample later, and
   * the first is 0. Such a block gives a digital loop the delay that it needs.
   */
  readonly feedthrough?: boolean;
  /** The small-signal gain from each input, which analysis needs. */
  readonly gains?: readonly number[];
  /** Makes the step function, at rest. It may be called again, and must then give the same results. */
  start(context: { readonly channel: number; readonly rate: number }): (inputs: Float64Array) => number;
}

/**
 * What a block of a feedback loop is. `@splinewire/loops` runs them. Times are in seconds and rates in hertz.
 *
 * | `kind` | Takes | Its fields are as in |
 * | --- | --- | --- |
 * | `sum`, `gain` | Either kind of signal | |
 * | `analogFilter`, `analogDelay` | Analog | |
 * | `sampler` | Analog | `sampleWithClock` |
 * | `digitalFilter` | Digital | A filter with no `rate` suits any |
 * | `quantizer`, `limiter`, `upsample`, `downsample` | Digital | `quantize`, `limitSamples`, and their own names |
 * | `hold` | Digital | `shapedHold`, or with a `basis`, `reconstruct` |
 * | `stepper` | Digital | |
 */
export type LoopBlock =
  | { readonly kind: "sum" }
  | { readonly kind: "gain"; readonly gain: number }
  | { readonly kind: "analogFilter"; readonly filter: AnalogFilter }
  | { readonly kind: "analogDelay"; readonly delay: number }
  | {
      readonly kind: "sampler";
      readonly rate: number;
      readonly skew?: number;
      readonly jitter?: number;
      readonly seed?: number;
    }
  | {
      readonly kind: "digitalFilter";
      readonly filter: (Omit<DigitalFilter, "rate"> | Omit<FirFilter, "rate">) & { readonly rate?: number };
    }
  | {
      readonly kind: "quantizer";
      readonly bits?: number;
      readonly levels?: number;
      readonly range?: number;
      readonly midTread?: boolean;
      readonly dither?: "none" | "rectangular" | "triangular";
      readonly shaping?: number;
      readonly seed?: number;
    }
  | { readonly kind: "limiter"; readonly low?: number; readonly high?: number }
  | { readonly kind: "upsample"; readonly factor: number; readonly fill?: "zeros" | "repeat" }
  | { readonly kind: "downsample"; readonly factor: number; readonly offset?: number }
  | {
      readonly kind: "hold";
      readonly shape?: "zero-order" | "return-to-zero" | "first-order" | "predictive";
      readonly duty?: number;
      readonly jitter?: number;
      readonly seed?: number;
      readonly basis?: SplineBasis | number;
    }
  | StepperBlock;
