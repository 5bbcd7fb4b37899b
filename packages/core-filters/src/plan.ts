import {
  type Complex,
  checkPositive,
  complex,
  type DigitalFilter,
  type DiscreteFilter,
  formatQuantity,
  SplinewireError,
} from "@splinewire/signal";
import { type Direction, packCascade, runCascades } from "./cascade.ts";
import { checkDiscreteFilter } from "./checks.ts";
import { type CausalPart, type Decay, decayOf } from "./decay.ts";
import { firPass } from "./fir.ts";
import { ratioOfProducts } from "./response.ts";
import { toSections } from "./sections.ts";

export const DEFAULT_PRECISION = 1e-14;
/** The longest run-in or look-ahead that is worth the memory. */
const MAX_MARGIN = 2 ** 26;

export interface PrecisionOption {
  /** The error that cutting off the filter's tails may add, as a fraction of the input's peak. */
  readonly precision?: number;
}

/** Filters one block into `output` and remembers what the next block needs. */
export type Pass = (input: Float64Array, output: Float64Array) => void;

/** A pass over several channels, whose blocks are equally long. */
type Passes = (inputs: readonly Float64Array[], outputs: readonly Float64Array[]) => void;

/** A filter as a forward pass, then perhaps a backward pass, then a shift. */
export interface Plan {
  /** A fresh forward pass, at rest. */
  forward(channels: number): Passes;
  /** Runs the backward pass in place, from rest. Absent when no pole is outside the unit circle. */
  readonly backward?: (channels: readonly Float64Array[]) => void;
  readonly delay: number;
  /** How many earlier samples the forward pass must see, to the precision. */
  readonly memory: number;
  /** How many later samples the backward pass must see, to the precision. */
  readonly lookahead: number;
}

const isOutside = (root: Complex): boolean => complex.abs(root) > 1;
const reflectInside = (root: Complex): Complex =>
  isOutside(root) ? complex.inverse(complex.conj(root)) : root;

/** Sends the outside poles backwards, with the zeros that flatten them, so that neither pass amplifies noise. */
function splitByDirection(filter: DigitalFilter): {
  forward: CausalPart;
  backward: CausalPart;
  delay: number;
} {
  const poles = filter.poles.filter(isOutside);
  const insidePoles = filter.poles.filter((pole) => !isOutside(pole));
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

/** Starts passes through these poles and zeros, each from rest. */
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

/** Runs a filter's poles and zeros forwards from rest, block by block, with no checks and without its delay. */
export function forwardPass(filter: CausalPart): Pass {
  const pass = cascadeOf(filter)(1);
  return (input, output) => pass([input], [output]);
}

function planRecursive(filter: DigitalFilter, precision: number): Plan {
  const { forward, backward, delay } = splitByDirection(filter);
  const twoSided = backward.poles.length > 0;
  // An integrator never forgets. It can still run forwards from rest.
  const settles = [...forward.poles, ...backward.poles].every((pole) => complex.abs(pole) < 1);
  let decays: Decay[] | undefined;
  // A causal filter that starts from rest never asks, and is spared the work.
  function reach(pass: 0 | 1): number {
    if (!settles) return Infinity;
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
      return reach(0);
    },
    lookahead: twoSided ? reach(1) : 0,
  };
}

export function planFilter(filter: DiscreteFilter, { precision = DEFAULT_PRECISION }: PrecisionOption): Plan {
  checkDiscreteFilter(filter);
  checkPositive("The precision", precision);
  if (!("taps" in filter)) return planRecursive(filter, precision);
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

/** Refuses a run-in or look-ahead that a pole on or near the unit circle has made endless. */
export function checkMargin(samples: number, filter: DiscreteFilter): void {
  if (samples <= MAX_MARGIN || "taps" in filter) return;
  const gap = (pole: Complex): number => Math.abs(complex.abs(pole) - 1);
  const pole = filter.poles.reduce((a, b) => (gap(a) <= gap(b) ? a : b));
  const frequency = formatQuantity((Math.abs(complex.arg(pole)) * filter.rate) / (2 * Math.PI), "Hz");
  const place = gap(pole) === 0 ? "on" : `within ${gap(pole).toExponential(0)} of`;
  throw new SplinewireError(
    "singular",
    `The digital filter does not settle: its pole at ${frequency} lies ${place} the unit circle. ` +
      "If it is a correction, the filter that it undoes has a null there; choose one without.",
  );
}

export interface Reach {
  /** How many samples before an impulse the response begins: the latency of running it in real time. */
  readonly before: number;
  /** How many samples after an impulse the response has died away. */
  readonly after: number;
}

export const reachOf = ({ lookahead, memory, delay }: Plan): Reach => ({
  before: Math.max(0, lookahead - delay),
  after: Math.max(0, memory + delay),
});

/** How far a filter's response reaches each way, to the precision. */
export function filterReach(filter: DiscreteFilter, options: PrecisionOption = {}): Reach {
  return reachOf(planFilter(filter, options));
}

/** Whether the filter only runs forwards. A negative `delay` then just means latency. */
export const isCausal = (filter: DiscreteFilter): boolean =>
  "taps" in filter || !filter.poles.some(isOutside);
