// FIR stages in polyphase form, as one frame: all that happens in one period of their lowest rate. Each sample of the frame is a
// signal of its own, so nothing is computed that a decimator would drop, and no inserted zero is multiplied.
import type { IntegerStep } from "../fixed/circuit.ts";
import type { Frame } from "../serial/sums.ts";
import { tapOf } from "../structure/structure.ts";
import type { Block, FirBlock } from "./blocks.ts";

/** A frame's program grows with its ratio, so stages beyond this one start another. */
const MOST_SHARED = 32;

export const ratioOfStages = (stages: readonly FirBlock[]): number =>
  stages.reduce((ratio, { factor }) => ratio * factor, 1);

/** FIR stages that follow one another share their multipliers. */
export function groupsOf(blocks: readonly Block[]): (Exclude<Block, FirBlock> | FirBlock[])[] {
  const groups: ReturnType<typeof groupsOf> = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (block.kind !== "fir") groups.push(block);
    else if (Array.isArray(last) && (block.factor === 1 || ratioOfStages(last) * block.factor <= MOST_SHARED))
      last.push(block);
    else groups.push([block]);
  }
  return groups;
}

/** `first` is the first stage's number. */
export function frameOf(stages: readonly FirBlock[], first: number): Frame {
  const { interpolates, input } = stages[0];
  const inputs = Array.from({ length: interpolates ? 1 : ratioOfStages(stages) }, (_, phase) => `x${phase}`);
  const bits = new Map(inputs.map((name) => [name, input.bits]));
  const fitting = new Set<string>();
  const steps: IntegerStep[] = [];
  let signals = inputs;
  for (const [index, { taps, factor, shift, accumulatorBits, output, saturates }] of stages.entries()) {
    const sources = signals;
    const { length } = sources;
    signals = Array.from({ length: interpolates ? length * factor : length / factor }, (_, phase) => {
      const name = `s${first + index}_${phase}`;
      const terms = taps.flatMap((gain, k) => {
        const place = interpolates ? (phase - k) / factor : (phase + 1) * factor - 1 - k;
        const lag = 0 - Math.floor(place / length);
        return gain !== 0n && Number.isInteger(place)
          ? { gain, source: tapOf(sources[place + lag * length], lag) }
          : [];
      });
      steps.push({ name, purpose: `Stage ${first + index}, sample ${phase}`, terms, shift, accumulatorBits });
      bits.set(name, output.bits);
      if (!saturates) fitting.add(name);
      return name;
    });
  }
  return {
    inputs: inputs.map((name) => [name]),
    outputs: signals,
    steps,
    bits,
    fitting,
    rounding: "nearest",
    overflow: "saturate",
  };
}
