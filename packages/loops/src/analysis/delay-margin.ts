// The dead time that makes a sampled loop unstable. A delay of part of a clock changes the sampled loop gain's shape
// as well as its phase, so the classical margin is found again for each fraction, and the boundary from those.
import { regulaFalsi } from "@splinewire/converters/internal";
import { responseAtAngle } from "@splinewire/core-filters";
import { complex, type DigitalFilter } from "@splinewire/signal";
import { type Block, type Blocks, blocksOfKind, sourcesOf } from "../blocks.ts";
import { compile, type Program } from "../program.ts";
import { type Crossover, classicalDelayMargin, crossoversOf } from "./margins.ts";
import { sampledModel } from "./model.ts";
import { stabilityMargin } from "./nyquist.ts";
import { cutLoop } from "./transfer.ts";

const FRACTIONS = { least: 8, most: 64 };
/** How many whole frames are tried beyond the first that could be unstable. */
const FRAMES_TRIED = 32;
/** In ticks. */
const BESIDE_EDGE = 1e-6;
/** The width is in frames. */
const TOLERANCES = { width: 1e-8, residual: 1e-11 };

/** The samplers whose readings reach a digital block without becoming analog again. */
export function samplersBefore(blocks: Blocks, cut: Block): Block[] {
  const found = new Set([cut]);
  for (const block of found)
    if (block.kind !== "sampler") for (const source of sourcesOf(blocks, block)) found.add(source);
  return [...found].filter(({ kind }) => kind === "sampler");
}

/** Delaying every sampler is the same as delaying every hold, which needs no copy of the analog states. */
function withDeadTime(blocks: Blocks, samplers: readonly Block[], delay: number): Blocks {
  const isAll = samplers.length === blocksOfKind(blocks, "sampler").length;
  const changed = [...blocks.values()].flatMap((block): Block[] => {
    const { name, title } = block;
    const early = `${name}\n`;
    if (isAll && block.kind === "hold")
      return [
        { ...block, name: early },
        { kind: "analogDelay", name, title, in: [early], delay },
      ];
    return [
      !isAll && block.kind === "sampler" && samplers.includes(block)
        ? { ...block, skew: (block.skew ?? 0) - delay }
        : block,
    ];
  });
  return new Map(changed.map((block) => [block.name, block]));
}

/** Fractions of a frame: enough to follow any resonance, and either side of those that bring a hold's edge to a sampler's. */
function fractionsFor({ structure: { frame, blocks, timings }, step: { network } }: Program): number[] {
  const ringing = Math.max(
    0,
    ...network.poles.map(([re, im]) => (-re < Math.abs(im) * 4 ? Math.abs(im) * frame : 0)),
  );
  const count = Math.min(FRACTIONS.most, Math.max(FRACTIONS.least, Math.ceil(4 * ringing)));
  const edges = network.sources.flatMap(({ block, lag }) => {
    if (block.kind !== "hold") return [];
    const { period = 1 } = timings.get(sourcesOf(blocks, block)[0]) ?? {};
    const widths = block.shape === "return-to-zero" ? [0, period * (block.duty ?? 0.5)] : [0];
    return widths.flatMap((width) =>
      [-BESIDE_EDGE, BESIDE_EDGE].map((side) => 1 - (((lag + width + side) / frame + 1) % 1)),
    );
  });
  return [...new Set([...Array.from({ length: count }, (_, k) => k / count), ...edges])].sort(
    (a, b) => a - b,
  );
}

/** In seconds, for a stable loop with no jitter. */
export function exactDelayMargin(program: Program, cut: Block, quantizerGain: number): number {
  const { blocks, rate: tickRate, frame } = program.structure;
  const rate = tickRate / frame;
  const samplers = samplersBefore(blocks, cut);
  const known = new Map<number, { loopGain: DigitalFilter; crossovers: Crossover[] }>();
  function delayed(frames: number): { loopGain: DigitalFilter; crossovers: Crossover[] } {
    if (!known.has(frames)) {
      const changed = withDeadTime(blocks, samplers, frames / rate);
      const loopGain = cutLoop(sampledModel(compile(changed), quantizerGain, changed.get(cut.name)))
        .loopGain as DigitalFilter;
      known.set(frames, { loopGain, crossovers: crossoversOf(loopGain, rate) });
    }
    return known.get(frames) as ReturnType<typeof delayed>;
  }
  const later = (loopGain: DigitalFilter, frames: number): DigitalFilter => ({
    ...loopGain,
    delay: loopGain.delay + frames,
  });
  // Whole frames turn only the phase, unless part of the loop gain goes round the dead time.
  const [shifted, late] = [later(delayed(0).loopGain, 1), delayed(1).loopGain].map((loopGain) =>
    responseAtAngle(loopGain, 1),
  );
  const isInSeries = complex.distance(shifted, late) <= 1e-9 * complex.abs(late);
  function marginAt(whole: number, fraction: number): number {
    const { loopGain, crossovers } = delayed(isInSeries ? fraction : whole + fraction);
    return stabilityMargin(isInSeries ? later(loopGain, whole) : loopGain, crossovers);
  }

  const fractions = fractionsFor(program);
  function boundaryIn(whole: number): number | undefined {
    const first = fractions.findIndex((fraction) => marginAt(whole, fraction) <= 0);
    if (first < 0) return undefined;
    const [base, from, to] =
      first > 0
        ? [whole, fractions[first - 1], fractions[first]]
        : [whole - 1, fractions[fractions.length - 1], 1];
    if (base < 0) return 0;
    return (base + regulaFalsi((fraction) => marginAt(base, fraction), from, to, TOLERANCES)) / rate;
  }
  const early = boundaryIn(0);
  if (early !== undefined) return early;
  const guesses = fractions.map((fraction) => {
    const { loopGain, crossovers } = delayed(fraction);
    return isInSeries ? Math.floor(rate * classicalDelayMargin(loopGain, crossovers)) : 1;
  });
  const frames = guesses
    .filter(Number.isFinite)
    .flatMap((guess) => Array.from({ length: FRAMES_TRIED }, (_, k) => guess + k));
  for (const whole of new Set([1, ...frames.sort((a, b) => a - b)])) {
    const found = boundaryIn(whole);
    if (found !== undefined) return found;
  }
  return Infinity;
}
