// A loop as its user describes it, and the checks that need only one block at a time.
import { checkedLimits, checkFactor, clockErrors, createQuantizer } from "@splinewire/converters/internal";
import { checkDiscreteFilter, checkProperFilter, polesByDirection } from "@splinewire/core-filters";
import {
  type AnalogSignal,
  checkFinite,
  checkInteger,
  checkPositive,
  checkSamples,
  concerning,
  type DiscreteFilter,
  type ErrorCode,
  formatComplex,
  type LoopBlock,
  type SampledSignal,
  SplinewireError,
} from "@splinewire/signal";
import { checkHold } from "./holds.ts";

/** A block with the names of those that feed it, or a signal from outside. Messages call it by its `title`, or its name. */
export type LoopPart = { readonly title?: string } & (
  | (LoopBlock & { readonly in: string | readonly string[] })
  | { readonly kind: "input"; readonly signal: AnalogSignal | SampledSignal }
);

/**
 * A loop's parts by name. `LoopBlock` in `@splinewire/signal` lists the kinds of block. Only a `sum` and a `stepper`
 * take several inputs.
 */
export type Loop = Readonly<Record<string, LoopPart>>;

export type Block<Kind = LoopPart["kind"]> = Extract<
  LoopBlock | Extract<LoopPart, { kind: "input" }>,
  { kind: Kind }
> & {
  readonly name: string;
  readonly title: string;
  readonly in: readonly string[];
};

export type Blocks = ReadonlyMap<string, Block>;

/** The refusal carries the block's name, so that an editor can show it there. */
export function refuseAt(
  { name }: Pick<Block, "name">,
  message: string,
  code: ErrorCode = "invalid-argument",
): never {
  throw Object.assign(new SplinewireError(code, message), { block: name });
}

/** Runs something for a block, and names the block in whatever it throws. */
export function onBehalfOf<T>({ name, title }: Block, action: () => T): T {
  try {
    return concerning(title, action);
  } catch (error) {
    throw error instanceof Error ? Object.assign(error, { block: name }) : error;
  }
}

/** A resonator whose poles were typed to six digits may be this far outside the unit circle. */
const TYPING_ERROR = 1e-6;

function checkRunsForwards(block: Block<"digitalFilter">): void {
  const { filter, title } = block;
  const cure = "Use its causal form, which a correction or a discretisation gives when it has a latency";
  if ("poles" in filter) {
    const causalRadius = (filter.causalRadius ?? 1) + TYPING_ERROR;
    const [backward] = polesByDirection({ ...filter, causalRadius }).backward;
    if (backward)
      refuseAt(
        block,
        `${title} is two-sided: its pole at ${formatComplex(backward, 6)} runs backwards in time, which it cannot inside a loop. ${cure}. If it is meant to be unstable, make every pole run forwards.`,
      );
  }
  const lead = -filter.delay - ("taps" in filter ? filter.taps.findIndex((tap) => tap !== 0) : 0);
  if (lead > 0 && !("taps" in filter && filter.taps.every((tap) => tap === 0)))
    refuseAt(
      block,
      `${title} looks ${lead} sample${lead > 1 ? "s" : ""} ahead, which it cannot inside a loop. ${cure}, or add ${lead} to its delay.`,
    );
}

function fault(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

function checkSettings(block: Block): unknown {
  switch (block.kind) {
    case "input":
      if (block.signal?.kind === "sampled") return checkSamples(block.signal);
      if (block.signal?.kind !== "analog") fault("It needs a signal.");
      return block.signal.complex && fault("The signal is complex. Take its real part.");
    case "sum":
      return;
    case "gain":
      return checkFinite("The gain", block.gain);
    case "analogFilter":
      return checkProperFilter(block.filter);
    case "analogDelay":
      checkFinite("The delay", block.delay);
      return block.delay < 0 && fault("Inside a loop, a delay cannot be negative.");
    case "sampler":
      checkPositive("The sample rate", block.rate);
      checkFinite("The skew", block.skew ?? 0);
      return clockErrors(0, block.rate, block.jitter ?? 0, block.seed);
    case "digitalFilter":
      return checkDiscreteFilter({ ...block.filter, rate: block.filter.rate ?? 1 } as DiscreteFilter);
    case "quantizer":
      return createQuantizer(block);
    case "limiter":
      return checkedLimits(block);
    case "upsample":
      return checkFactor(block.factor);
    case "downsample":
      checkFactor(block.factor);
      return checkInteger("The offset", block.offset ?? 0, 0, block.factor - 1);
    case "hold":
      return checkHold(block);
    case "stepper":
      if (block.gains && !(block.gains.length === block.in.length && block.gains.every(Number.isFinite)))
        fault(`It has ${block.in.length} inputs, and needs a finite gain for each.`);
      return typeof block.start !== "function" && fault('A stepper needs the function "start".');
    default:
      return fault(`${JSON.stringify((block as Block).kind)} is not a kind of block.`);
  }
}

export function checkedBlocks(loop: Loop): Blocks {
  const blocks = new Map(
    Object.entries(loop).map(([name, part]): [string, Block] => [
      name,
      { ...part, name, title: part.title ?? name, in: part.kind === "input" ? [] : [part.in ?? []].flat() },
    ]),
  );
  for (const block of blocks.values()) {
    onBehalfOf(block, () => checkSettings(block));
    const missing = block.in.find((name) => !blocks.has(name));
    if (missing !== undefined)
      refuseAt(block, `${block.title} takes "${missing}", but no block has that name.`);
    const most = block.kind === "sum" || block.kind === "stepper" ? Infinity : 1;
    if (block.kind !== "input" && !(block.in.length >= 1 && block.in.length <= most))
      refuseAt(
        block,
        `${block.title} takes ${most > 1 ? "at least " : ""}one input, and has ${block.in.length}.`,
      );
    if (block.kind === "digitalFilter") checkRunsForwards(block);
  }
  return blocks;
}

export const blocksOfKind = <Kind extends Block["kind"]>(blocks: Blocks, kind: Kind): Block<Kind>[] =>
  [...blocks.values()].filter((block) => block.kind === kind) as Block<Kind>[];

export const sourcesOf = (blocks: Blocks, block: Block): Block[] =>
  block.in.map((name) => blocks.get(name) as Block);

/** The titles round a cycle from one of a strongly connected set, in the direction of the signal. */
export function cycleText(blocks: Blocks, members: readonly Block[], first: Block): string {
  const routes = new Map([[first, [first]]]);
  for (const [block, route] of routes) {
    for (const source of sourcesOf(blocks, block).filter((each) => members.includes(each))) {
      if (source === first) return [first, ...route].map(({ title }) => title).join(" → ");
      if (!routes.has(source)) routes.set(source, [source, ...route]);
    }
  }
  return first.title;
}
