/**
 * Signal generators, meters and plots. Make a signal with `sine` or `chirp`, and measure it with
 * `measureTone` (SNR, SINAD, THD, SFDR and ENOB), `measureError` or `amplitudeSpectrum`. The `…Plot`
 * functions return data, which `plotToSvg` in `@splinewire/plot` draws. Their `view` has `columns`, a width in
 * pixels, and may have an x `range`.
 *
 * Times are in seconds, frequencies in hertz, and levels in the signal's own unit. Whatever is random takes a
 * `seed`, and repeats exactly. A refusal is a thrown `SplinewireError`, with a `code` and a message fit to
 * show.
 *
 * The converter models, such as `quantize`, `sampleWithClock`, `shapedHold` and `distort`, have moved to
 * `@splinewire/converters`, which describes them. They can still be imported from here.
 * @packageDocumentation
 */

/** @internal These have moved to `@splinewire/converters`, whose reference describes them. */
export {
  addNoise,
  addSamples,
  type ClockOptions,
  DITHERS,
  type DistortionOptions,
  distort,
  downsample,
  HOLDS,
  type HoldOptions,
  joinChannels,
  movingMean,
  multiplySamples,
  type Quantized,
  type QuantizerOptions,
  quantize,
  sampleWithClock,
  shapedHold,
  upsample,
} from "@splinewire/converters";
export { type BodeOptions, type BodeQuantity, bodePlot } from "./bode.ts";
export { detailRate } from "./dense-sampling.ts";
export { type Labelled, type Quantised, type QuantiserOptions, quantise } from "./deprecated.ts";
export { type EcgOptions, syntheticEcg } from "./ecg.ts";
export { type ErrorFigures, type ErrorOptions, measureError } from "./error.ts";
export {
  type ChirpOptions,
  chirp,
  dc,
  type GeneratorOptions,
  impulse,
  multitone,
  type NoiseOptions,
  noise,
  sawtooth,
  sine,
  square,
  step,
  triangle,
} from "./generators.ts";
export { imageSpectrum } from "./image-spectrum.ts";
export { PATTERNS, type Pattern, type PictureOptions, testPicture } from "./pictures.ts";
export { poleZeroPlot } from "./pole-zero.ts";
export { type ScopeOptions, scopePlot } from "./scope.ts";
export type { SpectrumOptions } from "./spectrum/options.ts";
export { type SpectrumPlotOptions, spectrumPlot } from "./spectrum/plot.ts";
export { amplitudeSpectrum, type Spectrum } from "./spectrum/welch.ts";
export type { SpectrumWindow } from "./spectrum/windows.ts";
export { timeResponse } from "./time-response.ts";
export { measureTone, type ToneFigures, type ToneOptions } from "./tone/measure.ts";
export type { Labeled, Signal } from "./trace.ts";
