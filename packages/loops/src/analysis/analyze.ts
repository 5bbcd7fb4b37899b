import {
  type AnalogFilter,
  type Complex,
  checkFinite,
  complex,
  type DigitalFilter,
  SplinewireError,
} from "@splinewire/signal";
import { stronglyConnected } from "@splinewire/signal/internal";
import { type Block, blocksOfKind, checkedBlocks, type Loop, refuseAt, sourcesOf } from "../blocks.ts";
import { coupledSets } from "../determinant.ts";
import { compile, type Program } from "../program.ts";
import { exactDelayMargin, samplersBefore } from "./delay-margin.ts";
import { withoutJitter } from "./instability.ts";
import { classicalDelayMargin, crossoversOf, gainChangesOf } from "./margins.ts";
import { analogModel, sampledModel } from "./model.ts";
import { stabilityMargin } from "./nyquist.ts";
import { cutLoop, MAX_POLES, polesAmong, signalTransferAt } from "./transfer.ts";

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
  readonly loopGain: AnalogFilter | DigitalFilter;
  /** 1 / (1 + L): the noise transfer function (NTF) for a cut after the quantiser, and a control loop's sensitivity. */
  readonly noiseTransfer?: AnalogFilter | DigitalFilter;
  /** The closed loop's poles, least stable first: in the z-plane, or in rad/s. Over 512 are left out, with `noiseTransfer`. */
  readonly poles?: readonly Complex[];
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
  /** Given for instability, for a pole that the feedback cannot move, and for whatever is left out. */
  readonly warnings: readonly string[];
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

const nearestToZero = (values: readonly number[]): number =>
  values.reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a), Infinity);

/**
 * A loop's small-signal behaviour, with each quantiser taken as a gain, each limiter as a wire, and no jitter. Nothing
 * is run. Refuses what `runLoop` does, a stepper with no `gains`, and a loop of over 48 states.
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
  const closed = close();
  const elsewhere = coupledSets(model.equations).filter(
    (set) => !unknowns.includes(set[0]) && !model.copies.has(set[0]),
  );
  const excess = (pole: Complex): number =>
    isSampled ? complex.abs(pole) - 1 : pole[0] / (complex.abs(pole) || 1);
  const poles = [...(closed?.poles ?? []), ...elsewhere.flatMap((set) => polesAmong(model, set))]
    .map((pole) => (isSampled ? pole : complex.scale(pole, model.rate)))
    .sort((a, b) => (isSampled ? excess(b) - excess(a) : b[0] - a[0]));
  const crossovers = crossoversOf(loopGain, model.rate);
  const settles = closed
    ? closed.noiseTransfer.poles.every((pole) => excess(pole) < -MARGINAL)
    : stabilityMargin(loopGain as DigitalFilter, crossovers) > 0;
  const stable = settles && poles.every((pole) => excess(pole) < MARGINAL);
  const warnings = [
    !stable && "For small signals the loop is not stable: a closed-loop pole is on or beyond the boundary.",
    stable &&
      poles.some((pole) => excess(pole) > -MARGINAL) &&
      "A closed-loop pole is on the boundary, where this feedback cannot move it. A disturbance can make the loop's signals drift.",
    !closed &&
      `With its delays the loop has over ${MAX_POLES} closed-loop poles, so they and the noise transfer function are left out.`,
  ].filter((text) => text !== false);

  const gainChanges = gainChangesOf(loopGain, model.rate);
  const phaseMargin = nearestToZero(crossovers.map((each) => each.phaseMargin));
  const bearable = (): number =>
    isSampled && samplersBefore(blocks, cut).length > 0
      ? exactDelayMargin(program, cut, quantizerGain)
      : classicalDelayMargin(loopGain, crossovers);
  const inputs = blocksOfKind(blocks, "input");
  return {
    at: cut.name,
    loopGain,
    ...(closed && { noiseTransfer: closed.noiseTransfer, poles }),
    stable,
    gainMargin: nearestToZero(gainChanges.filter((change) => !stable || change > 0)),
    lowerGainMargin: Math.max(...gainChanges.filter((change) => stable && change < 0)),
    phaseMargin: (phaseMargin * 180) / Math.PI,
    crossover: crossovers.find((each) => each.phaseMargin === phaseMargin)?.frequency,
    delayMargin: stable ? bearable() : 0,
    warnings,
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
