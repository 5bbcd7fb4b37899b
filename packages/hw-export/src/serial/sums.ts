// The shared multiplier can only add up products, drop low bits, and look at a sign. Rounding, saturation and wrapping are
// written here as more such sums, so they cost clocks and no logic.
import { bitLength, type IntegerStep, limitsOf, type Overflow, type Rounding } from "../fixed/circuit.ts";
import { readsOf, type Term, tapOf } from "../structure/structure.ts";

/** What a machine does each time round. A filter takes one sample and gives one, and a polyphase stage takes or gives several. */
export interface Frame {
  /** For each transfer, the signals that it brings. */
  readonly inputs: readonly (readonly string[])[];
  readonly outputs: readonly string[];
  readonly steps: readonly IntegerStep[];
  /** By signal. */
  readonly bits: ReadonlyMap<string, number>;
  /** The steps that cannot overflow. */
  readonly fitting: ReadonlySet<string>;
  readonly rounding: Rounding;
  readonly overflow: Overflow;
}

/** The terms over 2^shift, rounded down. It always fits in its bits. A term with a factor has a gain of 1. */
export interface Sum {
  readonly name: string;
  readonly purpose: string;
  readonly terms: readonly Term<bigint>[];
  /** A whole number of pieces. */
  readonly shift: number;
  readonly bits: number;
}

const termOn = (signal: string, gain = 1n): Term<bigint> => ({ gain, source: tapOf(signal) });
const gated = (term: Term<bigint>, signal: string, negative: boolean): Term<bigint> => ({
  ...term,
  when: { signal, negative },
});

function sumsOfStep(step: IntegerStep, frame: Frame, pieceBits: number): Sum[] {
  const { name, purpose, shift, accumulatorBits } = step;
  const bits = frame.bits.get(name) as number;
  const sums: Sum[] = [];
  /** Scales the terms so that the bits to drop are whole pieces. */
  function add(
    own: string,
    what: string,
    terms: readonly Term<bigint>[],
    dropped: number,
    width: number,
  ): string {
    const padding = (pieceBits - (dropped % pieceBits)) % pieceBits;
    const scaled = terms.map((term, k) => {
      const gain = term.gain << BigInt(padding);
      if (!term.factor) return { ...term, gain };
      const size = (frame.bits.get(term.factor) as number) + bitLength(gain);
      return {
        ...term,
        gain: 1n,
        factor: add(`${own}_factor${k}`, ", scaled factor", [termOn(term.factor, gain)], 0, size),
      };
    });
    sums.push({
      name: own,
      purpose: purpose + what,
      terms: scaled,
      shift: dropped + padding,
      bits: Math.max(2, width),
    });
    return own;
  }
  function roundedTerms(): Term<bigint>[] {
    const half = (1n << BigInt(shift)) / 2n;
    if (shift === 0 || frame.rounding === "floor") return [...step.terms];
    if (frame.rounding === "nearest") return [...step.terms, { gain: half }];
    const exact = add(`${name}_exact`, ", before rounding", step.terms, 0, accumulatorBits);
    if (frame.rounding === "zero") return [termOn(exact), gated({ gain: 2n * half - 1n }, exact, true)];
    // The quotient less twice its half is its last bit, which decides a tie.
    const [quotient, halved] = [0, 1].map((more) =>
      add(`${name}_floor${more}`, ", for a tie", [termOn(exact)], shift + more, accumulatorBits - shift),
    );
    return [termOn(exact), termOn(quotient), termOn(halved, -2n), { gain: half - 1n }];
  }
  const wide = accumulatorBits - shift;
  const mayOverflow = !frame.fitting.has(name) && wide > bits;
  const whole = add(
    mayOverflow ? `${name}_whole` : name,
    "",
    roundedTerms(),
    shift,
    mayOverflow ? wide : bits,
  );
  if (!mayOverflow) return sums;
  const [least, greatest] = limitsOf(bits);
  if (frame.overflow === "wrap") {
    const turns = add(
      `${name}_turns`,
      ", turns to wrap",
      [termOn(whole), { gain: -least }],
      bits,
      wide - bits + 1,
    );
    add(name, ", wrapped", [termOn(whole), termOn(turns, 2n * least)], 0, bits);
    return sums;
  }
  const over = add(
    `${name}_over`,
    ", negative unless too high",
    [termOn(whole), { gain: least }],
    0,
    wide + 1,
  );
  const under = add(`${name}_under`, ", negative if too low", [termOn(whole), { gain: -least }], 0, wide + 1);
  const limited = [
    gated(termOn(whole), over, true),
    gated({ gain: greatest }, over, false),
    gated(termOn(whole, -1n), under, true),
    gated({ gain: least }, under, true),
  ];
  add(name, ", saturated", limited, 0, bits);
  return sums;
}

/** Sums that do not wait for one another stand together, which keeps the pipeline full. The outputs come last, in order. */
export function sumsOf(frame: Frame, pieceBits: number): Sum[] {
  const sums = frame.steps.flatMap((step) => sumsOfStep(step, frame, pieceBits));
  const depths = new Map<string, number>();
  for (const { name, terms } of sums) {
    const before = terms
      .flatMap(readsOf)
      .reduce((most, { signal, lag }) => Math.max(most, lag === 0 ? (depths.get(signal) ?? 0) : 0), 0);
    depths.set(name, frame.outputs.includes(name) ? sums.length + 1 : before + 1);
  }
  return sums.toSorted((a, b) => (depths.get(a.name) as number) - (depths.get(b.name) as number));
}
