// A linear loop that is only a little unstable may not diverge within its run, and would then pass unremarked.
import { complex, formatQuantity } from "@splinewire/signal";
import type { Blocks } from "../blocks.ts";
import { coupledSets } from "../determinant.ts";
import { compile, fastestGrowth, type Program } from "../program.ts";
import type { Notice } from "../watch.ts";
import { sampledModel } from "./model.ts";
import { degreeOf, polesAmong } from "./transfer.ts";

/** Beyond these, finding the poles would take longer than most runs. */
const MAX_UNKNOWNS = 24;
const MAX_POLES = 256;
const MAX_FRAME = 256;
/** Growth by less than this share over the whole run is not worth a warning. */
const MIN_GROWTH = 1e-6;

export const withoutJitter = (blocks: Blocks): Blocks =>
  new Map(
    [...blocks].map(([name, block]) => [
      name,
      "jitter" in block && block.jitter ? { ...block, jitter: 0 } : block,
    ]),
  );

/** The growth per tick of each part of a loop, with one of its blocks. */
function growths(program: Program): { block: Notice["block"]; growth: number }[] {
  const { structure, operations, step } = program;
  const { poles, states } = step.network;
  if (structure.timings.size === 0) {
    const growth = fastestGrowth(step.network);
    return growth > 0 ? [{ block: states[poles.findIndex(([re]) => re === growth)].block, growth }] : [];
  }
  // A quantiser or a limiter bounds its loop, and warns by itself.
  const isLinear = operations.every(
    ({ block, gains }) => gains && block.kind !== "quantizer" && block.kind !== "limiter",
  );
  if (!isLinear || structure.frame > MAX_FRAME) return [];
  const model = sampledModel(program.table ? program : compile(withoutJitter(structure.blocks)), 1);
  return coupledSets(model.equations)
    .filter((set) => set.length <= MAX_UNKNOWNS && degreeOf(model, set) <= MAX_POLES)
    .map((set) => ({
      block: model.owners[set[0]],
      growth: Math.log(Math.max(0, ...polesAmong(model, set).map(complex.abs))) / structure.frame,
    }));
}

export function instabilityNotices(program: Program, hasDiverged: boolean): Notice[] {
  const { structure, step } = program;
  const latches = step.network.latches.map((block) => ({
    block,
    text: `The loop through ${block.title} has positive feedback of more than 1 and no lag. A real one would latch up, and never hold this solution.`,
  }));
  const [worst] = hasDiverged ? [] : growths(program).sort((a, b) => b.growth - a.growth);
  if (!(worst?.growth * structure.ticks > MIN_GROWTH)) return latches;
  const doubling = formatQuantity(Math.LN2 / (worst.growth * structure.rate), "s", 3);
  const text = `The loop through ${worst.block.title} is unstable: small signals in it double every ${doubling}. Check the sign of the feedback, or lower the loop's gain or delay.`;
  return [...latches, { block: worst.block, text }];
}
