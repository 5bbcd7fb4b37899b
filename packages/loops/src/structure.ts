// Which wires of a loop are analog, and on which ticks of one common clock each of the others has a sample.

import { knotPosition } from "@splinewire/esplines/internal";
import {
  checkSampleCount,
  formatQuantity,
  SplinewireError,
  sameRate,
  spanOf,
  type TimeSpan,
} from "@splinewire/signal";
import { gcd } from "@splinewire/signal/internal";
import { type Block, type Blocks, blocksOfKind, refuseAt, sourcesOf } from "./blocks.ts";

/** Samples fall on the ticks `phase + k * period`. */
export interface Timing {
  readonly period: number;
  readonly phase: number;
}

export interface Structure {
  readonly blocks: Blocks;
  /** For each digital wire. A wire that is not here is analog. */
  readonly timings: ReadonlyMap<Block, Timing & { readonly rate: number }>;
  /** Ticks per second. */
  readonly rate: number;
  /** Tick 0 is at its start. */
  readonly span: TimeSpan;
  readonly ticks: number;
  /** The ticks after which all the clocks repeat. */
  readonly frame: number;
  readonly unit: string;
  readonly channelNames: readonly string[];
}

const MAX_FRAME = 2 ** 16;
/** The common clock may be this many times the fastest, as it is twice the faster of 2 kHz and 3 kHz. */
const MAX_SUBDIVISION = 64;
/** In ticks. */
const MAX_MISALIGNMENT = 1e-6;

const hertz = (rate: number): string => formatQuantity(rate, "Hz", 12);

export const samplesIn = ({ period, phase }: Timing, ticks: number): number =>
  Math.max(0, Math.ceil((ticks - phase) / period));

/** The latest sample at a tick, counted from the first. */
export const sampleAt = ({ period, phase }: Timing, tick: number): number =>
  Math.floor((tick - phase) / period);

interface Grid {
  readonly rate: number;
  readonly start: number;
}

/** What a block gives, if it is known from the block and from what its first known input is. */
function outputOf(
  block: Block,
  input: Grid | "analog" | undefined,
  start: number,
): Grid | "analog" | undefined {
  if (block.kind === "input")
    return block.signal.kind === "analog"
      ? "analog"
      : { rate: block.signal.rate, start: spanOf(block.signal).start };
  if (block.kind === "sampler") return { rate: block.rate, start };
  if (block.kind === "hold" || block.kind === "analogFilter" || block.kind === "analogDelay") return "analog";
  if (typeof input !== "object") return input;
  if (block.kind === "upsample") return { ...input, rate: input.rate * block.factor };
  if (block.kind !== "downsample") return input;
  return { rate: input.rate / block.factor, start: input.start + (block.offset ?? 0) / input.rate };
}

function digitalGrids(blocks: Blocks, start: number): Map<Block, Grid> {
  const known = new Map<Block, Grid | "analog">();
  for (let count = -1; known.size > count; ) {
    count = known.size;
    for (const block of blocks.values()) {
      const input = sourcesOf(blocks, block)
        .map((source) => known.get(source))
        .find(Boolean);
      const output = known.get(block) ?? outputOf(block, input, start);
      if (output) known.set(block, output);
    }
  }
  const takesEither = ({ kind }: Block): boolean => kind === "sum" || kind === "gain";
  // Those that take one kind go first, since a sum only inherits their fault.
  for (const block of [...blocks.values()].sort((a, b) => Number(takesEither(a)) - Number(takesEither(b)))) {
    if (!known.has(block)) refuseAt(block, `Nothing drives ${block.title}. Wire a source into its loop.`);
    const isAnalog = takesEither(block)
      ? known.get(block) === "analog"
      : ["sampler", "analogFilter", "analogDelay"].includes(block.kind);
    const odd = sourcesOf(blocks, block).find(
      (source) => known.has(source) && (known.get(source) === "analog") !== isAnalog,
    );
    if (odd)
      refuseAt(
        block,
        isAnalog
          ? `${block.title} takes an analog signal, and ${odd.title} gives a digital one. Hold it first.`
          : `${block.title} takes a digital signal, and ${odd.title} gives an analog one. Sample it first.`,
      );
  }
  return new Map([...known].filter((entry): entry is [Block, Grid] => entry[1] !== "analog"));
}

const isWhole = (ratio: number): boolean => sameRate(ratio, Math.round(ratio));

function checkRates(blocks: Blocks, grids: ReadonlyMap<Block, Grid>): void {
  for (const [block, { rate }] of grids) {
    const [first, ...others] = sourcesOf(blocks, block).flatMap((source) => {
      const grid = grids.get(source);
      return grid ? [{ ...grid, title: source.title }] : [];
    });
    const odd = others.find((other) => !sameRate(other.rate, first.rate));
    if (odd)
      refuseAt(
        block,
        `${first.title} runs at ${hertz(first.rate)} but ${odd.title} at ${hertz(odd.rate)}, and they meet at ${block.title}. Give them the same rate.`,
        "rate-mismatch",
      );
    if (block.kind === "digitalFilter" && !sameRate(rate, block.filter.rate ?? rate))
      refuseAt(
        block,
        `${block.title} runs at ${hertz(rate)} but its design is for ${hertz(block.filter.rate ?? rate)}. Give them the same rate.`,
        "rate-mismatch",
      );
  }
}

function commonRate(grids: ReadonlyMap<Block, Grid>): number {
  const [[fastest, { rate: top }], ...others] = [...grids].sort((a, b) => b[1].rate - a[1].rate);
  for (let factor = 1; factor <= MAX_SUBDIVISION; factor++)
    if (others.every(([, { rate }]) => isWhole((factor * top) / rate))) return factor * top;
  const [block, { rate }] = others.find(([, grid]) => !isWhole(top / grid.rate)) ?? others[0];
  return refuseAt(
    block,
    `${block.title} runs at ${hertz(rate)} and ${fastest.title} at ${hertz(top)}. Inside a loop, make one rate a whole multiple of the other.`,
    "rate-mismatch",
  );
}

function timingsOf(
  blocks: Blocks,
  grids: ReadonlyMap<Block, Grid>,
  rate: number,
  start: number,
): Structure["timings"] {
  const timings = new Map(
    [...grids].map(([block, grid]) => {
      const period = Math.round(rate / grid.rate);
      const offset = knotPosition(grid.start, start, rate);
      if (Math.abs(offset - Math.round(offset)) > MAX_MISALIGNMENT)
        refuseAt(
          block,
          `The samples of ${block.title} fall between the loop's clock edges. Start the inputs together.`,
          "rate-mismatch",
        );
      return [block, { rate: grid.rate, period, phase: Math.round(offset) % period }];
    }),
  );
  for (const block of timings.keys()) {
    const phases = sourcesOf(blocks, block).map((source) => timings.get(source)?.phase);
    if (phases.some((phase) => phase !== phases[0]))
      refuseAt(
        block,
        `The signals that meet at ${block.title} are not sampled at the same instants. Give them the same offset.`,
        "rate-mismatch",
      );
  }
  return timings;
}

/** A loop that is all analog has no clock, and ticks at `analogRate`, or about a thousand times over its span. */
export function structureOf(blocks: Blocks, analogRate?: number): Structure {
  const inputs = blocksOfKind(blocks, "input");
  if (inputs.length === 0)
    throw new SplinewireError(
      "invalid-argument",
      "Nothing drives the loop. Wire a source into it, whose duration says how long it runs.",
    );
  const spans = inputs.map(({ signal }) => (signal.kind === "analog" ? signal.span : spanOf(signal)));
  const start = Math.min(...spans.map((span) => span.start));
  const duration = Math.max(...spans.map((span) => span.start - start + span.duration));
  if (!(duration > 0)) refuseAt(inputs[0], `${inputs[0].title} is empty, so the loop has no time to run.`);
  const { channelNames } = inputs
    .map(({ signal }) => signal)
    .reduce((a, b) => (b.channelNames.length > a.channelNames.length ? b : a));
  const odd = inputs.find(({ signal }) => ![1, channelNames.length].includes(signal.channelNames.length));
  if (odd)
    refuseAt(
      odd,
      `${odd.title} has ${odd.signal.channelNames.length} channels, and another input has ${channelNames.length}. Select one channel.`,
    );

  const grids = digitalGrids(blocks, start);
  checkRates(blocks, grids);
  const rate =
    grids.size > 0 ? commonRate(grids) : (analogRate ?? 2 ** Math.round(Math.log2(1024 / duration)));
  const timings = timingsOf(blocks, grids, rate, start);
  let frame = 1;
  for (const [block, { period }] of timings) {
    frame *= period / gcd(frame, period);
    if (frame > MAX_FRAME)
      refuseAt(
        block,
        `With ${block.title}, the loop's rates are in a ratio of over ${MAX_FRAME}. Bring them closer.`,
        "limit-exceeded",
      );
  }
  const ticks = Math.ceil(knotPosition(start + duration, start, rate));
  checkSampleCount(ticks);
  return {
    blocks,
    timings,
    rate,
    span: { start, duration },
    ticks,
    frame,
    unit: inputs[0].signal.unit,
    channelNames,
  };
}
