// When a quantiser inside a loop counts as overloaded. Its input normally goes beyond its range by as much as the loop
// answers its own errors with, and with two levels the range says nothing at all.
import { createQuantizer } from "@splinewire/converters/internal";
import type { Block } from "./blocks.ts";
import type { Operation } from "./digital/operations.ts";
import { runJob } from "./machine/machine.ts";
import type { Program } from "./program.ts";
import { sampleAt } from "./structure.ts";

/** In units of the loop's answer. Sound modulators with a coarse quantiser reach half of the first near their limit. */
const HEADROOM = { coarse: 16, fine: 2 };
const ANSWER_SAMPLES = 4;

/** With two or three levels, a quantiser's gain is whatever its input makes it. */
export const isCoarse = ({ bits = 1, levels = 2 ** bits }: Block<"quantizer">): boolean => levels <= 3;

/** The largest of the first few values that come back to an operation's input after a unit sample at its output. */
function loopAnswer(program: Program, own: Operation): number {
  const { structure, matrices, owners } = program;
  const operations = program.operations
    .filter((operation) => operation !== own)
    .map(
      (operation): Operation => ({
        ...operation,
        kind: "linear",
        gains: operation.gains ?? operation.inputs.map(() => 1),
      }),
    );
  const oldest = (taps: readonly { delay: number }[]): number =>
    taps.reduce((most, { delay }) => Math.max(most, delay), 0);
  const longestPath = operations.reduce(
    (sum, { inputs }) => sum + oldest(inputs),
    oldest(matrices.columns) * (1 + program.step.samplerTaps.size),
  );
  const answers: number[] = [];
  const { period, phase } = own.timing;
  const wanted = (ANSWER_SAMPLES * structure.frame) / period;
  runJob(
    { ...program, operations },
    {
      channel: 0,
      ticks: Math.min(structure.ticks, longestPath + 2 * ANSWER_SAMPLES * structure.frame),
      limits: new Float64Array(owners.length).fill(Infinity),
      load({ first, count, values, placeOf }) {
        for (let tick = Math.max(first, phase); tick < Math.min(first + count, phase + period); tick++)
          values[placeOf({ slot: own.output, delay: 0 }, tick)] = 1;
        return [];
      },
      alarm: () => true,
      keep({ first, count, values, placeOf }) {
        for (
          let tick = phase + period * (sampleAt(own.timing, first - 1) + 1);
          tick < first + count;
          tick += period
        ) {
          const value = Math.abs(values[placeOf(own.inputs[0], tick)]);
          if ((value > 0 || answers.length > 0) && answers.push(value) === wanted) return false;
        }
        return true;
      },
    },
  );
  return answers.reduce((top, value) => Math.max(top, value), 0);
}

/** The size of input beyond which a quantiser has lost control of its loop. */
export function overloadLevel(program: Program, operation: Operation): number {
  const block = operation.block as Block<"quantizer">;
  const { step, highest, lowest } = createQuantizer(block);
  const swing = (HEADROOM[isCoarse(block) ? "coarse" : "fine"] * loopAnswer(program, operation) * step) / 2;
  return highest - lowest > 1 ? (block.range ?? 1) + swing : swing || Infinity;
}
