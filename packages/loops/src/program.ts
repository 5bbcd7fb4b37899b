// Compiles a loop into what the machine does at each tick: the digital operations in order, then the analog step.
import { stronglyConnected } from "@splinewire/signal/internal";
import { type InputTerm, inputTerms } from "./analog/inputs.ts";
import { holdEdges, type Matrices, matricesOf, OUTPUT_GROUP } from "./analog/matrices.ts";
import { type Network, networkOf } from "./analog/network.ts";
import { type AnalogStep, analogStepOf, type Tap } from "./analog/step.ts";
import { type Block, type Blocks, cycleText, refuseAt, sourcesOf } from "./blocks.ts";
import { type Operation, operationsOf } from "./digital/operations.ts";
import { type Structure, structureOf } from "./structure.ts";

/** How many values of earlier ticks the machine may keep. */
const MAX_HISTORY = 2 ** 24;
const MAX_ANALOG_TICKS = 2 ** 22;

export interface Program {
  readonly structure: Structure;
  readonly step: AnalogStep;
  readonly matrices: Matrices;
  /** The matrices for the ticks of one frame, unless jitter gives each tick its own. */
  readonly table?: Float64Array;
  readonly inputs: readonly InputTerm[];
  readonly edges: ReadonlyMap<Block, Float64Array>;
  readonly operations: readonly Operation[];
  /** Where each digital wire is. */
  readonly taps: ReadonlyMap<Block, Tap>;
  /** The block that each slot belongs to. Padding has none. */
  readonly owners: readonly (Block | undefined)[];
  /** How many ticks back anything reads. */
  readonly history: number;
}

export const fastestGrowth = ({ poles }: Network): number => Math.max(0, ...poles.map(([re]) => re));

/** Each after those whose results of the same tick it takes. */
function inOrder(blocks: Blocks, operations: readonly Operation[]): Operation[] {
  const bySlot = new Map(operations.map((operation) => [operation.output, operation]));
  const needs = ({ inputs }: Operation): Operation[] =>
    inputs.flatMap(({ slot, delay }) => (delay === 0 && bySlot.get(slot)) || []);
  return stronglyConnected(operations, needs).map((members) => {
    if (!needs(members[0]).some((other) => members.includes(other))) return members[0];
    const cycle = members.map(({ block }) => block);
    const filter = cycle.find(({ kind }) => kind === "digitalFilter");
    const cure = filter ? `Give the design of ${filter.title} a delay of 1, or put` : "Put";
    return refuseAt(
      filter ?? cycle[0],
      `The digital loop ${cycleText(blocks, cycle, cycle[0])} has no delay, so each sample would depend on itself. ${cure} a Digital delay in the loop.`,
    );
  });
}

/** An unstable loop with no clock of its own ticks often enough to be seen diverging. */
function analogPart(blocks: Blocks): { structure: Structure; network: Network } {
  const structure = structureOf(blocks);
  const network = networkOf(structure);
  const factor = Math.min(fastestGrowth(network), MAX_ANALOG_TICKS / structure.ticks);
  if (structure.timings.size > 0 || factor <= 1) return { structure, network };
  const finer = structureOf(blocks, structure.rate * 2 ** Math.ceil(Math.log2(factor)));
  return { structure: finer, network: networkOf(finer) };
}

export function compile(blocks: Blocks): Program {
  const { structure, network } = analogPart(blocks);
  const { timings } = structure;
  const step = analogStepOf(structure, network);
  const owners: (Block | undefined)[] = step.outputs.map(({ block }) => block);
  while (owners.length % OUTPUT_GROUP !== 0) owners.push(undefined);

  // A sampler that reads at every tick needs no slot beyond the analog step's.
  const readAtOnce = (block: Block): Tap | undefined =>
    timings.get(block)?.period === 1 ? step.samplerTaps.get(block) : undefined;
  const taps = new Map(
    [...timings.keys()].map((block) => [
      block,
      readAtOnce(block) ?? { slot: owners.push(block) - 1, delay: 0 },
    ]),
  );
  const tapOf = (block: Block): Tap => taps.get(block) as Tap;
  const operations = [...timings].flatMap(([block, timing]) => {
    if (block.kind === "input" || readAtOnce(block)) return [];
    const sources = sourcesOf(blocks, block);
    return operationsOf(block, {
      output: tapOf(block).slot,
      inputs: block.kind === "sampler" ? [step.samplerTaps.get(block) as Tap] : sources.map(tapOf),
      timing,
      inputTiming: timings.get(sources[0]),
      newSlot: () => owners.push(block) - 1,
    });
  });
  if (owners.length % 2 === 1) owners.push(undefined);
  const ordered = inOrder(blocks, operations);

  const edges = holdEdges(structure);
  const matrices = matricesOf(structure, step, edges, tapOf);
  const oldest = [...matrices.columns, ...operations.flatMap(({ inputs }) => inputs)].reduce(
    (a, b) => (b.delay > a.delay ? b : a),
    { slot: 0, delay: 1 },
  );
  const owner = owners[oldest.slot];
  if (owner && oldest.delay * owners.length > MAX_HISTORY)
    refuseAt(
      owner,
      `${owner.title} is delayed by ${oldest.delay} periods of the fastest clock, and this loop can keep ${Math.floor(MAX_HISTORY / owners.length)}. Shorten the delay.`,
      "limit-exceeded",
    );
  const table = step.isJittered ? undefined : matrices.at(0, structure.frame);
  if (table?.some((value) => !Number.isFinite(value))) {
    const { block } =
      network.states[network.poles.findIndex(([re]) => re === fastestGrowth(network))] ?? step.outputs[0];
    refuseAt(
      block,
      `${block.title} is so unstable that it overflows within one clock. Move its poles to the left.`,
      "unstable-filter",
    );
  }
  const inputs = inputTerms(structure, step);
  return {
    structure,
    step,
    matrices,
    table,
    inputs,
    edges,
    operations: ordered,
    taps,
    owners,
    history: oldest.delay,
  };
}
