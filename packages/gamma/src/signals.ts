import { splineTaps } from "@splinewire/bsplines";
import {
  applyFilter,
  cascadeFilters,
  extend,
  filterReach,
  gaussLegendre,
  invertFilter,
} from "@splinewire/core-filters";
import { analogFilter, interpolate, reconstruct, sample } from "@splinewire/esplines";
import {
  type AnalogFilter,
  type AnalogSignal,
  BOUNDARIES,
  type Boundary,
  checkInteger,
  checkOneOf,
  checkPositive,
  checkSamples,
  type SampledSignal,
  sampleCount,
  spanOf,
  trimToSpan,
} from "@splinewire/signal";
import {
  causalScaleFilter,
  checkInvertible,
  damped,
  numeratorOf,
  scaleFilter,
  shiftFilter,
} from "./filters.ts";
import { checkGamma, factorial, type GammaOptions, gammaBasis } from "./kernel.ts";

export interface GammaSignalOptions extends GammaOptions {
  /** How the record continues past its ends. `zero` by default. */
  readonly boundary?: Boundary;
}

export interface ScaleOptions extends GammaSignalOptions {
  /** How the unstable poles are run: on the reversed signal, as by default, or as taps. */
  readonly method?: "time-reversed" | "fir";
  readonly precision?: number;
}

/** The weights `c[k]` of (17). They reach beyond the record, which `span` marks. */
export function scaleSequence(signal: SampledSignal, options: ScaleOptions): SampledSignal {
  const { method = "time-reversed", boundary = "zero", precision } = options;
  checkOneOf("The method", method, ["time-reversed", "fir"]);
  const settings = { ...options, rate: signal.rate };
  if (method === "time-reversed")
    return applyFilter(signal, scaleFilter(settings), { boundary, precision, tails: true });
  checkOneOf("The boundary", boundary, BOUNDARIES);
  checkSamples(signal);
  const { recursive, fir } = causalScaleFilter(settings);
  // The first filter's output does not continue by the boundary, so the input is extended for both.
  const margin = boundary === "zero" ? 0 : 2 * (fir.taps.length + filterReach(recursive).after - fir.delay);
  const extended = {
    ...signal,
    start: signal.start - margin / signal.rate,
    span: spanOf(signal),
    channels: signal.channels.map((samples) => extend(samples, boundary, -margin, samples.length + margin)),
  };
  return applyFilter(applyFilter(extended, fir, { tails: true }), recursive, { precision, tails: true });
}

/** The m + 1 identical RC stages, of time constant `1 / (b rate)`, that turn an impulse of area `1 / rate` into the kernel. */
export function gammaCascade(options: GammaOptions & { readonly rate: number }): AnalogFilter {
  checkGamma(options);
  const { m, b, rate } = options;
  checkPositive("The sample rate", rate);
  return {
    zeros: [],
    poles: Array.from({ length: m + 1 }, () => [-b * rate, 0]),
    gain: factorial(m) * rate ** (m + 1),
  };
}

/** (17), from the weights. For a large m with a small b they cancel heavily, and `gammaSpline` is the more accurate. */
export const gammaReconstruction = (weights: SampledSignal, options: GammaSignalOptions): AnalogSignal =>
  analogFilter(
    reconstruct(weights, { basis: 0, boundary: options.boundary }),
    gammaCascade({ ...options, rate: weights.rate }),
  );

/** The sum of gamma kernels that passes through the samples, as an analog signal. */
export function gammaSpline(signal: SampledSignal, options: GammaSignalOptions): AnalogSignal {
  checkInvertible(options);

  return interpolate(signal, { basis: gammaBasis(options), phase: 0, boundary: options.boundary });
}

const MAX_FACTOR = 4096;

/** Raises the rate by a whole factor, as (19) and (37) do by two. */
export function gammaInterpolate(
  signal: SampledSignal,
  options: GammaSignalOptions & { readonly factor?: number },
): SampledSignal {
  const { factor = 2 } = options;
  checkInteger("The factor", factor, 1, MAX_FACTOR);
  const length = factor * sampleCount(trimToSpan(signal));
  return sample(gammaSpline(signal, options), { rate: factor * signal.rate, length });
}

/** Reads the spline every `factor` samples, which need not be whole: (20). Nothing stops aliasing. */
export function gammaDecimate(
  signal: SampledSignal,
  options: GammaSignalOptions & { readonly factor?: number },
): SampledSignal {
  const { factor = 2 } = options;
  checkPositive("The factor", factor);
  const length = Math.ceil(sampleCount(trimToSpan(signal)) / factor);
  return sample(gammaSpline(signal, options), { rate: signal.rate / factor, length });
}

/** `x(n + samples)`: (41). */
export const gammaShift = (
  signal: SampledSignal,
  samples: number,
  options: GammaSignalOptions,
): SampledSignal =>
  applyFilter(signal, shiftFilter({ ...options, shift: samples, rate: signal.rate }), options);

/** `x(n - samples)`: (44). */
export const gammaDelay = (
  signal: SampledSignal,
  samples: number,
  options: GammaSignalOptions,
): SampledSignal => gammaShift(signal, 0 - samples, options);

/** The slope per second, `shift` samples after each sample: (21) and (42). */
export function gammaDerivative(
  signal: SampledSignal,
  options: GammaSignalOptions & { readonly shift?: number },
): SampledSignal {
  const filter = shiftFilter({ ...options, derivative: true, rate: signal.rate });
  const slopes = applyFilter(signal, { ...filter, gain: filter.gain * signal.rate }, options);
  return { ...slopes, unit: signal.unit && `${signal.unit}/s` };
}

/** Enough for `exp(-b t)` times a polynomial, over the whole range of m and b. */
const QUADRATURE_NODES = 48;

/** The integral over seconds, from the first sample to each: (22). */
export function gammaIntegral(signal: SampledSignal, options: GammaSignalOptions): SampledSignal {
  checkInvertible(options);
  const { m, b } = options;
  const { rate } = signal;
  const areas = Array<number>(m + 1).fill(0);
  for (const { node, weight } of gaussLegendre(QUADRATURE_NODES)) {
    const shift = (node + 1) / 2;
    splineTaps(m + 1, shift).forEach((value, k) => {
      areas[k] += (weight / 2) * value * Math.exp(-b * shift);
    });
  }
  const perInterval = cascadeFilters(
    invertFilter(numeratorOf({ m, b, rate })),
    damped(areas, { m, b, rate }),
  );
  const steps = trimToSpan(applyFilter(signal, perInterval, options));
  const channels = steps.channels.map((values) => {
    const sums = new Float64Array(values.length);
    for (let n = 1; n < sums.length; n++) sums[n] = sums[n - 1] + values[n - 1] / rate;
    return sums;
  });
  return { ...steps, channels, unit: signal.unit && `${signal.unit}·s` };
}
