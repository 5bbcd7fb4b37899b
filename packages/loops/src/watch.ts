// Watches a running loop for divergence and overload, and says when and where.
import { evaluate } from "@splinewire/esplines";
import { poleExcess } from "@splinewire/esplines/internal";
import { formatQuantity } from "@splinewire/signal";
import type { Tap } from "./analog/step.ts";
import { type Block, blocksOfKind } from "./blocks.ts";
import type { Operation, Step } from "./digital/operations.ts";
import type { Rows } from "./machine/machine.ts";
import { overloadLevel } from "./overload.ts";
import type { Program } from "./program.ts";

export const INSTABILITY_CURE = "Check the sign of the feedback, or lower the loop's gain or delay.";

/** A wire this many times the size of the loop's inputs has lost all their digits but a few, and has diverged. */
const DIVERGENCE = 1e12;
const PROBES = 64;

export interface Notice {
  readonly block: Block;
  readonly text: string;
}

/** About the largest value that a loop is given, and at least 1. */
function inputSize({ structure: { blocks, span } }: Program): number {
  const times = Array.from({ length: PROBES }, (_, k) => span.start + span.duration * ((k * 0.618034) % 1));
  const records = blocksOfKind(blocks, "input").flatMap(({ signal }) => {
    if (signal.kind === "sampled") return signal.channels;
    const plain = { ...signal, terms: signal.terms.filter((term) => poleExcess(term) > 0) };
    return signal.channelNames.map((_, channel) => evaluate(plain, times, { channel }));
  });
  const ranges = blocksOfKind(blocks, "quantizer").map(({ range = 1 }) => range);
  let size = Math.max(1, ...ranges);
  for (const values of records)
    for (let n = 0; n < values.length; n++) size = Math.max(size, Math.abs(values[n]));
  return size;
}

/** A filter's inner states have no unit of their own, so each is judged by its weight in the filter's output. */
function divergenceLimits(program: Program): Float64Array {
  const { owners, step } = program;
  const limit = DIVERGENCE * inputSize(program);
  const isWire = new Set([...program.taps.values()].map(({ slot }) => slot));
  // Far beyond any wire's limit, and far enough from overflow for one more tick.
  const limits = Float64Array.from(owners, (_, slot) => (isWire.has(slot) ? limit : 1e200));
  for (const [k, { block, original }] of step.network.states.entries()) {
    const weight = Math.abs(step.network.wire(block).c[original]);
    limits[step.stateTaps[k].slot] = Math.min(1e200, limit / weight);
  }
  return limits;
}

export class Watch {
  /** For the machine. */
  readonly limits: Float64Array;
  /** The first tick that is not to be trusted, and whose value it was. */
  divergence: { readonly tick: number; readonly block: Block; readonly value: number } | undefined;
  readonly #program: Program;
  readonly #ceilings: Float64Array;
  readonly #levels: ReadonlyMap<Operation, number>;
  /** The first tick at which each block saturated, and in how many samples it did, where they are counted. */
  readonly #saturations = new Map<Operation, { tick: number; count: number }>();
  readonly #overloads = new Map<Operation, { first: number; last: number }>();
  readonly #armed = new Set<Operation>();

  constructor(program: Program) {
    this.#program = program;
    this.#ceilings = divergenceLimits(program);
    this.limits = this.#ceilings.slice();
    const quantizers = program.operations.filter(({ block }) => block.kind === "quantizer");
    this.#levels = new Map(quantizers.map((operation) => [operation, overloadLevel(program, operation)]));
  }

  #setLimits(): void {
    this.limits.set(this.#ceilings);
    for (const operation of this.#armed) {
      const [{ slot }] = operation.inputs;
      this.limits[slot] = Math.min(this.limits[slot], this.#levels.get(operation) as number);
    }
  }

  startChannel(): void {
    for (const operation of this.#levels.keys()) this.#armed.add(operation);
    this.#setLimits();
  }

  /** Notes what passed its limit at a tick, and returns whether the loop can go on. */
  alarm({ values, placeOf }: Rows, tick: number): boolean {
    const { operations, owners, step } = this.#program;
    const sizeOf = (slot: number): number => Math.abs(values[placeOf({ slot, delay: 0 }, tick)]);
    for (const operation of this.#armed) {
      const [{ slot, delay }] = operation.inputs as [Tap];
      if (!(sizeOf(slot) > (this.#levels.get(operation) as number))) continue;
      this.#armed.delete(operation);
      const { first = Infinity, last = tick + delay } = this.#overloads.get(operation) ?? {};
      this.#overloads.set(operation, { first: Math.min(first, tick + delay), last });
    }
    this.#setLimits();
    // In the order in which they were computed, so that the first is the cause.
    const slots = [...operations.map(({ output }) => output), ...step.outputs.keys()];
    const slot = slots.find((each) => !(sizeOf(each) <= this.#ceilings[each]));
    if (slot !== undefined) this.divergence = { tick, block: owners[slot] as Block, value: sizeOf(slot) };
    return slot === undefined;
  }

  /** Follows each overload that has begun, to find its end. */
  follow({ first, count, width, values, placeOf }: Rows): void {
    for (const [operation, times] of this.#overloads) {
      const level = this.#levels.get(operation) as number;
      let tick = first + count - 1;
      for (
        let place = placeOf(operation.inputs[0], tick);
        tick >= first && !(Math.abs(values[place]) > level);
        place -= width
      )
        tick--;
      if (tick >= first) times.last = Math.max(times.last, tick);
    }
  }

  finishChannel(steps: readonly (Step | undefined)[]): void {
    for (const [k, operation] of this.#program.operations.entries()) {
      const { count = 0, first = 0 } = steps[k]?.saturation?.() ?? {};
      const before = this.#saturations.get(operation) ?? { tick: Infinity, count: 0 };
      const tick = Math.min(before.tick, operation.timing.phase + first * operation.timing.period);
      if (count > 0) this.#saturations.set(operation, { tick, count: before.count + count });
    }
  }

  notices(): Notice[] {
    const { rate, span, ticks } = this.#program.structure;
    const timeOf = (tick: number): string => formatQuantity(span.start + Math.max(0, tick) / rate, "s");
    const notices: Notice[] = [];
    if (this.divergence) {
      const { tick, block, value } = this.divergence;
      const cause = Number.isNaN(value) ? "gave a value that is not a number" : "grew without bound";
      const cure = Number.isNaN(value) ? "" : ` ${INSTABILITY_CURE}`;
      notices.push({
        block,
        text: `The loop diverged at ${timeOf(tick)}, where ${block.title} ${cause}. Its signals end there.${cure}`,
      });
    }
    for (const [operation, { first, last }] of this.#overloads) {
      const { block } = operation;
      const level = formatQuantity(this.#levels.get(operation) as number, "", 3);
      const end = last > first ? `, and last did so at ${timeOf(last)}` : "";
      if (first < ticks)
        notices.push({
          block,
          text: `${block.title} overloaded at ${timeOf(first)}, when its input passed ±${level}${end}. Lower the input, or the loop's gain or delay.`,
        });
    }
    for (const [{ block }, { tick, count }] of this.#saturations) {
      const what =
        block.kind === "limiter"
          ? `${block.title} was at a limit`
          : `The noise shaping of ${block.title} broke down`;
      notices.push({
        block,
        text: `${what} in ${count} sample${count > 1 ? "s" : ""}, first at ${timeOf(tick)}.`,
      });
    }
    return notices;
  }
}
