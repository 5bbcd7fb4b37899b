// Puts a modulator into whole numbers. Its last bits follow from the noise that each would add in the band. Its ranges, its
// headroom and its SNR come from running it.
import { createFft, fftSize, responseAtAngle } from "@splinewire/core-filters";
import { checkInteger, complex, SplinewireError, toDecibels } from "@splinewire/signal";
import { bitLength } from "../fixed/circuit.ts";
import type { Integrator, ModulatorBlock, ShiftedTerm, Word } from "./blocks.ts";
import type { Modulator } from "./converter.ts";
import { checkNtf, type Digit, type LoopStage, loopFilterOf } from "./loop-filter.ts";
import { runModulator } from "./modulator-model.ts";
import { sumOf } from "./stages.ts";

/** Doubles hold the model's sums exactly up to here. */
const WIDEST = 50;
/** Of the quantiser's noise in the band: what all the integrators' rounding may add. */
const NOISE_SHARE = 0.02;
/** In dB: what rounding the gains may cost. */
const ALLOWED_LOSS = 1;
/** A full-scale tone must be this far within the stable limit. */
const STABLE_MARGIN = 1.05;
const MOST_HEADROOM = 8;

export interface QuantizedModulator {
  readonly block: ModulatorBlock;
  readonly headroomBits: number;
  /** For a full-scale tone at the input, in the band, in dB. */
  readonly snr: number;
}

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

/** In radians per sample. */
function bandOf({ ntf, osr = 64, center = 0 }: Modulator): [low: number, high: number] {
  if (!(osr >= 1.5 && osr <= 32768)) refuse(`The oversampling ratio must be from 1.5 to 32768, not ${osr}.`);
  const [middle, width] = [(2 * Math.PI * center) / ntf.rate, Math.PI / osr];
  const band: [number, number] = center ? [middle - width / 2, middle + width / 2] : [0, width];
  const isInside = (angle: number): boolean =>
    angle >= band[0] - 0.01 * width && angle <= band[1] + 0.01 * width;
  if (
    !(band[0] >= 0 && band[1] <= Math.PI && ntf.zeros.every((zero) => isInside(Math.abs(complex.arg(zero)))))
  )
    refuse(
      "The zeros of the noise transfer function are outside the band. Give the oversampling ratio and the centre that it was designed for.",
    );
  return band;
}

/** Where in the band the tone for the SNR lies. Its low harmonics are in the band too. */
const TONE_SHARE = 0.23;

/** The tone's power over that of all else in the band. The window is Hann's, squared. */
function snrOf(output: Float64Array, tone: Float64Array, [low, high]: readonly number[]): number {
  const { length } = output;
  const window = tone.map((_, n) => Math.sin((Math.PI * n) / length) ** 4);
  const bins = createFft(length).forward(output.map((value, n) => (value - tone[n]) * window[n]));
  const toneBin = ((low + TONE_SHARE * (high - low)) * length) / (2 * Math.PI);
  let noise = 0;
  // The lowest bins hold only an offset, and the tone's own only an error of gain.
  for (
    let k = Math.max(3, Math.ceil((low * length) / (2 * Math.PI)));
    k <= (high * length) / (2 * Math.PI);
    k++
  )
    if (Math.abs(k - toneBin) > 3) noise += bins[2 * k] ** 2 + bins[2 * k + 1] ** 2;
  const signal = tone.reduce((sum, value, n) => sum + (value * window[n]) ** 2, 0);
  return toDecibels(Math.sqrt((signal * length) / (2 * noise)));
}

/** `precision` is the last bit of the converter's own input. With `headroom` given, a full-scale tone need not be stable. */
export function quantizeModulator(
  modulator: Modulator,
  input: Word,
  precision: number,
  headroom?: number,
): QuantizedModulator {
  const { ntf, levels = 2 } = modulator;
  checkNtf(ntf);
  checkInteger("The number of levels", levels, 2, 65536);
  const band = bandOf(modulator);
  const width = band[1] - band[0];
  const angles = Array.from({ length: 64 }, (_, k) => band[0] + ((k + 0.5) * width) / 64);
  const meanSquare = (gain: (angle: number) => number): number =>
    sumOf(angles.map((angle) => gain(angle) ** 2)) / angles.length;
  // The quantiser's step is 2. Nor need the integrators be far finer than the input.
  const noise = Math.max(
    meanSquare((angle) => complex.abs(responseAtAngle(ntf, angle))) / 3,
    (precision * (levels - 1) * 2 ** -MOST_HEADROOM) ** 2 / 12,
  );
  const length = Math.min(2 ** 20, fftSize(Math.max(2 ** 14, (512 * Math.PI) / width)));
  const toneAt = (share: number, amplitude: number, count: number): Float64Array =>
    Float64Array.from({ length: count }, (_, n) => {
      // A sudden start could upset a loop that a steady tone does not.
      const rise = Math.min(1, (64 * n) / count);
      return Math.round((amplitude * rise * Math.sin((band[0] + share * width) * n)) / 2 ** input.exponent);
    });

  function blockOf(
    loop: readonly LoopStage[],
    headroomBits: number,
    peaks?: readonly number[],
  ): ModulatorBlock {
    const bound =
      input.bound * BigInt(levels - 1) + (BigInt(levels - 1) << BigInt(headroomBits - input.exponent));
    const error = { bits: bitLength(bound) + 1, exponent: input.exponent - headroomBits };
    const exponents = loop.map(({ a, g = [], noiseGain }) => {
      const allowed = (NOISE_SHARE * noise) / loop.length / meanSquare(noiseGain) / (a.length + g.length + 1);
      return Math.min(Math.floor(Math.log2(12 * allowed) / 2), (a[0]?.power ?? 0) - 6);
    });
    const integrators = loop.map(({ a, g = [], isSecond }, k): Integrator => {
      const termsOn = (
        source: ShiftedTerm["source"],
        digits: readonly Digit[],
        factor: 1 | -1 = 1,
      ): ShiftedTerm[] =>
        digits.map(({ sign, power }) => ({
          source,
          sign: (sign * factor) as 1 | -1,
          shift: power + (source === "error" ? error.exponent : exponents[source]) - exponents[k],
        }));
      const terms = [
        ...(k > 0 ? termsOn(k - 1, [{ sign: 1, power: 0 }]) : []),
        ...termsOn(k + 1, g, -1),
        ...termsOn("error", a),
      ];
      return {
        bits: peaks ? Math.ceil(Math.log2(1.3 * peaks[k] + 1)) + 1 : WIDEST,
        exponent: exponents[k],
        terms,
        isSecond,
      };
    });
    return { kind: "modulator", clock: ntf.rate, levels, input, error, integrators };
  }

  /** Each integrator's peak over large and small tones, or nothing if the loop runs away. */
  function peaksOf(block: ModulatorBlock, amplitude: number): number[] | undefined {
    const runs = [
      [0.02, amplitude],
      [0.98, amplitude],
      [0.3, amplitude / 10],
    ].map(([share, size]) => runModulator(block, toneAt(share, size, length / 2)));
    const peaks = block.integrators.map((_, k) => Math.max(...runs.map((run) => run.peaks[k])));
    const last = peaks.length - 1;
    return runs.some(({ overflows }) => overflows > 0) ||
      peaks[last] * 2 ** block.integrators[last].exponent > 64 * levels
      ? undefined
      : peaks;
  }

  function snrFor(block: ModulatorBlock, headroomBits: number, amplitude: number): number {
    const tone = toneAt(TONE_SHARE, amplitude, length + length / 16);
    const settled = (values: Float64Array): Float64Array => values.subarray(length / 16);
    const output = settled(runModulator(block, tone).codes).map((code) => (2 * code) / (levels - 1) - 1);
    return snrOf(
      output,
      settled(tone).map((word) => word * 2 ** (input.exponent - headroomBits)),
      band,
    );
  }

  const exact = loopFilterOf(ntf, width, 1e-9);
  const needed = Array.from({ length: MOST_HEADROOM + 1 }, (_, bits) => bits).find((bits) =>
    peaksOf(blockOf(exact, bits), STABLE_MARGIN),
  );
  if (needed === undefined)
    throw new SplinewireError(
      "unstable-filter",
      `With ${levels} levels the modulator is unstable, or needs words of over ${WIDEST} bits. Check the number of levels, or lower its order or its out-of-band gain.`,
    );
  let headroomBits = headroom ?? needed;
  const amplitude = Math.min(1, 2 ** (headroomBits - needed));
  const idealAt = (bits: number): number => snrFor(blockOf(exact, bits), bits, amplitude);
  let ideal = idealAt(headroomBits);
  // A loop of low order stays bounded long after it has begun to overload.
  while (headroom === undefined && headroomBits < MOST_HEADROOM) {
    const next = idealAt(headroomBits + 1);
    if (!(next > ideal)) break;
    [headroomBits, ideal] = [headroomBits + 1, next];
  }
  for (let tolerance = 2 ** -6; ; tolerance /= 4) {
    const isLast = tolerance < 1e-6;
    const loop = isLast ? exact : loopFilterOf(ntf, width, tolerance);
    const peaks = peaksOf(blockOf(loop, headroomBits), STABLE_MARGIN * amplitude);
    const block = blockOf(loop, headroomBits, peaks);
    if (block.error.bits > WIDEST)
      refuse(
        `The modulator's input would need ${block.error.bits} bits, and the limit is ${WIDEST}. Give it fewer bits or fewer levels.`,
      );
    const snr = snrFor(block, headroomBits, amplitude);
    if (isLast || (peaks && snr > ideal - ALLOWED_LOSS)) return { block, headroomBits, snr };
  }
}
