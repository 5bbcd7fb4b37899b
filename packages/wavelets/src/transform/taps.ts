import { loadKernel, type Scratch } from "@splinewire/compute";
import type { FirFilter } from "@splinewire/signal";
import { wasm } from "../generated/taps.ts";

/** assembly/taps.ts describes the arguments. */
export interface TapsKernel {
  correlate(target: number, source: number, count: number, taps: number, tapCount: number): void;
  deinterleave(pairs: number, firsts: number, seconds: number, count: number): void;
  interleave(pairs: number, firsts: number, seconds: number, count: number): void;
  threshold(values: number, count: number, cut: number, soft: boolean): void;
}

export const kernel = /* @__PURE__ */ loadKernel<TapsKernel>(wasm);

export type Taps = Pick<FirFilter, "taps" | "delay">;
type Term = readonly [weight: number, offset: number];

export interface StoredTaps {
  readonly address: number;
  readonly count: number;
}

/** How far before and after a sample any of the filters reads. */
export const supportOf = (filters: readonly Taps[]): [before: number, after: number] => [
  Math.max(0, ...filters.map(({ taps, delay }) => delay + taps.length - 1)),
  Math.max(0, ...filters.map(({ delay }) => -delay)),
];

/** A filter's nonzero taps, each with the byte offset of the samples at its lag. */
export const termsOf = ({ taps, delay }: Taps, offsetOf: (lag: number) => number): Term[] =>
  taps.flatMap((tap, j): Term[] => (tap === 0 ? [] : [[tap, offsetOf(delay + j)]]));

export function storeTerms(scratch: Scratch, terms: readonly Term[]): StoredTaps {
  if (terms.length === 0) return storeTerms(scratch, [[0, 0]]);
  const table = new Float64Array(2 * terms.length);
  const words = new Int32Array(table.buffer);
  for (let k = 0; k < terms.length; k++) [table[2 * k], words[4 * k + 2]] = terms[k];
  return { address: scratch.storeTyped(table), count: terms.length };
}

/** Reserves `count` doubles and some spare, because the kernel rounds its counts up. */
export const reserveDoubles = (scratch: Scratch, count: number): number => scratch.reserve(8 * (count + 16));
