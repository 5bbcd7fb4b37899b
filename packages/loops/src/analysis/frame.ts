// Runs one frame of a compiled loop on symbols, to find how its values follow from those of earlier frames.
import type { Tap } from "../analog/step.ts";
import { type Block, refuseAt } from "../blocks.ts";
import type { Program } from "../program.ts";
import { sampleAt, type Timing } from "../structure.ts";

export const MAX_FRAME = 1024;

/** A slot's value at a tick, which is negative in an earlier frame, or what the inputs add to it there. */
export interface Quantity {
  readonly slot: number;
  readonly tick: number;
  readonly isInput: boolean;
}

/** An unknown within the frame, and the weighted quantities whose sum it is. */
export interface FrameEquation extends Quantity {
  readonly terms: readonly (Quantity & { readonly gain: number })[];
}

/** Weights, by the quantities' keys. */
type Form = Map<number, number>;

function addTo(sum: Form, form: Form, gain: number, shift = 0): void {
  if (gain !== 0)
    for (const [key, weight] of form) sum.set(key + shift, (sum.get(key + shift) ?? 0) + gain * weight);
}

const EVERY_TICK: Timing = { period: 1, phase: 0 };

/**
 * For a program with no jitter. The value at `cut`, which must have one sample in each frame, is the first unknown.
 * The inputs make the equations much longer, and change nothing else in them.
 */
export function frameEquations(
  { structure, operations, matrices, step, owners, table = new Float64Array(0) }: Program,
  quantizerGain: number,
  cut: Tap | undefined,
  hasInputs: boolean,
): FrameEquation[] {
  const { frame, timings } = structure;
  const bySlot = new Map(operations.map((operation) => [operation.output, operation]));
  const timingOf = (slot: number): Timing =>
    slot < matrices.height
      ? EVERY_TICK
      : (bySlot.get(slot)?.timing ?? (timings.get(owners[slot] as Block) as Timing));
  const tickKeys = 2 * owners.length;
  const keyOf = (slot: number, tick: number): number => tick * tickKeys + 2 * slot;
  const inFrame = (key: number): number => key - frame * tickKeys * Math.floor(key / (frame * tickKeys));
  const quantityOf = (key: number): Quantity => ({
    slot: (inFrame(key) % tickKeys) >> 1,
    tick: Math.floor(key / tickKeys),
    isInput: key % 2 !== 0,
  });
  const inputTo = (key: number): Form => new Map(hasInputs ? [[key + 1, 1]] : []);
  const cutKey = cut && keyOf(cut.slot, timingOf(cut.slot).phase);

  const values = new Map<number, Form>();
  const formOf = (key: number): Form => values.get(key) ?? inputTo(key);
  const unknowns = new Set(cutKey === undefined ? [] : [cutKey]);
  function read({ slot, delay }: Tap, now: number): Form {
    const timing = timingOf(slot);
    const tick = timing.phase + timing.period * sampleAt(timing, now - delay);
    if (tick !== now - delay && bySlot.get(slot)?.holds === false) return new Map();
    const key = keyOf(slot, tick);
    if (tick >= 0 && key !== cutKey) return formOf(key);
    unknowns.add(inFrame(key));
    return new Map([[key, 1]]);
  }
  for (let tick = 0; tick < frame; tick++) {
    for (const { block, output, inputs, gains, timing } of operations) {
      if (tick % timing.period !== timing.phase) continue;
      if (!gains)
        refuseAt(
          block,
          `${block.title} has no small-signal gain, so its loop cannot be analysed. Replace it by a gain.`,
        );
      const sum: Form = new Map();
      for (const [k, tap] of inputs.entries())
        addTo(sum, read(tap, tick), block.kind === "quantizer" ? quantizerGain : gains[k]);
      values.set(keyOf(output, tick), sum);
    }
    const columns = matrices.columns.map((tap) => read(tap, tick));
    const matrix = table.subarray(tick * matrices.height * columns.length);
    for (const output of step.outputs.keys()) {
      const sum = inputTo(keyOf(output, tick));
      for (const [column, form] of columns.entries())
        addTo(sum, form, matrix[matrices.placeOf(output, column)]);
      values.set(keyOf(output, tick), sum);
    }
  }

  // A fast wire that is delayed by a frame gives an unknown for each of its samples. Those that close no cycle are
  // replaced by their equations.
  const kept = new Set([...unknowns].filter((key) => timingOf(quantityOf(key).slot).period === frame));
  const expansions = new Map<number, Form | undefined>();
  function expand(own: number): Form | undefined {
    if (expansions.has(own)) return expansions.get(own);
    expansions.set(own, undefined);
    const sum: Form = new Map();
    for (const [key, gain] of formOf(own)) {
      const other = inFrame(key);
      const form = key % 2 !== 0 || kept.has(other) ? undefined : expand(other);
      if (!form && key % 2 === 0) kept.add(other);
      if (form && !kept.has(other)) addTo(sum, form, gain, key - other);
      else sum.set(key, (sum.get(key) ?? 0) + gain);
    }
    expansions.set(own, sum);
    return sum;
  }
  for (const own of unknowns) expand(own);
  return [...kept].map((own) => ({
    ...quantityOf(own),
    terms: [...(expand(own) as Form)].flatMap(([key, gain]) =>
      gain === 0 ? [] : [{ ...quantityOf(key), gain }],
    ),
  }));
}
