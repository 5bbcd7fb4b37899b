import { convolveSequences } from "@splinewire/core-filters";
import type { FilterBank, FirFilter } from "@splinewire/signal";
import { tapsOfBank } from "../banks/bank.ts";

type Norms = readonly [low: number, high: number];

interface Level {
  /** Between neighbouring coefficients. It stays short, where the filters themselves would double. */
  readonly correlation: Float64Array;
  readonly norms: Norms;
  /** With long filters, a level's norms cost more than a short signal's whole transform. */
  readonly known: WeakMap<FilterBank, Level>;
}

const inputs: { analysis?: Level; synthesis?: Level } = {};

function levelAfter({ correlation }: Level, filters: readonly FirFilter[]): Level {
  const [low, high] = filters.map(({ taps }) =>
    convolveSequences(convolveSequences(correlation, taps), taps.toReversed()),
  );
  const middleOf = ({ length }: Float64Array): number => (length - 1) / 2;
  return {
    correlation: low.filter((_, k) => (k - middleOf(low)) % 2 === 0),
    norms: [Math.sqrt(Math.abs(low[middleOf(low)])), Math.sqrt(Math.abs(high[middleOf(high)]))],
    known: new WeakMap(),
  };
}

/**
 * For each level, the norms of the low and high filters that reach it through all the levels before. On the analysis
 * side they are what white noise is multiplied by; on the synthesis side, what an error in one coefficient is.
 */
export function levelNorms(banks: readonly FilterBank[], side: "analysis" | "synthesis"): Norms[] {
  inputs[side] ??= { correlation: Float64Array.of(1), norms: [1, 1], known: new WeakMap() };
  let level = inputs[side];
  return banks.map((bank) => {
    const next = level.known.get(bank) ?? levelAfter(level, tapsOfBank(bank)[side]);
    level.known.set(bank, next);
    level = next;
    return next.norms;
  });
}
