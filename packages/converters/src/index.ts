/**
 * Models of what real A/D and D/A converters do to a signal. Start with `sampleWithClock` (jitter, skew and
 * aperture), `quantize` (bits, dither and noise shaping) and `shapedHold` (the zero-order hold and its
 * relatives). `pwm` and `comparator` give edges at any instant, and `designModulator` designs a delta-sigma loop.
 *
 * Signals are the `SampledSignal` and `AnalogSignal` of `@splinewire/signal`; `@splinewire/esplines` makes
 * and evaluates analog ones. Times are in seconds, rates in hertz, and levels in the signal's own unit.
 * Whatever is random takes a `seed`, and repeats exactly. No function changes its input. A refusal is a
 * thrown `SplinewireError`, with a `code` and a message fit to show.
 * @packageDocumentation
 */

export {
  addNoise,
  addSamples,
  type DistortionOptions,
  distort,
  multiplySamples,
} from "./arithmetic.ts";
export type { ToleranceOption } from "./edges/approximate.ts";
export { type PwmOptions, pwm } from "./edges/pwm.ts";
export { type ComparatorOptions, clip, comparator } from "./edges/thresholds.ts";
export { HOLDS, type HoldOptions, shapedHold } from "./holds.ts";
export { type Limits, limitSamples } from "./limits.ts";
export type { ModulatorCoefficients } from "./modulator/coefficients.ts";
export { designModulator, type ModulatorDesign } from "./modulator/design.ts";
export type { ModulatorOptions, ModulatorStructure } from "./modulator/options.ts";
export { DITHERS, type Quantized, type QuantizerOptions, quantize } from "./quantizer.ts";
export { downsample, upsample } from "./rates.ts";
export { type ClockOptions, joinChannels, movingMean, sampleWithClock } from "./sampler.ts";
