import {
  channelIndex,
  checkInteger,
  checkSamples,
  type SampledSignal,
  SplinewireError,
  trimToSpan,
} from "@splinewire/signal";
import { levenbergMarquardt } from "ml-levenberg-marquardt";
import { factorial, MAX_M } from "./kernel.ts";

export interface GammaFit {
  readonly m: number;
  /** Per sample. */
  readonly b: number;
  /** The peak's height above the baseline. */
  readonly height: number;
  readonly baseline: number;
  /** The times at which the pulse starts and peaks, and its time constant, in seconds. */
  readonly onset: number;
  readonly peak: number;
  readonly timeConstant: number;
  /** The RMS of what is left over. */
  readonly residual: number;
  readonly fitted: SampledSignal;
}

export interface FitOptions {
  /** By default, the best from 0 to 12. */
  readonly m?: number;
  readonly channel?: number | string;
}

const LEAST_SAMPLES = 8;
/** The fit looks this many widths to each side of the peak, at no more than this many points. */
const REACH = 12;
const MOST_POINTS = 600;

/** The kernel with a height of 1, at `u` time constants after its peak. */
function shapeAt(m: number, u: number): number {
  if (m === 0) return u < 0 ? 0 : Math.exp(-u);
  return u <= -m ? 0 : Math.exp(m * Math.log1p(u / m) - u);
}

/** The baseline, the extreme sample, and the pulse's area over its height. */
function outlineOf(samples: Float64Array): { baseline: number; top: number; width: number } {
  const sorted = samples.toSorted();
  const ends = [samples[0], samples[samples.length - 1], sorted[samples.length >> 1]].sort((a, b) => a - b);
  const baseline = ends[1];
  const [low, high] = [sorted[0], sorted[samples.length - 1]];
  const top = samples.indexOf(high - baseline >= baseline - low ? high : low);
  const isHigh = (n: number): boolean => (samples[n] - baseline) / (samples[top] - baseline) > 0.5;
  let [first, last] = [top, top];
  while (isHigh(first - 1)) first--;
  while (isHigh(last + 1)) last++;
  return { baseline, top, width: 1.15 * (last - first + 1) };
}

/** Fits `baseline + A (t - onset)^m exp(-b (t - onset))` to a signal's largest pulse, by least squares. */
export function fitGamma(source: SampledSignal, options: FitOptions = {}): GammaFit {
  const signal = trimToSpan(source);
  checkSamples(signal);
  if (options.m !== undefined) checkInteger("m", options.m, 0, MAX_M);
  const channel = channelIndex(signal.channelNames, options.channel ?? 0);
  const samples = signal.channels[channel];
  if (samples.length < LEAST_SAMPLES || samples.every((value) => value === samples[0]))
    throw new SplinewireError(
      "invalid-argument",
      `A fit needs a pulse, in at least ${LEAST_SAMPLES} samples.`,
    );

  // In units of the pulse's own height and width, every parameter is near 0 or 1.
  const { baseline, top, width } = outlineOf(samples);
  const height = samples[top] - baseline;
  const [first, end] = [
    Math.max(0, Math.floor(top - REACH * width)),
    Math.min(samples.length, top + REACH * width),
  ];
  const step = Math.ceil((end - first) / MOST_POINTS);
  const indices = Array.from({ length: Math.ceil((end - first) / step) }, (_, k) => first + k * step);
  const data = {
    x: indices.map((n) => (n - top) / width),
    y: indices.map((n) => (samples[n] - baseline) / height),
  };

  const orders = options.m === undefined ? Array.from({ length: MAX_M + 1 }, (_, m) => m) : [options.m];
  const fits = orders.map((m) => {
    const model = ([size, offset, logRate, centre]: number[]): ((x: number) => number) => {
      const rate = Math.exp(logRate);
      // A jump could lie anywhere between two samples, so it is put on the highest.
      return (x) => offset + size * shapeAt(m, rate * (x - (m ? centre : 0)));
    };
    const initialValues = [1, 0, Math.log((factorial(m) * Math.exp(m)) / m ** m), 0];
    const settings = {
      initialValues,
      gradientDifference: 1e-6,
      centralDifference: true,
      errorTolerance: 1e-26,
      maxIterations: 60,
    };
    return { m, model, ...levenbergMarquardt(data, model, settings) };
  });
  const { m, model, parameterValues } = fits.reduce((best, fit) =>
    fit.parameterError < best.parameterError ? fit : best,
  );

  const [size, offset, logRate, centre] = parameterValues;
  const curve = model(parameterValues);
  const fitted = samples.map((_, n) => baseline + height * curve((n - top) / width));
  const b = Math.exp(logRate) / width;
  const peak = signal.start + (top + (m ? centre * width : 0)) / signal.rate;
  return {
    m,
    b,
    height: size * height,
    baseline: baseline + offset * height,
    onset: peak - m / b / signal.rate,
    peak,
    timeConstant: 1 / (b * signal.rate),
    residual: Math.sqrt(
      fitted.reduce((sum, value, n) => sum + (value - samples[n]) ** 2, 0) / samples.length,
    ),
    fitted: { ...signal, channels: [fitted], channelNames: [signal.channelNames[channel]] },
  };
}
