import { arraySource } from "@splinewire/compute";
import { checkInteger } from "@splinewire/signal";
import { createSpectralFilter, spectrumOf } from "./spectral.ts";

const MAX_TAPS = 2 ** 21;

/**
 * Gives the outputs for which every tap falls on the input: `input.length - taps + 1` for each branch. The
 * branches' outputs are interleaved, as in a polyphase interpolator.
 * @internal
 */
export type Convolver = (input: Float64Array) => Float64Array;

/**
 * Prepares FFT convolution with one to ten polyphase branches. Shorter ones are padded to the longest.
 * `single` works in single precision. If it `reuses`, each result is valid only until the next.
 * @internal
 */
export function createConvolver(
  branches: readonly ArrayLike<number>[],
  { single = false, reuses = false } = {},
): Convolver {
  const length = Math.max(...branches.map((taps) => taps.length));
  const phases = branches.length;
  checkInteger("The number of branches", phases, 1, 10);
  checkInteger("The number of taps", length, 1, MAX_TAPS);
  let size = 64;
  while (size < (length < 2 ** 16 ? 4 : 2) * length) size *= 2;
  const hop = size - length + 1;
  // The branches interleaved into one filter, and rotated so that a block's valid outputs come first.
  const joined = new Float64Array(phases * size);
  branches.forEach((taps, phase) => {
    for (let k = 0; k < taps.length; k++) joined[phases * ((k + hop) % size) + phase] = taps[k] / phases;
  });
  const filter = createSpectralFilter({
    input: { size, hop },
    output: { size: phases * size, hop: phases * hop },
    gains: spectrumOf(joined, joined.length),
    single,
  });
  const newOutput = arraySource(Float64Array, reuses);
  return (input) => {
    const output = newOutput(phases * Math.max(0, input.length - length + 1));
    filter(input, 0, output);
    return output;
  };
}
