// What a fit leaves, and what its user should be told.
import { complex, formatQuantity, type Range, toDecibels } from "@splinewire/signal";
import { someOf } from "@splinewire/signal/internal";
import { type Model, residualAt, valueAt } from "./model.ts";
import { roughParts } from "./noise.ts";
import { median, type Problem, rms, runningMedian } from "./points.ts";

/** A point less than this far above the noise floor says little. */
const ABOVE_FLOOR = 10;
/** A relative error that is always poor, and one that is poor where the noise is far smaller. */
const POOR = { always: 0.05, beyondNoise: 0.01 };

export type PointUse = "used" | "wild" | "drowned";

export interface Review {
  readonly uses: readonly PointUse[];
  /** The RMS relative error of the points that were used. */
  readonly error: number;
  /** From the first of those to the last, in hertz. */
  readonly band: Range;
  /** Where the fit is poor or doubtful, in hertz. */
  readonly poorBands: Range[];
  readonly warnings: string[];
}

export const hertz = (frequency: number): string => formatQuantity(frequency, "Hz", 3);
const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** The stretches in which a flag is mostly set, as first and last indices. */
function stretchesOf(flags: readonly boolean[]): [number, number][] {
  const stretches: [number, number][] = [];
  for (const [k, flag] of flags.entries()) {
    const last = stretches.at(-1);
    if (flag && last && k - last[1] <= 3 + flags.length / 50) last[1] = k;
    else if (flag) stretches.push([k, k]);
  }
  return stretches;
}

/** `frequencies` are the points' own, in hertz, and `peak` is the gain that they were divided by. */
export function review(model: Model, problem: Problem, frequencies: readonly number[], peak: number): Review {
  const { points, floor } = problem;
  const fitted = points.map(({ omega }) => valueAt(model, omega));
  const levels = runningMedian(
    points.map(({ value }) => complex.abs(value)),
    2,
  );
  // Only where the data are as low as the fit is, since a fit that is too low is simply wrong.
  const isLow = (k: number): boolean =>
    Math.max(complex.abs(fitted[k]), levels[k] / 2) < ABOVE_FLOOR * floor * points[k].spread;
  const mostlyLow = points.filter((_, k) => !isLow(k)).length < 4;
  const uses = points.map(
    ({ weight }, k): PointUse => (isLow(k) && !mostlyLow ? "drowned" : weight > 0 ? "used" : "wild"),
  );
  const used = [...uses.keys()].filter((k) => uses[k] === "used");
  const residuals = used.map((k) =>
    complex.scale(residualAt(problem, points[k].value, fitted[k]), 1 / complex.abs(points[k].value)),
  );
  const errors = residuals.map(complex.abs);
  const error = rms(errors);
  const span = (first: number, last: number): string =>
    first === last
      ? `at ${hertz(frequencies[first])}`
      : `from ${hertz(frequencies[first])} to ${hertz(frequencies[last])}`;
  const warnings: string[] = [];

  const reach = Math.max(1, Math.min(10, Math.round(used.length / 60)));
  const noise = runningMedian(roughParts(residuals), 4 * reach);
  const local = runningMedian(errors, reach);
  const isPoor = (each: number, j: number): boolean => {
    const scatter = Math.max(noise[j], floor / complex.abs(points[used[j]].value));
    return each > Math.max(POOR.always, 2.5 * scatter) || each > Math.max(POOR.beyondNoise, 10 * scatter);
  };
  const poor = stretchesOf(local.map(isPoor)).filter(
    ([first, last]) => last - first >= 2 || local[first] > 2 * POOR.always,
  );
  const noisy =
    error > POOR.always ? stretchesOf(local.map((each) => each > Math.min(POOR.always, median(local)))) : [];
  if (poor.length > 0) {
    const places = poor.map(
      ([first, last]) =>
        `${span(used[first], used[last])}, by up to ${percent(errors.slice(first, last + 1).reduce((a, b) => Math.max(a, b)))}`,
    );
    warnings.push(
      `The fit is poor. It misses the data ${someOf(places, 4).replaceAll("%, ", "%; ")}. Narrow the band with --from and --to, or change --order.`,
    );
  } else if (error > POOR.always) {
    const places = noisy.map(([first, last]) => span(used[first], used[last]));
    warnings.push(
      `The fit is doubtful: the data scatter about it by ${percent(error)} RMS, most ${someOf(places, 3) || "at single points"}. Measure again with more level or more averaging.`,
    );
  }
  const wild = frequencies.filter((_, k) => uses[k] === "wild");
  if (wild.length > 0)
    warnings.push(
      `${wild.length > 1 ? `${wild.length} wild points are` : "A wild point is"} left out, at ${someOf(wild.map(hertz))}.`,
    );
  const drowned = stretchesOf(uses.map((use) => use === "drowned")).filter(
    ([first, last]) => last - first >= 2,
  );
  if (drowned.length > 0)
    warnings.push(
      `The data are within ${toDecibels(ABOVE_FLOOR)} dB of a noise floor at ${toDecibels(floor * peak).toFixed(0)} dB ${someOf(
        drowned.map(([first, last]) => span(first, last)),
        3,
      )}. Those points count for little, and are not in the error.`,
    );
  const inHertz = ([first, last]: readonly number[]): Range => [
    frequencies[used[first]],
    frequencies[used[last]],
  ];
  return {
    uses,
    error,
    band: inHertz([0, used.length - 1]),
    poorBands: (poor.length > 0 ? poor : noisy).map(inHertz),
    warnings,
  };
}
