// Tells noise from response: the noise floor, the wild points, and the weights that follow from them.

import { type Complex, complex } from "@splinewire/signal";
import { errorOf, type Model, missesOf, residualAt, valueAt } from "./model.ts";
import { median, type Point, type Problem, rms, runningMedian } from "./points.ts";
import { refine } from "./refine.ts";

/** A point is wild if it is this many times as far out as its neighbours typically are. */
const WILD = 7;
/** No smaller relative error makes a point wild. */
const LEAST_WILD = 1e-3;

/** In variances: what a point may add to the squared error, and not be wild. */
const TAME = 12;
const MOST_TRIED = 12;
/** Noise this far below every point is no floor. */
const CLEAR = 50;

export interface Noise {
  /** The RMS of the noise that does not shrink with the response. */
  readonly floor: number;
  /** The gain below which that noise outweighs the relative error. */
  readonly knee: number;
  readonly wild: readonly boolean[];
  /** About what each gain should be. */
  readonly expected: readonly number[];
}

/** Relative weights, down to the noise floor or to `depth`. A dropout counts as higher, or it would outweigh all the rest. */
export function problemOf(
  points: readonly Point[],
  hasPhase: boolean,
  { floor, knee, wild, expected }: Noise,
  depth: number,
): Problem {
  const weightOf = ({ value, spread }: Point, k: number): number =>
    1 / (spread * Math.hypot(Math.max(complex.abs(value), expected[k] / 2), knee, depth));
  return {
    hasPhase,
    floor,
    points: points.map((point, k) => ({ ...point, weight: wild[k] ? 0 : weightOf(point, k) })),
  };
}

/** How far the logarithm of point k is from the line through two others. */
function missOf(points: readonly Point[], k: number, a: number, b: number): number {
  if (!points[a] || !points[b]) return Infinity;
  const share = Math.log(points[k].omega / points[a].omega) / Math.log(points[b].omega / points[a].omega);
  const change = complex.scale(
    complex.log(complex.div(points[b].value, points[a].value)),
    Number.isFinite(share) ? share : 0,
  );
  return complex.abs(
    complex.log(complex.div(points[k].value, complex.mul(points[a].value, complex.exp(change)))),
  );
}

/** Before there is a model, from how smooth the points are. A sharp notch may be taken for wild, until a model predicts it. */
export function noiseOfData(points: readonly Point[]): Noise {
  const roughness = runningMedian(
    points.map((_, k) => missOf(points, k, k - 1, k + 1)).map((miss) => (miss < Infinity ? miss : 0)),
    5,
  );
  const gains = points.map(({ value }) => complex.abs(value));
  const drowned = gains.filter((gain, k) => roughness[k] > 0.4 && gain < 0.1);
  const floor = drowned.length >= 5 ? median(drowned) : 0;
  const typical = median(roughness.filter((_, k) => gains[k] > 30 * floor));
  const misses = points.map((_, k) =>
    Math.min(
      missOf(points, k, k - 1, k + 1),
      missOf(points, k, k - 1, k - 2),
      missOf(points, k, k + 1, k + 2),
    ),
  );
  return {
    floor,
    knee: floor / Math.max(0.02, Math.min(0.3, typical)),
    expected: runningMedian(gains, 1),
    wild: misses.map(
      (miss, k) =>
        points.length >= 20 &&
        miss >
          Math.max(
            0.02,
            5 * roughness[k],
            6 * Math.min(misses[k - 1] ?? misses[k + 1], misses[k + 1] ?? misses[k - 1]),
          ),
    ),
  };
}

/** The part of each residual that its neighbours do not share. For white noise it is as large as the residual. */
export function roughParts(residuals: readonly Complex[]): number[] {
  return residuals.map((own, k) => {
    const around = complex.add(residuals[k - 1] ?? residuals[k + 1], residuals[k + 1] ?? residuals[k - 1]);
    return complex.distance(own, complex.scale(around, 0.5)) / Math.sqrt(1.5);
  });
}

/** The most likely floor, under a heavy-tailed noise of variance σ² (gain² + knee²). It is 0 unless it is clearly there. */
function floorOf(rough: readonly number[], gains: readonly number[]): number {
  const lowest = gains.reduce((a, b) => Math.min(a, b), 1);
  const knees = [0, ...Array.from({ length: 48 }, (_, k) => lowest * (10 / lowest) ** (k / 47))];
  const trials = knees.map((knee) => {
    const scales = gains.map((gain) => Math.sqrt(gain * gain + knee * knee));
    const sigma = median(rough.map((value, k) => value / scales[k]));
    const cost = scales.reduce(
      (sum, scale, k) =>
        sum + 2 * Math.log(sigma * scale) + 4 * Math.log1p((rough[k] / (sigma * scale)) ** 2 / 3.5),
      0,
    );
    return { floor: 1.2 * sigma * knee, cost: cost + (knee ? 15 : 0) };
  });
  const { floor } = trials.reduce((a, b) => (b.cost < a.cost ? b : a));
  return floor > lowest / CLEAR ? floor : 0;
}

/** Among few points a wild one drags the fit so far that it no longer stands out. Cauchy's weights pull the fit back. */
export function undragged(start: Model, problem: Problem): Model {
  const worstOf = (misses: readonly number[]): number => Math.max(...misses) / median(misses);
  let model = start;
  for (let round = 0; round < 4; round++) {
    const misses = missesOf(model, problem);
    const scale = 2 * median(misses);
    if (!(scale > LEAST_WILD) || worstOf(misses) < 4) break;
    const points = problem.points.map((point, k) => ({
      ...point,
      weight: point.weight / (1 + (misses[k] / scale) ** 2),
    }));
    model = refine(model, { ...problem, points }, 6).model;
  }
  // Unless most points then fit far better, the misses were no accident.
  return 3 * median(missesOf(model, problem)) < median(missesOf(start, problem)) ? model : start;
}

/** From a model's residuals. */
export function noiseAround(
  model: Model,
  points: readonly Point[],
  hasPhase: boolean,
  oldFloor: number,
): Noise {
  const fitted = points.map(({ omega }) => valueAt(model, omega));
  const gains = fitted.map(complex.abs);
  const residuals = points.map(({ value, spread }, k) =>
    complex.scale(residualAt({ hasPhase, floor: oldFloor }, value, fitted[k]), 1 / spread),
  );
  // A rough part holds some of its neighbours' noise too, which in a notch is far more than its own.
  const blurred = gains.map((gain, k) =>
    Math.sqrt((gain ** 2 + ((gains[k - 1] ?? gain) ** 2 + (gains[k + 1] ?? gain) ** 2) / 4) / 1.5),
  );
  const additive = floorOf(roughParts(residuals), blurred);
  // Whatever the model misses counts as relative error, and so lowers the knee.
  const sizes = residuals.map(complex.abs);
  const relative = 1.2 * median(sizes.flatMap((size, k) => (gains[k] > 3 * additive ? size / gains[k] : [])));
  const misfit = rms(
    sizes.flatMap((size, k) => (gains[k] > 0.1 ? Math.min(size / gains[k], WILD * relative) : [])),
  );
  const knee = additive / Math.max(misfit || relative, additive, 1e-300);
  const errors = sizes.map((size, k) => size / Math.hypot(gains[k], knee));
  const [around, overall] = [runningMedian(errors, 4), median(errors)];
  return {
    // The gain of noise alone varies by about half of its RMS.
    floor: hasPhase ? additive : 1.6 * additive,
    knee,
    expected: gains,
    wild: errors.map(
      (error, k) => points.length >= 20 && error > Math.max(LEAST_WILD, WILD * around[k], WILD * overall),
    ),
  };
}

/**
 * A point in a notch seems wild to a model that was fitted without it, since nothing else pins the notch. It is taken back if
 * the model can then meet it at little cost.
 */
export function withTamePoints(
  model: Model,
  points: readonly Point[],
  hasPhase: boolean,
  noise: Noise,
  depth: number,
): { model: Model; noise: Noise } {
  let best = { model, noise };
  for (const k of [...noise.wild.keys()].filter((each) => noise.wild[each]).slice(0, MOST_TRIED)) {
    const before = errorOf(best.model, problemOf(points, hasPhase, best.noise, depth));
    const trial = {
      ...best.noise,
      wild: best.noise.wild.with(k, false),
      expected: best.noise.expected.with(k, 0),
    };
    const after = refine(best.model, problemOf(points, hasPhase, trial, depth), 8);
    if (after.error ** 2 < before ** 2 * (1 + TAME / points.length))
      best = { model: after.model, noise: trial };
  }
  return best;
}

/** Whether what a model leaves is only noise. */
export function leavesOnlyNoise(model: Model, problem: Problem): boolean {
  const residuals = problem.points
    .filter(({ weight }) => weight > 0)
    .map(({ omega, value, weight }) =>
      complex.scale(residualAt(problem, value, valueAt(model, omega)), weight),
    );
  const size = rms(residuals.map(complex.abs));
  return size < 0.7 && size < (1.05 + 1.5 / Math.sqrt(residuals.length)) * rms(roughParts(residuals));
}
