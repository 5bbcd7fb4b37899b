export {
  type BankOptions,
  checkReconstruction,
  filterBank,
  gammaBank,
  hilbertBank,
  modifyBank,
  type Reconstruction,
} from "./banks/bank.ts";
export { type GammaLiftingOptions, gammaLiftingBank, liftingBank } from "./banks/lifting.ts";
export { classicalNames, namedWavelet, unscaledGammaWavelet, type WaveletLike } from "./banks/names.ts";
export { scalogramPlot, stackedPlot } from "./plots.ts";
export { type AdaptOptions, adaptWavelet } from "./processing/adapt.ts";
export { bandComponents, bandEnergies, bandEnvelopes } from "./processing/bands.ts";
export { type Compressed, type CompressOptions, compress } from "./processing/compress.ts";
export { type Denoised, type DenoiseOptions, denoise } from "./processing/denoise.ts";
export { type ShiftSweep, sweepPulse } from "./processing/invariance.ts";
export { percentError } from "./processing/keep.ts";
export { estimateNoise } from "./processing/noise.ts";
export {
  type Band,
  type Decomposition,
  decompose,
  reconstruct,
  TRANSFORMS,
  type Transform,
  type TransformOptions,
} from "./transform/decompose.ts";
