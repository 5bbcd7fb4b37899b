import {
  type Complex,
  checkPositive,
  complex,
  type DigitalFilter,
  type DiscreteFilter,
  SplinewireError,
} from "@splinewire/signal";
import { type Direction, packCascade, runCascades } from "./cascade.ts";
import { checkDiscreteFilter } from "./checks.ts";
import { type CausalPart, type Decay, decayOf } from "./decay.ts";
import { polesByDirection } from "./direction.ts";
import { firPass } from "./fir.ts";
import { checkOverflow, frequencyOf, grows, growthWarnings, settles } from "./growth.ts";
import { ratioOfProducts } from "./response.ts";
import { toSections } from "./sections.ts";

export const DEFAULT_PRECISION = 1e-14;
/** The longest warm-up or look-ahead that is worth the memory. */
const MAX_MARGIN = 2 ** 26;

export interface PrecisionOption {
  /**
   * The error that cutting off an IIR filter's endless tails may add, as a fraction of the input's peak.
   * For a filter that never settles, it is a fraction of the output's size, where that is larger. Above 0, and
   * 1e-14 by default.
   */
  readonly precision?: number;
}

/** Filters one block into `output` and remembers what the next block needs. */
export type Pass = (input: Float64Array, output: Float64Array) => void;

/** A pass over several channels, whose blocks are equally long. */
type Passes = (inputs: readonly Float64Array[], outputs: readonly Float64Array[]) => void;

/** A filter as a causal (forward) pass, then perhaps an anticausal (backward) pass, then a delay. */
export interface Plan {
  /** A fresh forward pass, at rest. */
  forward(channels: number): Passes;
  /** Runs the backward pass in place, from rest. Absent when no pole is anticausal. */
  readonly backward?: (channels: readonly Float64Array[]) => void;
  readonly delay: number;
  /** How many earlier samples the forward pass must see, to the precision. */
  readonly memory: number;
  /** How many later samples the backward pass must see, to the precision. */
  readonly lookahead: number;
  /** Refuses values that have overflowed, the first of them `first` samples after the input's start. Absent if the filter settles. */
  readonly checkOutput?: (values: Float64Array, first: number, limit?: number) => void;
}

const reflectInside = (root: Complex): Complex =>
  complex.abs(root) > 1 ? complex.inverse(complex.conj(root)) : root;

/**
 * Factors a filter into causal and anticausal parts. The anticausal poles take with them the zeros
 * that offset their peaks, so that neither pass amplifies rounding noise.
 */
function splitByDirection(filter: DigitalFilter): {
  forward: CausalPart;
  backward: CausalPart;
  delay: number;
} {
  const { forward: insidePoles, backward: poles } = polesByDirection(filter);
  const gapTo = (zero: Complex, others: readonly Complex[]): number =>
    Math.min(...others.map((pole) => complex.distance(reflectInside(zero), reflectInside(pole))));
  const goesBackward = (zero: Complex): boolean =>
    complex.abs(zero) > 0.1 && gapTo(zero, poles) < gapTo(zero, insidePoles) / 2;
  const zeros = filter.zeros.filter(goesBackward);
  // 1 - root/z = (-root/z) (1 - z/root), and z is a delay when time runs backwards.
  const [gain] = ratioOfProducts(filter.gain, zeros.map(complex.neg), poles.map(complex.neg));
  return {
    forward: { poles: insidePoles, zeros: filter.zeros.filter((zero) => !goesBackward(zero)), gain },
    backward: { poles: poles.map(complex.inverse), zeros: zeros.map(complex.inverse), gain: 1 },
    delay: filter.delay + zeros.length - poles.length,
  };
}

/** A factory of biquad cascades with these poles and zeros. Each starts from rest. */
function cascadeOf(part: CausalPart, direction?: Direction): Plan["forward"] {
  let sections: Float64Array | undefined;
  return (channels) => {
    sections ??= packCascade(toSections(part, "z"), part.gain);
    const atRest = sections;
    const states = Array.from({ length: channels }, () => atRest.slice());
    return (inputs, outputs) =>
      runCascades(
        states.map((packed, k) => ({ packed, input: inputs[k], output: outputs[k] })),
        direction,
      );
  };
}

/**
 * Runs a filter's poles and zeros forwards from rest, block by block, with no checks and without its delay.
 * @internal
 */
export function forwardPass(filter: CausalPart): Pass {
  const pass = cascadeOf(filter)(1);
  return (input, output) => pass([input], [output]);
}

/** The part with its impulse response h[n] multiplied by `factor^n`. */
function weighted({ zeros, poles, gain }: CausalPart, factor: number): CausalPart {
  const scale = (root: Complex): Complex => complex.scale(root, factor);
  return { zeros: zeros.map(scale), poles: poles.map(scale), gain };
}

/**
 * The look-ahead after a forward pass that never settles. For a radius r between its poles and the anticausal
 * ones, that pass's output grows more slowly than r^n, and the backward pass's response times r^n still decays.
 */
function lookaheadPastGrowth(forward: CausalPart, backward: CausalPart, precision: number): number {
  const growth = Math.max(1, ...forward.poles.map(complex.abs));
  const fading = 1 / Math.max(...backward.poles.map(complex.abs));
  // A small gain excuses no error, since the output may in time be of any size.
  const gain = Math.max(1, Math.abs(forward.gain));
  const lengths = [0.05, 0.2, 0.5].map((fraction) => {
    const radius = growth * (fading / growth) ** fraction;
    const { logNorm } = decayOf(weighted({ ...forward, gain }, 1 / radius));
    return decayOf(weighted(backward, radius)).length(Math.log(precision / 2) - logNorm);
  });
  const length = Math.min(...lengths.filter((each) => each > 0));
  // The look-ahead alone must not take the forward pass to overflow.
  return growth ** length < 1e280 ? length : Infinity;
}

function planIir(filter: DigitalFilter, precision: number): Plan {
  const { forward, backward, delay } = splitByDirection(filter);
  const twoSided = backward.poles.length > 0;
  const fades = backward.poles.every((pole) => complex.abs(pole) < 1);
  let decays: Decay[] | undefined;
  // Computed on demand, since a causal filter that starts from rest does not need it.
  function tailLength(pass: 0 | 1): number {
    if (!fades) return Infinity;
    // An integrator or an unstable pole has an endless tail. It can still run forwards from rest.
    if (!settles(filter)) return pass === 0 ? Infinity : lookaheadPastGrowth(forward, backward, precision);
    decays ??= [forward, backward].map(decayOf);
    // Each pass gets half the error, and what it cuts off is magnified by the other.
    return decays[pass].length(Math.log(precision / 2) - (twoSided ? decays[1 - pass].logNorm : 0));
  }
  const back = twoSided ? cascadeOf(backward, "backward") : undefined;
  return {
    forward: cascadeOf(forward),
    backward: back && ((channels) => back(channels.length)(channels, channels)),
    delay,
    get memory() {
      return tailLength(0);
    },
    lookahead: twoSided ? tailLength(1) : 0,
    checkOutput: settles(filter)
      ? undefined
      : (values, first, limit) => checkOverflow(values, first, filter.rate, limit),
  };
}

export function planFilter(filter: DiscreteFilter, { precision = DEFAULT_PRECISION }: PrecisionOption): Plan {
  checkDiscreteFilter(filter);
  checkPositive("The precision", precision);
  if (!("taps" in filter)) return planIir(filter, precision);
  return {
    forward(channels) {
      const passes = Array.from({ length: channels }, () => firPass(filter.taps));
      return (inputs, outputs) => {
        for (const [k, pass] of passes.entries()) pass(inputs[k], outputs[k]);
      };
    },
    delay: filter.delay,
    memory: filter.taps.length - 1,
    lookahead: 0,
  };
}

/** Refuses a warm-up or look-ahead that a pole on or near the unit circle has made too long. */
export function checkMargin(samples: number, filter: DiscreteFilter): void {
  if (samples <= MAX_MARGIN || "taps" in filter) return;
  const fromRest =
    "It can only run from rest: use the zero boundary and no tails, or give its response a length.";
  if (grows(filter)) {
    const cure =
      tailLengths(filter).before <= MAX_MARGIN
        ? fromRest
        : "That is too fast for its look-ahead: raise the sample rate, or design it with a latency.";
    throw new SplinewireError("unstable-filter", `${growthWarnings(filter)[0]} ${cure}`);
  }
  const gap = (pole: Complex): number => Math.abs(complex.abs(pole) - 1);
  const pole = filter.poles.reduce((a, b) => (gap(a) <= gap(b) ? a : b));
  const frequency = frequencyOf(pole, filter.rate);
  const cure =
    complex.abs(pole) <= (filter.causalRadius ?? 1)
      ? fromRest
      : "It runs backwards, unless the causal radius takes it in.";
  const place = gap(pole) === 0 ? "on" : `within ${gap(pole).toExponential(0)} of`;
  throw new SplinewireError(
    "singular",
    `The digital filter does not settle: its pole at ${frequency} lies ${place} the unit circle. ` +
      `${cure} If it is a correction, the filter that it undoes has a null there; choose one without.`,
  );
}

/** How far an impulse response extends on each side of the impulse, in samples. */
export interface TailLengths {
  /** The look-ahead, which is the latency of running the filter in real time. */
  readonly before: number;
  /** The time that it takes to die away. Infinity if it never does, as with an integrator. */
  readonly after: number;
}

export const tailLengthsOf = ({ lookahead, memory, delay }: Plan): TailLengths => ({
  before: Math.max(0, lookahead - delay),
  after: Math.max(0, memory + delay),
});

/** Upper bounds on how long a filter rings before and after an impulse, to the precision. */
export function tailLengths(filter: DiscreteFilter, options: PrecisionOption = {}): TailLengths {
  return tailLengthsOf(planFilter(filter, options));
}
