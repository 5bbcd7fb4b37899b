import {
  type AnalogSignal,
  BOUNDARIES,
  type Boundary,
  checkFinite,
  checkOneOf,
  checkPositive,
  checkSamples,
  complex,
  type SampledSignal,
  type SampledSignalOptions,
  type SplineTerm,
  sampledSignal,
  spanOf,
  type TimeSpan,
} from "@splinewire/signal";
import { checkBasis, isRealBasis } from "../basis/basis.ts";
import { type BasisLike, toBasis } from "../basis/presets.ts";

/** An analog signal that is one spline. */
export interface SplineSignal extends AnalogSignal {
  /** The spline: its basis, knot rate, start and coefficients. */
  readonly terms: readonly [SplineTerm];
}

export interface ReconstructOptions {
  /** A basis, or a polynomial order. */
  readonly basis: BasisLike;
  /** How the values continue past their ends. `zero` by default. */
  readonly boundary?: Boundary;
}

/**
 * The spline whose B-spline coefficients are these samples. Each B-spline starts at its sample's time. To
 * pass through the samples, use `interpolate`. Refuses samples that are not finite.
 */
export function reconstruct(coefficients: SampledSignal, options: ReconstructOptions): SplineSignal {
  // A copy, since the signal must stay the same function if the caller reuses the arrays.
  return splineOver(
    { ...coefficients, channels: coefficients.channels.map((channel) => channel.slice()) },
    options,
  );
}

/** As `reconstruct`, with no copy, for samples that will not change. */
export function splineOver(coefficients: SampledSignal, options: ReconstructOptions): SplineSignal {
  const { boundary = "zero" } = options;
  const basis = toBasis(options.basis);
  checkBasis(basis);
  checkOneOf("The boundary", boundary, BOUNDARIES);
  checkSamples(coefficients);
  const { rate, start, unit, channelNames } = coefficients;
  return {
    kind: "analog",
    terms: [
      { kind: "spline", basis, rate, start, coefficients: coefficients.channels, boundary, filters: [] },
    ],
    complex: !isRealBasis(basis),
    span: spanOf(coefficients),
    unit,
    channelNames,
  };
}

/** `reconstruct` for one channel of plain numbers, with the knot `rate` in hertz among the options. */
export function splineSignal(
  coefficients: ArrayLike<number>,
  options: ReconstructOptions & SampledSignalOptions,
): SplineSignal {
  return reconstruct(sampledSignal(coefficients, options), options);
}

/**
 * A zero-order hold (ZOH): the ideal D/A converter, which keeps each sample for one period. Outside the
 * record it follows the `boundary`, `zero` by default. Refuses samples that are not finite.
 */
export function hold(
  samples: SampledSignal,
  options: Pick<ReconstructOptions, "boundary"> = {},
): AnalogSignal {
  return reconstruct(samples, { ...options, basis: 1 });
}

/** `amplitude · sin(2π · frequency · t + phase)`. */
export interface Tone {
  /** In hertz. */
  readonly frequency: number;
  /** The peak value. 1 by default. */
  readonly amplitude?: number;
  /** In radians. 0 by default. */
  readonly phase?: number;
}

function oneChannel(terms: AnalogSignal["terms"], span: TimeSpan): AnalogSignal {
  checkFinite("The start time", span.start);
  checkPositive("The duration", span.duration);
  return { kind: "analog", terms, complex: false, span, unit: "", channelNames: ["channel 0"] };
}

/**
 * A sum of sines that have always been on, so that every filter after them is in its steady state. The span's
 * duration must be above 0.
 */
export function toneSignal(tones: readonly Tone[], span: TimeSpan): AnalogSignal {
  const terms = tones.map(({ frequency, amplitude = 1, phase = 0 }) => {
    checkFinite("The frequency", frequency);
    checkFinite("The amplitude", amplitude);
    checkFinite("The phase", phase);
    return {
      kind: "tone",
      frequency,
      growth: 0,
      amplitudes: [complex.polar(amplitude, phase - Math.PI / 2)],
    } as const;
  });
  return oneChannel(terms, span);
}

/**
 * A Dirac impulse of this area, at a time in seconds. It has values only after a filter with more poles than
 * zeros.
 */
export function impulseSignal(time: number, area: number, span: TimeSpan): AnalogSignal {
  checkPositive("The duration", span.duration);
  // A lone knot has no spacing of its own. A power of two converts times and poles without rounding.
  const rate = 2 ** Math.round(Math.log2(1024 / span.duration));
  return oneChannel(splineSignal([area * rate], { basis: 0, rate, start: time }).terms, span);
}

/** A step: zero before `time`, in seconds, and `height` from then on. */
export function stepSignal(time: number, height: number, span: TimeSpan): AnalogSignal {
  const integrator = { zeros: [], poles: [complex.ZERO], gain: 1 };
  const impulse = impulseSignal(time, height, span);
  return { ...impulse, terms: impulse.terms.map((term) => ({ ...term, filters: [integrator] })) };
}
