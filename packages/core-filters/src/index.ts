export { alternateFilter, cascadeFilters, factorFilter, toFir } from "./algebra.ts";
export {
  type ApplyOptions,
  applyFilter,
  impulseResponse,
  type ResponseOptions,
  stepResponse,
} from "./apply.ts";
export { boundaryIndex, extend, periodOf } from "./boundary.ts";
export { checkAnalogFilter, checkRoots, MAX_ORDER } from "./checks.ts";
export { checkConjugates, hasConjugates } from "./conjugates.ts";
export { type Convolver, createConvolver } from "./convolver.ts";
export {
  customFilter,
  digitalFilter,
  firFilter,
  invertFilter,
  type RootsAndGain,
  type Timing,
} from "./custom.ts";
export { type BigComplex, bigFromNumber, bigMagnitude, bigToComplex } from "./dyadic.ts";
export { createFft, fftSize, type Transform } from "./fft.ts";
export { convolveSequences } from "./fir.ts";
export { gaussLegendre, maximise, noiseGain, peakGain, rmsOverAngles } from "./gain.ts";
export { parseFilter, parseFilterJson, toDiscreteFilter } from "./parse-filter.ts";
export { filterReach, forwardPass, isCausal, type PrecisionOption, type Reach } from "./plan.ts";
export { BANDS, type Band, type BandOptions } from "./prototypes/bands.ts";
export {
  type AttenuationOption,
  bessel,
  butterworth,
  chebyshev1,
  chebyshev2,
  type RippleOption,
  rc,
} from "./prototypes/classical.ts";
export { elliptic } from "./prototypes/elliptic.ts";
export { gaussianSource, uniformSource } from "./random.ts";
export {
  type Filter,
  frequencyResponse,
  groupDelay,
  isDiscrete,
  phaseResponse,
  responseAtAngle,
  transferAt,
} from "./response.ts";
export { integerPolynomialRoots, polynomialRoots } from "./roots.ts";
export { type Section, sectionNumerator, toSections } from "./sections.ts";
export { createSpectralFilter, isSpectralSize, type SpectralFilter, spectrumOf } from "./spectral.ts";
export { filterStream } from "./stream.ts";
export { type BilinearOptions, bilinear, type MatchedZOptions, matchedZ } from "./transforms.ts";
