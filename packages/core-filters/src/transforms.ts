import {
  type AnalogFilter,
  type Complex,
  checkPositive,
  complex,
  type DigitalFilter,
  formatQuantity,
  SplinewireError,
} from "@splinewire/signal";
import { checkProperFilter } from "./checks.ts";
import { causalRadiusFor } from "./direction.ts";
import { frequencyResponse, ratioOfProducts } from "./response.ts";

function checkBelowNyquist(name: string, frequency: number, rate: number): void {
  if (!(frequency >= 0 && frequency < rate / 2)) {
    throw new SplinewireError(
      "invalid-argument",
      `${name} must be from 0 to below half the rate (${formatQuantity(rate / 2, "Hz")}), ` +
        `not ${formatQuantity(frequency, "Hz")}.`,
    );
  }
}

export interface BilinearOptions {
  /** The sample rate, in hertz. */
  readonly rate: number;
  /**
   * The frequency, in hertz, at which the digital response equals the analog one. From 0, the default, to
   * below the Nyquist frequency.
   */
  readonly prewarp?: number;
}

/**
 * An IIR filter from an analog one by the bilinear (Tustin) transform, `s = c (1 − 1/z) / (1 + 1/z)`, which
 * warps the frequency axis. With no prewarping, c is twice the rate. Every pole runs forwards, so an
 * unstable filter stays unstable. Refuses an improper filter, and a pole at s = c.
 * @example
 * ```js
 * import { bilinear, customFilter } from "@splinewire/core-filters";
 *
 * // 1 / (s + 1) becomes (1 + 1/z) / (3 - 1/z).
 * const { gain, poles } = bilinear(customFilter({ poles: [-1] }), { rate: 1 });
 * console.log(gain.toFixed(4), poles[0][0].toFixed(4)); // 0.3333 0.3333
 * ```
 */
export function bilinear(filter: AnalogFilter, { rate, prewarp = 0 }: BilinearOptions): DigitalFilter {
  checkProperFilter(filter);
  checkPositive("The rate", rate);
  checkBelowNyquist("The prewarping frequency", prewarp, rate);
  const c: Complex = [
    prewarp === 0 ? 2 * rate : (2 * Math.PI * prewarp) / Math.tan((Math.PI * prewarp) / rate),
    0,
  ];
  const map = (root: Complex): Complex => complex.div(complex.add(c, root), complex.sub(c, root));
  // A zero at s = c maps to infinity: its factor is -2c / z.
  const finite = filter.zeros.filter((zero) => !complex.equal(zero, c));
  const gainFactor = (root: Complex): Complex =>
    complex.equal(root, c) ? complex.scale(c, -2) : complex.sub(c, root);
  const poles = filter.poles.map(map);
  return {
    zeros: [...finite.map(map), ...filter.poles.slice(filter.zeros.length).map((): Complex => [-1, 0])],
    poles,
    gain: ratioOfProducts(filter.gain, filter.zeros.map(gainFactor), filter.poles.map(gainFactor))[0],
    delay: filter.zeros.length - finite.length,
    rate,
    ...causalRadiusFor(poles),
  };
}

export interface MatchedZOptions {
  /** The sample rate, in hertz. */
  readonly rate: number;
  /**
   * The frequency, in hertz and below Nyquist, at which the gains agree. By default one in the passband,
   * which is 0 Hz for a low-pass filter or an integrator. On a pole, the gains agree in the limit.
   */
  readonly matchAt?: number;
}

function passbandFrequency(filter: AnalogFilter, rate: number): number {
  const candidates = [0, rate / 4, ...filter.poles.map((pole) => complex.abs(pole) / (2 * Math.PI))].filter(
    (frequency) => frequency < rate / 2,
  );
  const gains = frequencyResponse(filter, candidates).map(complex.abs);
  // The first within 6 dB of the largest, so that a low-pass filter with ripple is still matched at DC.
  return candidates[gains.findIndex((gain) => gain >= Math.max(...gains) / 2)];
}

/**
 * An IIR filter from an analog one by the matched-z transform, which maps every pole and zero through
 * `z = exp(s / rate)`. Every pole runs forwards. Refuses an improper filter, and a `matchAt` where the gain is
 * zero.
 */
export function matchedZ(filter: AnalogFilter, { rate, matchAt }: MatchedZOptions): DigitalFilter {
  checkProperFilter(filter);
  checkPositive("The rate", rate);
  const frequency = matchAt ?? passbandFrequency(filter, rate);
  checkBelowNyquist("The matching frequency", frequency, rate);
  const map = (root: Complex): Complex => complex.exp(complex.scale(root, 1 / rate));
  const imageOf = ({ zeros, poles }: AnalogFilter): DigitalFilter => ({
    zeros: zeros.map(map),
    poles: poles.map(map),
    gain: 1,
    delay: 0,
    rate,
  });
  const unscaled = imageOf(filter);
  const direction = causalRadiusFor(unscaled.poles);
  // On a pole both gains are infinite. The roots there are left out, since (s - root) / (1 - e^root / z) tends to the rate.
  const omega = 2 * Math.PI * frequency;
  const isApart = (root: Complex): boolean => complex.distance(root, [0, omega]) > 1e-12 * omega;
  const rest = filter.poles.every(isApart)
    ? filter
    : { ...filter, zeros: filter.zeros.filter(isApart), poles: filter.poles.filter(isApart) };
  const excess = filter.poles.length - rest.poles.length - (filter.zeros.length - rest.zeros.length);
  const [wanted, found] = [rest, imageOf(rest)].map((each) =>
    complex.abs(frequencyResponse(each, [frequency])[0]),
  );
  const gain = wanted / found / rate ** excess;
  if (!(gain > 0 && Number.isFinite(gain))) {
    throw new SplinewireError(
      "singular",
      `The gain cannot be matched at ${formatQuantity(frequency, "Hz")}, where it is zero. Match it in the passband.`,
    );
  }
  // Each factor (s - root) and its image (1 - e^root / z) have the same sign, so the gain keeps its own.
  return { ...unscaled, gain: Math.sign(filter.gain) * gain, ...direction };
}
