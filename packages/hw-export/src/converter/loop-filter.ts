// The gains of a cascade of resonators with distributed feedback (CRFB) that has a given noise transfer function. Each gain is a
// few powers of two, so the modulator needs no multiplier. Polynomials are in w = z − 1, lowest power first, which keeps their
// digits where every root is near z = 1.
//
//     lone integrator   x += a d
//     resonator         x₁ += x₀ − g x₂ + a₁ d,   then   x₂ += x₁ + a₂ d
//
// Here d is the input less the output, and x₀ is the integrator before. The quantiser sees the input plus the last integrator.
import { checkDiscreteFilter, convolveSequences } from "@splinewire/core-filters";
import { type Complex, complex, type DigitalFilter, SplinewireError } from "@splinewire/signal";

/** `sign · 2^power`. */
export interface Digit {
  readonly sign: 1 | -1;
  readonly power: number;
}

const valueOfDigits = (digits: readonly Digit[]): number =>
  digits.reduce((sum, { sign, power }) => sum + sign * 2 ** power, 0);

/** Takes the nearest power of two until what is left is within the tolerance. */
export function digitsOf(value: number, tolerance: number): Digit[] {
  if (Math.abs(value) <= tolerance) return [];
  const digit: Digit = { sign: value < 0 ? -1 : 1, power: Math.floor(Math.log2((4 / 3) * Math.abs(value))) };
  return [digit, ...digitsOf(value - valueOfDigits([digit]), tolerance)];
}

export interface LoopStage {
  readonly a: readonly Digit[];
  /** For the first of a resonator. */
  readonly g?: readonly Digit[];
  readonly isSecond: boolean;
  /** The gain from noise at its input to the output, at an angle in radians per sample. */
  noiseGain(angle: number): number;
}

type Polynomial = readonly number[];

const times = (a: Polynomial, b: Polynomial): number[] => Array.from(convolveSequences(a, b));
const less = (a: Polynomial, b: Polynomial): number[] => a.map((value, k) => value - (b[k] ?? 0));
const sizeAt = (polynomial: Polynomial, angle: number): number =>
  complex.abs(
    polynomial.reduceRight<Complex>(
      (sum, value) =>
        complex.add(complex.mul(sum, [-2 * Math.sin(angle / 2) ** 2, Math.sin(angle)]), [value, 0]),
      complex.ZERO,
    ),
  );

/** By a divisor whose highest coefficient is 1. */
function divide(dividend: Polynomial, divisor: Polynomial): { quotient: number[]; remainder: number[] } {
  const degree = divisor.length - 1;
  const rest = [...dividend];
  for (let top = rest.length - 1; top >= degree; top--)
    for (let k = 0; k < degree; k++) rest[top - degree + k] -= rest[top] * divisor[k];
  return { quotient: rest.slice(degree), remainder: rest.slice(0, degree) };
}

function refuse(cause: string): never {
  throw new SplinewireError(
    "invalid-argument",
    `This is not the noise transfer function of a modulator that can be built: ${cause}.`,
  );
}

export function checkNtf(ntf: DigitalFilter): void {
  if (typeof ntf !== "object" || !ntf || "taps" in ntf) refuse("it needs zeros and poles");
  checkDiscreteFilter(ntf);
  const { zeros, poles, gain, delay } = ntf;
  if (Math.abs(gain - 1) > 1e-9 || delay !== 0) refuse("its impulse response must start with 1");
  if (zeros.length === 0 || zeros.length > 8 || poles.length > zeros.length)
    refuse("it needs from 1 to 8 zeros, and no more poles than that");
  if (zeros.some((zero) => Math.abs(complex.abs(zero) - 1) > 1e-9 || (zero[0] < 0 && zero[1] === 0)))
    refuse("its zeros must be on the unit circle, and below Nyquist");
  if (poles.some((pole) => complex.abs(pole) >= 1)) refuse("its poles must be inside the unit circle");
}

/** Each gain is within `tolerance` of its own size, and each zero within four times that of the band's width, in radians. */
export function loopFilterOf({ zeros, poles }: DigitalFilter, width: number, tolerance: number): LoopStage[] {
  const hasLone = zeros.length % 2 === 1;
  const angles = zeros
    .map((zero) => Math.abs(complex.arg(zero)))
    .sort((a, b) => a - b)
    .filter((_, k) => (zeros.length - k) % 2 === 0);
  const gains = angles.map((angle) =>
    digitsOf((2 * Math.sin(angle / 2)) ** 2, 8 * Math.sin(angle) * tolerance * width),
  );
  const sections = [...(hasLone ? [undefined] : []), ...gains];
  const denominators = sections.map(
    (g): Polynomial => (g ? [valueOfDigits(g), valueOfDigits(g), 1] : [0, 1]),
  );
  const wanted = zeros
    .map((_, k) => complex.sub(complex.ONE, poles[k] ?? complex.ZERO))
    .reduce<Complex[]>(
      (product, offset) =>
        product
          .concat([complex.ZERO])
          .map((value, k) => complex.add(complex.mul(value, offset), product[k - 1] ?? complex.ZERO)),
      [complex.ONE],
    )
    .map(([re]) => re);
  // The loop filter's numerator is the sum of each section's, times z for each later resonator and the earlier denominators.
  let rest = less(wanted, denominators.reduce(times));
  return sections.flatMap((g, index): LoopStage[] => {
    const own = denominators[index];
    const later = sections.slice(index + 1);
    // Where the denominator is zero, 1/z is this.
    const inverse = g ? [1 - valueOfDigits(g), -1] : [1];
    const numerator = divide(
      later.reduce<Polynomial>((product) => times(product, inverse), rest),
      own,
    ).remainder;
    rest = divide(
      less(
        rest,
        later.reduce<Polynomial>((product) => times(product, [1, 1]), numerator),
      ),
      own,
    ).quotient;
    const stage = (a: number, path: Polynomial, isSecond: boolean): LoopStage => ({
      a: digitsOf(a, tolerance * Math.abs(a)),
      isSecond,
      noiseGain: (angle) =>
        sizeAt(denominators.slice(0, index).reduce(times, path), angle) / sizeAt(wanted, angle),
    });
    return g
      ? [{ ...stage(numerator[0], [1], false), g }, stage(numerator[1] - numerator[0], [0, 1], true)]
      : [stage(numerator[0], [1], false)];
  });
}
