import { shortStimulus } from "../text/vectors.ts";
import type { Outline, RealizedConverter } from "./realize.ts";

/** Words for the input port, enough for so many samples at the lower rate. */
export function converterStimulus(
  { rate, to, ratio, inputBits }: Outline & { inputBits: number },
  frames: number,
): bigint[] {
  const hold = rate > to ? ratio : 1;
  const [slow, fine] = [shortStimulus(frames, 48), shortStimulus(frames * hold, 16, 1)];
  // Each slow value lasts a whole frame, so that a decimator's output reaches its limits too.
  return fine.map((dither, n) => {
    const value = Number(slow[Math.floor(n / hold)]) / 2 ** 47;
    if (inputBits === 1) return BigInt(value > Math.sin(Number(dither) + n));
    const limit = 2 ** (inputBits - 1);
    return BigInt(
      Math.max(
        -limit,
        Math.min(limit - 1, Math.round(value * limit + (hold > 1 ? (Number(dither) / 2 ** 21) * limit : 0))),
      ),
    );
  });
}

/** The words that the first block sees. */
export const admitted = ({ inputBits }: RealizedConverter, words: readonly bigint[]): bigint[] =>
  words.map((word) => (inputBits === 1 ? 2n * word - 1n : word));

/** Samples at the lower rate that fill every stage, and then exercise it. */
export const framesToTest = ({ timing, rate, to, ratio }: Outline): number =>
  Math.min(600, Math.ceil((2 * timing.groupDelay) / (to > rate ? ratio : 1))) + (ratio > 1 ? 48 : 600);
