import { limitsOf } from "../fixed/circuit.ts";
import { runCircuit } from "../fixed/model.ts";
import type { Realization } from "../fixed/realize.ts";
import type { Structure } from "../structure/structure.ts";

/** Repeatable values from -1 to 1, with digits all the way down. */
function randomSource(seed = 0): () => number {
  let state = 0x2545f491 + 7919 * seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 31 - 1 + (state % 9973) / 2 ** 45;
  };
}

function toWords(values: readonly number[], bits: number): bigint[] {
  const [least, greatest] = limitsOf(bits).map(Number);
  return values.map((value) => BigInt(Math.min(greatest, Math.round(-least * value))));
}

/** For a design that takes many clocks over a sample: quiet noise, loud noise, both limits, and their alternation. */
export function shortStimulus(length: number, bits: number, seed = 0): bigint[] {
  const random = randomSource(seed);
  const parts = [
    () => random() / 16,
    random,
    random,
    () => Math.sign(random()),
    () => 1,
    () => -1,
    (n: number) => (-1) ** n,
    () => random() / 2,
  ];
  return toWords(
    Array.from({ length }, (_, n) => parts[Math.floor((parts.length * n) / length)](n)),
    bits,
  );
}

/** Values from -1 to 1 that exercise every coefficient and both limits, and delays from -1 to 1. */
export function stimulusFor({ settling, latency }: Structure): { input: number[]; delays: number[] } {
  const random = randomSource();
  const stretch = Math.max(32, Math.min(1024, Math.ceil(settling / 2)));
  const times = (count: number, value: (n: number) => number): number[] =>
    Array.from({ length: count }, (_, n) => value(n));
  const input = [
    ...times(latency + 32, (n) => Number(n === 0)),
    ...times(160, random),
    ...times(64, () => Math.sign(random())),
    ...times(2 * stretch, (n) => (n < stretch ? 1 : -1)),
    ...times(32, (n) => (-1) ** n),
    ...times(latency + 96, () => random() / 16),
  ];
  return { input, delays: input.map((_, n) => (n % 16 < 2 ? (-1) ** n : random())) };
}

export interface Vectors {
  readonly input: readonly bigint[];
  readonly delays?: readonly bigint[];
  readonly output: readonly bigint[];
}

/** The stimulus, and the bit-true model's answer to it. */
export function vectorsFor({ structure, circuit, report }: Realization): Vectors {
  const stimulus = stimulusFor(structure);
  const input = toWords(stimulus.input, report.bits);
  const delays = structure.hasDelayInput ? toWords(stimulus.delays, report.bits) : undefined;
  return { input, delays, output: runCircuit(circuit, input, delays).output };
}
