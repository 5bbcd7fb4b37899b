// The classical margins of a loop gain L, whose loop is closed as 1 / (1 + L).
import { frequencyResponse } from "@splinewire/core-filters";
import { type AnalogFilter, type Complex, complex, type DigitalFilter, toDecibels } from "@splinewire/signal";

export type LoopGain = AnalogFilter | DigitalFilter;

/** Where |L| is 1. */
export interface Crossover {
  readonly frequency: number;
  /** How far L is from −1, in radians of lag, from −π to π. */
  readonly phaseMargin: number;
}

const POINTS_PER_DECADE = 10;

/**
 * Frequencies close enough that L's roots cannot make it cross and come back between two of them. `turns` is how often
 * a delay turns its phase besides. `rate` is that of a sampled loop, or for an analog one, any near its frequencies.
 */
function searchGrid(loopGain: LoopGain, rate: number, turns: number): Float64Array {
  const isSampled = "rate" in loopGain;
  const top = isSampled ? rate / 2 : 1e15 * rate;
  const decades = isSampled ? 13 : 27;
  const logarithmic = Array.from(
    { length: decades * POINTS_PER_DECADE + 1 },
    (_, k) => top * 10 ** (-k / POINTS_PER_DECADE),
  );
  const roots = [...loopGain.poles, ...loopGain.zeros];
  const count = isSampled ? 8 * (2 + roots.length + turns) : 0;
  const even = Array.from({ length: count }, (_, k) => (top * k) / count);
  const nearRoots = roots.flatMap((root) => {
    const [damping, centre] = complex.scale(
      isSampled ? complex.scale(complex.log(root), rate) : root,
      1 / (2 * Math.PI),
    );
    const width = Math.max(Math.abs(damping) / 4, 1e-11 * centre);
    const room = isSampled ? Math.min(centre, (8 * top) / count) : centre;
    const steps = centre > 0 ? Math.max(0, Math.ceil(Math.log2(room / width))) : 0;
    return [
      centre,
      ...Array.from({ length: steps }, (_, k) => [centre - width * 2 ** k, centre + width * 2 ** k]).flat(),
    ];
  });
  return Float64Array.from(
    [...logarithmic, ...even, ...nearRoots].filter((frequency) => frequency > 0 && frequency <= top),
  ).sort();
}

const valueAt = (loopGain: LoopGain, frequency: number): Complex =>
  frequencyResponse(loopGain, [frequency])[0];

/** The frequencies at which a test of L changes its answer. */
function changesOf(loopGain: LoopGain, grid: Float64Array, holds: (value: Complex) => boolean): number[] {
  const answers = frequencyResponse(loopGain, grid).map(holds);
  return answers.slice(1).flatMap((next, k) => {
    if (next === answers[k]) return [];
    let [low, high] = [grid[k], grid[k + 1]];
    while (high - low > 4 * Number.EPSILON * high) {
      const middle = (low + high) / 2;
      if (holds(valueAt(loopGain, middle)) === next) high = middle;
      else low = middle;
    }
    return [high];
  });
}

/** In ascending order. */
export const crossoversOf = (loopGain: LoopGain, rate: number): Crossover[] =>
  changesOf(loopGain, searchGrid(loopGain, rate, 0), (value) => complex.abs(value) > 1).map((frequency) => ({
    frequency,
    phaseMargin: complex.arg(complex.neg(valueAt(loopGain, frequency))),
  }));

/** Wherever L is real and negative: the change of gain, in dB, that would make it −1. */
export function gainChangesOf(loopGain: LoopGain, rate: number): number[] {
  const grid = searchGrid(loopGain, rate, "delay" in loopGain ? loopGain.delay : 0);
  // The phase also jumps at an undamped root, where the gain is 0 or has no bound.
  const isNegative = ([re, im]: Complex): boolean => re < -1e-12 && re > -1e12 && Math.abs(im) < -1e-6 * re;
  const frequencies = [0, ...changesOf(loopGain, grid, ([, im]) => im > 0), grid[grid.length - 1]];
  return frequencyResponse(loopGain, frequencies)
    .filter(isNegative)
    .map(([re]) => -toDecibels(-re));
}

/** The least dead time that would turn a crossover's phase to that of −1, in seconds. */
export function classicalDelayMargin(loopGain: LoopGain, crossovers: readonly Crossover[]): number {
  const { zeros, poles, gain } = loopGain;
  // An analog loop whose gain never falls below 1 cannot bear any delay.
  if (!("rate" in loopGain) && zeros.length === poles.length && Math.abs(gain) >= 1) return 0;
  const lags = crossovers.map(
    ({ frequency, phaseMargin }) =>
      (phaseMargin + (phaseMargin < 0 ? 2 * Math.PI : 0)) / (2 * Math.PI * frequency),
  );
  return Math.min(...lags);
}
