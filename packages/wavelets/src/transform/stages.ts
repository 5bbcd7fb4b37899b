import { boundaryIndex } from "@splinewire/core-filters";
import type { Boundary, FilterBank } from "@splinewire/signal";
import { tapsOfBank } from "../banks/bank.ts";
import { updateOf } from "../banks/lifting.ts";
import type { AnalysisFilters } from "./analysis-step.ts";
import { type Input, type Lines, runPolyphaseBank } from "./polyphase.ts";
import type { Taps } from "./taps.ts";

/** The analysis and synthesis steps of one DWT level, along one axis. */
export interface Stage {
  /** How many values the two bands have, for an input of this length. */
  lengths(length: number): [low: number, high: number];
  /** The input position on which the first value of each band is centred. */
  readonly origins: readonly [low: number, high: number];
  readonly analyze: AnalysisFilters | ((input: Lines, low: Lines, high: Lines) => void);
  synthesize(low: Lines, high: Lines, output: Lines): void;
}

const advanced = ({ taps, delay }: Taps, by: number): Taps => ({ taps, delay: delay - by });

/** The centroid of a filter's energy, in samples. For a linear-phase filter it is the group delay. */
function energyCentroid({ taps, delay }: Taps): number {
  const energy = taps.reduce((sum, tap) => sum + tap * tap, 0);
  return delay + taps.reduce((sum, tap, k) => sum + (k * tap * tap) / energy, 0);
}

/** A polyphase component of an interpolating filter: the taps that give its outputs at `2k + phase`. */
function polyphase({ taps, delay }: Taps, phase: number): Taps | undefined {
  const first = taps.findIndex((tap) => tap !== 0);
  const last = taps.findLastIndex((tap) => tap !== 0);
  const skip = first + Math.abs((delay + first - phase) % 2);
  const kept = taps.slice(skip, last + 1).filter((_, k) => k % 2 === 0);
  return kept.length > 0 ? { taps: kept, delay: (delay + skip - phase) / 2 } : undefined;
}

/** A whole array, or its even or odd terms, as a sequence that continues by a boundary of its own. */
function sequenceOf(lines: Lines, boundary: Boundary, stride: 1 | 2 = 1, offset = 0): Input {
  const beyond = (term: number): number => {
    const index = boundaryIndex(term, Math.ceil((lines.length - offset) / stride), boundary);
    return index < 0 ? -1 : offset + stride * index;
  };
  return { lines, offset, stride, beyond };
}

/** As in PyWavelets: periodic bands are half as long, and others keep every value that reconstruction reads. */
function filteringStage(bank: FilterBank, boundary: Boundary): Stage {
  const { analysis, synthesis } = tapsOfBank(bank);
  const periodic = boundary === "periodic";
  const earliest = bank.delay - Math.max(...synthesis.map(({ taps, delay }) => delay + taps.length - 1));
  const latest = bank.delay - Math.min(...synthesis.map(({ delay }) => delay));
  const phase = periodic ? Math.floor((bank.delay + 1) / 2) : earliest + 1 - Math.abs(earliest % 2);
  // An odd period is made even by repeating its last sample.
  const placeOf = (index: number, length: number): number =>
    periodic
      ? Math.min(length - 1, boundaryIndex(index, length + (length % 2), boundary))
      : boundaryIndex(index, length, boundary);
  return {
    lengths(length) {
      const count = periodic ? Math.ceil(length / 2) : Math.floor((length - 1 + latest - phase) / 2) + 1;
      return [count, count];
    },
    origins: [phase - energyCentroid(analysis[0]), phase - energyCentroid(analysis[1])],
    analyze: { filters: analysis.map((filter) => advanced(filter, phase)), placeOf },
    synthesize(low, high, output) {
      runPolyphaseBank(
        [low, high].map((lines) => sequenceOf(lines, periodic ? boundary : "zero")),
        [0, 1].map((parity) => ({
          lines: output,
          offset: parity,
          stride: 2,
          filters: synthesis.map((filter) => polyphase(filter, parity + bank.delay - phase)),
        })),
      );
    },
  };
}

const times = ({ taps, delay }: Taps, factor: number): Taps => ({
  taps: taps.map((tap) => tap * factor),
  delay,
});
const gain = (factor: number): Taps => ({ taps: [factor], delay: 0 });

/**
 * Each lifting step adds to one phase a filtered copy of the other, so any boundary is undone exactly, and no band
 * grows.
 */
function liftingStage(predictor: Taps, boundary: Boundary): Stage {
  const update = updateOf(predictor);
  const step = (kept: Input, weight: number, other: Input, filter: Taps, target: Input): void =>
    runPolyphaseBank([kept, other], [{ ...target, filters: [gain(weight), filter] }]);
  const halvesOf = (lines: Lines): Input[] => [0, 1].map((parity) => sequenceOf(lines, boundary, 2, parity));
  return {
    lengths: (length) => [Math.ceil(length / 2), Math.floor(length / 2)],
    origins: [0, 1],
    analyze(input, ...bands) {
      const [even, odd] = halvesOf(input);
      const [low, high] = bands.map((lines) => sequenceOf(lines, boundary));
      step(odd, Math.SQRT1_2, even, times(predictor, -Math.SQRT1_2), high);
      step(even, Math.SQRT2, high, times(update, 2), low);
    },
    synthesize(lowLines, highLines, output) {
      const [even, odd] = halvesOf(output);
      const [low, high] = [lowLines, highLines].map((lines) => sequenceOf(lines, boundary));
      step(low, Math.SQRT1_2, high, times(update, -Math.SQRT2), even);
      step(high, Math.SQRT2, even, predictor, odd);
    },
  };
}

export const decimatedStage = (bank: FilterBank, boundary: Boundary): Stage =>
  bank.predictor ? liftingStage(bank.predictor, boundary) : filteringStage(bank, boundary);

/** The filters of an undecimated level, before they are dilated. Analysis and then synthesis has no delay. */
export function undecimatedFilters(bank: FilterBank): Record<"analysis" | "synthesis", Taps[]> {
  const { analysis, synthesis } = tapsOfBank(bank);
  const phase = Math.floor((bank.delay + 1) / 2);
  return {
    analysis: analysis.map((filter) => advanced(filter, phase)),
    synthesis: synthesis.map((filter) => times(advanced(filter, bank.delay - phase), 0.5)),
  };
}

/** A periodic level that dilates its filters instead of decimating: the à trous algorithm. */
export function undecimatedStage(bank: FilterBank, dilation: number): Stage {
  const { analysis, synthesis } = undecimatedFilters(bank);
  const whole = (lines: Lines): Input => sequenceOf(lines, "periodic");
  return {
    lengths: (length) => [length, length],
    origins: [0 - dilation * energyCentroid(analysis[0]), 0 - dilation * energyCentroid(analysis[1])],
    analyze: (input, ...bands) =>
      runPolyphaseBank(
        [whole(input)],
        bands.map((lines, band) => ({ ...whole(lines), filters: [analysis[band]] })),
        dilation,
      ),
    synthesize: (low, high, output) =>
      runPolyphaseBank([whole(low), whole(high)], [{ ...whole(output), filters: synthesis }], dilation),
  };
}
