import { createQuantizer } from "@splinewire/converters/internal";
import type { LoopSolver } from "@splinewire/graph/internal";
import { checkedBlocks, type Loop } from "../blocks.ts";
import { compile } from "../program.ts";
import { solve } from "../run.ts";

/** The loop and the block that each signal came from, for an analyser that is wired to it. */
export const origins = new WeakMap<object, { readonly loop: Loop; readonly name: string }>();

/** How long a run goes on before it lets a cancellation arrive, in milliseconds. A timer itself takes a few. */
const TIME_SLICE = 50;

export const loopSolver: LoopSolver = {
  check: (loop) => void compile(checkedBlocks(loop)),
  async solve(loop, { signal, progress }) {
    const run = solve(compile(checkedBlocks(loop)));
    let since = performance.now();
    let state = run.next();
    for (; !state.done; state = run.next()) {
      if (performance.now() - since < TIME_SLICE) continue;
      progress(state.value);
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      since = performance.now();
    }
    const { wires, notices } = state.value;
    const own = [...wires].filter(([block]) => block.kind !== "input");
    for (const [{ name }, output] of own) origins.set(output, { loop, name });
    return new Map(
      own.map(([block, output]) => [
        block.name,
        {
          output,
          warnings: notices.flatMap((notice) => (notice.block.name === block.name ? notice.text : [])),
          ...(block.kind === "quantizer" && {
            figures: { step: { title: "Step", value: createQuantizer(block).step, unit: output.unit } },
          }),
        },
      ]),
    );
  },
};
