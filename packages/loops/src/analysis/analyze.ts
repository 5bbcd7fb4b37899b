import type { Filter } from "@splinewire/core-filters";
import { type Complex, checkFinite, complex, SplinewireError } from "@splinewire/signal";
import { stronglyConnected } from "@splinewire/signal/internal";
import {
  type Block,
  type Blocks,
  blocksOfKind,
  checkedBlocks,
  type Loop,
  refuseAt,
  sourcesOf,
} from "../blocks.ts";
import { coupledSets } from "../determinant.ts";
import { compile, type Program } from "../program.ts";
import { exactDelayMargin } from "./delay-margin.ts";
import { withoutJitter } from "./instability.ts";
import { crossingsOf } from "./margins.ts";
import { analogModel, sampledModel } from "./model.ts";
import { type CutLoop, cutLoop, polesAmong, signalTransferAt } from "./transfer.ts";

export interface AnalysisOptions {
  /**
   * The block after which the loop is cut. By default its first quantiser, or else its first sampler. A sampled loop
   * has a loop gain only on a digital wire at its slowest rate, so the cut moves on to the next such wire.
   */
  readonly at?: string;
  /** The gain that stands for each quantiser. 1 by default. */
  readonly quantizerGain?: number;
}

/** What `analyzeLoop` returns. Filters are digital for a sampled loop, and analog for one that is all analog. */
export interface LoopAnalysis {
  /** The name of the block after which the loop was cut. */
  readonly at: string;
  /** The gain L once round the loop, dead time included, with the sign that closes it as 1 / (1 + L). */
  readonly loopGain: Filter;
  /** 1 / (1 + L): the noise transfer function (NTF) for a cut after the quantiser, and a control loop's sensitivity. */
  readonly noiseTransfer: Filter;
  /** The closed loop's poles, least stable first: in the z-plane, or in rad/s. */
  readonly poles: readonly Complex[];
  /** Whether the noise transfer function settles, and no other pole grows. */
  readonly stable: boolean;
  /** How far the gain may rise, in dB, perhaps Infinity. For an unstable loop, the nearest change that puts a pole on the boundary. */
  readonly gainMargin: number;
  /** How far it may fall, as negative dB. −Infinity unless the loop is stable, and only conditionally so. */
  readonly lowerGainMargin: number;
  /** In degrees, at the crossover where it is least. Infinity if the gain is never 1. */
  readonly phaseMargin: number;
  /** That crossover's frequency, in hertz. */
  readonly crossover?: number;
  /**
   * The least further dead time that makes the loop unstable, in seconds: 0 if it is so already, and perhaps Infinity.
   * It is put before the samplers that lead to the cut, and is exact for a fraction of a clock.
   */
  readonly delayMargin: number;
  /**
   * The signal transfer function (STF): the complex gain from an input to the cut, at frequencies in hertz. For an
   * analog input they may lie beyond half the sample rate, and it is then the gain to the alias.
   * @param input The name of an input. The first by default.
   */
  signalTransfer(frequencies: ArrayLike<number>, input?: string): Complex[];
}

/** A pole this near the boundary is on it. */
const MARGINAL = 1e-12;

function chooseCut({ structure: { blocks, timings, frame } }: Program, at: string | undefined): Block {
  const all = [...blocks.values()];
  const loops = stronglyConnected(all, (block) => sourcesOf(blocks, block)).filter(
    (members) => members.length > 1 || members[0].in.includes(members[0].name),
  );
  const looped = loops.flat();
  const first = (kind: string): Block | undefined => looped.find((block) => block.kind === kind);
  const wanted = at === undefined ? (first("quantizer") ?? first("sampler") ?? looped[0]) : blocks.get(at);
  if (!wanted)
    throw new SplinewireError(
      "invalid-argument",
      at === undefined ? "These blocks form no loop." : `No block has the name "${at}".`,
    );
  const members =
    loops.find((each) => each.includes(wanted)) ?? refuseAt(wanted, `${wanted.title} is not in a loop.`);
  if (!members.some((block) => timings.has(block))) return wanted;
  const onwards = new Set([wanted]);
  for (const block of onwards) {
    if (timings.get(block)?.period === frame) return block;
    for (const next of members) if (next.in.includes(block.name)) onwards.add(next);
  }
  return refuseAt(
    wanted,
    `No wire of the loop through ${wanted.title} has a rate that all the others are multiples of, so it has no single loop gain.`,
  );
}

/** The samplers whose readings reach a digital block without becoming analog again. */
function samplersBefore(blocks: Blocks, cut: Block): Set<Block> {
  const found = new Set([cut]);
  for (const block of found)
    if (block.kind !== "sampler") for (const source of sourcesOf(blocks, block)) found.add(source);
  return new Set([...found].filter(({ kind }) => kind === "sampler"));
}

const nearestToZero = (values: readonly number[]): number =>
  values.reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a), Infinity);

/**
 * A loop's small-signal behaviour, with each quantiser taken as a gain, each limiter as a wire, and no jitter. Nothing
 * is run. Refuses what `runLoop` does, a stepper with no `gains`, and a loop of over 48 states or 512 poles.
 * @example
 * ```js
 * import { customFilter } from "@splinewire/core-filters";
 * import { stepSignal } from "@splinewire/esplines";
 * import { analyzeLoop } from "@splinewire/loops";
 *
 * // A second-order modulator's loop, 1/s² + 1.5/s, bears a delay of 0.30438 of a clock.
 * const { gainMargin, delayMargin } = analyzeLoop({
 *   input: { kind: "input", signal: stepSignal(0, 1, { start: 0, duration: 100 }) },
 *   error: { kind: "sum", in: ["input", "feedback"] },
 *   filter: { kind: "analogFilter", in: "error", filter: customFilter({ zeros: [-2 / 3], poles: [0, 0], gain: 1.5 }) },
 *   sampler: { kind: "sampler", in: "filter", rate: 1 },
 *   dac: { kind: "hold", in: "sampler" },
 *   feedback: { kind: "gain", in: "dac", gain: -1 },
 * });
 * console.log(gainMargin.toFixed(3), delayMargin.toFixed(5)); // 2.499 0.30438
 * ```
 */
export function analyzeLoop(loop: Loop, { at, quantizerGain = 1 }: AnalysisOptions = {}): LoopAnalysis {
  checkFinite("The quantiser's gain", quantizerGain);
  const blocks = withoutJitter(checkedBlocks(loop));
  const program = compile(blocks);
  const cut = chooseCut(program, at);
  const isSampled = program.structure.timings.has(cut);
  const model = isSampled ? sampledModel(program, quantizerGain, cut) : analogModel(program, cut);
  const { unknowns, loopGain, close } = cutLoop(model);
  const { poles: own, noiseTransfer } = close();
  const elsewhere = coupledSets(model.equations).filter(
    (set) => !unknowns.includes(set[0]) && !model.copies.has(set[0]),
  );
  const excess = (pole: Complex): number =>
    isSampled ? complex.abs(pole) - 1 : pole[0] / (complex.abs(pole) || 1);
  const poles = [...own, ...elsewhere.flatMap((set) => polesAmong(model, set))]
    .map((pole) => (isSampled ? pole : complex.scale(pole, model.rate)))
    .sort((a, b) => (isSampled ? excess(b) - excess(a) : b[0] - a[0]));
  const stable =
    poles.every((pole) => excess(pole) < MARGINAL) &&
    "poles" in noiseTransfer &&
    noiseTransfer.poles.every((pole) => excess(pole) < -MARGINAL);

  const { crossovers, gainChanges, deadTime } = crossingsOf(loopGain, model.rate);
  const phaseMargin = nearestToZero(crossovers.map((each) => each.phaseMargin));
  const samplers = isSampled ? samplersBefore(blocks, cut) : new Set();
  function delayed(frames: number): CutLoop {
    const later = (block: Block): Block =>
      block.kind === "sampler" && samplers.has(block)
        ? { ...block, skew: (block.skew ?? 0) - frames / model.rate }
        : block;
    const changed = new Map([...blocks].map(([name, block]) => [name, later(block)]));
    return cutLoop(sampledModel(compile(changed), quantizerGain, changed.get(cut.name)));
  }
  const bearable = (): number =>
    samplers.size > 0
      ? exactDelayMargin(delayed, deadTime * model.rate, own.length, model.rate) / model.rate
      : deadTime;
  const inputs = blocksOfKind(blocks, "input");
  return {
    at: cut.name,
    loopGain,
    noiseTransfer,
    poles,
    stable,
    gainMargin: nearestToZero(gainChanges.filter((change) => !stable || change > 0)),
    lowerGainMargin: Math.max(...gainChanges.filter((change) => stable && change < 0)),
    phaseMargin: (phaseMargin * 180) / Math.PI,
    crossover: crossovers.find((each) => each.phaseMargin === phaseMargin)?.frequency,
    delayMargin: stable ? bearable() : 0,
    signalTransfer(frequencies, name = inputs[0].name) {
      const input = inputs.find((block) => block.name === name);
      if (!input) throw new SplinewireError("invalid-argument", `No input has the name "${name}".`);
      return Array.from(frequencies, (frequency) => {
        checkFinite("A frequency", frequency);
        return signalTransferAt(model, input, frequency);
      });
    },
  };
}
