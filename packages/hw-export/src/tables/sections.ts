import type { DiscreteFilter } from "@splinewire/signal";
import { structureOf } from "../structure/build.ts";
import { type Biquad, type LookAheadOptions, makeCausal } from "../structure/causal.ts";
import { impulseResponses, toneGain } from "../structure/gains.ts";

/** An FIR stage and then biquads, which together are the design, `latency` samples late. */
export interface Tables {
  readonly taps: readonly number[];
  readonly sections: readonly Biquad[];
  readonly latency: number;
  readonly groupDelay: number;
  readonly lookAheadError: number;
  /** The samples after which an impulse has died away. */
  readonly settling: number;
  /** The largest gain for a tone. */
  readonly peak: number;
}

/** Spreads the gain so that a tone peaks at 1 after the taps and after each section but the last. */
export function tablesOf(filter: DiscreteFilter, options: LookAheadOptions): Tables {
  const { taps, sections, gain, delay } = makeCausal(filter, options);
  const structure = structureOf(filter, { ...options, sections: "direct" });
  const { latency, groupDelay, lookAheadError, settling } = structure;
  const responses = impulseResponses(structure, structure.steps);
  const peaks = structure.steps.map(({ name }) => toneGain(responses(name)));
  const peak = peaks[peaks.length - 1];
  const figures = { latency, groupDelay, lookAheadError, settling, peak };
  const delayed = (scale: number): number[] => [
    ...Array<number>(delay).fill(0),
    ...taps.map((tap) => tap * scale),
  ];
  if (sections.length === 0) return { taps: delayed(gain), sections, ...figures };
  const levels = [...(taps.length > 1 ? [] : [1]), ...peaks.slice(0, -2), 1 / gain];
  return {
    taps: delayed(1 / levels[0]),
    sections: sections.map(({ b, a }, k) => ({
      b: b.map((value) => (value * levels[k]) / levels[k + 1] + 0),
      a,
    })),
    ...figures,
  };
}
