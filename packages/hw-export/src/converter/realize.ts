import { checkChain, interpolates, ratioOf } from "@splinewire/multirate/internal";
import {
  checkInteger,
  checkPositive,
  formatQuantity,
  type RateChain,
  SplinewireError,
  sameRate,
} from "@splinewire/signal";
import { checkWordLengths, type FixedPointOptions } from "../fixed/realize.ts";
import { DEFAULT_PORT_BITS, MAX_PORT_BITS } from "../option-table.ts";
import type { Report } from "../report.ts";
import { TONE_ALLOWANCE } from "../structure/headroom.ts";
import { countOf, headroomLine } from "../text/comments.ts";
import type { Block, Word } from "./blocks.ts";
import { quantizeChain } from "./chain.ts";
import type { Converter, Modulator } from "./converter.ts";
import { quantizeModulator } from "./modulator.ts";
import { groupDelayOf, peakOf, stagesOf, worstCaseOf } from "./stages.ts";

export interface ConverterOptions {
  /** For a chain or a modulator: the input's word length, by default `bits`. With 1 it is a PDM stream, of +1 for 1 and −1 for 0. */
  readonly inputBits?: number;
}

/** What a converter is, whatever its arithmetic. */
export interface Outline {
  readonly chain?: RateChain;
  readonly modulator?: Modulator;
  /** The input's rate and the output's, in hertz. */
  readonly rate: number;
  readonly to: number;
  /** The higher over the lower. */
  readonly ratio: number;
  readonly summary: string;
  /** In samples of the output. */
  readonly timing: Pick<Report, "latency" | "lookAheadError"> & {
    readonly groupDelay: number;
    readonly totalDelay: number;
  };
}

export interface RealizedConverter extends Outline {
  readonly blocks: readonly Block[];
  readonly inputBits: number;
  readonly report: Partial<Report> & Pick<Report, "bits" | "snr" | "headroomBits">;
}

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

const hertz = (rate: number): string => formatQuantity(rate, "Hz", 12);

export function outlineOf(converter: Converter): Outline {
  const [chain, modulator] =
    "ntf" in converter ? [converter.interpolator, converter] : [converter, undefined];
  if (chain) checkChain(chain);
  if (chain?.stages.some(({ taps }) => !taps.some(Boolean)))
    refuse("A stage's gain is zero, so there is nothing to build.");
  const to = modulator?.ntf?.rate ?? (chain?.to as number);
  checkPositive("The modulator's rate", to);
  if (chain && modulator && !(sameRate(chain.to, to) && chain.to >= chain.rate))
    throw new SplinewireError(
      "rate-mismatch",
      `The modulator runs at ${hertz(to)}, and needs an interpolator to that rate. This chain goes from ${hertz(chain.rate)} to ${hertz(chain.to)}.`,
    );
  const rate = chain?.rate ?? to;
  const parts = [
    chain &&
      `${interpolates(chain) ? "an interpolator" : "a decimator"} from ${rate} to ${to} samples a second`,
    modulator &&
      `a delta-sigma modulator of order ${modulator.ntf.zeros?.length} with ${modulator.levels ?? 2} levels${chain ? "" : `, for ${to} samples a second`}`,
  ]
    .filter(Boolean)
    .join(", and then ");
  const groupDelay = chain ? Number((groupDelayOf(stagesOf(chain, 1)) * to).toFixed(6)) : 0;
  return {
    chain,
    modulator,
    rate,
    to,
    ratio: ratioOf({ rate, to }),
    summary: `A${parts.slice(1)}.`,
    timing: { latency: 0, lookAheadError: 0, groupDelay, totalDelay: groupDelay },
  };
}

function realizeAt(
  outline: Outline,
  options: FixedPointOptions & ConverterOptions,
  bits: number,
): RealizedConverter {
  const { chain, modulator, timing } = outline;
  const { inputBits = bits, scaling = "tone" } = options;
  const input: Word = {
    bits: Math.max(2, inputBits),
    exponent: 1 - inputBits,
    bound: 1n << BigInt(inputBits - 1),
  };
  const plain = chain ? stagesOf(chain, 1) : [];
  const worstCase = plain.reduce((gain, stage) => gain * worstCaseOf(stage), 1);
  const gain =
    scaling === "none"
      ? 1
      : scaling === "tone"
        ? peakOf(plain, Math.min(outline.rate, outline.to)) / TONE_ALLOWANCE
        : worstCase * (1 + 1e-3);
  const chainHeadroom = chain ? Math.max(0, Math.ceil(Math.log2(gain))) : 0;
  const { blocks = [], ...accuracy } = chain
    ? quantizeChain(chain, stagesOf(chain, 2 ** -chainHeadroom), input, { ...options, bits }, !modulator)
    : {};
  const common = { ...outline, inputBits };
  if (!modulator)
    return {
      ...common,
      blocks,
      report: {
        bits,
        snr: 0,
        ...accuracy,
        ...timing,
        headroomBits: chainHeadroom,
        outputPeak: worstCase / 2 ** chainHeadroom,
      },
    };
  const { block, headroomBits, snr } = quantizeModulator(
    modulator,
    blocks.at(-1)?.output ?? input,
    2 ** (1 - bits),
    scaling === "none" ? 0 : undefined,
  );
  const { errorBound: _, snr: before = Infinity, ...lengths } = accuracy as Partial<Report>;
  // No output rounds to the ports' bits here, so it is the input's rounding that limits a tone. Only its share in the band counts.
  const inBand = Math.min(1, outline.to / (modulator.osr ?? 64) / outline.rate);
  const rounding = inputBits > 1 ? (inBand * 4 ** input.exponent) / 6 : 0;
  const together = -10 * Math.log10(10 ** (-snr / 10) + 10 ** (-before / 10) + rounding);
  return {
    ...common,
    blocks: [...blocks, block],
    report: { bits, ...lengths, snr: together, ...timing, headroomBits: chainHeadroom + headroomBits },
  };
}

export function realizeConverter(
  outline: Outline,
  options: FixedPointOptions & ConverterOptions,
): RealizedConverter {
  const { snr, rounding = "nearest", overflow = "saturate" } = options;
  checkWordLengths(options);
  if (options.inputBits !== undefined)
    checkInteger("The number of input bits", options.inputBits, 1, MAX_PORT_BITS);
  if (rounding !== "nearest" || overflow !== "saturate")
    refuse("A chain or a modulator always rounds to nearest, and saturates.");
  if (!outline.chain && (options.stateBits ?? options.coefficientBits) !== undefined)
    refuse(
      "A modulator's own words and gains are chosen for its noise, so it has no state bits or coefficient bits to set.",
    );
  if (snr === undefined) return realizeAt(outline, options, options.bits ?? DEFAULT_PORT_BITS);
  // A word's own rounding leaves 6.02 dB a bit, and the stages cost a bit or two.
  // At a modulator's own rate, most of that noise is outside the band.
  const spare = outline.chain ? 0 : Math.ceil(Math.log2(outline.modulator?.osr ?? 64) / 2) || 0;
  const least = options.bits ?? Math.max(2, Math.min(MAX_PORT_BITS, Math.floor(snr / 6.02) - spare));
  for (let bits = least; ; bits++) {
    const realized = realizeAt(outline, options, bits);
    if (realized.report.snr >= snr) return realized;
    if (bits >= (options.bits ?? Math.min(MAX_PORT_BITS, least + spare + 4)))
      refuse(`${snr} dB is out of reach: with ${bits} bits this gives ${realized.report.snr.toFixed(1)} dB.`);
  }
}

export const delayLine = ({ timing }: Outline): string =>
  `Total delay: ${countOf(timing.totalDelay, "sample")} of the output.`;

export function converterLines(converter: RealizedConverter): string[] {
  const { summary, report, inputBits, modulator } = converter;
  const { bits, snr, errorBound, stateBits, coefficientBits } = report;
  const levels = modulator?.levels ?? 2;
  return [
    summary,
    delayLine(converter),
    headroomLine(report.headroomBits),
    `Input: ${inputBits === 1 ? "one bit, which is 1 for +1 and 0 for -1" : `${inputBits} bits`}. Output: ${modulator ? `the level's number, from 0 for -1 to ${levels - 1} for +1` : `${bits} bits`}.`,
    ...(stateBits
      ? [`Words: ${stateBits} bits between the stages, ${coefficientBits} in the coefficients.`]
      : []),
    errorBound === undefined
      ? `Noise in the band: ${snr.toFixed(1)} dB below the largest tone that it takes.`
      : `Error: at most ${formatQuantity(errorBound, "", 2)} of the last bit; ${snr.toFixed(1)} dB below a full-scale tone.`,
  ];
}
