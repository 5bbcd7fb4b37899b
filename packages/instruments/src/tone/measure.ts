import {
  channelIndex,
  checkInteger,
  checkPositive,
  checkSamples,
  formatQuantity,
  type SampledSignal,
  SplinewireError,
  toDecibels,
  trimToSpan,
} from "@splinewire/signal";
import { aliasOf } from "../trace.ts";
import { findTone, hertz, inBand } from "./find.ts";
import { dot, fit, refinedAngle, spectrumOf, steepTaper, wavesAt } from "./fit.ts";
import { worstSpur } from "./spurs.ts";

export interface ToneOptions {
  /** The tone to measure, in hertz, to within 2%. One above half the rate is found at its alias. By default, the strongest. */
  readonly frequency?: number;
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
  readonly warnings: readonly string[];
}

const LEAST_SAMPLES = 32;
const MOST_SAMPLES = 2 ** 20;
/** A line within this factor of the strongest could well be the tone that was meant. */
const RIVAL = 10;

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

/** Fits a tone and its harmonics, and measures what is left. */
export function measureTone(source: SampledSignal, options: ToneOptions = {}): ToneFigures {
  const signal = trimToSpan(source);
  const { rate } = signal;
  const { frequency, harmonics = 6, band = rate / 2, trim = 0, channel = 0 } = options;
  checkSamples(signal);
  checkInteger("The highest harmonic", harmonics, 1, 50);
  checkPositive("The band", band);
  checkPositive("The tone's frequency", frequency ?? 1);
  checkPositive("The full scale", options.fullScale ?? 1);
  if (!(trim >= 0 && trim < 0.5)) refuse(`The trimmed fraction must be from 0 to below 0.5, not ${trim}.`);
  const all = signal.channels[channelIndex(signal.channelNames, channel)];
  const trimmed = Math.round(trim * all.length);
  const skipped = Math.max(trimmed, Math.ceil((all.length - MOST_SAMPLES) / 2));
  const samples = all.subarray(skipped, all.length - skipped);
  const { length } = samples;
  if (length < LEAST_SAMPLES || samples.every((value) => value === samples[0]))
    refuse(`A tone meter needs a tone, in at least ${LEAST_SAMPLES} samples.`);

  const ones = samples.map(() => 1);
  const [top, resolution] = [2 * Math.PI * Math.min(0.5, band / rate), (2 * Math.PI) / length];
  const bandTaper = top < Math.PI ? steepTaper(length) : undefined;
  // A tone is named because other lines are strong, and a plain fit would let them leak into it and its harmonics.
  const taper = bandTaper ?? (frequency === undefined ? undefined : steepTaper(length));
  const { amplitudes } = spectrumOf(fit(samples, [ones], taper).rest, taper);
  const angle = refinedAngle(samples, findTone(amplitudes, { rate, top, resolution, frequency }), taper);

  // Harmonics fold about half the rate. One that lands on another line cannot be told from it.
  const fold = (multiple: number): number => aliasOf(multiple * angle, 2 * Math.PI);
  const multiples = [1];
  for (let multiple = 2; multiple <= harmonics; multiple++) {
    const isApart = [0, ...multiples].every((other) => Math.abs(fold(other) - fold(multiple)) > resolution);
    if (isApart && fold(multiple) <= top) multiples.push(multiple);
  }

  const columns = multiples.flatMap((multiple) => wavesAt(multiple * angle, length));
  const { weights, rest } = fit(samples, [...columns, ones], taper);
  const sizes = multiples.map((multiple, k) => {
    const [a, b] = weights.slice(2 * k);
    if (k === 0 || Math.PI - fold(multiple) > resolution) return Math.hypot(a, b);
    // At half the rate one of the two waves vanishes and its weight means nothing, so the line's power is taken.
    const wave = columns[2 * k].map((value, n) => a * value + b * columns[2 * k + 1][n]);
    return Math.sqrt((2 * dot(wave, wave)) / length);
  });
  const [amplitude, ...overtones] = sizes;
  const left = spectrumOf(rest, bandTaper);
  const spurs = inBand(left.amplitudes, top);
  // A plain fit takes one degree of freedom from the noise for each of its weights, and one for the frequency.
  // A tapered one puts about as much back, by its own error.
  const freedom = taper ? length : Math.max(1, length - weights.length - 1);
  const noise = Math.sqrt(
    2 * (top < Math.PI ? dot(spurs, spurs) * left.powerPerBin : dot(rest, rest) / freedom),
  );
  const distortion = Math.hypot(...overtones);
  const sinad = toDecibels(amplitude / Math.hypot(noise, distortion));
  const spur = worstSpur(rest, left.amplitudes, spurs.length);

  const warnings: string[] = [];
  if (skipped > trimmed) {
    const [read, whole] = [length, all.length].map((count) => formatQuantity(count / rate, "s", 3));
    warnings.push(
      `Only the middle ${read} of ${whole} was measured, since the meter takes at most ${MOST_SAMPLES} samples. Measure the rest in shorter records.`,
    );
  }
  if (frequency === undefined && RIVAL * spur.amplitude > amplitude) {
    const below = formatQuantity(toDecibels(amplitude / spur.amplitude), "dB", 2);
    warnings.push(
      `The strongest line, at ${hertz(angle, rate)}, was taken for the tone, but one at ${hertz(spur.angle, rate)} is only ${below} below it. Give the tone's frequency.`,
    );
  }
  return {
    frequency: (angle * rate) / (2 * Math.PI),
    amplitude,
    snr: toDecibels(amplitude / noise),
    sinad,
    thd: toDecibels(distortion / amplitude),
    sfdr: toDecibels(amplitude / Math.max(spur.amplitude, ...overtones)),
    enob: (sinad + toDecibels((options.fullScale ?? amplitude) / amplitude / Math.sqrt(1.5))) / toDecibels(2),
    warnings,
  };
}
