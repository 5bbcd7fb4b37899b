import { DELAY, INPUT, type Step, togetherOf } from "./structure.ts";

export interface SimulateOptions {
  /** The delay input, if the steps read one. */
  readonly delays?: ArrayLike<number>;
  /** Adds 1 to a step at one sample, as a rounding error would. */
  readonly inject?: { readonly signal: string; readonly at: number };
  /** Rounds each product and sum, as a narrower floating-point type does. */
  readonly round?: (value: number) => number;
}

/** A step's terms, each with the samples that it reads. */
export const partsOf = <Gain, Samples>(
  { terms }: Step<Gain>,
  signals: ReadonlyMap<string, Samples>,
  round?: (gain: Gain) => Gain,
): { gain: Gain; source?: Samples; lag: number; factor?: Samples; sign?: Samples; negative?: boolean }[] =>
  terms.map(({ gain, source, factor, when }) => ({
    gain: round ? round(gain) : gain,
    source: source && signals.get(source.signal),
    lag: source?.lag ?? 0,
    factor: factor === undefined ? undefined : signals.get(factor),
    sign: when && signals.get(when.signal),
    negative: when?.negative,
  }));

type Parts = ReturnType<typeof partsOf<number, Float64Array>>;

// Subnormal numbers are slow, and far below anything that is measured.
const flushed = (value: number): number => (Math.abs(value) < 1e-280 ? 0 : value);

/** For terms that are only a gain and a tap, once every lag is within the record. A slow filter spends its time here. */
function runPlain(runs: readonly { values: Float64Array; parts: Parts }[], from: number): void {
  const parts = runs.flatMap((run) => run.parts);
  const sources = parts.map(({ source }) => source as Float64Array);
  const gains = Float64Array.from(parts, ({ gain }) => gain);
  const lags = Int32Array.from(parts, ({ lag }) => lag);
  const counts = Int32Array.from(runs, (run) => run.parts.length);
  const targets = runs.map(({ values }) => values);
  for (let n = from, { length } = targets[0]; n < length; n++)
    for (let step = 0, k = 0; step < counts.length; step++) {
      let sum = targets[step][n];
      for (const end = k + counts[step]; k < end; k++) sum += gains[k] * sources[k][n - lags[k]];
      targets[step][n] = flushed(sum);
    }
}

/** Every signal of a structure, from rest, in floating point. */
export function simulate(
  steps: readonly Step[],
  input: Float64Array,
  options: SimulateOptions = {},
): Map<string, Float64Array> {
  const { length } = input;
  const { delays = new Float64Array(length), inject, round } = options;
  const signals = new Map([
    [INPUT, input],
    [DELAY, Float64Array.from(delays)],
  ]);
  for (const { name } of steps) signals.set(name, new Float64Array(length));
  const injected = inject && inject.signal !== INPUT ? signals.get(inject.signal) : undefined;
  if (inject && injected) injected[inject.at] = 1;
  for (const together of togetherOf(steps)) {
    const runs = together.map((step) => ({
      values: signals.get(step.name) as Float64Array,
      parts: partsOf(step, signals, round),
    }));
    const all = runs.flatMap(({ parts }) => parts);
    const isPlain = !round && all.every(({ source, factor, sign }) => source && !factor && !sign);
    const plainFrom = isPlain ? all.reduce((most, { lag }) => Math.max(most, lag), 0) : length;
    for (let n = 0; n < Math.min(length, plainFrom); n++)
      for (const { values, parts } of runs) {
        let sum = values[n];
        for (const { gain, source, lag, factor, sign, negative } of parts) {
          if (n < lag || (sign && sign[n] < 0 !== negative)) continue;
          const product = gain * (source ? source[n - lag] : 1) * (factor ? factor[n] : 1);
          sum = round ? round(sum + round(product)) : sum + product;
        }
        values[n] = flushed(sum);
      }
    if (isPlain) runPlain(runs, plainFrom);
  }
  return signals;
}
