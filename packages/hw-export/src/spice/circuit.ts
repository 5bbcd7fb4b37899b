import { checkStableFilter, customFilter, transferAt, uniformSource } from "@splinewire/core-filters";
import { type AnalogFilter, checkOneOf, complex, SplinewireError, toDecibels } from "@splinewire/signal";
import { BOARD_OPTIONS, SERIES } from "../option-table.ts";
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
}

export interface AnalogCircuit {
  readonly stages: readonly Built[];
  /** The filter as built, with its standard values. */
  readonly filter: AnalogFilter;
  /** Its largest gain error in dB, over the passband: where the design is within 6 dB of its peak. */
  readonly deviation: number;
}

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

export function buildCircuit(
  source: AnalogFilter,
  { series, capacitors = series, tolerance = 0, seed = BOARD_OPTIONS.seed.default }: SpiceOptions = {},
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
    if (capacitors || tolerance)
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
    };
  }
  checkOneOf("The series", series, SERIES);
  checkOneOf("The capacitors' series", capacitors, SERIES);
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
  const filter = joined(built.map((stage) => filterOf(stage, () => 1 + tolerance * (2 * uniform() - 1))));
  return {
    stages: built.length > 0 ? built : [{ title: "Buffer", elements: [["E#", OUT, 0, IN, 0, 1]] }],
    filter,
    deviation: Math.max(...errorsOf(filter).map((ratio) => Math.abs(toDecibels(ratio)))),
  };
}
