// A converter's bit-true model, from rest. A decimator's first output follows its first input.
import { limitsOf } from "../fixed/circuit.ts";
import type { Block, CicBlock, FirBlock } from "./blocks.ts";
import { runModulator } from "./modulator-model.ts";
import { phasesOf } from "./stages.ts";

function fitted(value: bigint, { shift, output }: FirBlock | CicBlock): bigint {
  const [least, greatest] = limitsOf(output.bits);
  const rounded = (value + (1n << BigInt(shift)) / 2n) >> BigInt(shift);
  return rounded < least ? least : rounded > greatest ? greatest : rounded;
}

const decimated = (words: readonly bigint[], factor: number): bigint[] =>
  words.filter((_, n) => n % factor === 0);

/** One FIR stage, in whole or in real numbers. */
export function polyphase<T>(
  stage: Pick<FirBlock, "factor" | "interpolates"> & { readonly taps: readonly T[] },
  input: readonly T[],
  zero: T,
  addProduct: (sum: T, tap: T, sample: T) => T,
): T[] {
  const phases = phasesOf(stage);
  return input.flatMap((_, n) =>
    stage.interpolates || n % stage.factor === 0
      ? phases.map((taps) => taps.reduce((sum, tap, k) => addProduct(sum, tap, input[n - k] ?? zero), zero))
      : [],
  );
}

function runCic({ registers, order, factor, interpolates }: CicBlock, input: readonly bigint[]): bigint[] {
  let words = [...input];
  for (const [k, { bits, drops }] of registers.entries()) {
    if (k === order)
      words = interpolates
        ? words.flatMap((word) => [word, ...Array<bigint>(factor - 1).fill(0n)])
        : decimated(words, factor);
    const isComb = k < order === interpolates;
    let kept = 0n;
    words = words.map((whole) => {
      const word = whole >> BigInt(drops);
      const result = BigInt.asIntN(bits, isComb ? word - kept : kept + word);
      kept = isComb ? word : result;
      return result;
    });
  }
  return words;
}

export const runBlocks = (blocks: readonly Block[], input: readonly bigint[]): readonly bigint[] =>
  blocks.reduce((words, block) => {
    if (block.kind === "modulator") return Array.from(runModulator(block, words.map(Number)).codes, BigInt);
    return (
      block.kind === "fir"
        ? polyphase(block, words, 0n, (sum, tap, word) => sum + tap * word)
        : runCic(block, words)
    ).map((value) => fitted(value, block));
  }, input);
