// Puts a chain into whole numbers, and chooses its word lengths.
import { fromDecibels, type RateChain, SplinewireError, toDecibels } from "@splinewire/signal";
import { bitLength, type Format, magnitude } from "../fixed/circuit.ts";
import { rangeExponent } from "../fixed/word-lengths.ts";
import { MAX_COEFFICIENT_BITS, MAX_STATE_BITS } from "../option-table.ts";
import { toneGain } from "../structure/gains.ts";
import type { CicBlock, FirBlock, Word } from "./blocks.ts";
import { decimatorRegisters, interpolatorRegisters } from "./cic.ts";
import { phasesOf, type Stage, sumOf, worstCaseOf } from "./stages.ts";

export interface ChainLengths {
  /** The output's, or the precision that is wanted if a modulator follows. */
  readonly bits: number;
  readonly stateBits?: number;
  readonly coefficientBits?: number;
}

export interface QuantizedChain {
  readonly blocks: readonly (FirBlock | CicBlock)[];
  readonly stateBits: number;
  readonly coefficientBits: number;
  /** In last bits of the output. */
  readonly errorBound: number;
  readonly snr: number;
}

/** Of the stopband's level: what rounding may add where the design has no margin of its own. It is 0.01 dB. */
const LEAST_MARGIN = 1e-3;

const productOf = (values: readonly number[]): number => values.reduce((a, b) => a * b, 1);

/** The taps share a binary point, set by the largest. */
function roundTaps({ taps }: Stage, bits: number): { whole: number[]; exponent: number } {
  const largest = taps.reduce((most, tap) => Math.max(most, Math.abs(tap)), 0);
  const exponent = Math.floor(Math.log2(largest)) + 2 - bits;
  return { whole: taps.map((tap) => Math.sign(tap) * Math.round(Math.abs(tap) / 2 ** exponent)), exponent };
}

/** What a designed chain says of its mask. */
type Margins = {
  readonly attenuation?: number;
  readonly stopbandMargin?: number;
  readonly passbandMargin?: number;
};

/** How far rounding may move the response, and leave it within its mask. */
function slackOf({ attenuation, stopbandMargin = 0, passbandMargin = Infinity }: Margins): number {
  if (!Number.isFinite(attenuation)) return Infinity;
  const level = fromDecibels(-(attenuation as number));
  return Math.max(
    LEAST_MARGIN * level,
    Math.min(level * (fromDecibels(stopbandMargin) - 1), (fromDecibels(passbandMargin) - 1) / 2) || 0,
  );
}

/** With `isLast` false the output is as wide as the stages' own words, and never saturates. */
export function quantizeChain(
  chain: RateChain,
  stages: readonly Stage[],
  first: Word,
  lengths: ChainLengths,
  isLast: boolean,
): QuantizedChain {
  const { bits } = lengths;
  const lsb = 2 ** (1 - bits);
  const worstCases = stages.map(worstCaseOf);
  const peakOf = ({ taps, factor, interpolates }: Stage): number =>
    toneGain([[Float64Array.from(taps)]]) / (interpolates ? factor : 1);
  const peaks = stages.map(peakOf);
  const [worstAfter, peakAfter] = [worstCases, peaks].map((gains) =>
    gains.map((_, k) => productOf(gains.slice(k + 1))),
  );
  const ranges = worstCases.map((_, k) => rangeExponent(productOf(worstCases.slice(0, k + 1))));

  function tapErrors(coefficientBits: number): { worst: number; peak: number } {
    const errors = stages.map((stage) => {
      const { whole, exponent } = roundTaps(stage, coefficientBits);
      return { ...stage, taps: stage.cic ? [0] : whole.map((tap, k) => tap * 2 ** exponent - stage.taps[k]) };
    });
    return {
      worst: sumOf(errors.map((error, k) => (worstCaseOf(error) * productOf(worstCases)) / worstCases[k])),
      peak: sumOf(errors.map((error, k) => (peakOf(error) * productOf(peaks)) / peaks[k])),
    };
  }
  function fewest(from: number, most: number, suffices: (count: number) => boolean): number {
    let count = Math.min(from, most);
    while (count < most && !suffices(count)) count++;
    return count;
  }
  const slack = slackOf(chain as Margins);
  const inner = ranges.slice(0, isLast ? -1 : undefined);
  const {
    coefficientBits = fewest(
      bits,
      MAX_COEFFICIENT_BITS,
      (count) => tapErrors(count).worst <= lsb / 2 && tapErrors(count).peak <= slack,
    ),
    stateBits = fewest(
      bits,
      MAX_STATE_BITS,
      (count) => sumOf(inner.map((range, k) => 2 ** (range - count) * worstAfter[k])) <= lsb / 2,
    ),
  } = lengths;

  const { worst: fromTaps, peak } = tapErrors(coefficientBits);
  const error = { worst: fromTaps, power: peak ** 2 / 2 };
  let input = first;
  const blocks = stages.map((stage, k): FirBlock | CicBlock => {
    const { factor, interpolates, clock, cic: order } = stage;
    const format: Format =
      k < inner.length
        ? { bits: stateBits, exponent: ranges[k] + 1 - stateBits }
        : { bits, exponent: 1 - bits };
    function addError(worst: number, variance: number): void {
      error.worst += worst * worstAfter[k];
      error.power += variance * peakAfter[k] ** 2;
    }
    /** `bound` is that of the result before it is shifted. */
    function finish(bound: bigint, shift: number): Omit<CicBlock, "kind" | "order" | "registers"> {
      const reach = shift > 0 ? (bound >> BigInt(shift)) + 1n : bound << BigInt(-shift);
      const limit = 1n << BigInt(format.bits - 1);
      const common = {
        factor,
        interpolates,
        clock,
        input,
        output: { ...format, bound: reach < limit ? reach : limit },
        shift,
        saturates: reach >= limit,
      };
      if (shift > 0) addError(2 ** format.exponent / 2, 4 ** format.exponent / 12);
      input = common.output;
      return common;
    }
    if (order !== undefined) {
      const unit = input.exponent - (stage.shift as number);
      const { registers, dropped, worst, variance } = (
        interpolates ? interpolatorRegisters : decimatorRegisters
      )(factor, order, input, Math.min(format.exponent, ranges[k] + 1 - (lengths.stateBits ?? 0)) - unit);
      addError(worst * 2 ** unit, variance * 4 ** unit);
      const bound =
        input.bound * BigInt(factor) ** BigInt(interpolates ? order - 1 : order) + BigInt(Math.ceil(worst));
      return {
        kind: "cic",
        order,
        registers,
        ...finish((bound >> BigInt(dropped)) + (dropped ? 1n : 0n), format.exponent - unit - dropped),
      };
    }
    const { whole, exponent } = roundTaps(stage, coefficientBits);
    const exact = format.exponent - input.exponent - exponent;
    const taps = whole.map((tap) => BigInt(tap) << BigInt(Math.max(0, -exact)));
    const sums = phasesOf({ ...stage, taps }).map((phase) =>
      phase.reduce((sum, tap) => sum + magnitude(tap), 0n),
    );
    const bound = input.bound * sums.toSorted((a, b) => Number(b - a))[0];
    const shift = Math.max(0, exact);
    return {
      kind: "fir",
      taps,
      accumulatorBits: Math.max(bitLength(bound + (1n << BigInt(shift))), format.bits) + 1,
      ...finish(bound, shift),
    };
  });
  if (!Number.isFinite(error.worst))
    throw new SplinewireError("limit-exceeded", "The chain's gain is too large to scale.");
  return {
    blocks,
    stateBits,
    coefficientBits,
    errorBound: error.worst / lsb,
    snr: toDecibels(Math.sqrt(0.5 / error.power)),
  };
}
