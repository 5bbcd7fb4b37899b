import { SplinewireError } from "@splinewire/signal";
import { DELAY, feedbackOf, INPUT, OUTPUT, type Step } from "../structure/structure.ts";

export const ROUNDINGS = ["nearest", "even", "floor", "zero"] as const;
/**
 * How low bits are dropped: `"nearest"` with ties upwards, `"even"` with ties to even, `"floor"`, or
 * `"zero"` for towards zero.
 */
export type Rounding = (typeof ROUNDINGS)[number];
export const OVERFLOWS = ["saturate", "wrap"] as const;
/** What happens to a value too large for its word: `"saturate"`, or `"wrap"` as in two's complement. */
export type Overflow = (typeof OVERFLOWS)[number];

/**
 * A signed whole number of `bits` bits that stands for itself times `2^exponent`.
 * @inline
 */
export interface Format {
  readonly bits: number;
  readonly exponent: number;
}

/** The terms are summed exactly, then divided by `2^shift` with rounding, then fitted to the step's format. */
export interface IntegerStep extends Step<bigint> {
  readonly shift: number;
  readonly accumulatorBits: number;
}

/** A design in integer arithmetic, which `runCircuit`, the C and the HDL all follow bit for bit. */
export interface Circuit {
  /**
   * One for each signal, in order: its `name`, the `terms` that are summed exactly, and the right `shift`
   * that rounds the sum.
   */
  readonly steps: readonly IntegerStep[];
  /** By signal, a signed word of `bits` bits whose LSB is worth `2^exponent`. The input is `x`, and the output `y`. */
  readonly formats: Readonly<Record<string, Format>>;
  /** Applied once to each sum. */
  readonly rounding: Rounding;
  /** Applied to each rounded sum. */
  readonly overflow: Overflow;
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const bitLength = (value: bigint): number => (value === 0n ? 0 : magnitude(value).toString(2).length);
export const isPowerOfTwo = (value: bigint): boolean => (magnitude(value) & (magnitude(value) - 1n)) === 0n;
export const limitsOf = (bits: number): [least: bigint, greatest: bigint] => [
  -(1n << BigInt(bits - 1)),
  (1n << BigInt(bits - 1)) - 1n,
];

export const portFormats = (bits: number): Record<string, Format> => ({
  [INPUT]: { bits, exponent: 1 - bits },
  [OUTPUT]: { bits, exponent: 1 - bits },
  [DELAY]: { bits, exponent: -bits },
});

/** Holds ±2, with one more fractional bit than the delay input. */
export const controlFormat = (portBits: number): Format => ({ bits: portBits + 3, exponent: -portBits - 1 });

/** Quantises the coefficients. Within a step, those on one signal share a binary point, set by the largest. */
export function roundGains(steps: readonly Step[], bits: number, portBits: number): Step[] {
  return steps.map((step) => {
    const largest = new Map<string | undefined, number>();
    for (const { gain, source } of step.terms.filter(({ exact }) => !exact))
      largest.set(source?.signal, Math.max(Math.abs(gain), largest.get(source?.signal) ?? 0));
    const terms = step.terms.map((term) => {
      if (term.exact) return term;
      const top = Math.floor(Math.log2(largest.get(term.source?.signal) ?? 1)) + 1;
      const unit = 2 ** (step.control ? controlFormat(portBits).exponent : top - (bits - 1));
      return { ...term, gain: Math.sign(term.gain) * Math.round(Math.abs(term.gain) / unit) * unit };
    });
    return { ...step, terms: terms.filter(({ gain }) => gain !== 0) };
  });
}

/** The stability triangle of a biquad, whose feedback is `a1 y[n-1] + a2 y[n-2]`. */
export const isStable = (steps: readonly Step[]): boolean =>
  steps.every((step) => {
    const [a1, a2] = feedbackOf(step, steps);
    return step.control || (Math.abs(a2) < 1 && Math.abs(a1) < 1 - a2);
  });

/** Keeps every gain, and with it each product of two words, within what C's 64-bit types can carry. */
const GAIN_BITS = 62;

/** Scales a step's coefficients to integers, and sizes its accumulator so that no sum can overflow. */
export function toIntegers(step: Step, formats: Circuit["formats"]): IntegerStep {
  const formatsOf = ({ source, factor }: Step["terms"][number]): Format[] =>
    [source?.signal, factor].flatMap((signal) => (signal === undefined ? [] : formats[signal]));
  const { bits, exponent } = formats[step.name];
  const gains = step.terms.map(
    (term) => term.gain * 2 ** formatsOf(term).reduce((sum, format) => sum + format.exponent, -exponent),
  );
  const total = gains.reduce((sum, gain) => sum + Math.abs(gain), 0);
  if (!(total < 2 ** GAIN_BITS))
    throw new SplinewireError(
      "limit-exceeded",
      "The gain is so large that the input's last bit overflows the output. Let the scaling take out headroom, or design it with a gain ceiling.",
    );
  let shift = 0;
  while (
    !gains.every((gain) => Number.isInteger(gain * 2 ** shift)) &&
    total * 2 ** (shift + 1) < 2 ** GAIN_BITS &&
    shift < 2 * GAIN_BITS
  )
    shift++;
  const terms = step.terms
    .map((term, k) => ({ ...term, gain: BigInt(Math.round(gains[k] * 2 ** shift)) }))
    .filter(({ gain }) => gain !== 0n);
  const worstCaseSum = terms.reduce(
    (sum, term) =>
      sum +
      (magnitude(term.gain) <<
        BigInt(formatsOf({ ...term, gain: 0 }).reduce((all, format) => all + format.bits - 1, 0))),
    1n << BigInt(shift),
  );
  return { ...step, terms, shift, accumulatorBits: Math.max(bitLength(worstCaseSum), bits) + 1 };
}
