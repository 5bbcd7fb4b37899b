import { growthWarnings, impulseResponse, peakGain, tailLengths, toSections } from "@splinewire/core-filters";
import {
  type Complex,
  checkInteger,
  complex,
  type DiscreteFilter,
  type ErrorCode,
  SplinewireError,
} from "@splinewire/signal";
import { MAX_TAPS } from "../option-table.ts";

/** `(b[0] + b[1]/z + b[2]/z²) / (a[0] + a[1]/z + a[2]/z²)`. */
export interface Biquad {
  readonly b: readonly number[];
  readonly a: readonly number[];
}

/** `gain * z^-delay * taps * sections`, which is the design, `latency` samples late. */
export interface Causal {
  readonly taps: readonly number[];
  /** Numerator and denominator both begin with 1, so that zeros on the unit circle stay on it when rounded. */
  readonly sections: readonly Biquad[];
  readonly gain: number;
  readonly delay: number;
  readonly latency: number;
  readonly lookAheadError: number;
  readonly settling: number;
}

export interface LookAheadOptions {
  /** How many FIR taps stand in for the anticausal poles, from 1 to 4,096. By default the fewest that meet `truncation`. */
  readonly lookAhead?: number;
  /**
   * The error that those taps may leave, over the peak gain. By default a quarter of an LSB, or 18 dB below
   * the noise that `snr` allows; 1e-7 for floating-point C and CMSIS-DSP, and 1e-14 for scripts.
   */
  readonly truncation?: number;
}

const MAX_SETTLING = 2 ** 22;

function refuse(code: ErrorCode, message: string): never {
  throw new SplinewireError(code, message);
}

function monic(roots: readonly Complex[]): number[] {
  const [first = complex.ZERO, second = complex.ZERO] = roots;
  return [1, 0 - (first[0] + second[0]), complex.mul(first, second)[0] + 0];
}

/**
 * Replaces the anticausal poles, those outside the unit circle, by an FIR filter: their impulse response, truncated.
 * H. Olkkonen and J. T. Olkkonen, "Gamma Splines and Wavelets", 2013, (A.4), do this one pole at a time.
 * `magnification` is the peak gain of the rest of the filter, over that of the whole.
 */
function lookAheadTaps(
  anticausalPoles: readonly Complex[],
  magnification: number,
  { lookAhead, truncation = 1e-7 }: LookAheadOptions,
): { taps: number[]; error: number } {
  if (anticausalPoles.length === 0) return { taps: [1], error: 0 };
  const mirrored = { zeros: [], poles: anticausalPoles.map(complex.inverse), gain: 1, delay: 0, rate: 1 };
  const precision = Math.min(1e-3, truncation / magnification) / 1000;
  const length = Math.min(64 * MAX_TAPS, tailLengths(mirrored, { precision }).after + 1);
  const [response] = impulseResponse(mirrored, { length: Math.max(length, lookAhead ?? 0) }).channels;
  let count = response.length;
  let tail = 0;
  const canDrop = (): boolean =>
    lookAhead === undefined
      ? (tail + Math.abs(response[count - 1])) * magnification <= truncation
      : count > lookAhead;
  while (count > 1 && canDrop()) tail += Math.abs(response[--count]);
  if (count > MAX_TAPS) {
    refuse(
      "limit-exceeded",
      `The filter is two-sided, and needs a look-ahead of over ${MAX_TAPS} samples. Design it with a latency or a gain ceiling.`,
    );
  }
  return { taps: Array.from(response.subarray(0, count)).reverse(), error: tail * magnification };
}

/** Splits a filter into FIR taps and a cascade of causal biquads, ordered for low noise. */
export function makeCausal(filter: DiscreteFilter, options: LookAheadOptions = {}): Causal {
  if (options.lookAhead !== undefined) checkInteger("The look-ahead", options.lookAhead, 1, MAX_TAPS);
  // Called only for its checks of the filter.
  tailLengths(filter);
  if ("taps" in filter ? filter.taps.every((tap) => tap === 0) : filter.gain === 0)
    refuse("invalid-argument", "The filter's gain is zero, so there is nothing to build.");
  const timed = (lag: number, length: number): Pick<Causal, "delay" | "latency"> => {
    if (Math.max(0, lag) + length > 2 * MAX_TAPS)
      refuse(
        "limit-exceeded",
        `The filter needs ${Math.max(0, lag) + length} delay registers, and the limit is ${2 * MAX_TAPS}.`,
      );
    return { delay: Math.max(0, lag), latency: Math.max(0, -lag) };
  };
  if ("taps" in filter) {
    const timing = timed(filter.delay, filter.taps.length);
    return {
      taps: filter.taps,
      sections: [],
      gain: 1,
      ...timing,
      lookAheadError: 0,
      settling: timing.delay + filter.taps.length,
    };
  }

  const cure =
    "Move the pole inside the unit circle, or run the filter with `splinewire filter` or `applyFilter`.";
  const [growth] = growthWarnings(filter);
  if (growth) refuse("unstable-filter", `${growth} So its output has no bound and cannot be scaled. ${cure}`);
  const anticausalPoles = filter.poles.filter((pole) => complex.abs(pole) > 1);
  const poles = filter.poles.filter((pole) => complex.abs(pole) > 0 && !anticausalPoles.includes(pole));
  const zeros = filter.zeros.filter((zero) => complex.abs(zero) > 0);
  if (filter.poles.some((pole) => Math.abs(complex.abs(pole) - 1) < 1e-12))
    refuse(
      "singular",
      `The filter has a pole on the unit circle, so its output has no bound and cannot be scaled. ${cure}`,
    );
  const gain = filter.gain / complex.product(anticausalPoles.map(complex.neg))[0];
  const forward = { ...filter, zeros, poles, gain, delay: 0 };
  const peak = peakGain(filter).gain;
  const { taps, error } = lookAheadTaps(anticausalPoles, peakGain(forward).gain / peak, options);
  const timing = timed(filter.delay - anticausalPoles.length - (taps.length - 1), taps.length);
  const tailLength = tailLengths(
    { ...forward, zeros: [], gain: 1 / peakGain({ ...forward, zeros: [], gain: 1 }).gain },
    { precision: 1e-6 },
  ).after;
  if (tailLength > MAX_SETTLING)
    refuse(
      "limit-exceeded",
      "The filter's poles are too near the unit circle to scale. Run it at a lower sample rate.",
    );
  const sections = toSections({ poles, zeros }, "z").map((section) => ({
    b: monic(section.zeros),
    a: monic(section.poles),
  }));
  return {
    taps,
    sections,
    gain,
    ...timing,
    lookAheadError: error,
    settling: timing.delay + taps.length + zeros.length + tailLength + 8,
  };
}
