// The records of assembly/tick.ts.
import type { Scratch } from "@splinewire/compute";
import type { Tap } from "../analog/step.ts";
import type { Operation } from "../digital/operations.ts";

export interface TickKernel {
  setProgram(operations: number, count: number, width: number, limits: number): void;
  setAnalog(
    columns: number,
    count: number,
    outputs: number,
    table: number,
    length: number,
    next: number,
  ): void;
  setRows(first: number, count: number): void;
  addTone(cosines: number, sines: number, re: number, im: number, stepRe: number, stepIm: number): void;
  resume(): number;
}

const KINDS = { linear: 0, sign: 1, round: 2, call: 3 } as const;

/** Stores each tap as its distance in bytes from the start of the current row. */
export const storeTaps = (scratch: Scratch, taps: readonly Tap[], width: number): number =>
  scratch.storeTyped(Int32Array.from(taps, ({ slot, delay }) => 8 * (slot - delay * width)));

function kindAndNumbers(operation: Operation): [kind: number, numbers: readonly number[]] {
  if (operation.kind !== "quantize") return [KINDS[operation.kind], operation.gains ?? []];
  const { step, offset, lowest, highest } = operation.quantizer;
  return [highest === 0 && offset > 0 ? KINDS.sign : KINDS.round, [step, offset, lowest, highest]];
}

/** Stores the operations as they stand just before a tick. */
export function storeOperations(
  scratch: Scratch,
  operations: readonly Operation[],
  width: number,
  tick: number,
): number {
  const records = operations.flatMap((operation) => {
    const { timing, holds, output, inputs } = operation;
    const { period, phase } = timing;
    const [kind, numbers] = kindAndNumbers(operation);
    const wait = (((phase - tick) % period) + period) % period;
    return [
      kind,
      period,
      wait,
      Number(holds),
      8 * output,
      inputs.length,
      storeTaps(scratch, inputs, width),
      scratch.store(numbers),
    ];
  });
  return scratch.storeTyped(Int32Array.from(records));
}
