import { type AnalogSignal, formatQuantity, type SampledSignal } from "@splinewire/signal";
import type { Tap } from "./analog/step.ts";
import { instabilityNotices } from "./analysis/instability.ts";
import { type Block, blocksOfKind, checkedBlocks, type Loop, refuseAt } from "./blocks.ts";
import { inputLoader } from "./machine/load.ts";
import { type Job, Machine, runJob } from "./machine/machine.ts";
import { type Recording, record, recordingOf } from "./machine/record.ts";
import { compile, fastestGrowth, type Program } from "./program.ts";
import { samplesIn, type Timing } from "./structure.ts";
import { type Notice, Watch } from "./watch.ts";
import { type Trace, wiresOf } from "./wires.ts";

/** Up to this many samples in all, every digital wire is kept. Beyond, most are run again if they are read. */
const KEPT_SAMPLES = 2 ** 22;

export interface Solution {
  readonly wires: ReadonlyMap<Block, AnalogSignal | SampledSignal>;
  readonly notices: readonly Notice[];
  readonly divergedAt?: number;
}

/**
 * The ticks between saved states. Without its feedback, rounding grows as a power of time through a chain of
 * integrators, and exponentially through an unstable pole. Over this many ticks neither matters.
 */
const stateSpacing = ({ step }: Program): number =>
  2 ** Math.max(0, Math.min(4, Math.floor(Math.log2(4 / fastestGrowth(step.network)))));

function keptWires({ structure: { blocks, timings, ticks, channelNames } }: Program): Block[] {
  const digital = [...timings.keys()].filter(({ kind }) => kind !== "input");
  const samples = digital.reduce((sum, block) => sum + samplesIn(timings.get(block) as Timing, ticks), 0);
  if (samples * channelNames.length <= KEPT_SAMPLES) return digital;
  const quantizers = blocksOfKind(blocks, "quantizer");
  return quantizers.length > 0 ? quantizers : blocksOfKind(blocks, "sampler");
}

const wireRecording = ({ taps, structure }: Program, block: Block, ticks: number): Recording =>
  recordingOf(taps.get(block) as Tap, structure.timings.get(block) as Timing, ticks);

function recordingJob(
  program: Program,
  channel: number,
  ticks: number,
  recordings: readonly Recording[],
): Job {
  return {
    channel,
    ticks,
    limits: new Float64Array(program.owners.length).fill(Infinity),
    load: inputLoader(program, channel),
    alarm: () => true,
    keep(rows) {
      for (const recording of recordings) record(recording, rows);
      return true;
    },
  };
}

/** Yields how far it is, from 0 to 1, after each time slice. */
export function* solve(program: Program): Generator<number, Solution> {
  const { structure, step } = program;
  const { channelNames, timings, span, rate } = structure;
  const spacing = stateSpacing(program);
  const kept = keptWires(program);
  const watch = new Watch(program);
  const runs: { wires: Recording[]; states: Float64Array[] }[] = [];
  let { ticks } = structure;
  for (const channel of channelNames.keys()) {
    const wires = kept.map((block) => wireRecording(program, block, ticks));
    // The window of tick -1 opens from rest, so each state's first value stays zero.
    const timing = { period: spacing, phase: spacing - 1 };
    const states = step.stateTaps.map(() => new Float64Array(1 + samplesIn(timing, ticks)));
    const saved = step.stateTaps.map((tap, k) => ({ tap, timing, samples: states[k].subarray(1) }));
    watch.startChannel();
    const job = recordingJob(program, channel, ticks, [...wires, ...saved]);
    const machine = new Machine(program, {
      ...job,
      limits: watch.limits,
      alarm: (rows, tick) => watch.alarm(rows, tick),
      keep(rows) {
        watch.follow(rows);
        return job.keep(rows);
      },
    });
    while (!machine.isDone) {
      machine.advance();
      yield (channel + machine.tick / structure.ticks) / channelNames.length;
    }
    watch.finishChannel(machine.steps);
    runs.push({ wires, states });
    ticks = Math.max(0, machine.tick);
    if (watch.divergence && ticks === 0) {
      const { block } = watch.divergence;
      refuseAt(
        block,
        `The loop diverged at once, at ${formatQuantity(span.start, "s")}, in ${block.title}. Check its gain.`,
        "unstable-filter",
      );
    }
  }

  const trace: Trace = {
    ticks,
    spacing,
    states: runs.map(({ states }) =>
      states.map((state) => state.subarray(0, 1 + Math.floor(ticks / spacing))),
    ),
    samplesOf: (block) =>
      runs.map(({ wires }, channel) => {
        const known = wires[kept.indexOf(block)];
        if (known) return known.samples.subarray(0, samplesIn(timings.get(block) as Timing, ticks));
        const recording = wireRecording(program, block, ticks);
        runJob(program, recordingJob(program, channel, ticks, [recording]));
        return recording.samples;
      }),
  };
  return {
    wires: wiresOf(program, trace),
    notices: [...watch.notices(), ...instabilityNotices(program, watch.divergence !== undefined)],
    ...(watch.divergence && { divergedAt: span.start + ticks / rate }),
  };
}

/** What `runLoop` returns. */
export interface LoopResult {
  /** Each block's output, by its name. An analog one is exact between the samples too, and zero outside the run. */
  readonly signals: Readonly<Record<string, AnalogSignal | SampledSignal>>;
  /** When and where the loop overloaded or diverged, and whether it is unstable. */
  readonly warnings: readonly string[];
  /** If it diverged: the time at which the signals end, in seconds. */
  readonly divergedAt?: number;
}

/**
 * Runs a feedback loop from rest over the span of its inputs, each channel by itself. Refuses a digital loop with no
 * delay, a two-sided filter, an analog loop with a delay and no sampler, and rates that are not in whole ratios.
 * @example
 * ```js
 * import { customFilter } from "@splinewire/core-filters";
 * import { evaluate, stepSignal } from "@splinewire/esplines";
 * import { runLoop } from "@splinewire/loops";
 *
 * // A first-order delta-sigma modulator with a clock of 1 Hz. Five bits in eight are high, for an input of a quarter.
 * const { signals } = runLoop({
 *   input: { kind: "input", signal: stepSignal(0, 0.25, { start: 0, duration: 8 }) },
 *   error: { kind: "sum", in: ["input", "feedback"] },
 *   integrator: { kind: "analogFilter", in: "error", filter: customFilter({ poles: [0] }) },
 *   sampler: { kind: "sampler", in: "integrator", rate: 1 },
 *   bits: { kind: "quantizer", in: "sampler", bits: 1, range: 2 },
 *   dac: { kind: "hold", in: "bits" },
 *   feedback: { kind: "gain", in: "dac", gain: -1 },
 * });
 * console.log(signals.bits.channels[0].join()); // 1,-1,1,-1,1,1,-1,1
 * console.log(evaluate(signals.integrator, [0.5])[0].toFixed(3)); // -0.375
 * ```
 */
export function runLoop(
  loop: Loop,
  {
    onProgress,
  }: {
    /** Called now and then with how far the run is, from 0 to 1. Throw from it to cancel. */
    readonly onProgress?: (fraction: number) => void;
  } = {},
): LoopResult {
  const run = solve(compile(checkedBlocks(loop)));
  let state = run.next();
  for (; !state.done; state = run.next()) onProgress?.(state.value);
  const { wires, notices, ...rest } = state.value;
  return {
    signals: Object.fromEntries([...wires].map(([{ name }, signal]) => [name, signal])),
    warnings: notices.map(({ text }) => text),
    ...rest,
  };
}
