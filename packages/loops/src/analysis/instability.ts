// A linear loop that is only a little unstable may not diverge within its run, and would then pass unremarked.
import {
  type Complex,
  complex,
  type DigitalFilter,
  formatQuantity,
  SplinewireError,
} from "@splinewire/signal";
import type { Block, Blocks } from "../blocks.ts";
import { coupledSets } from "../determinant.ts";
import type { Operation } from "../digital/operations.ts";
import { isCoarse } from "../overload.ts";
import { compile, type Program } from "../program.ts";
import { INSTABILITY_CURE, type Notice } from "../watch.ts";
import { MAX_FRAME } from "./frame.ts";
import { crossoversOf } from "./margins.ts";
import { type LinearModel, sampledModel } from "./model.ts";
import { stabilityMargin } from "./nyquist.ts";
import { cutLoop, degreeOf, polesAmong } from "./transfer.ts";

/** With more poles than this, finding them would take longer than most runs. */
const MAX_QUICK_POLES = 64;
/** Growth by less than this share over the whole run is not worth a warning. */
const MIN_GROWTH = 1e-6;

export const withoutJitter = (blocks: Blocks): Blocks =>
  new Map(
    [...blocks].map(([name, block]) => [
      name,
      "jitter" in block && block.jitter ? { ...block, jitter: 0 } : block,
    ]),
  );

/** A part of a loop that grows, by one of its blocks, and its growth per tick if that is known. */
interface Growth {
  readonly block: Block;
  readonly growth?: number;
}

/** For a set with a long delay, which is cut there. */
function growsByNyquist(model: LinearModel, set: readonly number[], frames: number): boolean {
  const terms = set.flatMap((own) => model.equations[own]).filter(({ unknown }) => set.includes(unknown));
  const cut = terms.reduce((a, b) => (b.power > a.power ? b : a)).unknown;
  const { zeros, poles, gain, delay, rate } = cutLoop({ ...model, cut }).loopGain as DigitalFilter;
  // The contour is widened to the least growth that counts.
  const shrink = Math.exp(-MIN_GROWTH / frames);
  const shrunk = (roots: readonly Complex[]): Complex[] => roots.map((root) => complex.scale(root, shrink));
  const loopGain = { zeros: shrunk(zeros), poles: shrunk(poles), gain: gain * shrink ** delay, delay, rate };
  return stabilityMargin(loopGain, crossoversOf(loopGain, rate)) < 0;
}

function growths(program: Program): Growth[] {
  const { structure, operations, step } = program;
  const { frame, ticks } = structure;
  const { poles, states } = step.network;
  const counted = (block: Block, growth: number): Growth[] =>
    growth * ticks > MIN_GROWTH ? [{ block, growth }] : [];
  if (structure.timings.size === 0) return poles.flatMap(([re], k) => counted(states[k].block, re));
  const hasNoGain = ({ block, gains }: Operation): boolean =>
    !gains || (block.kind === "quantizer" && isCoarse(block));
  if (operations.some(hasNoGain) || frame > MAX_FRAME) return [];
  const model = sampledModel(program.table ? program : compile(withoutJitter(structure.blocks)), 1);
  return coupledSets(model.equations).flatMap((set) => {
    const block = model.owners[set[0]];
    try {
      if (degreeOf(model, set) > MAX_QUICK_POLES)
        return growsByNyquist(model, set, ticks / frame) ? [{ block }] : [];
      return counted(block, Math.log(Math.max(0, ...polesAmong(model, set).map(complex.abs))) / frame);
    } catch (error) {
      // A loop that is too large to analyse can still run, and is still watched for divergence.
      if (error instanceof SplinewireError && error.code === "limit-exceeded") return [];
      throw error;
    }
  });
}

export function instabilityNotices(program: Program, hasDiverged: boolean): Notice[] {
  const { structure, step } = program;
  const latches = step.network.latches.map((block) => ({
    block,
    text: `The loop through ${block.title} has positive feedback of more than 1 and no lag. A real one would latch up, and never hold this solution.`,
  }));
  const [worst] = hasDiverged ? [] : growths(program).sort((a, b) => (b.growth ?? 0) - (a.growth ?? 0));
  if (!worst) return latches;
  const fate = worst.growth
    ? `double every ${formatQuantity(Math.LN2 / (worst.growth * structure.rate), "s", 3)}`
    : "grow";
  const text = `The loop through ${worst.block.title} is unstable: small signals in it ${fate}. ${INSTABILITY_CURE}`;
  return [...latches, { block: worst.block, text }];
}
