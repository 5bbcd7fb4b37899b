// With a = exp(-b), the samples of the kernel moved by a shift have the z-transform
//   m! sum(β(k + shift) a^(k + shift) z^-k) / (1 - a/z)^(m+1),
// where β is the polynomial B-spline of order m + 1. That is (26), (34) and (40) in one, and nothing in it cancels.
import { slopeTaps, splineTaps } from "@splinewire/bsplines";
import {
  cascadeFilters,
  digitalFilter,
  factorFilter,
  firFilter,
  invertFilter,
} from "@splinewire/core-filters";
import {
  checkFinite,
  checkPositive,
  complex,
  type DigitalFilter,
  type FirFilter,
  SplinewireError,
} from "@splinewire/signal";
import { checkGamma, factorial, type GammaOptions } from "./kernel.ts";

export interface GammaFilterOptions extends GammaOptions {
  /** In hertz. 1 by default. */
  readonly rate?: number;
}

export interface ShiftedOptions extends GammaFilterOptions {
  /** In samples. A positive one looks ahead, and a negative one delays. */
  readonly shift?: number;
  /** Takes the slope, per sample: (42). */
  readonly derivative?: boolean;
}

/** `m! sum(taps[k] a^k z^-k)`, factored before it is weighted, so that its roots keep their digits. */
export function damped(taps: readonly number[], { m, b, rate = 1 }: GammaFilterOptions): DigitalFilter {
  const { zeros, gain, delay } = factorFilter({ taps, delay: 0, rate });
  return digitalFilter({
    zeros: zeros.map((zero) => complex.scale(zero, Math.exp(-b))),
    gain: gain * factorial(m) * Math.exp(-b * delay),
    delay,
    rate,
  });
}

export function numeratorOf({ m, b, shift = 0, derivative, rate = 1 }: ShiftedOptions): DigitalFilter {
  checkGamma({ m, b });
  checkFinite("The shift", shift);
  checkPositive("The sample rate", rate);
  const whole = Math.floor(shift);
  const values = splineTaps(m + 1, shift - whole);
  const taps = derivative ? slopeTaps(m + 1, shift - whole).map((slope, k) => slope - b * values[k]) : values;
  const filter = damped(taps, { m, b, rate });
  return { ...filter, gain: filter.gain * Math.exp(-b * (shift - whole)), delay: filter.delay - whole };
}

/** The coefficients of P_m, from z^0 on: Table 2. */
export function gammaPolynomial({ m, b }: GammaOptions): number[] {
  checkGamma({ m, b });
  return splineTaps(m + 1, 0).map((value, k) => Math.round(value * factorial(m)) * Math.exp(-b * k));
}

/** G_m of (26), or with a shift (40). F_m of (34) has the shift one half. */
export function gammaFilter(options: ShiftedOptions): DigitalFilter {
  return {
    ...numeratorOf(options),
    poles: Array.from({ length: options.m + 1 }, () => [Math.exp(-options.b), 0]),
  };
}

export const halfSampleFilter = (options: GammaFilterOptions): DigitalFilter =>
  gammaFilter({ ...options, shift: 0.5 });

/** Nearer than this to a singular b, an inverse rings for tens of thousands of samples. */
const LEAST_GAP = 1e-3;

/** The values of b at which the samples, taken at this shift, have a null and so no inverse. */
export function singularValues(m: number, shift = 0): number[] {
  return numeratorOf({ m, b: 1, shift })
    .zeros.map((zero) => 1 + Math.log(complex.abs(zero)))
    .filter((b) => b > -1e-9)
    .map((b) => Math.max(0, b))
    .sort((x, y) => x - y);
}

export function checkInvertible({ m, b }: GammaOptions, shifts: readonly number[] = [0]): void {
  checkGamma({ m, b });
  const singular = shifts.flatMap((shift) => singularValues(m, shift));
  const gapAt = (value: number): number => Math.min(...singular.map((each) => Math.abs(each - value)));
  if (gapAt(b) >= LEAST_GAP) return;
  const usable = [0.2, 0.3, 0.1, 0.4]
    .map((step) => Number((b + step).toFixed(1)))
    .find((value) => gapAt(value) > 0.09);
  throw new SplinewireError(
    "singular",
    `At m = ${m} and b = ${b}, the gamma spline's samples have a null, so they have no inverse. Use b = ${usable}.`,
  );
}

/** `1 / G_m` of (29). Its poles outside the unit circle run backwards in time, as in (A.5). */
export function scaleFilter({ m, b, rate }: GammaFilterOptions): DigitalFilter {
  checkInvertible({ m, b });
  return invertFilter(gammaFilter({ m, b, rate }));
}

/** `1 / G_m` with taps (A.4) in place of the poles outside the unit circle. `fir.delay` is minus the look-ahead. */
export function causalScaleFilter(options: GammaFilterOptions & { readonly precision?: number }): {
  recursive: DigitalFilter;
  fir: FirFilter;
} {
  const { precision = 1e-14 } = options;
  if (!(precision > 0 && precision < 1))
    throw new SplinewireError("invalid-argument", `The precision must be between 0 and 1, not ${precision}.`);
  const exact = scaleFilter(options);
  const { rate } = exact;
  const outside = exact.poles.filter((pole) => complex.abs(pole) > 1);
  const fir = outside
    .map(([root]) => {
      const length = Math.ceil(Math.log(precision / outside.length) / -Math.log(Math.abs(root)));
      return firFilter(
        Array.from({ length }, (_, k) => -(root ** (k - length))),
        { rate, delay: -length },
      );
    })
    .reduce(
      (all, next) => cascadeFilters(all, next) as FirFilter,
      firFilter([1], { rate, delay: exact.delay }),
    );
  return {
    recursive: { ...exact, poles: exact.poles.filter((pole) => !outside.includes(pole)), delay: 0 },
    fir,
  };
}

/** Turns `x[n]` into `x(n + shift)` or its slope: (41) to (44). The repeated pole of G_m cancels. */
export function shiftFilter(options: ShiftedOptions): DigitalFilter {
  checkInvertible(options);
  const { m, b, rate } = options;
  return cascadeFilters(numeratorOf(options), invertFilter(numeratorOf({ m, b, rate })));
}

/** D of (54). */
export const halfDelayFilter = (options: GammaFilterOptions): DigitalFilter =>
  shiftFilter({ ...options, shift: -0.5 });
