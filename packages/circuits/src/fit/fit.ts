import { transferAt } from "@splinewire/core-filters";
import {
  type AnalogFilter,
  type Complex,
  checkFinite,
  checkInteger,
  complex,
  formatQuantity,
  type Range,
  SplinewireError,
  toDecibels,
} from "@splinewire/signal";
import { MAX_FIT_ORDER } from "../option-table.ts";
import { checkResponse, type MeasuredResponse } from "../response/response.ts";
import { type Assumptions, conjugated, DEPTH, type Identified, identify } from "./identify.ts";
import { type Model, reflected, residualAt, rootsOf, valueAt } from "./model.ts";
import { noiseAround, problemOf, withTamePoints } from "./noise.ts";
import { median, type Point, type Problem, runningMedian, spreadIndices } from "./points.ts";
import { refine } from "./refine.ts";
import { hertz, type PointUse, review } from "./review.ts";
import { EXACT, outerPeakOf, spikeOf } from "./score.ts";

/** The order is sought on so many points, and the roots are then refined on so many. */
const POINTS = { search: 240, final: 20_000 };
const MIN_POINTS = 4;

/** Each is found from the data if it is left out. */
export interface FitOptions {
  /** The number of poles, from 0 to 40. By default the fewest that the data call for, up to 24. */
  readonly order?: number;
  /** Lower frequencies are left out. In hertz. */
  readonly from?: number;
  /** Higher frequencies are left out. In hertz. */
  readonly to?: number;
  /** A pure delay to take out of the data first, in seconds. 0 fits with roots alone. */
  readonly deadTime?: number;
}

/** A stable filter that fits a measured response. */
export interface FittedFilter extends AnalogFilter {
  /** The frequencies that the fit rests on, in hertz. */
  readonly measuredBand: Range;
  /** In seconds. The response is the filter's, times `exp(−s deadTime)`. The roots do not hold it. */
  readonly deadTime: number;
  /** The RMS of |fit − data| / |data|, without wild points and those near the noise floor. */
  readonly error: number;
  /** The response's own, and then where the fit is poor, and what was assumed or left out. */
  readonly warnings: readonly string[];
}

/** One point of the band that was fitted. */
export interface Compared {
  readonly frequency: number;
  /** With its phase reversed, if the fit found that it had to be. */
  readonly data: Complex;
  readonly use: PointUse;
}

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

/** Identifies the model on some of the points. If it then misses a narrow feature that lay between them, those points are added. */
function identifyAmong(points: readonly Point[], assumptions: Assumptions): Identified {
  const rows = spreadIndices(points, POINTS.search);
  const found = identify(
    rows.map((k) => points[k]),
    assumptions,
  );
  if (rows.length === points.length) return found;
  const scale = Math.max(found.problem.floor, 1e-12);
  const errors = (found.isReversed ? conjugated(points) : points).map(({ omega, value, spread }) => {
    const fitted = valueAt(found.model, omega);
    return (
      complex.abs(residualAt(found.problem, value, fitted)) /
      (spread * Math.hypot(complex.abs(fitted), 100 * scale))
    );
  });
  const limit = Math.max(10 * EXACT, 5 * median(errors), 3 * found.error);
  const missed = runningMedian(errors, 2).flatMap((error, k) => (error > limit ? k : []));
  if (missed.length === 0) return found;
  const added = missed.filter((_, k) => k % Math.ceil(missed.length / (POINTS.search / 2)) === 0);
  return identify(
    [...new Set([...rows, ...added])].sort((a, b) => a - b).map((k) => points[k]),
    assumptions,
  );
}

function finish(found: Identified, points: readonly Point[]): { model: Model; problem: Problem } {
  const { hasPhase } = found.problem;
  const around = noiseAround(found.model, points, hasPhase, found.problem.floor);
  const { model: start, noise } = withTamePoints(
    found.model,
    points,
    hasPhase,
    found.error < EXACT ? { ...around, floor: 0, knee: 0 } : around,
    0,
  );
  // The deepest points are followed too, unless that would spoil the rest.
  const [deep, shallow] = [0, DEPTH].map((depth) => {
    const problem = problemOf(points, hasPhase, noise, depth);
    return { ...refine(start, problem, 20), problem };
  });
  const { model, problem } = deep.error < Math.max(EXACT, 2 * shallow.error) ? deep : shallow;
  return { model: hasPhase ? model : reflected(model, problem), problem };
}

/** In rad/s. */
function filterOf(model: Model, omega: number, peak: number): AnalogFilter {
  const [zeros, poles] = [
    [...rootsOf(model.zeros), ...Array<Complex>(model.atOrigin).fill(complex.ZERO)],
    rootsOf(model.poles),
  ];
  const probe = 1.0123;
  const [gain] = complex.div(
    valueAt({ ...model, delay: 0 }, probe),
    transferAt({ zeros, poles, gain: 1 }, [0, probe]),
  );
  const scaled = (roots: readonly Complex[]): Complex[] =>
    roots.map((root) => complex.scale(root, omega)).sort((a, b) => complex.abs(a) - complex.abs(b));
  const filter = {
    zeros: scaled(zeros),
    poles: scaled(poles),
    gain: peak * gain * omega ** (poles.length - zeros.length),
  };
  if (!(Math.abs(filter.gain) > 1e-300 && Math.abs(filter.gain) < Infinity))
    throw new SplinewireError(
      "limit-exceeded",
      `With ${poles.length} poles, the fit's gain is beyond double precision. Give a lower order.`,
    );
  return filter;
}

/** A resonance that no point confirms, between two of them or beyond the band. */
function unseenPeak(model: Model, problem: Problem, unit: number): string[] {
  const spike = spikeOf(model, problem);
  const peak = outerPeakOf(model, problem, 3);
  return [
    ...(spike
      ? [
          `The fit has a resonance at ${hertz(spike[1] * unit)} that is narrower than the points are apart. Measure more finely there, or lower the order.`,
        ]
      : []),
    ...(peak
      ? [
          `The fit peaks ${toDecibels(complex.abs(valueAt(model, peak))).toFixed(0)} dB above all the data, at ${hertz(peak * unit)}, which is outside them. Do not rely on it there.`,
        ]
      : []),
  ];
}

export function fitAndCompare(
  response: MeasuredResponse,
  options: FitOptions,
): { filter: FittedFilter; compared: Compared[] } {
  checkResponse(response);
  const { order, from = 0, to = Infinity, deadTime } = options;
  const { gains, phases, coherence } = response;
  const all = Array.from(response.frequencies);
  if (order !== undefined) checkInteger("The order", order, 0, MAX_FIT_ORDER);
  checkFinite("The dead time", deadTime ?? 0);
  if (!(from >= 0 && to > from))
    refuse(`The band must rise from 0 Hz or more, and not go from ${from} to ${to} Hz.`);
  // A band's edge may be typed with fewer digits than the file has.
  const inBand = [...all.keys()].filter(
    (row) => all[row] >= from * (1 - 1e-9) && all[row] <= to * (1 + 1e-9) && coherence?.[row] !== 0,
  );
  const needed = Math.max(MIN_POINTS, ((order ?? 0) + 1) * (phases ? 1 : 2));
  const distinct = new Set(inBand.map((row) => all[row])).size;
  if (distinct < needed) {
    const whole =
      all.length > inBand.length
        ? ` The data go from ${hertz(all[0])} to ${hertz(all[all.length - 1])}.`
        : "";
    refuse(
      `A fit${order === undefined ? "" : ` of order ${order}`} needs ${needed} frequencies, and there ${distinct === 1 ? "is" : "are"} ${distinct}.${whole}`,
    );
  }
  const unit = Math.sqrt(all[inBand[0]] * all[inBand[inBand.length - 1]]);
  const peak = runningMedian(
    inBand.map((row) => gains[row]),
    2,
  ).reduce((a, b) => Math.max(a, b));
  // The H1 estimate's relative error goes as this: Bendat and Piersol, "Random Data", section 9.2.
  const spreads = inBand.map((row) =>
    coherence ? Math.sqrt((1 - coherence[row]) / coherence[row] + 1e-5) : 1,
  );
  const usual = median(spreads);
  const every = inBand.map((row, k) => ({
    omega: all[row] / unit,
    value: complex.polar(gains[row] / peak, phases?.[row] ?? 0),
    spread: spreads[k] / usual,
  }));
  const rows = spreadIndices(every, POINTS.final);
  const stated = rows.map((k) => every[k]);
  const omega = 2 * Math.PI * unit;
  const found = identifyAmong(stated, {
    hasPhase: phases !== undefined,
    order,
    delay: deadTime === undefined ? undefined : deadTime * omega,
    around: (response.latency ?? 0) * omega,
    mayBeReversed: response.latency === undefined,
  });
  const { model, problem } = finish(found, found.isReversed ? conjugated(stated) : stated);
  const frequencies = rows.map((k) => all[inBand[k]]);
  const { uses, error, band, poorBands, warnings } = review(model, problem, frequencies, peak);
  const delay = deadTime ?? model.delay / omega;
  const assumptions = [
    !phases &&
      "There is no phase, so the filter is assumed to be minimum-phase, with no dead time and no inversion.",
    found.isReversed &&
      "The phase has the wrong sign: it rises where the gain calls for a lag, and no stable filter does that. The instrument probably " +
        "counts a lag as positive, or had its channels exchanged for the phase. The fit is to the phase with its sign reversed.",
    deadTime === undefined &&
      delay > 0 &&
      `The data have a dead time of ${formatQuantity(delay, "s", 4)}, which the filter leaves out.`,
    deadTime === undefined &&
      delay < 0 &&
      `The output leads the input by ${formatQuantity(-delay, "s", 4)}, which the filter leaves out. Check the skew between the channels.`,
    rows.length < every.length && `Only ${rows.length} of the ${every.length} points are used.`,
  ].filter((sentence) => sentence !== false);
  return {
    filter: {
      ...filterOf(model, omega, peak),
      measuredBand: band,
      ...(poorBands.length > 0 && { poorBands }),
      deadTime: delay,
      error,
      warnings: [
        ...(response.warnings ?? []),
        ...assumptions,
        ...warnings,
        ...(error < EXACT ? [] : unseenPeak(model, problem, unit)),
      ],
    },
    compared: problem.points.map(({ value }, k) => ({
      frequency: frequencies[k],
      data: complex.scale(value, peak),
      use: uses[k],
    })),
  };
}

/**
 * A stable analog filter that fits a frequency response, by vector fitting with relative weights. It chooses the numbers of poles
 * and zeros, estimates a dead time, and discounts a noise floor and wild points. If the phase has the wrong sign, it says so and
 * reverses it. A poor fit has a warning that says where. Refuses fewer than four frequencies.
 *
 * @example
 * ```js
 * import { fitResponse } from "@splinewire/circuits";
 *
 * // 1 / (1 + s / 1000), from 10 Hz to 10 kHz.
 * const frequencies = Array.from({ length: 31 }, (_, k) => 10 ** (1 + k / 10));
 * const phases = frequencies.map((f) => -Math.atan((2 * Math.PI * f) / 1000));
 * const { zeros, poles } = fitResponse({ frequencies, gains: phases.map(Math.cos), phases });
 * console.log(zeros.length, poles.length, poles[0][0].toFixed(3)); // 0 1 -1000.000
 * ```
 */
export function fitResponse(response: MeasuredResponse, options: FitOptions = {}): FittedFilter {
  return fitAndCompare(response, options).filter;
}
