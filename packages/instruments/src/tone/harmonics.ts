// The least-squares fit of a tone and its harmonics. Angles are in radians per sample.
import { aliasOf } from "../trace.ts";
import { dot, fit, refinedAngle, wavesAt } from "./fit.ts";

export interface HarmonicFit {
  readonly angle: number;
  readonly amplitude: number;
  /** The amplitudes of the harmonics that can be told apart. */
  readonly overtones: readonly number[];
  readonly rest: Float64Array;
  /** How many weights were fitted. */
  readonly weights: number;
}

interface Request {
  readonly harmonics: number;
  /** The band's end. */
  readonly top: number;
  readonly taper?: Float64Array;
}

/** In a record of fewer cycles, the harmonics pull a fit of the tone alone off its frequency. */
const FEW_CYCLES = 1000;
const REFITS = 4;

/** Harmonics fold about half the rate. */
export const harmonicAngle = (angle: number, multiple: number): number =>
  aliasOf(multiple * angle, 2 * Math.PI);

export function fitHarmonics(
  samples: Float64Array,
  guess: number,
  { harmonics, top, taper }: Request,
): HarmonicFit {
  const { length } = samples;
  const resolution = (2 * Math.PI) / length;
  let angle = refinedAngle(samples, guess, taper);
  const fold = (multiple: number): number => harmonicAngle(angle, multiple);
  // One that lands on another line cannot be told from it.
  const multiples = [1];
  for (let multiple = 2; multiple <= harmonics; multiple++) {
    const isApart = [0, ...multiples].every((other) => Math.abs(fold(other) - fold(multiple)) > resolution);
    if (isApart && fold(multiple) <= top) multiples.push(multiple);
  }

  const ones = samples.map(() => 1);
  for (let refits = angle < FEW_CYCLES * resolution ? REFITS : 0; ; refits--) {
    const columns = multiples.flatMap((multiple) => wavesAt(multiple * angle, length));
    const { weights, rest } = fit(samples, [...columns, ones], taper);
    const waveOf = (k: number): Float64Array =>
      columns[2 * k].map((value, n) => weights[2 * k] * value + weights[2 * k + 1] * columns[2 * k + 1][n]);
    const better =
      refits > 0
        ? refinedAngle(
            waveOf(0).map((value, n) => value + rest[n]),
            angle,
            taper,
          )
        : angle;
    if (Math.abs(better - angle) * length > 1e-10) {
      angle = better;
      continue;
    }
    const [amplitude, ...overtones] = multiples.map((multiple, k) => {
      if (k === 0 || Math.PI - fold(multiple) > resolution)
        return Math.hypot(weights[2 * k], weights[2 * k + 1]);
      // At half the rate one of the two waves vanishes and its weight means nothing, so the line's power is taken.
      const wave = waveOf(k);
      return Math.sqrt((2 * dot(wave, wave)) / length);
    });
    return { angle, amplitude, overtones, rest, weights: weights.length };
  }
}
