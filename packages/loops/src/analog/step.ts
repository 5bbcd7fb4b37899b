// What the analog part of a loop does in one tick. Its window opens `margin` before the tick's clock edge, so that no
// jittered edge of that tick comes before it. From the state there, the samples so far and the inputs, it gives the
// state where the next window opens, what each sampler will read at the next edge, and the states for delayed copies.
// A copy is set anew from its original in each window, since on its own it would drift away from an unstable one.
import { clockErrors } from "@splinewire/converters/internal";
import type { Clock, DrivenSystem } from "@splinewire/esplines/internal";
import { formatQuantity } from "@splinewire/signal";
import { type Block, blocksOfKind, onBehalfOf, refuseAt } from "../blocks.ts";
import { type Structure, sampleAt, samplesIn, type Timing } from "../structure.ts";
import { type Network, snapped, sourcesBehind, type Weights } from "./network.ts";

/** A value in the machine's rows: its place in a row, and how many ticks back. */
export interface Tap {
  readonly slot: number;
  readonly delay: number;
}

/** An instant in each window. */
interface Instant {
  /** In ticks after the window opens. */
  readonly offset: number;
  /** For a jittered sampler: the offset in each tick's window. */
  offsetAt?(tick: number): number;
}

export interface Output extends Weights {
  readonly block: Block;
  /** Its place in `instants`. */
  readonly instant: number;
}

export interface AnalogStep {
  readonly network: Network;
  /** In ticks. */
  readonly margin: number;
  /** The window of tick n opens at its knot n + 1. Tick -1 gives the first samples. */
  readonly clock: Clock;
  readonly instants: readonly Instant[];
  /** They fill the first slots of a row. */
  readonly outputs: readonly Output[];
  /** Where each state is, when a window opens. */
  readonly stateTaps: readonly Tap[];
  readonly samplerTaps: ReadonlyMap<Block, Tap>;
  readonly isJittered: boolean;
}

/** No draw of the Gaussian source is further out than this many standard deviations. */
const WIDEST_DRAW = 7;

function checkSkew(sampler: Block<"sampler">, skew: number, network: Network, rate: number): void {
  for (const k of sourcesBehind(network, network.sampled(sampler))) {
    const { block, lag } = network.sources[k];
    if (block.kind === "hold" && skew > lag + 1e-12)
      refuseAt(
        sampler,
        `With its skew, ${sampler.title} would read after ${block.title} has changed at the same edge. Make the skew 0 or negative, or delay ${block.title} by ${formatQuantity((skew - lag) / rate, "s")} more.`,
      );
  }
}

export function analogStepOf(
  { blocks, timings, rate, span, ticks }: Structure,
  network: Network,
): AnalogStep {
  const samplers = blocksOfKind(blocks, "sampler");
  const jitter = Math.max(
    0,
    ...[...samplers, ...blocksOfKind(blocks, "hold")].map((block) => block.jitter ?? 0),
  );
  // A binary fraction, which adds to a tick's number without rounding.
  const margin = Math.ceil(1024 * WIDEST_DRAW * jitter * rate) / 1024;
  const instants: Instant[] = [];
  const outputs: Output[] = [];
  function addOutput(block: Block, weights: Weights, instant: Instant): number {
    const same = instants.findIndex(
      ({ offset, offsetAt }) => offset === instant.offset && !offsetAt && !instant.offsetAt,
    );
    return outputs.push({ ...weights, block, instant: same >= 0 ? same : instants.push(instant) - 1 }) - 1;
  }

  const stateTaps = network.states.map(({ block, lag, original }): Tap => {
    const c = new Float64Array(network.states.length).fill(1, original, original + 1);
    const delay = Math.floor(lag) + 1;
    return {
      slot: addOutput(block, { c, d: new Float64Array(network.sources.length) }, { offset: delay - lag }),
      delay,
    };
  });
  const samplerTaps = new Map(
    samplers.map((sampler): [Block, Tap] => {
      const skew = snapped(Math.max(0, (sampler.skew ?? 0) * rate));
      checkSkew(sampler, skew, network, rate);
      const timing = timings.get(sampler) as Timing;
      const { jitter = 0, seed } = sampler;
      const errors =
        jitter > 0 &&
        onBehalfOf(sampler, () => clockErrors(samplesIn(timing, ticks) + 1, sampler.rate, jitter, seed));
      const offset = 1 + margin + skew;
      const offsetAt = (tick: number): number => {
        // A slow sampler uses few of the windows, and the others are quicker if they are short.
        if ((tick + 1 - timing.phase) % timing.period !== 0) return 1;
        return offset + timing.period * ((errors as Float64Array)[sampleAt(timing, tick + 1)] ?? 0);
      };
      const instant: Instant = { offset, ...(errors && { offsetAt }) };
      return [sampler, { slot: addOutput(sampler, network.sampled(sampler), instant), delay: 1 }];
    }),
  );
  const clock = { start: span.start - (1 + margin) / rate, rate };
  return { network, margin, clock, instants, outputs, stateTaps, samplerTaps, isJittered: jitter > 0 };
}

/** Each instant's offset in the windows of `count` ticks from `first`. */
export const offsetsOf = (
  { instants }: AnalogStep,
  first: number,
  count: number,
): (number | Float64Array)[] =>
  instants.map(({ offset, offsetAt }) =>
    offsetAt ? new Float64Array(count).map((_, n) => offsetAt(first + n)) : offset,
  );

export const drivenBy = ({ a, poles, sources }: Network, source: number): DrivenSystem => ({
  a,
  poles,
  b: sources[source].b,
});

/** Reads what a source gives an output, in the window at place `n` of its forced response. */
export function projector(
  { outputs, network }: AnalogStep,
  source: number,
): (looks: readonly Float64Array[], n: number, output: number) => number {
  const width = network.a.length + 1;
  const rows = outputs.map(({ c, d }) => Float64Array.of(...c, d[source]));
  const present = rows.map((row) => [...row.keys()].filter((k) => row[k] !== 0));
  return (looks, n, output) => {
    const look = looks[outputs[output].instant];
    let sum = 0;
    for (const k of present[output]) sum += rows[output][k] * look[n * width + k];
    return sum;
  };
}

export function checkNoImpulses({ outputs, network }: AnalogStep, source: number): void {
  const reader = outputs.find(({ d }) => d[source] !== 0)?.block;
  if (reader)
    refuseAt(
      reader,
      `${reader.title} would read the Dirac impulses of ${network.sources[source].block.title}, which have no value. Pass them through a filter with more poles than zeros first.`,
      "improper-filter",
    );
}
