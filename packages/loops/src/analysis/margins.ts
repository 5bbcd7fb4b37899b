// The classical margins of a loop gain L, whose loop is closed as 1 / (1 + L).
import { type Filter, frequencyResponse } from "@splinewire/core-filters";
import { type Complex, complex, toDecibels } from "@splinewire/signal";

/** Where |L| is 1. */
export interface Crossover {
  readonly frequency: number;
  /** How far L is from −1, in radians of lag, from −π to π. */
  readonly phaseMargin: number;
}

const POINTS_PER_DECADE = 20;

/** Frequencies close enough that neither the gain nor the phase can cross and come back between two of them. */
function searchGrid(
  loopGain: Filter & { poles: readonly Complex[]; zeros: readonly Complex[] },
  rate: number,
): Float64Array {
  const isSampled = "rate" in loopGain;
  const top = isSampled ? rate / 2 : 1e15 * rate;
  const decades = isSampled ? 13 : 27;
  const logarithmic = Array.from(
    { length: decades * POINTS_PER_DECADE + 1 },
    (_, k) => top * 10 ** (-k / POINTS_PER_DECADE),
  );
  const roots = [...loopGain.poles, ...loopGain.zeros];
  const count = isSampled ? 16 * (1 + roots.length + loopGain.delay) : 0;
  const even = Array.from({ length: count }, (_, k) => (top * k) / count);
  const nearRoots = roots.flatMap((root) => {
    const [damping, centre] = complex.scale(
      isSampled ? complex.scale(complex.log(root), rate) : root,
      1 / (2 * Math.PI),
    );
    const width = Math.max(Math.abs(damping) / 4, 1e-11 * centre);
    const steps = centre > 0 ? Math.max(0, Math.ceil(Math.log2(centre / width))) : 0;
    return Array.from({ length: steps }, (_, k) => [centre - width * 2 ** k, centre + width * 2 ** k]).flat();
  });
  return Float64Array.from(
    [...logarithmic, ...even, ...nearRoots].filter((frequency) => frequency > 0 && frequency <= top),
  ).sort();
}

export interface Crossings {
  readonly crossovers: readonly Crossover[];
  /** Wherever L is real and negative: the change of gain, in dB, that would make it −1. */
  readonly gainChanges: readonly number[];
  /** The least dead time that would turn a crossover's phase to that of −1, in seconds. */
  readonly deadTime: number;
}

/** `rate` is that of a sampled loop, or for an analog one, any near its frequencies. */
export function crossingsOf(loopGain: Filter, rate: number): Crossings {
  const grid = searchGrid(loopGain as Parameters<typeof searchGrid>[0], rate);
  const values = frequencyResponse(loopGain, grid);
  const valueAt = (frequency: number): Complex => frequencyResponse(loopGain, [frequency])[0];
  function changesOf(holds: (value: Complex) => boolean): { frequency: number; value: Complex }[] {
    return values.slice(1).flatMap((next, k) => {
      if (holds(next) === holds(values[k])) return [];
      let [low, high] = [grid[k], grid[k + 1]];
      while (high - low > 4 * Number.EPSILON * high) {
        const middle = (low + high) / 2;
        if (holds(valueAt(middle)) === holds(next)) high = middle;
        else low = middle;
      }
      return [{ frequency: high, value: valueAt(high) }];
    });
  }
  const crossovers = changesOf((value) => complex.abs(value) > 1).map(({ frequency, value }) => ({
    frequency,
    phaseMargin: complex.arg(complex.neg(value)),
  }));
  // The phase also jumps at an undamped root, where the gain is 0 or has no bound. So it does at the grid's ends.
  const isNegative = ([re, im]: Complex): boolean => re < -1e-12 && re > -1e12 && Math.abs(im) < -1e-6 * re;
  const last = values[values.length - 1];
  const negative = [...changesOf(([, im]) => im > 0).map(({ value }) => value), valueAt(0), last].filter(
    isNegative,
  );
  const lags = crossovers.map(
    ({ frequency, phaseMargin }) =>
      (phaseMargin + (phaseMargin < 0 ? 2 * Math.PI : 0)) / (2 * Math.PI * frequency),
  );
  // An analog loop whose gain never falls below 1 cannot bear any delay.
  const isEndless = !("rate" in loopGain) && complex.abs(last) >= 1;
  return {
    crossovers,
    gainChanges: negative.map(([re]) => -toDecibels(-re)),
    deadTime: isEndless ? 0 : Math.min(...lags),
  };
}
