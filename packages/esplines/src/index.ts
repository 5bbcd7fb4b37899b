export { checkRieszBasis, convolveBases, type RieszCheck, splineBasis } from "./basis/basis.ts";
export {
  evaluateBSpline,
  evaluateGreen,
  gramSequence,
  localization,
  rieszBounds,
  sampledBSpline,
} from "./basis/functions.ts";
export {
  type BasisLike,
  hyperbolicBasis,
  lagrangeBasis,
  modulatedBasis,
  omomsBasis,
  polynomialBasis,
  trigonometricBasis,
} from "./basis/presets.ts";
export { convolve, crossCorrelate } from "./calculus/convolve.ts";
export { differentiate } from "./calculus/differentiate.ts";
export { dilate, scalingFilter } from "./calculus/dilate.ts";
export { expandInBSplines } from "./calculus/expand.ts";
export { mirror } from "./calculus/mirror.ts";
export { modulate } from "./calculus/modulate.ts";
export type { CorrectionOptions } from "./design/corrections.ts";
export {
  type AdcOptions,
  type Correction,
  type DacOptions,
  designAdc,
  designDac,
  designHiFi,
  type HiFiOptions,
} from "./design/corrections.ts";
export type { DiscretizationError } from "./design/discretization-error.ts";
export { type DiscretizeOptions, discretize } from "./design/discretize.ts";
export { type FilterFigures, filterFigures } from "./design/figures.ts";
export { filterSamples } from "./design/filter-samples.ts";
export { errorAgainstLatency, type InverseOptions } from "./design/inverse.ts";
export type { PhaseChoice } from "./design/phase.ts";
export { type ChannelOption, evaluate, evaluateComplex } from "./evaluation/evaluate.ts";
export { type SampleOptions, sample } from "./evaluation/sample.ts";
export {
  type ConverterFigures,
  type ConverterOptions,
  converterFigures,
  converterResponse,
} from "./optimise/metrics.ts";
export { type Optimised, type OptimiseOptions, optimiseDac } from "./optimise/optimise.ts";
export {
  add,
  analogFilter,
  conjugate,
  realPart,
  scale,
  shift,
  subtract,
} from "./signals/combine.ts";
export {
  hold,
  impulseSignal,
  type ReconstructOptions,
  reconstruct,
  type SplineSignal,
  splineSignal,
  stepSignal,
  type Tone,
  toneSignal,
} from "./signals/construct.ts";
export { type InterpolateOptions, interpolate } from "./signals/interpolate.ts";
export { analogImpulseResponse, analogStepResponse } from "./signals/responses.ts";
