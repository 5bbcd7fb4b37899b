import type { Tap, Term } from "../structure/structure.ts";
import { bitLength, type Circuit, type IntegerStep, isPowerOfTwo, magnitude } from "./circuit.ts";

/** `gain · factor · Σ sign · tap`, or with no taps just the gain. The first sign is 1. */
export interface Product extends Omit<Term<bigint>, "source"> {
  readonly taps: readonly { readonly sign: number; readonly tap: Tap }[];
}

/** Taps whose gains are equal or opposite, as a symmetric filter's are, are added first and share a multiplier. */
export function productsOf({ terms }: IntegerStep): Product[] {
  const products = new Map<unknown, Product & { taps: Product["taps"][number][] }>();
  for (const term of terms) {
    const { source, ...rest } = term;
    const { gain, factor, when } = term;
    const key =
      source && !factor && !isPowerOfTwo(gain)
        ? `${magnitude(gain)} ${when?.signal} ${when?.negative}`
        : term;
    const product = products.get(key) ?? { ...rest, taps: [] };
    products.set(key, product);
    if (source) product.taps.push({ sign: gain === product.gain ? 1 : -1, tap: source });
  }
  return [...products.values()];
}

export const needsMultiplier = ({ gain, taps, factor }: Product): boolean =>
  factor !== undefined || (taps.length > 0 && !isPowerOfTwo(gain));

const BLOCK_BITS = 16;

/** How many 16-bit multipliers the parallel form's products split into. Synthesis leaves a piece of one bit to adders. */
export function dspBlocksOf({ steps, formats }: Circuit): number {
  const pieces = (bits: number): number => Math.ceil((bits - 1) / BLOCK_BITS);
  const oddBits = (gain: bigint): number => bitLength(gain / (gain & -gain)) + 1;
  return steps
    .flatMap(productsOf)
    .filter(needsMultiplier)
    .map(({ gain, taps, factor }) => {
      const data =
        Math.max(...taps.map(({ tap }) => formats[tap.signal].bits)) + bitLength(BigInt(taps.length - 1));
      const scaled = isPowerOfTwo(gain) ? 0 : oddBits(magnitude(gain));
      return (
        pieces(data) * Math.max(0, pieces(scaled)) +
        (factor ? pieces(data + scaled) * pieces(formats[factor].bits) : 0)
      );
    })
    .reduce((a, b) => a + b, 0);
}
