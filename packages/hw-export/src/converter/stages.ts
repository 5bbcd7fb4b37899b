// A chain's stages in real numbers, with the gains that hardware gives them.
import { cicStage, clockedStages, interpolates } from "@splinewire/multirate/internal";
import type { RateChain, RateStage } from "@splinewire/signal";

export interface Stage extends RateStage {
  readonly interpolates: boolean;
  /** The higher of its two rates, in hertz. */
  readonly clock: number;
  /** For a CIC stage: its whole-number gain is divided by 2 to this power. */
  readonly shift?: number;
}

export const sumOf = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** The taps that make each output in turn. A decimator has one set. */
export const phasesOf = <T>({
  taps,
  factor,
  interpolates: up,
}: {
  taps: readonly T[];
  factor: number;
  interpolates: boolean;
}): T[][] =>
  up
    ? Array.from({ length: factor }, (_, phase) =>
        Array.from({ length: Math.ceil((taps.length - phase) / factor) }, (_, k) => taps[phase + k * factor]),
      )
    : [[...taps]];

export const worstCaseOf = (stage: Stage): number =>
  phasesOf(stage).reduce((most, taps) => Math.max(most, sumOf(taps.map(Math.abs))), 0);

const scaled = (stage: Stage, gain: number): Stage => ({
  ...stage,
  taps: stage.taps.map((tap) => tap * gain),
});

/** Whether its taps are truly those of a CIC filter, whatever their gain. */
function isCic({ taps, factor, cic }: RateStage): boolean {
  if (cic === undefined || factor < 2 || taps.length !== cic * (factor - 1) + 1) return false;
  const [shape, gain] = [cicStage(factor, cic).taps, sumOf(taps)];
  return gain !== 0 && taps.every((tap, k) => Math.abs(tap / gain - shape[k]) <= 1e-9 / factor);
}

/**
 * A CIC stage has no multiplier, so its gain is a whole number over a power of two. The rest of its gain, and `gain` itself, go
 * to the FIR stage that has the lowest rate. If there is none, and a shift will not do, one tap is added for them.
 */
export function stagesOf(chain: RateChain, gain: number): Stage[] {
  const up = interpolates(chain);
  let rest = gain;
  const stages = clockedStages(chain).map((own): Stage => {
    const { factor, cic = 0, taps } = own;
    if (!isCic(own)) return { ...own, cic: undefined, interpolates: up };
    const shift = Math.ceil((up ? cic - 1 : cic) * Math.log2(factor) - 1e-9);
    const built = factor ** cic / 2 ** shift;
    rest *= sumOf(taps) / built;
    return scaled({ ...own, shift, interpolates: up }, built / sumOf(taps));
  });
  const isFir = ({ cic }: Stage): boolean => cic === undefined;
  const slowest = up ? stages.findIndex(isFir) : stages.findLastIndex(isFir);
  if (slowest >= 0) return stages.with(slowest, scaled(stages[slowest], rest));
  const power = Math.round(Math.log2(rest));
  const last = stages[stages.length - 1];
  if (Math.abs(rest / 2 ** power - 1) < 1e-9)
    return stages.with(-1, scaled({ ...last, shift: (last.shift as number) - power }, 2 ** power));
  const tap = { factor: 1, taps: [rest], interpolates: up, clock: Math.min(chain.rate, chain.to) };
  return up ? [tap, ...stages] : [...stages, tap];
}

/** A stage's gain for a tone at this frequency in hertz. An interpolator's taps sum to its factor. */
export function gainAt({ taps, clock, factor, interpolates: up }: Stage, frequency: number): number {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((2 * Math.PI * frequency) / clock));
  let [re, im] = [0, 0];
  for (const tap of taps) [re, im] = [re * cos - im * sin + tap, re * sin + im * cos];
  return Math.hypot(re, im) / (up ? factor : 1);
}

/** The peak of the stages' gain together, up to half of `rate`. */
export function peakOf(stages: readonly Stage[], rate: number): number {
  const gains = Array.from({ length: 513 }, (_, k) =>
    stages.reduce((gain, stage) => gain * gainAt(stage, (k * rate) / 1024), 1),
  );
  return Math.max(...gains);
}

/** At 0 Hz, in seconds. */
export const groupDelayOf = (stages: readonly Stage[]): number =>
  sumOf(
    stages.map(
      ({ taps, clock }) =>
        (sumOf(taps) ? sumOf(taps.map((tap, k) => k * tap)) / sumOf(taps) : (taps.length - 1) / 2) / clock,
    ),
  );
