// Weighs a fit's error against its number of unknowns, by Schwarz, "Estimating the Dimension of a Model", 1978.

import { type Complex, complex } from "@splinewire/signal";
import { once } from "@splinewire/signal/internal";
import { type Model, missesOf, rootsOf, unknownsOf, valueAt } from "./model.ts";
import { leavesOnlyNoise } from "./noise.ts";
import { median, type Problem } from "./points.ts";
import type { Fitted } from "./refine.ts";

/** An error below this is a simulator's rounding, and no reason for another pole. */
export const EXACT = 9e-7;
/** More values than these count for no more. An instrument's errors are not independent, least of all where they are smooth. */
const EVIDENCE = { noise: 160, smooth: 40 };
/** What a resonance costs that no point confirms. */
const UNSEEN_PENALTY = 1e3;
/** Beside the data's peak. */
const TOO_HIGH = 30;

/** A resonance is confirmed if it moves so many points by so many times their miss. */
const WITNESSES = { points: 4, misses: 4 };

/** A resonance in the band that is narrower than the points around it are apart, that a zero undoes, and whose skirts do not show. */
export function spikeOf(model: Model, problem: Problem): Complex | undefined {
  const points = problem.points.filter(({ weight }) => weight > 0);
  const zeros = rootsOf(model.zeros);
  const misses = once(() => missesOf(model, { ...problem, points }));
  return rootsOf(model.poles).find((pole) => {
    const next = problem.points.findIndex(({ omega }) => omega > pole[1]);
    const gap = next > 0 ? problem.points[next].omega - problem.points[next - 1].omega : 0;
    const apart = Math.min(...zeros.map((zero) => complex.distance(zero, pole)));
    if (!(-pole[0] < gap / 2 && apart < gap)) return false;
    const typical = median(misses());
    const moved = points.filter(
      ({ omega, value, weight }, k) =>
        (weight * complex.abs(value) * apart) / complex.distance([0, omega], pole) >
        WITNESSES.misses * Math.max(typical, misses()[k]),
    );
    return moved.length < WITNESSES.points;
  });
}

/** The frequency of a resonance outside the band, at which the gain is over this. */
export function outerPeakOf(model: Model, { points }: Problem, gain: number): number | undefined {
  const [low, high] = [points[0].omega, points[points.length - 1].omega];
  return rootsOf(model.poles).find(
    ([, im]) => im > 0 && (im < low || im > high) && complex.abs(valueAt(model, im)) > gain,
  )?.[1];
}

/** A notch's zeros may stray a little across the axis. */
export const rightZerosOf = ({ zeros }: Model): number =>
  rootsOf(zeros).filter(([re, im]) => re > 0.01 * Math.abs(im)).length;

/** Lower is better. */
export function scoreOf({ model, error }: Fitted, problem: Problem, most = EVIDENCE.noise): number {
  const isUnseen = (spikeOf(model, problem) ?? outerPeakOf(model, problem, TOO_HIGH)) !== undefined;
  const evidence = Math.min(most, problem.points.length * (problem.hasPhase ? 2 : 1));
  const misfit = error < EXACT ? -1e6 : 2 * evidence * Math.log(error) + (isUnseen ? UNSEEN_PENALTY : 0);
  // With few points to spare, a small error is no merit.
  const spare = 1 - unknownsOf(model) / (problem.points.length * (problem.hasPhase ? 2 : 1));
  // Few circuits have a zero on the right, or a delay, so each must earn a little more than a pole.
  const oddities = (problem.hasPhase ? rightZerosOf(model) : 0) + 2 * Number(model.seeksDelay);
  return misfit + 3 * oddities + (unknownsOf(model) * Math.log(evidence)) / Math.max(spare, 1e-3) + error;
}

export const bestOf = (fits: readonly Fitted[], problem: Problem, most?: number): Fitted =>
  fits
    .map((fit) => ({ fit, score: scoreOf(fit, problem, most) }))
    .reduce((a, b) => (b.score < a.score ? b : a)).fit;

/** Where even the best fit leaves a smooth error, a further pole must earn more. */
export function chooseOrder(fits: readonly Fitted[], problem: Problem): Fitted {
  const best = bestOf(fits, problem);
  return best.error < EXACT || leavesOnlyNoise(best.model, problem)
    ? best
    : bestOf(fits, problem, EVIDENCE.smooth);
}
