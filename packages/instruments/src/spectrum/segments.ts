// Cutting a signal into the segments of a spectrum.

import { chebyshev2 } from "@splinewire/core-filters";
import { analogFilter, sample } from "@splinewire/esplines";
import { mapChannels } from "@splinewire/esplines/internal";
import { type AnalogSignal, channelIndex, sampleCount, trimToSpan } from "@splinewire/signal";
import { detailRate } from "../dense-sampling.ts";
import type { Signal } from "../trace.ts";
import type { SpectrumOptions } from "./options.ts";
import { WINDOWS } from "./windows.ts";

/** An analog signal can call for any number of samples. This many, shared among its terms, take some seconds. */
const DEFAULT_MAX_SAMPLES = 2 ** 25;
/** A record that is too long to read whole will have gaps anyway, so fewer samples are spent on it. */
const MAX_SPARSE_SAMPLES = 2 ** 22;
const MIN_SEGMENTS = 64;
const CHUNK = 2 ** 18;

/** Lengths are in samples at `rate`. */
export interface Segments {
  readonly rate: number;
  /** The FFT's length, and how many of its bins are kept. */
  readonly size: number;
  readonly bins: number;
  /** The record's length, and each segment's. */
  readonly total: number;
  readonly length: number;
  readonly count: number;
  /** The fraction of the record that is in a segment. */
  readonly coverage: number;
}

function samplingOf(
  signal: Signal,
  options: SpectrumOptions,
): { rate: number; total: number; budget: number; sparseBudget: number } {
  if (signal.kind === "sampled")
    return { rate: signal.rate, total: sampleCount(trimToSpan(signal)), budget: Infinity, sparseBudget: 0 };
  const { duration } = signal.span;
  const { bandwidth = Math.max(detailRate(signal), 256 / duration) / 2, maxSamples = DEFAULT_MAX_SAMPLES } =
    options;
  const rate = 4 * bandwidth;
  const terms = Math.max(1, signal.terms.length);
  const sparseBudget = Math.min(maxSamples, MAX_SPARSE_SAMPLES) / terms;
  return { rate, total: Math.ceil(duration * rate), budget: maxSamples / terms, sparseBudget };
}

/** Segments are spread evenly from one end of the record to the other, so none of it is left over. */
export function planSegments(signal: Signal, options: SpectrumOptions): Segments {
  const { size: shown = 4096, window = "blackman-harris", overlap = WINDOWS[window].overlap } = options;
  const { rate, total, budget, sparseBudget } = samplingOf(signal, options);
  // An analog signal is sampled twice as fast as its band needs, and the upper half of the bins is dropped.
  const size = signal.kind === "analog" ? 2 * shown : shown;
  const length = Math.min(size, total);
  const sparse = Math.max(MIN_SEGMENTS, Math.floor(sparseBudget / length));
  const isWhole = total <= Math.max(budget, sparse * length);
  const count = isWhole ? 1 + Math.ceil((total - length) / Math.max(1, length * (1 - overlap))) : sparse;
  const coverage = isWhole ? 1 : (count * length) / total;
  return { rate, size, bins: shown / 2 + 1, total, length, count, coverage };
}

function oneChannel(signal: AnalogSignal, channel: number): AnalogSignal {
  const terms = signal.terms.map((term) => mapChannels(term, [channel]));
  return { ...signal, terms, channelNames: [signal.channelNames[channel]] };
}

/** Gives the segment that starts at a sample. Those of an analog signal must be asked for in order. */
export function segmentReader(
  signal: Signal,
  { rate, total, length, coverage }: Segments,
  channel: number | string = 0,
): (first: number) => Float64Array {
  const index = signal.channelNames.length > 1 ? channelIndex(signal.channelNames, channel) : 0;
  if (signal.kind === "sampled") {
    const samples = trimToSpan(signal).channels[index];
    return (first) => samples.subarray(first, first + length);
  }
  // As in a real analyser, an anti-alias filter comes first. It is flat to 1e-6 dB over the bins that are kept.
  const antiAlias = chebyshev2({ order: 15, cutoff: 0.75 * rate, attenuation: 160 });
  const bandLimited = analogFilter(oneChannel(signal, index), antiAlias);
  // Overlapping segments come from one longer stretch, so that their samples are computed once.
  const stretch = coverage < 1 ? length : Math.max(CHUNK, 4 * length);
  let offset = 0;
  let samples: Float64Array = new Float64Array(0);
  return (first) => {
    if (first + length > offset + samples.length) {
      const start = signal.span.start + first / rate;
      [samples] = sample(bandLimited, { rate, start, length: Math.min(stretch, total - first) }).channels;
      offset = first;
    }
    return samples.subarray(first - offset, first - offset + length);
  };
}

/** What to tell the user of a spectrum that leaves some of its record out. */
export const coverageWarnings = ({ coverage, count }: Pick<Segments, "coverage" | "count">): string[] =>
  coverage < 1
    ? [
        `The spectrum covers only ${Number((100 * coverage).toPrecision(2))}% of the record, in ${count} evenly spread segments. To cover it all, sample the signal first, or lower the analog bandwidth.`,
      ]
    : [];
