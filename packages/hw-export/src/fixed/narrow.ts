// Arithmetic that a 32-bit processor does in single instructions: products of 32-bit words, summed in 64 bits.
import { SplinewireError } from "@splinewire/signal";
import { DEFAULT_PORT_BITS } from "../option-table.ts";
import type { Design } from "../structure/build.ts";
import { readsOf } from "../structure/structure.ts";
import { bitLength, type Circuit, isPowerOfTwo } from "./circuit.ts";
import { type FixedPointOptions, type Prepared, prepare, type Realization } from "./realize.ts";
import type { WordLengths } from "./word-lengths.ts";

const WORD = 32;

export const isNarrow = ({ steps, formats }: Circuit): boolean =>
  steps.every(
    ({ terms, accumulatorBits }) =>
      accumulatorBits <= 2 * WORD &&
      terms.every(
        (term) =>
          readsOf(term).every(({ signal }) => formats[signal].bits <= WORD) &&
          (!term.source ||
            (term.factor
              ? bitLength(term.gain) - 1 + formats[term.factor].bits <= WORD
              : isPowerOfTwo(term.gain) || bitLength(term.gain) < WORD)),
      ),
  );

/** A refusal means only that these lengths will not do. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof SplinewireError) return undefined;
    throw error;
  }
}

/** For each of the longest states that are narrow, the longest coefficients that go with them. */
function candidatesOf({ sketch, budget }: Prepared, options: FixedPointOptions): WordLengths[] {
  const wanted = attempt(() => budget.choose(options, options.snr)) ?? {
    bits: options.bits ?? DEFAULT_PORT_BITS,
    stateBits: WORD,
    coefficientBits: WORD,
  };
  const downFrom = (given: number | undefined, most: number): number[] =>
    given === undefined
      ? Array.from({ length: Math.min(most, WORD) - 1 }, (_, k) => Math.min(most, WORD) - k)
      : [given];
  const found: WordLengths[] = [];
  for (const stateBits of downFrom(options.stateBits, wanted.stateBits)) {
    const lengths = downFrom(options.coefficientBits, wanted.coefficientBits)
      .map((coefficientBits) => ({ bits: wanted.bits, stateBits, coefficientBits }))
      .find((each) => attempt(() => isNarrow(sketch(each))));
    if (lengths && lengths.coefficientBits > (found.at(-1)?.coefficientBits ?? 0)) found.push(lengths);
  }
  return found;
}

/** The most accurate realisation that is narrow, in either form of section unless one is given. Lengths that are given are kept. */
export function narrowRealization(design: Design, options: FixedPointOptions): Realization | undefined {
  let best: Realization | undefined;
  for (const sections of options.sections ? [options.sections] : (["state-space", "direct"] as const)) {
    const prepared = prepare(design, { ...options, sections });
    let last = -Infinity;
    for (const lengths of candidatesOf(prepared, options)) {
      // Shorter states buy longer coefficients, which helps up to a point.
      const { snr } = prepared.budget.accuracyOf(lengths);
      if (snr < last) break;
      last = snr;
      const built =
        snr > (best?.report.snr ?? -Infinity) ? attempt(() => prepared.build(lengths)) : undefined;
      if (built && isNarrow(built.circuit)) best = built;
    }
  }
  return best;
}
