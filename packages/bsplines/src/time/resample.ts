import { firstBeyond, uncleared } from "@splinewire/compute";
import { extend } from "@splinewire/core-filters";
import {
  BOUNDARIES,
  type Boundary,
  checkOneOf,
  checkPositive,
  checkSampleCount,
  checkSamples,
  formatQuantity,
  type SampledSignal,
  SplinewireError,
  sameRate,
  sampleCount,
  spanOf,
} from "@splinewire/signal";
import { NUMBER_TYPES, type NumberType } from "../grid/grid.ts";
import { RESAMPLE_OPTIONS } from "../option-table.ts";
import { bandLimitedInterpolator } from "./band-limit.ts";
import { type Interpolator, readRecord, readRecordEvenly, splineInterpolator } from "./interpolator.ts";
import { type OverlapSaveResampler, rationalResampler } from "./rational.ts";
import { type BoundaryOption, mapChannels } from "./record.ts";

/** Every `Quality`. */
export const QUALITIES = ["high", "fast"] as const;
/**
 * `high` has a linear-phase passband up to 0.43 of the lower rate, with error, aliases and images 120 dB down.
 * `fast` is the plain cubic spline, with no anti-aliasing.
 */
export type Quality = (typeof QUALITIES)[number];

/** The band-limiting filter's length grows with the ratio. */
const GREATEST_REDUCTION = 10_000;

export interface QualityOption {
  /** `high` by default. */
  readonly quality?: Quality;
  /**
   * `float64` by default. `float32` speeds up `high` at a steady ratio, and keeps its 120 dB
   * for peaks from 1e-30 to 1e30. The result is still doubles.
   */
  readonly type?: NumberType;
}

export interface ResampleOptions extends QualityOption, BoundaryOption {
  /** The new rate, in hertz. */
  readonly rate: number;
  /**
   * Varies the ratio: seconds of input per second of output, as a positive function of the seconds since the
   * input's start. 1 by default.
   */
  readonly speed?: (time: number) => number;
}

/** For outputs that are at most `step` input samples apart. */
export function interpolatorFor(
  step: number,
  { quality = RESAMPLE_OPTIONS.quality.default, type }: QualityOption,
): Interpolator {
  checkOneOf("The quality", quality, QUALITIES);
  if (quality === "fast") return splineInterpolator({ order: 4, shift: 0 });
  if (step > GREATEST_REDUCTION) {
    throw new SplinewireError(
      "limit-exceeded",
      `The rate would fall ${formatQuantity(step)} times, and the limit is ${GREATEST_REDUCTION}. Resample in two steps.`,
    );
  }
  return bandLimitedInterpolator(Math.min(1, 1 / step), type === "float32");
}

/** The FFT resampler, which is faster, if it suits these rates and options. */
export function overlapSaveFor(
  from: number,
  to: number,
  { quality = RESAMPLE_OPTIONS.quality.default, type = "float64" }: QualityOption,
): OverlapSaveResampler | undefined {
  checkOneOf("The number type", type, NUMBER_TYPES);
  return quality === "high" && !sameRate(from, to)
    ? rationalResampler(from, to, type === "float32")
    : undefined;
}

function readBlocks(
  { groupDelay, run }: OverlapSaveResampler,
  samples: Float64Array,
  boundary: Boundary,
  lead: number,
  count: number,
): Float64Array {
  const output = uncleared(Float64Array, count);
  if (boundary === "zero") run(samples, lead - groupDelay, output);
  else run(extend(samples, boundary, lead - groupDelay, samples.length + 4 * groupDelay), 0, output);
  return output;
}

/** An FFT spreads a NaN or an infinity over its block, so testing each block's first output tests all its input. */
function startsAreFinite(values: Float64Array, block: number): boolean {
  for (let n = 0; n < values.length; n += block) if (!Number.isFinite(values[n])) return false;
  return true;
}

/** `ceil(length * to / from)`, where rounding must not tip a whole number over. @internal */
export const resampledLength = (length: number, from: number, to: number): number =>
  Math.ceil(((length * to) / from) * (1 - 2 * Number.EPSILON));

/** Follows the speed through the record by the midpoint rule. */
function varyingPositions(
  from: number,
  length: number,
  to: number,
  speed: (time: number) => number,
): Float64Array {
  const stepAt = (position: number): number => {
    const factor = speed(position / from);
    checkPositive("The speed", factor);
    return (factor * from) / to;
  };
  const next = (position: number): number => position + stepAt(position + stepAt(position) / 2);
  let count = 0;
  for (let x = 0; x < length - 1e-7; x = next(x)) checkSampleCount(++count);
  const positions = new Float64Array(count);
  for (let n = 1; n < count; n++) positions[n] = next(positions[n - 1]);
  return positions;
}

/**
 * Changes the sample rate by any ratio. n samples become `ceil(n * new rate / old rate)`, and the first keeps its
 * time. The default boundary is `zero`. At `high` quality, refuses to lower the rate more than 10,000 times.
 *
 * @example
 * ```js
 * import { resample } from "@splinewire/bsplines";
 * import { sampledSignal } from "@splinewire/signal";
 *
 * const tone = Array.from({ length: 441 }, (_, n) => Math.sin((2 * Math.PI * 1000 * n) / 44100));
 * const [output] = resample(sampledSignal(tone, { rate: 44100 }), { rate: 48000 }).channels;
 * // Sample 244 is 30° into a cycle.
 * console.log(output.length, output[244].toFixed(5)); // 480 0.50000
 * ```
 */
export function resample(signal: SampledSignal, options: ResampleOptions): SampledSignal {
  const { rate, speed, boundary = RESAMPLE_OPTIONS.boundary.default } = options;
  checkPositive("The new rate", rate);
  const { span, ...record } = signal;
  // Any lead-in and tail feed the filter, but only the record proper comes out.
  const { start, duration } = spanOf(signal);
  const lead = Math.round((start - signal.start) * signal.rate);
  const length = span ? Math.round(duration * signal.rate) : sampleCount(signal);
  const step = signal.rate / rate;
  const positions = speed && varyingPositions(signal.rate, length, rate, speed);
  const count = positions?.length ?? resampledLength(length, signal.rate, rate);
  checkSampleCount(count);
  const blocks = speed ? undefined : overlapSaveFor(signal.rate, rate, options);
  if (blocks) {
    checkOneOf("The boundary", boundary, BOUNDARIES);
    const channels = record.channels.map((samples) => readBlocks(blocks, samples, boundary, lead, count));
    const allFinite = channels.every((values) => startsAreFinite(values, blocks.outputs));
    if (!allFinite || span) checkSamples(record);
    const overflowed = !allFinite && options.type === "float32";
    return overflowed
      ? resample(signal, { ...options, type: "float64" })
      : { ...record, channels, rate, start };
  }
  const longestStep =
    positions?.reduce((most, x, n) => Math.max(most, x - (positions[n - 1] ?? 0)), 0) ?? step;
  const interpolator = interpolatorFor(longestStep, speed ? { quality: options.quality } : options);
  const read = (samples: Float64Array): Float64Array =>
    positions
      ? readRecord(interpolator, samples, boundary, count, (run, first) =>
          run.set(positions.subarray(first, first + run.length).map((x) => lead + x)),
        )
      : readRecordEvenly(interpolator, samples, boundary, uncleared(Float64Array, count), {
          step,
          positionOf: (n) => lead + n * step,
        });
  const result = mapChannels(record, boundary, (samples) =>
    !speed && sameRate(rate, signal.rate) ? samples.slice(lead, lead + length) : read(samples),
  );
  const overflowed = options.type === "float32" && result.channels.some((values) => firstBeyond(values) >= 0);
  return overflowed ? resample(signal, { ...options, type: "float64" }) : { ...result, rate, start };
}
