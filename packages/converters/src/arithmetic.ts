import { extend, gaussianSource } from "@splinewire/core-filters";
import {
  checkFinite,
  checkPositive,
  checkSampleCount,
  type SampledSignal,
  SplinewireError,
  sameRate,
  sampleCount,
  spanOf,
} from "@splinewire/signal";

export interface DistortionOptions {
  /** The coefficient of x, as a ratio. 1 by default. */
  readonly gain?: number;
  /** In the signal's unit. 0 by default. */
  readonly offset?: number;
  /** The coefficient of x². 0 by default. */
  readonly second?: number;
  /** The coefficient of x³. 0 by default. */
  readonly third?: number;
}

/**
 * A memoryless nonlinearity, `offset + gain x + second x² + third x³`, so it is the same before a sampler or
 * after a zero-order hold. Refuses a coefficient that is not finite.
 */
export function distort(signal: SampledSignal, options: DistortionOptions): SampledSignal {
  const curve = distortionCurve(options);
  return { ...signal, channels: signal.channels.map((samples) => samples.map(curve)) };
}

export function distortionCurve({
  gain = 1,
  offset = 0,
  second = 0,
  third = 0,
}: DistortionOptions): (x: number) => number {
  checkFinite("Each coefficient", gain + offset + second + third);
  return (x) => offset + x * (gain + x * (second + x * third));
}

/** A loop runs each channel apart, so each needs a seed of its own. The large step keeps clear of other nodes' seeds. */
export const channelSeed = (seed: number, channel: number): number => (seed + 0x9e3779b9 * channel) % 2 ** 32;

/** Adds white Gaussian noise, which is independent between the channels. */
export function addNoise(
  signal: SampledSignal,
  {
    rms,
    seed = 1,
  }: {
    /** In the signal's unit, and 0 or more. */
    readonly rms: number;
    /** Seeds the noise: a whole number from 0 to 2³² − 1. 1 by default. */
    readonly seed?: number;
  },
): SampledSignal {
  if (rms !== 0) checkPositive("The noise's RMS", rms);
  const gaussian = gaussianSource(seed);
  return { ...signal, channels: signal.channels.map((samples) => samples.map((x) => x + rms * gaussian())) };
}

/** Combines the samples that share an instant. A signal is zero outside its record, and one channel goes with any number. */
function combine(
  a: SampledSignal,
  b: SampledSignal,
  operation: (x: number, y: number) => number,
): SampledSignal {
  const offset = (b.start - a.start) * a.rate;
  const lag = Math.round(offset);
  if (!sameRate(a.rate, b.rate) || Math.abs(offset - lag) > 1e-6)
    throw new SplinewireError(
      "rate-mismatch",
      "The signals are not sampled at the same instants. Resample or delay one.",
    );
  const wider = b.channels.length > a.channels.length ? b : a;
  if ([a, b].some(({ channels }) => channels.length > 1 && channels.length !== wider.channels.length))
    throw new SplinewireError(
      "invalid-argument",
      `Signals with ${a.channels.length} and ${b.channels.length} channels cannot be combined.`,
    );
  const [first, end] = [Math.min(0, lag), Math.max(sampleCount(a), lag + sampleCount(b))];
  checkSampleCount(end - first);
  const channels = wider.channels.map((_, channel) => {
    const other = extend(b.channels[channel] ?? b.channels[0], "zero", first - lag, end - lag);
    return extend(a.channels[channel] ?? a.channels[0], "zero", first, end).map((value, n) =>
      operation(value, other[n]),
    );
  });
  const spans = [a, b].map(spanOf);
  const start = Math.min(...spans.map((span) => span.start));
  const span = { start, duration: Math.max(...spans.map((each) => each.start + each.duration)) - start };
  return {
    ...a,
    start: a.start + first / a.rate,
    channelNames: wider.channelNames,
    channels,
    ...((a.span || b.span) && { span }),
  };
}

/**
 * Adds the samples that share an instant, taking each signal as zero outside its record. One channel goes
 * with any number. Refuses other channel counts that differ, and signals that are not sampled at the same
 * instants.
 * @function
 */
export const addSamples = (a: SampledSignal, b: SampledSignal): SampledSignal =>
  combine(a, b, (x, y) => x + y);

/**
 * A digital mixer: multiplies the samples that share an instant, by the same rules as `addSamples`.
 * @function
 */
export const multiplySamples = (a: SampledSignal, b: SampledSignal): SampledSignal =>
  combine(a, b, (x, y) => x * y);
