import { loadKernel, type Scratch } from "@splinewire/compute";
import type { FirFilter } from "@splinewire/signal";
import { wasm } from "../generated/taps.ts";

/** assembly/taps.ts describes the arguments. */
export interface TapsKernel {
  correlate(target: number, source: number, count: number, taps: number, tapCount: number): void;
  unzip(pairs: number, firsts: number, seconds: number, count: number): void;
}

export const kernel = /* @__PURE__ */ loadKernel<TapsKernel>(wasm);

export type Taps = Pick<FirFilter, "taps" | "delay">;
type Term = readonly [weight: number, offset: number];

export interface StoredTaps {
  readonly address: number;
  readonly count: number;
}

/** How far before and after a sample any of the filters reads. */
export const reachOf = (filters: readonly Taps[]): [before: number, after: number] => [
  Math.max(0, ...filters.map(({ taps, delay }) => delay + taps.length - 1)),
  Math.max(0, ...filters.map(({ delay }) => -delay)),
];

/** A filter's weights, each with the bytes to the values that are so many samples earlier. */
export const termsOf = ({ taps, delay }: Taps, offsetOf: (lag: number) => number): Term[] =>
  taps.flatMap((tap, j): Term[] => (tap === 0 ? [] : [[tap, offsetOf(delay + j)]]));

export function storeTerms(scratch: Scratch, terms: readonly Term[]): StoredTaps {
  if (terms.length === 0) return storeTerms(scratch, [[0, 0]]);
  const table = new Float64Array(2 * terms.length);
  const words = new Int32Array(table.buffer);
  for (let k = 0; k < terms.length; k++) [table[2 * k], words[4 * k + 2]] = terms[k];
  return { address: scratch.storeTyped(table), count: terms.length };
}

/** The kernel works in runs, which may end past the values. */
export const roomFor = (scratch: Scratch, count: number): number => scratch.reserve(8 * (count + 16));
