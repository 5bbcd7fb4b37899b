import type { PrecisionOption } from "@splinewire/core-filters";
import {
  complex,
  formatQuantity,
  type SampledSignal,
  type SplineBasis,
  SplinewireError,
} from "@splinewire/signal";
import { type Factored, factorBSpline } from "../exact/factor.ts";
import { SPLINE_ORDER_OPTION } from "../option-table.ts";
import { deconvolveCoefficients } from "./coefficients.ts";
import { type ReconstructOptions, type SplineSignal, splineOver } from "./construct.ts";

/**
 * Where in a knot interval the samples lie. From order 3 on, odd orders take them midway, since a
 * symmetric B-spline of odd order sampled at its knots has no inverse.
 */
export const samplingPhase = ({ poles }: SplineBasis): number =>
  poles.length > 1 && poles.length % 2 === 1 ? 0.5 : 0;

/**
 * The sampled B-spline B(z), whose inverse is the prefilter. Refused if that is not stable. Order 0 needs no
 * prefilter.
 */
export function interpolationKernel(basis: SplineBasis, phase: number): Factored {
  if (basis.poles.length === 0) return { zeros: [], gain: [basis.gain, 0], delay: 0 };
  const kernel = factorBSpline(basis, phase);
  const unitCircleZero = kernel.zeros.find((zero) => Math.abs(complex.abs(zero) - 1) < 1e-7);
  if (unitCircleZero || !Number.isFinite(1 / complex.abs(kernel.gain))) {
    const where = unitCircleZero
      ? ` at ${formatQuantity(Math.abs(complex.arg(unitCircleZero)), "rad/sample", 4)}`
      : "";
    throw new SplinewireError(
      "singular",
      `This spline cannot interpolate: its sampled B-spline has no response${where}. Change its order or its poles.`,
    );
  }
  return kernel;
}

export interface InterpolateOptions extends Partial<ReconstructOptions>, PrecisionOption {
  /** Where in a knot interval the samples lie, in [0, 1). By default 0, or 0.5 for odd orders from 3 on. */
  readonly phase?: number;
  /** As for `applyFilter`: it may write over the samples. @internal */
  readonly room?: number;
}

/**
 * The spline that passes through the samples, and through their extension past the ends. The `basis` is cubic
 * by default. Refuses samples that are not finite, and a basis whose samples at this phase have no stable
 * inverse.
 * @example
 * ```js
 * import { evaluate, interpolate } from "@splinewire/esplines";
 * import { sampledSignal } from "@splinewire/signal";
 *
 * // Midway between samples, the cubic spline through a unit sample is (10 - 3√3) / 8.
 * const spline = interpolate(sampledSignal([1], { rate: 1 }));
 * console.log(evaluate(spline, [0.5])[0].toFixed(9)); // 0.600480947
 * ```
 */
export function interpolate(samples: SampledSignal, options: InterpolateOptions = {}): SplineSignal {
  // The prefilter makes new arrays.
  const signal = splineOver(samples, {
    basis: options.basis ?? SPLINE_ORDER_OPTION.default,
    boundary: options.boundary,
  });
  const [term] = signal.terms;
  const { phase = samplingPhase(term.basis) } = options;
  const { zeros, gain, delay } = interpolationKernel(term.basis, phase);
  const fitted = deconvolveCoefficients(
    term,
    { poles: zeros, gain: complex.inverse(gain), delay: 0 - delay },
    options,
  );
  return { ...signal, terms: [{ ...fitted, start: fitted.start - phase / term.rate }] };
}
