// Least squares and spectra of one whole record, for the tone meter.
import { createFft, fftSize } from "@splinewire/core-filters";
import { Matrix, solve } from "ml-matrix";
import { windowOf } from "../spectrum/windows.ts";

const PADDING = 4;
/** Sines are built from those of a block's start and of the places within a block. */
const BLOCK = 256;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n] * b[n];
  return sum;
}

/** The least-squares weights of some columns, and the residual. A taper weights the samples. */
export function leastSquares(
  samples: Float64Array,
  columns: readonly Float64Array[],
  taper?: Float64Array,
): { weights: number[]; residual: Float64Array } {
  const weighted = new Float64Array(taper?.length ?? 0);
  const normalMatrix = new Matrix(columns.length, columns.length);
  const targets = columns.map((column, i) => {
    if (taper) for (let n = 0; n < weighted.length; n++) weighted[n] = column[n] * taper[n];
    const own = taper ? weighted : column;
    for (let j = 0; j <= i; j++) {
      const product = dot(own, columns[j]);
      normalMatrix.set(i, j, product).set(j, i, product);
    }
    return dot(own, samples);
  });
  const weights = solve(normalMatrix, Matrix.columnVector(targets), true).to1DArray();
  const residual = samples.slice();
  columns.forEach((column, k) => {
    for (let n = 0; n < residual.length; n++) residual[n] -= weights[k] * column[n];
  });
  return { weights, residual };
}

/** A sin⁶ window. Its side lobes fall by 42 dB an octave, so even strong lines outside a band do not leak into it. */
export const steepTaper = (length: number): Float64Array =>
  Float64Array.from({ length }, (_, n) => Math.sin((Math.PI * (n + 0.5)) / length) ** 6);

/**
 * Amplitudes under a window, zero-padded to keep the scalloping loss under 0.06 dB. `powerPerBin` turns a sum
 * of their squares into a power.
 */
export function spectrumOf(
  samples: Float64Array,
  window: Float64Array = windowOf("blackman-harris", samples.length),
): { amplitudes: Float64Array; powerPerBin: number } {
  const size = fftSize(PADDING * samples.length);
  const part = size / PADDING;
  const { forward } = createFft(part);
  const windowSum = window.reduce((a, b) => a + b);
  const amplitudes = new Float64Array(size / 2 + 1);
  // Every fourth bin is a short transform of the samples moved down by part of a bin, which takes far less memory.
  for (let offset = 0; offset <= PADDING / 2; offset++) {
    const [real, imaginary] = cosineAndSine((-2 * Math.PI * offset) / size, samples.length).map((wave) => {
      for (let n = 0; n < wave.length; n++) wave[n] *= samples[n] * window[n];
      return forward(wave).slice(0, part + 2);
    });
    for (let k = 0; k <= part / 2; k++) {
      const [a, b, c, d] = [real[2 * k], real[2 * k + 1], imaginary[2 * k], imaginary[2 * k + 1]];
      const [above, below] = [PADDING * k + offset, PADDING * k - offset];
      if (above <= size / 2) amplitudes[above] = (2 * Math.hypot(a - d, b + c)) / windowSum;
      if (below >= 0) amplitudes[below] = (2 * Math.hypot(a + d, b - c)) / windowSum;
    }
  }
  return { amplitudes, powerPerBin: windowSum ** 2 / (2 * size * dot(window, window)) };
}

/** A cosine and a sine of this many radians per sample, with time counted from the record's middle. */
export function cosineAndSine(omega: number, length: number): Float64Array[] {
  const [cosines, sines] = [Math.cos, Math.sin].map((wave) =>
    new Float64Array(BLOCK).map((_, n) => wave(omega * n)),
  );
  const [cosine, sine] = [new Float64Array(length), new Float64Array(length)];
  for (let first = 0; first < length; first += BLOCK) {
    const angle = omega * (first - (length - 1) / 2);
    const [re, im] = [Math.cos(angle), Math.sin(angle)];
    for (let n = 0; n < Math.min(BLOCK, length - first); n++) {
      cosine[first + n] = re * cosines[n] - im * sines[n];
      sine[first + n] = re * sines[n] + im * cosines[n];
    }
  }
  return [cosine, sine];
}

/**
 * The frequency near `guess` whose sine fits best, by Gauss–Newton steps of at most one bin. This is the
 * four-parameter sine fit of IEEE Std 1241, "Terminology and Test Methods for Analog-to-Digital Converters",
 * 2000.
 */
export function refineFrequency(samples: Float64Array, guess: number, taper?: Float64Array): number {
  const { length } = samples;
  const ones = samples.map(() => 1);
  const binWidth = (2 * Math.PI) / length;
  let omega = guess;
  for (let round = 0; round < 8; round++) {
    const [cosine, sine] = cosineAndSine(omega, length);
    const [a, b] = leastSquares(samples, [cosine, sine, ones], taper).weights;
    const scale = length * Math.hypot(a, b);
    const slope = cosine.map((value, n) => ((b * value - a * sine[n]) * (n - (length - 1) / 2)) / scale);
    const step = leastSquares(samples, [slope, cosine, sine, ones], taper).weights[0] / scale;
    omega += Math.max(-binWidth, Math.min(binWidth, step));
    if (Math.abs(step) * length < 1e-13) break;
  }
  return omega;
}
