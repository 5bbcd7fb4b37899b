// A loop's digital blocks as operations on the slots of a row.
import { channelSeed, checkedLimits, createQuantizer, type Quantizer } from "@splinewire/converters/internal";
import { toSections } from "@splinewire/core-filters";
import { stateSpaceOf } from "@splinewire/esplines/internal";
import { type Complex, complex } from "@splinewire/signal";
import type { Tap } from "../analog/step.ts";
import type { Block } from "../blocks.ts";
import type { Timing } from "../structure.ts";

/** How often a step function met its limit, and at which of its samples it first did. */
export interface Saturation {
  readonly count: number;
  readonly first: number;
}

export interface Step {
  (inputs: Float64Array): number;
  saturation?(): Saturation;
}

export type Operation = {
  readonly block: Block;
  readonly output: number;
  readonly inputs: readonly Tap[];
  readonly timing: Timing;
  /** Whether its slot keeps the value between samples, or is zero there. */
  readonly holds: boolean;
  /** The gain from each input, if it is linear or has a linear model. */
  readonly gains?: readonly number[];
} & (
  | { readonly kind: "linear"; readonly gains: readonly number[] }
  | { readonly kind: "quantize"; readonly quantizer: Quantizer }
  | { readonly kind: "call"; start(channel: number): Step }
);

/** What lowering a block needs to know. */
export interface Site {
  readonly output: number;
  readonly inputs: readonly Tap[];
  readonly timing: Timing & { readonly rate: number };
  readonly inputTiming?: Timing;
  newSlot(): number;
}

type Sum = readonly (readonly [tap: Tap, gain: number])[];

function linear(block: Block, output: number, sum: Sum, timing: Timing): Operation {
  const terms = sum.filter(([, gain]) => gain !== 0);
  return {
    kind: "linear",
    block,
    output,
    timing,
    holds: true,
    inputs: terms.map(([tap]) => tap),
    gains: terms.map(([, gain]) => gain),
  };
}

/** Sections in state-space form, whose coefficients are the poles' own coordinates and so keep their digits near z = 1. */
function filterOperations(
  block: Block<"digitalFilter">,
  { output, inputs: [input], timing, newSlot }: Site,
): Operation[] {
  const { filter } = block;
  const back = ({ slot, delay }: Tap, samples: number): Tap => ({
    slot,
    delay: delay + samples * timing.period,
  });
  if ("taps" in filter)
    return [
      linear(
        block,
        output,
        Array.from(filter.taps, (tap, k) => [back(input, filter.delay + k), tap]),
        timing,
      ),
    ];
  const operations: Operation[] = [];
  let signal: Sum = [[back(input, filter.delay), filter.gain]];
  for (const section of toSections(filter, "z")) {
    const order = Math.max(section.poles.length, section.zeros.length);
    const padded = (roots: readonly Complex[]): Complex[] =>
      Array.from({ length: order }, (_, k) => roots[k] ?? complex.ZERO);
    const { a, b, c } = stateSpaceOf({ poles: padded(section.poles), zeros: padded(section.zeros), gain: 1 });
    if (signal.length > 1) {
      const slot = newSlot();
      operations.push(linear(block, slot, signal, timing));
      signal = [[{ slot, delay: 0 }, 1]];
    }
    const [[tap, gain]] = signal;
    const states = a.map((): Tap => ({ slot: newSlot(), delay: timing.period }));
    const weighted = (row: Float64Array): Sum => states.map((state, k) => [state, row[k]]);
    for (const [k, { slot }] of states.entries())
      operations.push(linear(block, slot, [...weighted(a[k]), [tap, gain * b[k]]], timing));
    signal = [...weighted(c), [tap, gain]];
  }
  return [...operations, linear(block, output, signal, timing)];
}

/** A step function that notes the samples at which `isSaturated` holds after it. */
function counting(step: (sample: number) => number, isSaturated: (sample: number) => boolean): Step {
  let samples = 0;
  let count = 0;
  let first = 0;
  const counted: Step = (inputs) => {
    const result = step(inputs[0]);
    if (isSaturated(inputs[0]) && count++ === 0) first = samples;
    samples++;
    return result;
  };
  counted.saturation = () => ({ count, first });
  return counted;
}

function shapingQuantizer(block: Block<"quantizer">, channel: number): Step {
  const { start, counts } = createQuantizer({ ...block, seed: channelSeed(block.seed ?? 1, channel) });
  return counting(start(), () => {
    const isUnshaped = counts.unshaped > 0;
    counts.unshaped = 0;
    return isUnshaped;
  });
}

function limiter(block: Block<"limiter">): Step {
  const { low, high } = checkedLimits(block);
  return counting(
    (sample) => Math.max(low, Math.min(high, sample)),
    (sample) => sample < low || sample > high,
  );
}

export function operationsOf(block: Block, site: Site): Operation[] {
  const { output, inputs, timing } = site;
  const common = { block, output, inputs, timing, holds: true };
  switch (block.kind) {
    case "digitalFilter":
      return filterOperations(block, site);
    case "quantizer":
      if (block.shaping || (block.dither ?? "none") !== "none")
        return [
          { ...common, kind: "call", gains: [1], start: (channel) => shapingQuantizer(block, channel) },
        ];
      return [{ ...common, kind: "quantize", gains: [1], quantizer: createQuantizer(block) }];
    case "limiter":
      return [{ ...common, kind: "call", gains: [1], start: () => limiter(block) }];
    case "stepper": {
      const start = (channel: number): Step => block.start({ channel, rate: timing.rate });
      const call: Operation = { ...common, kind: "call", gains: block.gains, start };
      if (block.feedthrough ?? true) return [call];
      const slot = site.newSlot();
      return [
        { ...call, output: slot },
        linear(block, output, [[{ slot, delay: timing.period }, 1]], timing),
      ];
    }
    case "upsample": {
      const slot = site.newSlot();
      const stuffed = {
        ...linear(block, slot, [[inputs[0], 1]], site.inputTiming as Timing),
        holds: block.fill === "repeat",
      };
      return [stuffed, linear(block, output, [[{ slot, delay: 0 }, 1]], timing)];
    }
    default:
      return [
        linear(
          block,
          output,
          inputs.map((tap) => [tap, block.kind === "gain" ? block.gain : 1]),
          timing,
        ),
      ];
  }
}
