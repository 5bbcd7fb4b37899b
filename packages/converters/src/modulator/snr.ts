// SNR against input level, by simulation.
//
// The output is the input plus the NTF times the quantiser's error. That error's spectrum is nearly flat, so it is
// the one that is measured, and the NTF is applied afterwards. The output's own spectrum spans hundreds of decibels
// at high orders, and a window's leakage would hide the band.
import { createFft, fftSize, responseAtAngle } from "@splinewire/core-filters";
import { type Complex, complex, fromDecibels, toDecibels } from "@splinewire/signal";
import { chainOf } from "./chain.ts";
import type { Loop } from "./loop.ts";
import type { Specification } from "./options.ts";
import { FADE_CLOCKS, simulateDiscrete, testTone } from "./simulate.ts";

export interface Sweep {
  readonly snr: readonly { readonly inputDb: number; readonly snrDb: number }[];
  readonly peakSnrDb: number;
  readonly stableLimit: number;
}

/** In dBFS. Half scale is among them. */
const INPUT_LEVELS = [
  -120,
  -100,
  -80,
  -60,
  -40,
  -30,
  -20,
  -15,
  -12,
  -10,
  -8,
  toDecibels(0.5),
  -5,
  -4,
  -3,
  -2,
  -1,
  -0.5,
  0,
];
const LIMIT_RESOLUTION_DB = 0.1;
/** The clocks of a run that needs no spectrum. */
export const SHORT_RUN = 2 ** 14;

/** Long enough for 512 bins in the band where that is quick, and otherwise for 32, or 16 at the highest ratios. */
export const recordLength = ({ osr }: Specification): number =>
  Math.min(2 ** 20, fftSize(Math.max(2 ** 14, Math.min(2 ** 16, 1024 * osr), 64 * osr)));

/** Halfway from the band's centre to its upper edge, in radians per clock. */
export const toneAngle = ({ band: [low, high], center }: Specification): number =>
  low + (center > 0 ? 0.75 : 0.5) * (high - low);

/** Near the band's centre. Such a tone dwells at its peaks, and so upsets the loop at a lower level than any other. */
export function slowAngle(specification: Specification): number {
  const middle = (2 * Math.PI * specification.center) / specification.rate;
  return Math.min(middle + (4 * Math.PI) / SHORT_RUN, toneAngle(specification));
}

/** Whether the loop keeps control of a small tone. It is quick, since the run is short whatever the ratio. */
export function isStableWhenQuiet(loop: Loop): boolean {
  const { specification } = loop;
  const tone = testTone(toneAngle(specification), SHORT_RUN);
  return (
    simulateDiscrete(chainOf(loop, "crfb"), specification.levels, tone, fromDecibels(INPUT_LEVELS[0])) !==
    undefined
  );
}

/** Makes the function that gives the SNR at an amplitude: nothing if the loop runs away, and NaN if the tone is lost. */
function snrMeter(loop: Loop): (amplitude: number) => number | undefined {
  const { specification, filters, meanSquare } = loop;
  const { band, levels, osr } = specification;
  const length = recordLength(specification);
  const binWidth = (2 * Math.PI) / length;
  // In an odd bin, the tone never repeats a sample.
  const toneBin = 2 * Math.floor(toneAngle(specification) / binWidth / 2) + 1;
  const tone = testTone(toneBin * binWidth, length);
  const slowTone = testTone(slowAngle(specification), SHORT_RUN);
  const noiseBins: { bin: number; weight: number }[] = [];
  for (let bin = Math.ceil(band[0] / binWidth); bin <= band[1] / binWidth; bin++) {
    if (Math.abs(bin - toneBin) > 1)
      noiseBins.push({ bin, weight: complex.abs(responseAtAngle(filters.ntf, bin * binWidth)) ** 2 });
  }
  const totalWeight = noiseBins.reduce((sum, { weight }) => sum + weight, 0);
  const ntfAtTone = responseAtAngle(filters.ntf, toneBin * binWidth);
  const chain = chainOf(loop, "crfb");
  const errors = new Float64Array(tone.length);
  const fft = createFft(length);

  return (amplitude) => {
    if (!simulateDiscrete(chain, levels, slowTone, amplitude)) return undefined;
    if (!simulateDiscrete(chain, levels, tone, amplitude, errors)) return undefined;
    const spectrum = fft.forward(errors.subarray(FADE_CLOCKS));
    const at = (bin: number): Complex => [spectrum.at(2 * bin) ?? 0, spectrum.at(2 * bin + 1) ?? 0];
    // The Hann window, as a sum of three bins. It passes a tone as it is, and 1.5 times the power of noise.
    const windowed = (bin: number): Complex =>
      complex.sub(at(bin), complex.scale(complex.add(at(bin - 1), at(bin + 1)), 0.5));
    const weighted = noiseBins.reduce(
      (sum, { bin, weight }) => sum + weight * complex.abs(windowed(bin)) ** 2,
      0,
    );
    const errorPower = weighted / totalWeight / (1.5 * length);
    const errorAtTone = complex.scale(complex.mul(ntfAtTone, windowed(toneBin)), 2 / length);
    const signal = complex.abs(complex.add([0, -amplitude], errorAtTone));
    // A tone too small to disturb an idle pattern leaves neither signal nor noise in the band.
    if (signal < amplitude / 4) return Number.NaN;
    // One that only flips the pattern comes out larger than it went in, and the excess is not signal.
    return toDecibels(Math.min(signal, amplitude) / Math.sqrt((2 * errorPower * meanSquare) / osr));
  };
}

/** Raises the level until the loop runs away, and then bisects the last step. */
export function sweepLevels(loop: Loop): Sweep {
  const points: { inputDb: number; snrDb: number }[] = [];
  let stable = -Infinity;
  if (isStableWhenQuiet(loop)) {
    const measure = snrMeter(loop);
    const survives = (inputDb: number): boolean => {
      const snrDb = measure(fromDecibels(inputDb));
      if (snrDb === undefined) return false;
      if (Number.isFinite(snrDb)) points.push({ inputDb, snrDb });
      stable = inputDb;
      return true;
    };
    let unstable = INPUT_LEVELS.find((level) => !survives(level)) ?? stable;
    while (stable > -Infinity && unstable - stable > LIMIT_RESOLUTION_DB) {
      const middle = (stable + unstable) / 2;
      if (!survives(middle)) unstable = middle;
    }
  }
  return {
    snr: points.filter(({ snrDb }) => snrDb > 0),
    peakSnrDb: Math.max(...points.map(({ snrDb }) => snrDb)),
    stableLimit: fromDecibels(stable),
  };
}
