// A frequency response from a stimulus and what came back: the H1 estimate, Gxy / Gxx. It takes one transform of each whole
// record, which serves sweeps, steps and impulses as well as noise, and averages over narrow bands of its bins.
import { createFft, fftSize } from "@splinewire/core-filters";
import {
  type Complex,
  checkSamples,
  complex,
  formatQuantity,
  type SampledSignal,
  SplinewireError,
  sameRate,
  trimToSpan,
} from "@splinewire/signal";
import type { MeasuredResponse } from "./response.ts";

const MIN_SAMPLES = 256;
const MAX_SAMPLES = 2 ** 23;
/** Of the sample rate. Above it a converter's own filters take over. */
const TOP = 0.45;
/** A band's width: this fraction of its frequency, and at least so many independent bins. */
const BAND = { share: 0.005, bins: 8 };
/** Unrelated records reach this in one band of a hundred, at its narrowest. */
const LEAST_COHERENCE = 0.5;
const TAPER = 0.05;

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

function samplesOf(signal: SampledSignal, role: string): Float64Array {
  if (signal.channels.length !== 1) refuse(`The ${role} has ${signal.channels.length} channels. Choose one.`);
  const [samples] = signal.channels;
  if (samples.length < MIN_SAMPLES || samples.length > MAX_SAMPLES)
    refuse(`The ${role} has ${samples.length} samples, and needs from ${MIN_SAMPLES} to ${MAX_SAMPLES}.`);
  checkSamples(signal);
  return samples.some((value) => value !== samples[0]) ? samples : refuse(`The ${role} never changes.`);
}

/** Differences remove offsets, and make an impulse of a step, so that it ends at rest. */
function differencesOf(stimulus: Float64Array, response: Float64Array): Float64Array[] {
  // Before a pulse that opens its record, both rested where they end.
  const opensOnPulse =
    stimulus.subarray(8).every((value) => value === stimulus[8]) && stimulus[0] !== stimulus[1];
  return [stimulus, response].map((samples) =>
    samples.map((value, n) => value - samples[n > 0 ? n - 1 : opensOnPulse ? samples.length - 1 : 0]),
  );
}

/** The lag at which the records are most alike. Half of their colour is taken out, so that a resonance does not blur it. */
function lagBetween(x: Float64Array, y: Float64Array): number {
  const size = fftSize(x.length + y.length);
  const fft = createFft(size);
  const [a, b] = [fft.forward(x), fft.forward(y)];
  for (let k = 0; k < a.length; k += 2) {
    const [re, im] = [b[k] * a[k] + b[k + 1] * a[k + 1], b[k + 1] * a[k] - b[k] * a[k + 1]];
    const scale = (re * re + im * im) ** 0.25 || 1;
    a[k] = re / scale;
    a[k + 1] = im / scale;
  }
  const likeness = fft.inverse(a).map(Math.abs);
  // A periodic stimulus is nearly as alike a period later, so the nearest such peak wins.
  const lagAt = (index: number): number => (index < y.length ? index : index - size);
  const merit = (index: number): number => likeness[index] * (1 - Math.abs(lagAt(index)) / size);
  return lagAt(likeness.reduce((best, _, index) => (merit(index) > merit(best) ? index : best), 0));
}

const energyOf = (samples: Float64Array): number => samples.reduce((sum, value) => sum + value * value, 0);

/** Whether nearly all of its energy is in a fifth of the record, as a step's or an impulse's is. */
function isTransient(x: Float64Array): boolean {
  const tenth = Math.ceil(x.length / 10);
  const parts = Array.from({ length: 10 }, (_, k) => energyOf(x.subarray(k * tenth, (k + 1) * tenth)));
  const total = parts.reduce((a, b) => a + b);
  return parts.some((part, k) => part + (parts[k + 1] ?? 0) > 0.99 * total);
}

/** Where a stimulus runs past an end of the record, fades both records there. */
function taperEnds(x: Float64Array, y: Float64Array): void {
  const width = Math.floor(TAPER * x.length);
  const power = energyOf(x) / x.length;
  const runsOn = [x.subarray(0, 16), x.subarray(-16)].map((end) => energyOf(end) / 16 > 1e-3 * power);
  for (let n = 0; n < width; n++)
    for (const [side, at] of [n, x.length - 1 - n].entries())
      if (runsOn[side])
        for (const record of [x, y]) record[at] *= Math.sin((Math.PI * (n + 0.5)) / (2 * width)) ** 2;
}

interface Band {
  /** In bins: the centre of the stimulus's power. */
  readonly centre: number;
  /** The stimulus's, as it was before its differences were taken. */
  readonly power: number;
  readonly value: Complex;
  readonly coherence: number;
}

function bandsOf(x: Float64Array, y: Float64Array, size: number): Band[] {
  const fft = createFft(size);
  const [a, b] = [fft.forward(x), fft.forward(y)];
  const bands: Band[] = [];
  const least = Math.ceil((BAND.bins * size) / x.length);
  for (
    let first = 1, end = 1 + least;
    end <= TOP * size;
    [first, end] = [end, end + Math.max(least, Math.floor(BAND.share * end))]
  ) {
    let [xx, yy, re, im, moment] = [0, 0, 0, 0, 0];
    for (let k = 2 * first; k < 2 * end; k += 2) {
      const power = a[k] ** 2 + a[k + 1] ** 2;
      xx += power;
      moment += (power * k) / 2;
      yy += b[k] ** 2 + b[k + 1] ** 2;
      re += b[k] * a[k] + b[k + 1] * a[k + 1];
      im += b[k + 1] * a[k] - b[k] * a[k + 1];
    }
    const centre = moment / xx;
    const power = xx / (end - first) / Math.sin((Math.PI * centre) / size) ** 2;
    if (xx > 0)
      bands.push({
        centre,
        power,
        value: [re / xx, im / xx],
        coherence: Math.min(1, (re * re + im * im) / (xx * yy)),
      });
  }
  return bands;
}

/**
 * The frequency response between two recordings of one channel each, at one rate, with its coherence. The stimulus may be noise, a
 * sweep, a step or an impulse, and the response may lag it by any time. Bands in which the stimulus has no power, or the coherence
 * is below 0.5, are left out. Each record may have from 256 to 2²³ samples.
 */
export function estimateResponse(stimulus: SampledSignal, response: SampledSignal): MeasuredResponse {
  const { rate } = stimulus;
  if (!sameRate(rate, response.rate))
    throw new SplinewireError(
      "rate-mismatch",
      `The stimulus is at ${formatQuantity(rate, "Hz", 12)} and the response at ${formatQuantity(response.rate, "Hz", 12)}. Resample one of them.`,
    );
  const [given, taken] = [stimulus, response].map(trimToSpan);
  const [input, output] = differencesOf(samplesOf(given, "stimulus"), samplesOf(taken, "response"));
  const lag = lagBetween(input, output);
  // A transient starts from rest, so it can be padded to keep the start of its response. It needs no window either.
  const fromRest = isTransient(input);
  const lead = fromRest ? Math.max(0, lag) : 0;
  const [from, to] = [Math.max(0, -lag) - lead, Math.min(input.length, output.length - lag)];
  if (to - from < MIN_SAMPLES)
    refuse("The recordings hardly overlap, so the response does not seem to come from this stimulus.");
  const x = new Float64Array(to - from);
  x.set(input.subarray(from + lead, to), lead);
  const y = output.slice(from + lag, to + lag);
  if (!fromRest) taperEnds(x, y);
  const size = fftSize(x.length);
  const all = bandsOf(x, y, size);
  // What leaks from a tone into the next bands is coherent too, but belongs to the tone's frequency.
  const strongest = all.reduce((most, { power, centre }) => Math.max(most, power * centre), 0);
  const isDriven = ({ power, centre }: Band, k: number): boolean =>
    power * centre > 1e-6 * strongest &&
    all
      .slice(Math.max(1, k - 20), k + 21)
      .every((other) => power * centre > 0.01 * other.power * other.centre);
  // The lowest band is too wide for its frequency to mean anything.
  const bands = all.filter((band, k) => k > 0 && band.coherence >= LEAST_COHERENCE && isDriven(band, k));
  if (bands.length < Math.max(4, 0.05 * all.filter(isDriven).length))
    refuse(
      "The recordings are coherent at too few frequencies. Check that the response comes from this stimulus, and use noise or a sweep.",
    );
  const latency = lag / rate + taken.start - given.start;
  const frequencies = Float64Array.from(bands, ({ centre }) => (centre * rate) / size);
  return {
    frequencies,
    gains: Float64Array.from(bands, ({ value }) => complex.abs(value)),
    phases: frequencies.map(
      (frequency, k) => complex.arg(bands[k].value) - 2 * Math.PI * frequency * latency,
    ),
    coherence: Float64Array.from(bands, ({ coherence }) => coherence),
    latency,
  };
}
