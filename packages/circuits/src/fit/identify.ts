// Finds the model of a few hundred points. Weights need a model and a model needs weights, so each is found in turn. Then the
// other ways to read the phase are tried: with a dead time, and with its sign reversed.

import { complex } from "@splinewire/signal";
import { alignedDelay, withPlainZeros } from "./carrier.ts";
import { excessDelay, minimumPhase } from "./minimum-phase.ts";
import { degreeOf, errorOf, type Model, reflected, valueAt } from "./model.ts";
import {
  leavesOnlyNoise,
  type Noise,
  noiseAround,
  noiseOfData,
  problemOf,
  undragged,
  withTamePoints,
} from "./noise.ts";
import { type Search, searchOrders } from "./orders.ts";
import { advanced, median, type Point, type Problem, runningMedian } from "./points.ts";
import { refine } from "./refine.ts";
import { chooseOrder, EXACT, rightZerosOf, scoreOf } from "./score.ts";

const MAX_PASSES = 3;
/** Partial fractions cancel, and so cannot follow a response further below its peak than this. */
export const DEPTH = 1e-8;
/** In radians at the top of the band. A shorter dead time is left to the roots. */
const LEAST_DELAY = 0.2;

/** Of the top of the band to its bottom. */
const NARROW = 3;

export interface Identified {
  readonly model: Model;
  readonly problem: Problem;
  readonly noise: Noise;
  readonly error: number;
  readonly isReversed: boolean;
}

export const conjugated = <P extends Point>(points: readonly P[]): P[] =>
  points.map((point) => ({ ...point, value: complex.conj(point.value) }));

/** The points with the minimum phase of their gains. A model's own phase is exact, and Bode's integral adds the rest. */
function withMinimumPhase(points: readonly Point[], { wild, floor }: Noise, model?: Model): Point[] {
  const fitted = points.map(({ omega }) => (model ? valueAt(model, omega) : complex.ONE));
  const levels = points.map(({ value }, k) =>
    Math.log(complex.abs(value) / Math.hypot(...fitted[k], model ? floor : 0)),
  );
  const typical = runningMedian(levels, 2);
  const phases = minimumPhase(
    points.map(({ omega }) => omega),
    levels.map((level, k) => (wild[k] ? typical[k] : level)),
  );
  return points.map((point, k) => ({
    ...point,
    value: complex.polar(complex.abs(point.value), phases[k] + complex.arg(fitted[k])),
  }));
}

export function roughDelay(points: readonly Point[], around: number): number {
  const gains = points.map((point) => ({ ...point, value: complex.from(complex.abs(point.value)) }));
  const noise = noiseOfData(gains);
  const phasors = withMinimumPhase(gains, noise).map(({ omega, value }, k) => {
    // A logarithmic sweep has many points at which a delay does nothing.
    const spacing = Math.abs(omega - points[k > 0 ? k - 1 : 1].omega);
    return complex.scale(
      complex.div(points[k].value, value),
      Math.sqrt(spacing) / (1 + ((10 * noise.floor) / complex.abs(value)) ** 2),
    );
  });
  return excessDelay(
    points.map(({ omega }) => omega),
    phasors,
    around,
  );
}

function alternate(
  data: readonly Point[],
  hasPhase: boolean,
  search: Search,
  known?: Noise,
): Omit<Identified, "isReversed"> {
  let noise = known ?? noiseOfData(advanced(data, search.delay));
  let model: Model | undefined;
  for (let pass = 1; ; pass++) {
    const points = hasPhase ? data : withMinimumPhase(data, noise, model);
    const problem = problemOf(points, hasPhase, noise, DEPTH);
    const found = searchOrders(problem, { ...search, delay: model?.delay ?? search.delay });
    const old = model;
    const best = old ? chooseOrder([found, refine(old, problem, 20)], problem) : found;
    const last = noise;
    const steady = undragged(best.model, problem);
    const next = noiseAround(steady, points, hasPhase, noise.floor);
    const tamed = withTamePoints(
      steady,
      points,
      hasPhase,
      best.error < EXACT ? { ...next, floor: 0, knee: 0 } : next,
      DEPTH,
    );
    noise = tamed.noise;
    model = hasPhase ? tamed.model : reflected(tamed.model, problem);
    const weighted = problemOf(points, hasPhase, noise, DEPTH);
    const isSameWeight = weighted.points.every(
      ({ weight }, k) => weight <= 2 * problem.points[k].weight && 2 * weight >= problem.points[k].weight,
    );
    const isSameStart = hasPhase
      ? Math.abs(model.delay - (old ?? search).delay) * data[data.length - 1].omega < 0.05
      : old !== undefined;
    const isDone =
      (best.error < EXACT && noise.wild.every((each, k) => each === last.wild[k])) ||
      (isSameWeight && isSameStart);
    if (isDone || pass === MAX_PASSES) return { ...refine(model, weighted, 20), problem: weighted, noise };
  }
}

/** Over a narrow band Bode's integral is a poor guide, so the gain is fitted alone. */
function narrowbandDelay(points: readonly Point[], around: number, order?: number): number {
  const gains = points.map((point) => ({ ...point, value: complex.from(complex.abs(point.value)) }));
  const { model, noise } = alternate(gains, false, { order, delay: 0, seeksDelay: false });
  return alignedDelay(model, problemOf(points, true, noise, DEPTH), around);
}

/** Whether a rival explains the data better, under the weights of whichever typically misses by less. A poor fit gains a little from any change, so a rival that is not `likely` must also halve the error. */
function beats(rival: Identified, holder: Identified, likely: boolean): boolean {
  const typicalMiss = ({ model, problem }: Identified): number =>
    median(
      problem.points.map(
        ({ omega, value }) => complex.distance(valueAt(model, omega), value) / complex.abs(value),
      ),
    );
  const judge = typicalMiss(rival) < typicalMiss(holder) ? rival : holder;
  const [challenge, defence] = [rival, holder].map(({ model, problem }) => {
    const common = {
      ...problem,
      points: problem.points.map((point, k) => ({ ...point, weight: judge.problem.points[k].weight })),
    };
    const error = errorOf(model, common);
    return { error, score: scoreOf({ model, error }, common) };
  });
  return challenge.score < defence.score && (likely || 2 * challenge.error < defence.error);
}

export interface Assumptions {
  readonly hasPhase: boolean;
  readonly order?: number;
  /** The dead time, if it is given. */
  readonly delay?: number;
  /** Where the search for it starts. */
  readonly around: number;
  /** False if the phase's sign is sure. */
  readonly mayBeReversed: boolean;
}

export function identify(
  points: readonly Point[],
  { hasPhase, order, delay, around, mayBeReversed }: Assumptions,
): Identified {
  if (!hasPhase)
    return { ...alternate(points, false, { order, delay: 0, seeksDelay: false }), isReversed: false };
  const top = points[points.length - 1].omega;
  const isSettled = ({ model, problem, error }: Identified): boolean =>
    error < EXACT || leavesOnlyNoise(model, problem);
  const isPlain = (fit: Identified): boolean =>
    isSettled(fit) && fit.model.delay >= 0 && rightZerosOf(fit.model) === 0;

  /** A rival is of use only if it needs no more poles than a fair fit has. */
  const limitFor = ({ model, error }: Identified): number | undefined =>
    error < 0.1 ? degreeOf(model.poles) + 2 : undefined;

  function withBestDelay(isReversed: boolean, limit?: number): Identified {
    const data = isReversed ? conjugated(points) : points;
    const isNarrow = top < NARROW * points[0].omega;
    function attempt(start: number, seeksDelay: boolean, most = limit, noise?: Noise): Identified {
      const found = alternate(data, true, { order, most, delay: start, seeksDelay }, noise);
      return { ...found, ...(isNarrow && seeksDelay && withPlainZeros(found, found.problem)), isReversed };
    }
    if (delay !== undefined) return attempt(delay, false);
    const rough = isNarrow ? narrowbandDelay(data, around, order) : roughDelay(data, around);
    // Roots alone would need a pole for every two radians or so, and so are not tried first.
    const isLong = (time: number): boolean => Math.abs(time) * (top - points[0].omega) > 15;
    const early = isLong(rough) ? attempt(rough, true) : undefined;
    if (early && isLong(early.model.delay) && isSettled(early)) return early;
    const plain = attempt(0, false);
    // Over a narrow band, spare poles of least phase can imitate a delay.
    if (!early && ((isPlain(plain) && !isNarrow) || plain.error < EXACT)) return plain;
    const delayed = early ?? attempt(rough, true, limitFor(plain));
    const isNatural = delayed.model.delay > 0 && isSettled(delayed);
    if (Math.abs(delayed.model.delay) * top < LEAST_DELAY || !beats(delayed, plain, isNatural)) return plain;
    if ((isNatural && isSettled(plain)) || isLong(delayed.model.delay)) return delayed;
    // It may have won only by finding better weights.
    const again = attempt(0, false, limitFor(delayed), delayed.noise);
    return beats(delayed, again, isNatural) ? delayed : again;
  }

  const stated = withBestDelay(false);
  if (!mayBeReversed || isPlain(stated) || (stated.error < EXACT && stated.model.delay >= 0)) return stated;
  const reversed = withBestDelay(true, limitFor(stated));
  return beats(reversed, stated, isPlain(reversed) || (stated.model.delay < 0 && reversed.error < 0.2))
    ? reversed
    : stated;
}
