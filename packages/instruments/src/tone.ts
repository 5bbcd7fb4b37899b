import { createFft, fftSize } from "@splinewire/core-filters";
import {
  channelIndex,
  checkInteger,
  checkPositive,
  checkSamples,
  type SampledSignal,
  SplinewireError,
  toDecibels,
  trimToSpan,
} from "@splinewire/signal";
import { Matrix, solve } from "ml-matrix";
import { blackmanHarris } from "./spectrum.ts";

export interface ToneOptions {
  /** The highest harmonic that counts as distortion and not as noise. 6 by default. */
  readonly harmonics?: number;
  /** In hertz. Only what lies below it counts, as for a noise-shaped converter. */
  readonly band?: number;
  /** The amplitude that ENOB refers to. By default the tone's own. */
  readonly fullScale?: number;
  /** The fraction of the record to leave out at each end. */
  readonly trim?: number;
  readonly channel?: number | string;
}

/** Ratios are in dB. */
export interface ToneFigures {
  readonly frequency: number;
  readonly amplitude: number;
  readonly snr: number;
  readonly sinad: number;
  /** The harmonics over the tone, so it is negative. */
  readonly thd: number;
  readonly sfdr: number;
  readonly enob: number;
}

const LEAST_SAMPLES = 32;
const MOST_SAMPLES = 2 ** 20;

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n] * b[n];
  return sum;
}

/** The least-squares weights of some columns, and what they leave. A taper says how much each sample counts. */
function fit(
  samples: Float64Array,
  columns: readonly Float64Array[],
  taper?: Float64Array,
): { weights: number[]; rest: Float64Array } {
  const probes = taper ? columns.map((column) => column.map((value, n) => value * taper[n])) : columns;
  const normal = probes.map((a) => columns.map((b) => dot(a, b)));
  const weights = solve(
    normal,
    Matrix.columnVector(probes.map((probe) => dot(probe, samples))),
    true,
  ).to1DArray();
  const rest = samples.slice();
  columns.forEach((column, k) => {
    for (let n = 0; n < rest.length; n++) rest[n] -= weights[k] * column[n];
  });
  return { weights, rest };
}

/** Its side lobes fall by 42 dB an octave, so that what is outside a band stays there, however much stronger it is. */
const steepTaper = (length: number): Float64Array =>
  Float64Array.from({ length }, (_, n) => Math.sin((Math.PI * (n + 0.5)) / length) ** 6);

/** Amplitudes under a window, padded so that a line between two bins loses under 0.06 dB; and the power that each bin stands for. */
function spectrumOf(
  samples: Float64Array,
  window: Float64Array = blackmanHarris(samples.length),
): { amplitudes: Float64Array; powerPerBin: number } {
  const size = fftSize(4 * samples.length);
  const bins = createFft(size).forward(samples.map((value, n) => value * window[n]));
  const area = window.reduce((a, b) => a + b);
  const amplitudes = Float64Array.from(
    { length: size / 2 + 1 },
    (_, k) => (2 * Math.hypot(bins[2 * k], bins[2 * k + 1])) / area,
  );
  return { amplitudes, powerPerBin: area ** 2 / (2 * size * dot(window, window)) };
}

/** Fits the strongest tone and its harmonics, and measures what is left. */
export function measureTone(source: SampledSignal, options: ToneOptions = {}): ToneFigures {
  const signal = trimToSpan(source);
  const { rate } = signal;
  const { harmonics = 6, band = rate / 2, trim = 0, channel = 0 } = options;
  checkSamples(signal);
  checkInteger("The highest harmonic", harmonics, 1, 50);
  checkPositive("The band", band);
  checkPositive("The full scale", options.fullScale ?? 1);
  if (!(trim >= 0 && trim < 0.5)) refuse(`The trimmed fraction must be from 0 to below 0.5, not ${trim}.`);
  const all = signal.channels[channelIndex(signal.channelNames, channel)];
  const skipped = Math.max(Math.round(trim * all.length), Math.ceil((all.length - MOST_SAMPLES) / 2));
  const samples = all.subarray(skipped, all.length - skipped);
  const { length } = samples;
  if (length < LEAST_SAMPLES || samples.every((value) => value === samples[0]))
    refuse(`A tone meter needs a tone, in at least ${LEAST_SAMPLES} samples.`);

  const [ones, times] = [samples.map(() => 1), samples.map((_, n) => n - (length - 1) / 2)];
  const waves = (angle: number): Float64Array[] =>
    [Math.cos, Math.sin].map((wave) => times.map((time) => wave(angle * time)));
  const top = 2 * Math.PI * Math.min(0.5, band / rate);
  const taper = top < Math.PI ? steepTaper(length) : undefined;
  const inBand = ({ length: count }: Float64Array): number => Math.floor((top / Math.PI) * (count - 1)) + 1;
  const { amplitudes } = spectrumOf(fit(samples, [ones], taper).rest, taper);
  const searched = amplitudes.subarray(0, inBand(amplitudes));
  let angle =
    (Math.PI * searched.indexOf(searched.reduce((a, b) => Math.max(a, b)))) / (amplitudes.length - 1);
  const resolution = (2 * Math.PI) / length;
  if (angle < 2 * resolution || angle > Math.PI - resolution)
    refuse("The tone is too near 0 Hz or half the rate for this many samples. Take a longer record.");

  // Harmonics fold about half the rate. One that lands on another line cannot be told from it.
  const fold = (multiple: number): number =>
    Math.abs(multiple * angle - 2 * Math.PI * Math.round((multiple * angle) / (2 * Math.PI)));
  const multiples = [1];
  for (let multiple = 2; multiple <= harmonics; multiple++) {
    const isApart = [0, ...multiples].every((other) => Math.abs(fold(other) - fold(multiple)) > resolution);
    if (isApart && fold(multiple) <= top) multiples.push(multiple);
  }
  for (let round = 0; round < 8; round++) {
    const [cosine, sine] = waves(angle);
    const [a, b] = fit(samples, [cosine, sine, ones], taper).weights;
    const slope = times.map(
      (time, n) => ((b * cosine[n] - a * sine[n]) * time) / (length * Math.hypot(a, b)),
    );
    const step = fit(samples, [slope, cosine, sine, ones], taper).weights[0] / (length * Math.hypot(a, b));
    angle += Math.max(-resolution, Math.min(resolution, step));
    if (Math.abs(step) * length < 1e-13) break;
  }

  const columns = multiples.flatMap((multiple) => waves(multiple * angle));
  const { weights, rest } = fit(samples, [...columns, ones], taper);
  const sizes = multiples.map((multiple, k) => {
    const [a, b] = weights.slice(2 * k);
    if (k === 0 || Math.PI - fold(multiple) > resolution) return Math.hypot(a, b);
    // At half the rate one of the two waves vanishes and its weight means nothing, so the line's power is taken.
    const line = columns[2 * k].map((value, n) => a * value + b * columns[2 * k + 1][n]);
    return Math.sqrt((2 * dot(line, line)) / length);
  });
  const [amplitude, ...overtones] = sizes;
  const left = spectrumOf(rest, taper);
  const spurs = left.amplitudes.subarray(0, inBand(left.amplitudes));
  // The fit has taken one degree of freedom from the noise for each of its weights, and one for the frequency.
  const noise = Math.sqrt(
    2 *
      (top < Math.PI
        ? dot(spurs, spurs) * left.powerPerBin
        : dot(rest, rest) / Math.max(1, length - weights.length - 1)),
  );
  const distortion = Math.hypot(...overtones);
  const sinad = toDecibels(amplitude / Math.hypot(noise, distortion));
  return {
    frequency: (angle * rate) / (2 * Math.PI),
    amplitude,
    snr: toDecibels(amplitude / noise),
    sinad,
    thd: toDecibels(distortion / amplitude),
    sfdr: toDecibels(
      amplitude /
        Math.max(
          spurs.reduce((a, b) => Math.max(a, b)),
          ...overtones,
        ),
    ),
    enob: (sinad + toDecibels((options.fullScale ?? amplitude) / amplitude / Math.sqrt(1.5))) / toDecibels(2),
  };
}
