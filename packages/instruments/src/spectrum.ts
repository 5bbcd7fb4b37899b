import { chebyshev2, createFft } from "@splinewire/core-filters";
import { analogFilter, sample } from "@splinewire/esplines";
import {
  channelIndex,
  checkInteger,
  checkSamples,
  type Plot,
  type PlotView,
  type Range,
  toDecibels,
  trimToSpan,
} from "@splinewire/signal";
import { detailRate } from "./probe.ts";
import { type Labelled, type Signal, spanOfSignal } from "./trace.ts";

export interface SpectrumOptions {
  /** The FFT's length, a power of two. */
  readonly size?: number;
  /** The highest frequency of an analog signal's spectrum, in hertz. By default twice its knot rate. */
  readonly bandwidth?: number;
  readonly channel?: number | string;
}

const MAX_SEGMENTS = 64;
const FLOOR_DB = -200;
/** The four-term Blackman–Harris window, whose side lobes are 92 dB down. */
const WINDOW_TERMS = [0.35875, -0.48829, 0.14128, -0.01168];

export const blackmanHarris = (length: number): Float64Array =>
  Float64Array.from({ length }, (_, n) =>
    WINDOW_TERMS.reduce((sum, weight, k) => sum + weight * Math.cos((2 * Math.PI * k * n) / length), 0),
  );

function segmentReader(
  signal: Signal,
  options: SpectrumOptions,
): { rate: number; oversampling: number; total: number; read(first: number, length: number): Float64Array } {
  const channel =
    signal.channelNames.length > 1 ? channelIndex(signal.channelNames, options.channel ?? 0) : 0;
  if (signal.kind === "sampled") {
    checkSamples(signal);
    const samples = trimToSpan(signal).channels[channel];
    return {
      rate: signal.rate,
      oversampling: 1,
      total: samples.length,
      read: (first, length) => samples.subarray(first, first + length),
    };
  }
  const { start, duration } = spanOfSignal(signal);
  const { bandwidth = Math.max(detailRate(signal), 256 / duration) / 2 } = options;
  // As in a real analyser, what would fold into the band is filtered out first. This is flat to 1e-6 dB within it.
  const limited = analogFilter(signal, chebyshev2({ order: 15, cutoff: 3 * bandwidth, attenuation: 160 }));
  const rate = 4 * bandwidth;
  return {
    rate,
    oversampling: 2,
    total: Math.ceil(duration * rate),
    read: (first, length) => sample(limited, { rate, start: start + first / rate, length }).channels[channel],
  };
}

/** Welch's average over up to 64 segments spread through the signal. A sine on a bin reads its amplitude. */
export function amplitudeSpectrum(
  signal: Signal,
  options: SpectrumOptions = {},
): { frequencies: Float64Array; amplitudes: Float64Array } {
  const { rate, oversampling, total, read } = segmentReader(signal, options);
  const size = oversampling * (options.size ?? 4096);
  const fft = createFft(size);
  checkInteger("The number of samples in a spectrum", total, 2, Number.MAX_SAFE_INTEGER);
  const length = Math.min(size, total);
  const window = blackmanHarris(length);
  const area = window.reduce((a, b) => a + b);

  const segments = Math.min(MAX_SEGMENTS, 1 + Math.ceil((2 * (total - length)) / length));
  const power = new Float64Array(size / oversampling / 2 + 1);
  for (let segment = 0; segment < segments; segment++) {
    const first = Math.round(((total - length) * segment) / Math.max(1, segments - 1));
    const bins = fft.forward(read(first, length).map((value, n) => value * window[n]));
    for (let k = 0; k < power.length; k++) power[k] += bins[2 * k] ** 2 + bins[2 * k + 1] ** 2;
  }
  return {
    frequencies: power.map((_, k) => (k * rate) / size),
    amplitudes: power.map(
      (value, k) => ((k === 0 || k === size / 2 ? 1 : 2) * Math.sqrt(value / segments)) / area,
    ),
  };
}

export function spectrumPlot(
  traces: readonly Labelled<Signal>[],
  view: PlotView,
  options: SpectrumOptions = {},
): Plot {
  const spectra = traces.map(({ label, value }) => ({ label, ...amplitudeSpectrum(value, options) }));
  const top = Math.max(...spectra.map(({ frequencies }) => frequencies[frequencies.length - 1]));
  const range: Range = typeof view.range === "object" ? view.range : [0, top];
  return {
    x: { label: "Frequency", unit: "Hz", range },
    y: { label: "Amplitude", unit: "dB" },
    series: spectra.map(({ label, frequencies, amplitudes }) => ({
      label,
      style: "line",
      x: frequencies,
      y: amplitudes.map((amplitude) => Math.max(FLOOR_DB, toDecibels(amplitude))),
    })),
  };
}
