// Equation numbers in this package are those of Olkkonen and Olkkonen, "Gamma Splines and Wavelets".
import { checkInteger, type SplineBasis, SplinewireError } from "@splinewire/signal";

export const MAX_M = 12;
/** Beyond this the kernel's samples leave double precision's range. */
export const MAX_B = 50;

/** The kernel `t^m exp(-b t)`, with time in samples. */
export interface GammaOptions {
  readonly m: number;
  readonly b: number;
}

function checkShape({ m, b }: GammaOptions, greatestB: number): void {
  checkInteger("m", m, 0, MAX_M);
  if (!(b > 0 && b <= greatestB))
    throw new SplinewireError(
      "invalid-argument",
      `b must be above 0${greatestB > MAX_B ? "" : ` and at most ${MAX_B}`}, not ${b}.`,
    );
}

export const checkGamma = (options: GammaOptions): void => checkShape(options, MAX_B);

export const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);

/** (14). It is zero before time 0. */
export function gammaKernel(options: GammaOptions, t: number): number {
  checkShape(options, Number.MAX_VALUE);
  const decay = Math.exp(-options.b * t);
  return t < 0 || decay === 0 ? 0 : t ** options.m * decay;
}

export function gammaPeak(options: GammaOptions): { time: number; value: number } {
  const time = options.m / options.b;
  return { time, value: gammaKernel(options, time) };
}

export function gammaArea(options: GammaOptions): number {
  checkShape(options, Number.MAX_VALUE);
  return factorial(options.m) / options.b ** (options.m + 1);
}

/** The exponential B-spline whose shifts span the same functions as the kernel's, but which ends after m + 1 samples. */
export function gammaBasis(options: GammaOptions): SplineBasis {
  checkGamma(options);
  return { poles: Array.from({ length: options.m + 1 }, () => [-options.b, 0]), zeros: [], gain: 1 };
}
