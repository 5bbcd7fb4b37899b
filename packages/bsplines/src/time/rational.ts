import {
  createSpectralFilter,
  isSpectralSize,
  type SpectralFilter,
  spectrumOf,
} from "@splinewire/core-filters";
import { gcd } from "@splinewire/signal/internal";
import { bandLimitingTaps } from "./band-limit.ts";

/** Blocks are this many times the filter's length, or more, so that little of each is overlap. */
const LEAST_BLOCK = 6;
const LARGEST_SIZE = 2 ** 16;

/**
 * A change of rate by overlap-save. Block b reads `size` samples from `b * inputs - groupDelay` on, and gives
 * `outputs`.
 */
export interface OverlapSaveResampler {
  readonly inputs: number;
  readonly outputs: number;
  readonly size: number;
  readonly groupDelay: number;
  /** `first` is the place in `input` where a block's reading starts. */
  readonly run: SpectralFilter;
}

/**
 * Between rates in a simple ratio, as nearly all audio rates are, the low-pass and the interpolation are one
 * step: a block's FFT is filtered, and inverted at another size. Other ratios give `undefined`.
 */
export function rationalResampler(
  from: number,
  to: number,
  single: boolean,
): OverlapSaveResampler | undefined {
  if (!Number.isInteger(from) || !Number.isInteger(to)) return undefined;
  const [down, up] = [from, to].map((rate) => rate / gcd(from, to));
  if (Math.max(down, up) > LARGEST_SIZE / 64 || !isSpectralSize(down * up)) return undefined;
  const taps = bandLimitingTaps(Math.min(1, to / from));
  const half = (taps.length - 1) / 2;
  const overlap = Math.ceil((2 * half + 1) / down);
  const periods = 2 ** Math.ceil(Math.log2(LEAST_BLOCK * overlap));
  if (periods * Math.max(down, up) > LARGEST_SIZE) return undefined;

  const [input, output] = [down, up].map((count) => ({
    size: count * periods,
    hop: count * (periods - overlap),
  }));
  // With the filter reversed about 0, a block's first output is at the input `half` after its start.
  const reversed = new Float64Array(input.size);
  for (let k = 0; k < taps.length; k++) reversed[(input.size - k) % input.size] = taps[k];
  const spectrum = spectrumOf(reversed, input.size);
  const gains = new Float64Array(2 * output.size);
  const bins = Math.ceil(Math.min(input.size, output.size) / 2);
  gains.set(spectrum.subarray(0, 2 * bins));
  gains.set(spectrum.subarray(spectrum.length - 2 * (bins - 1)), gains.length - 2 * (bins - 1));
  return {
    inputs: input.hop,
    outputs: output.hop,
    size: input.size,
    groupDelay: half,
    run: createSpectralFilter({ input, output, gains, single }),
  };
}
