import {
  checkStableFilter,
  customFilter,
  MAX_ORDER,
  transferAt,
  uniformSource,
} from "@splinewire/core-filters";
import {
  type AnalogFilter,
  checkOneOf,
  checkPositive,
  complex,
  formatQuantity,
  SplinewireError,
  toDecibels,
} from "@splinewire/signal";
import { BOARD_OPTIONS, SERIES } from "../option-table.ts";
import { leastBandwidth, stageWithBandwidth } from "./bandwidth.ts";
import { idealStage } from "./ideal.ts";
import { gainStage, opAmpStage } from "./op-amp.ts";
import { type Built, filterOf, IN, OUT, stagesOf } from "./sections.ts";
import { catalogueOf, type Series } from "./series.ts";

export interface SpiceOptions {
  /** Builds op-amp stages with these standard values. By default the circuit is ideal. */
  readonly series?: Series;
  /** The capacitors' own series, by default the resistors'. Refused without `series`. */
  readonly capacitors?: Series;
  /**
   * Varies each part by up to this fraction, from 0 (the default) to below 1. Only `filter` and `deviation`
   * change, not the netlist. Needs `series`.
   */
  readonly tolerance?: number;
  /** Chooses the random errors of `tolerance`: a whole number from 0 to 2³² − 1, by default 1. */
  readonly seed?: number;
  /** Of the op-amps, in hertz. Each then has one pole, in the netlist and in `filter`. By default they are ideal. Needs `series`. */
  readonly gainBandwidth?: number;
}

export interface AnalogCircuit {
  readonly stages: readonly Built[];
  /** The filter as built, with its standard values and its op-amps. */
  readonly filter: AnalogFilter;
  /** Its largest gain error in dB, over the passband: where the design is within 6 dB of its peak. */
  readonly deviation: number;
  /** The op-amps', if it was given. */
  readonly gainBandwidth?: number;
  /** The least gain-bandwidth, in hertz, with which the op-amps move the passband by no more than 0.1 dB. Absent with no op-amps. */
  readonly leastGainBandwidth?: number;
  /** Present if the op-amps are too slow. */
  readonly warnings: readonly string[];
}

/** In dB: what op-amps that will do may move the passband by. */
export const OP_AMP_ERROR = 0.1;

/** In hertz: a sweep around the filter's roots, with each resonance. */
export function testFrequencies({ poles }: AnalogFilter): number[] {
  const corners = poles.length > 0 ? poles.map((pole) => complex.abs(pole) / (2 * Math.PI)) : [1000];
  const [low, high] = [Math.min(...corners) / 30, Math.max(...corners) * 30];
  const sweep = Array.from({ length: 41 }, (_, k) => low * (high / low) ** (k / 40));
  return [...new Set([...sweep, ...corners].map((frequency) => Number(frequency.toPrecision(6))))].sort(
    (a, b) => a - b,
  );
}

export const responseAt = (filter: AnalogFilter, frequency: number): complex.Complex =>
  transferAt(filter, [0, 2 * Math.PI * frequency]);

const joined = (filters: readonly AnalogFilter[]): AnalogFilter => ({
  zeros: filters.flatMap(({ zeros }) => zeros),
  poles: filters.flatMap(({ poles }) => poles),
  gain: filters.reduce((product, { gain }) => product * gain, 1),
});

const isStable = ({ poles }: AnalogFilter): boolean => poles.every(([re]) => re < 0);

/** Where the design is within 6 dB of `top`, finely enough for its sharpest resonance. */
function passbandOf(design: AnalogFilter, top: number): number[] {
  const resonances = design.poles.flatMap(([re, im]) =>
    im > 0 ? Array.from({ length: 17 }, (_, k) => (im + (re * (k - 8)) / 4) / (2 * Math.PI)) : [],
  );
  return [...testFrequencies(design), ...resonances]
    .filter((frequency) => frequency > 0 && complex.abs(responseAt(design, frequency)) >= top / 2)
    .sort((a, b) => a - b);
}

/** In dB. */
const largestChange = (from: AnalogFilter, to: AnalogFilter, frequencies: readonly number[]): number =>
  Math.max(
    ...frequencies.map((each) =>
      Math.abs(toDecibels(complex.abs(responseAt(to, each)) / complex.abs(responseAt(from, each)))),
    ),
  );

export function buildCircuit(
  source: AnalogFilter,
  {
    series,
    capacitors = series,
    tolerance = 0,
    seed = BOARD_OPTIONS.seed.default,
    gainBandwidth,
  }: SpiceOptions = {},
): AnalogCircuit {
  const design = customFilter(source);
  checkStableFilter(
    design,
    "A circuit's stages are scaled by their peak gains, and its output has no bound.",
  );
  if (design.gain === 0)
    throw new SplinewireError("invalid-argument", "The filter's gain is zero, so there is nothing to build.");
  const { stages, peak } = stagesOf(design);
  if (series === undefined) {
    if (capacitors || tolerance || gainBandwidth !== undefined)
      throw new SplinewireError(
        "invalid-argument",
        "An ideal circuit has no parts to choose or vary. Give a series.",
      );
    const sections = stages.map((stage) => ({
      title: `Section of order ${stage.denominator.length - 1}`,
      elements: idealStage(stage),
    }));
    return {
      stages: [...sections, { title: "Gain", elements: [["E#", OUT, 0, IN, 0, peak]] }],
      filter: design,
      deviation: 0,
      warnings: [],
    };
  }
  checkOneOf("The series", series, SERIES);
  checkOneOf("The capacitors' series", capacitors, SERIES);
  checkPositive("The gain-bandwidth", gainBandwidth ?? 1);
  const parts = { resistors: catalogueOf(series), capacitors: catalogueOf(capacitors) };
  const built = stages.map((stage) => opAmpStage(stage, parts));

  const sizeAt = (frequency: number): number => complex.abs(responseAt(design, frequency));
  const top = Math.max(...testFrequencies(design).map(sizeAt));
  const band = testFrequencies(design).filter((frequency) => sizeAt(frequency) >= top / 2);
  const errorsOf = (filter: AnalogFilter): number[] =>
    band.map((frequency) => complex.abs(responseAt(filter, frequency)) / sizeAt(frequency));
  const bare = joined(built.map((stage) => filterOf(stage)));
  const typical = errorsOf(bare).sort((a, b) => a - b)[band.length >> 1];
  built.push(...gainStage(Math.sign(design.gain * bare.gain) / typical, parts));
  if (!(tolerance >= 0 && tolerance < 1))
    throw new SplinewireError(
      "invalid-argument",
      `The tolerance must be from 0 to below 1, not ${tolerance}.`,
    );
  const uniform = uniformSource(seed);
  const vary = (): number => 1 + tolerance * (2 * uniform() - 1);
  const filter = joined(
    built.map((stage) =>
      gainBandwidth ? stageWithBandwidth(stage, gainBandwidth, vary) : filterOf(stage, vary),
    ),
  );
  const passband = passbandOf(design, top);
  const deviation = largestChange(design, filter, passband);
  if (built.length === 0)
    return {
      stages: [{ title: "Buffer", elements: [["E#", OUT, 0, IN, 0, 1]] }],
      filter,
      deviation,
      warnings: [],
    };
  const ideal = joined(built.map((stage) => filterOf(stage)));
  const withOpAmps = (bandwidth: number): AnalogFilter =>
    joined(built.map((stage) => stageWithBandwidth(stage, bandwidth)));
  const leastGainBandwidth = leastBandwidth(300 * passband[passband.length - 1], (bandwidth) => {
    const trial = withOpAmps(bandwidth);
    return isStable(trial) ? largestChange(ideal, trial, passband) / OP_AMP_ERROR : 100;
  });
  const warnings: string[] = [];
  if (gainBandwidth !== undefined && (gainBandwidth < leastGainBandwidth || !isStable(filter))) {
    const effect = isStable(filter)
      ? `move the passband by ${largestChange(ideal, withOpAmps(gainBandwidth), passband).toPrecision(2)} dB`
      : "make the circuit oscillate";
    warnings.push(
      `Op-amps of ${formatQuantity(gainBandwidth, "Hz")} ${effect}. For ${OP_AMP_ERROR} dB they need ${formatQuantity(leastGainBandwidth, "Hz")} or more.`,
    );
  }
  if (Math.max(filter.poles.length, filter.zeros.length) > MAX_ORDER)
    throw new SplinewireError(
      "limit-exceeded",
      `With a pole for each op-amp the circuit has ${filter.poles.length}, and a filter may have ${MAX_ORDER}. Leave out the gain-bandwidth, or export it in halves.`,
    );
  return { stages: built, filter, deviation, gainBandwidth, leastGainBandwidth, warnings };
}
