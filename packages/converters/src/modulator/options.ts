import { checkInteger, checkOneOf, checkPositive, formatQuantity, SplinewireError } from "@splinewire/signal";
import { MODULATOR_OPTIONS as TABLE } from "../option-table.ts";

/**
 * A chain of integrators, with feedback into each (`fb`) or feed-forward from each (`ff`). In discrete time they
 * all delay (`ci`), or every second one does, which puts the resonators on the unit circle (`cr`). Plain `fb` and
 * `ff` are in continuous time.
 */
export type ModulatorStructure = "cifb" | "crfb" | "ciff" | "crff" | "fb" | "ff";

/** What `designModulator` takes. */
export interface ModulatorOptions {
  /** The clock rate, in hertz. */
  readonly rate: number;
  /** The number of poles, from 1 to 8, and even for band-pass. 2 by default. */
  readonly order?: number;
  /** The oversampling ratio, from 1.5 to 32,768: the band is `rate / (2 osr)` wide. 64 by default. */
  readonly osr?: number;
  /** The middle of a band-pass modulator's band, in hertz. 0, the default, is low-pass. */
  readonly center?: number;
  /** How many levels the quantiser has, evenly spaced from −1 to 1. 2 by default. */
  readonly levels?: number;
  /** The peak gain of the noise transfer function, as a ratio from 1.001 up. 1.5 by default. */
  readonly outOfBandGain?: number;
  /** Spreads the zeros over the band for the least noise. Otherwise all are at its centre. True by default. */
  readonly optimalZeros?: boolean;
  /**
   * Gives the coefficients of a continuous-time circuit. By default it is true only if `pulse` is given, or
   * `structure` is `fb` or `ff`.
   */
  readonly continuous?: boolean;
  /** The DAC pulse's start and end, in clocks after the sampling instant, from 0 to 8. `[0, 1]` by default. */
  readonly pulse?: readonly number[];
  /** The circuit that the coefficients are for. `crfb` by default, or `fb` in continuous time. */
  readonly structure?: ModulatorStructure;
  /** The swing that the coefficients allow each integrator, in units of full scale. 1 by default. */
  readonly stateLimit?: number;
}

/** Checked options, with the band's edges in radians per clock. */
export interface Specification extends Required<ModulatorOptions> {
  readonly band: readonly [low: number, high: number];
}

const LATEST_PULSE_END = 8;
const DISCRETE: readonly ModulatorStructure[] = ["cifb", "crfb", "ciff", "crff"];
const CONTINUOUS: readonly ModulatorStructure[] = ["fb", "ff"];

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

function checkRange(name: string, value: number, { min, max }: { min: number; max?: number }): void {
  if (!(Number.isFinite(value) && value >= min && value <= (max ?? Infinity)))
    refuse(`${name} must be a number from ${min} ${max ? `to ${max}` : "up"}, not ${value}.`);
}

function checkPulse(pulse: readonly number[]): void {
  const [start, end] = Array.isArray(pulse) && pulse.length === 2 ? pulse : [];
  if (
    !(Number.isFinite(start) && Number.isFinite(end) && 0 <= start && start < end && end <= LATEST_PULSE_END)
  )
    refuse(
      `The DAC pulse must be a start and a later end, from 0 to ${LATEST_PULSE_END} clocks, not "${pulse}". ` +
        "A full pulse is 0,1, and one that is half a clock late is 0.5,1.5.",
    );
}

function checkStructure(structure: ModulatorStructure, continuous: boolean): void {
  checkOneOf("The structure", structure, [...DISCRETE, ...CONTINUOUS]);
  const [fitting, time] = continuous ? [CONTINUOUS, "continuous"] : [DISCRETE, "discrete"];
  if (!fitting.includes(structure))
    refuse(
      `The structure ${structure} is not for a ${time}-time modulator. Choose one of ${fitting.join(", ")}.`,
    );
}

function bandOf(order: number, osr: number, center: number, rate: number): Specification["band"] {
  if (center === 0) return [0, Math.PI / osr];
  if (order % 2 === 1)
    refuse(`A band-pass modulator's order counts poles, so it must be even. Use ${order + 1}, not ${order}.`);
  const halfWidth = rate / (4 * osr);
  if (center < halfWidth || center > rate / 2 - halfWidth) {
    const hertz = (frequency: number): string => formatQuantity(frequency, "Hz", 6);
    refuse(
      `A band of ${hertz(2 * halfWidth)} around ${hertz(center)} does not fit between 0 Hz and half of the clock ` +
        `rate. Give a centre from ${hertz(halfWidth)} to ${hertz(rate / 2 - halfWidth)}, or 0 for low-pass.`,
    );
  }
  return [(2 * Math.PI * (center - halfWidth)) / rate, (2 * Math.PI * (center + halfWidth)) / rate];
}

export function specify(options: ModulatorOptions): Specification {
  const {
    rate,
    order = TABLE.order.default,
    osr = TABLE.osr.default,
    center = TABLE.center.default,
    levels = TABLE.levels.default,
    outOfBandGain = TABLE.outOfBandGain.default,
    optimalZeros = TABLE.optimalZeros.default,
    continuous = options.pulse !== undefined || CONTINUOUS.some((name) => name === options.structure),
    pulse = TABLE.pulse.default,
    structure = continuous ? "fb" : "crfb",
    stateLimit = TABLE.stateLimit.default,
  } = options;
  checkPositive("The clock rate", rate);
  checkInteger("The modulator's order", order, TABLE.order.min, TABLE.order.max);
  checkRange("The oversampling ratio", osr, TABLE.osr);
  checkRange("The centre frequency", center, TABLE.center);
  checkInteger("The number of levels", levels, TABLE.levels.min, TABLE.levels.max);
  checkRange("The out-of-band gain", outOfBandGain, TABLE.outOfBandGain);
  checkRange("The state limit", stateLimit, TABLE.stateLimit);
  checkPulse(pulse);
  checkStructure(structure, continuous);
  const band = bandOf(order, osr, center, rate);
  return {
    rate,
    order,
    osr,
    center,
    levels,
    outOfBandGain,
    optimalZeros,
    continuous,
    pulse,
    structure,
    stateLimit,
    band,
  };
}
