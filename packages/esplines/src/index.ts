/**
 * Analog signals as functions of time, analog filters with no time step, their exact digital equivalents, and the
 * digital filters that correct A/D and D/A converters. It follows Unser, "Cardinal Exponential Splines: Part
 * II—Think Analog, Act Digital", 2005, whose equation numbers and names (R12, Q1, Q2, Q3) are used here.
 *
 * Make a signal with `hold`, `interpolate` or `toneSignal`, pass it through `analogFilter`, and read it with
 * `evaluate` or `sample`. To design, start with `discretize`, `designDac` or `optimizeDac`. Analog filters come from
 * `@splinewire/core-filters`, whose `applyFilter` runs the digital ones.
 *
 * - Times are in seconds, and rates and frequencies in hertz. An analog filter's roots are in rad/s, and a basis's in
 *   radians per knot. Knots are where a spline's pieces join, one to a sample. A complex number is `[re, im]`.
 * - A spline's order counts its poles: 1 is a zero-order hold (ZOH), 2 is linear and 4 cubic. A B-spline starts at 0.
 * - A digital pole outside the unit circle is anticausal: it runs backwards in time, so the filter is two-sided.
 * - An analog signal is a sum of at most 65,536 terms: splines, tones, pieces with edges at any instant, and
 *   the wires of loops. Its `span` is the stretch that is sampled by default, but it has values at all times.
 * - No function changes its input. To refuse is to throw a `SplinewireError`, with a `code` and a message fit to
 *   show. An analog filter with more zeros than poles is refused. One that never settles runs forwards from rest.
 *
 * @packageDocumentation
 */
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
export { type Optimised, type OptimiseOptions, optimiseDac } from "./deprecated.ts";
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
} from "./optimize/metrics.ts";
export { type Optimized, type OptimizeOptions, optimizeDac } from "./optimize/optimize.ts";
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
export { switchOn } from "./signals/switch-on.ts";
