import { checkInteger, checkOneOf, checkPositive, SplinewireError } from "@splinewire/signal";
import { once } from "@splinewire/signal/internal";
import {
  ARITHMETIC_OPTIONS,
  DEFAULT_PORT_BITS,
  MAX_COEFFICIENT_BITS,
  MAX_PORT_BITS,
  MAX_STATE_BITS,
} from "../option-table.ts";
import type { Report } from "../report.ts";
import { type Design, type StructureOptions, structureOf } from "../structure/build.ts";
import { timingOf } from "../structure/delay.ts";
import { impulseResponses, worstCaseGain } from "../structure/gains.ts";
import { SCALINGS, type Scaling, withHeadroom } from "../structure/headroom.ts";
import { INPUT, OUTPUT, readsOf, type Step, type Structure } from "../structure/structure.ts";
import {
  type Circuit,
  controlFormat,
  type IntegerStep,
  OVERFLOWS,
  type Overflow,
  portFormats,
  ROUNDINGS,
  type Rounding,
  roundGains,
  toIntegers,
} from "./circuit.ts";
import { pipelineOf, resourcesOf } from "./pipeline.ts";
import { ErrorBudget, rangeExponent, type WordLengths } from "./word-lengths.ts";

export interface FixedPointOptions extends StructureOptions {
  /** The word length of the input and output, from 2 to 48. By default 16, or the shortest that meets `snr`. */
  readonly bits?: number;
  /** The word length inside, from 2 to 62. By default it adds at most half an LSB of error, or just meets `snr`. */
  readonly stateBits?: number;
  /** The coefficients' word length, from 2 to 53. Its default is chosen as that of `stateBits` is. */
  readonly coefficientBits?: number;
  /**
   * A signal-to-noise target in dB, above 0. Chooses the shortest word lengths that meet it. Lengths that you
   * set are kept.
   */
  readonly snr?: number;
  /** How low bits are dropped. By default `nearest`. */
  readonly rounding?: Rounding;
  /** What a value too large for its word does. By default `saturate`. */
  readonly overflow?: Overflow;
  /** What the output gets headroom for. By default `tone`. */
  readonly scaling?: Scaling;
}

/** A design in fixed point, as `realize` gives it. */
export interface Realization {
  /** The signal flow before quantisation, with the headroom taken out. */
  readonly structure: Structure;
  /** Its steps, with their coefficients quantised. */
  readonly rounded: readonly Step[];
  /** The integer arithmetic, for `runCircuit`. */
  readonly circuit: Circuit;
  /** Its word lengths, accuracy, cost and delay. */
  readonly report: Report;
}

/** Rounding may leave a step that nothing reads. */
function withoutUnused(steps: readonly IntegerStep[]): IntegerStep[] {
  const used = new Set([OUTPUT]);
  for (const name of used)
    for (const { signal } of steps.find((step) => step.name === name)?.terms.flatMap(readsOf) ?? [])
      used.add(signal);
  if (!used.has(INPUT))
    throw new SplinewireError(
      "invalid-argument",
      "At these word lengths nothing of the input reaches the output. Give them more bits.",
    );
  return steps.filter(({ name }) => used.has(name));
}

export function checkWordLengths(options: FixedPointOptions): void {
  const { snr, rounding = "nearest", overflow = "saturate", scaling = "tone" } = options;
  checkOneOf("The rounding", rounding, ROUNDINGS);
  checkOneOf("The overflow rule", overflow, OVERFLOWS);
  checkOneOf("The scaling", scaling, SCALINGS);
  if (snr !== undefined) checkPositive("The signal-to-noise target", snr);
  if (options.bits !== undefined) checkInteger("The number of bits", options.bits, 2, MAX_PORT_BITS);
  if (options.stateBits !== undefined)
    checkInteger("The number of state bits", options.stateBits, 2, MAX_STATE_BITS);
  if (options.coefficientBits !== undefined)
    checkInteger("The number of coefficient bits", options.coefficientBits, 2, MAX_COEFFICIENT_BITS);
}

/** What a design's word lengths are chosen by, and then built from. */
export interface Prepared {
  readonly budget: ErrorBudget;
  /** The arithmetic alone, scaled as the unrounded design would be, which is quick. */
  sketch(lengths: WordLengths): Circuit;
  build(lengths: WordLengths): Realization;
}

export function prepare(design: Design, options: FixedPointOptions): Prepared {
  const {
    snr,
    rounding = ARITHMETIC_OPTIONS.rounding.default,
    overflow = ARITHMETIC_OPTIONS.overflow.default,
    scaling = ARITHMETIC_OPTIONS.scaling.default,
  } = options;
  checkWordLengths(options);
  const {
    truncation = snr === undefined ? 2 ** -((options.bits ?? DEFAULT_PORT_BITS) + 1) : 10 ** (-snr / 20) / 8,
  } = options;
  const { structure, headroomBits } = withHeadroom(structureOf(design, { ...options, truncation }), scaling);
  const budget = new ErrorBudget(structure, rounding);

  function peaksOf(steps: readonly Step[]): Map<string, number> {
    const responses = impulseResponses(structure, steps);
    return new Map(steps.map(({ name }) => [name, worstCaseGain(responses(name))]));
  }
  const idealPeaks = once(() => peaksOf(structure.steps));

  function circuitOf(
    lengths: WordLengths,
    rounded: readonly Step[],
    peaks: ReadonlyMap<string, number>,
  ): Circuit {
    const formats = portFormats(lengths.bits);
    for (const { name, control } of rounded.slice(0, -1)) {
      const exponent = rangeExponent(peaks.get(name) as number) + 1 - lengths.stateBits;
      formats[name] = control ? controlFormat(lengths.bits) : { bits: lengths.stateBits, exponent };
    }
    return {
      steps: withoutUnused(rounded.map((step) => toIntegers(step, formats))),
      formats,
      rounding,
      overflow,
    };
  }
  const roundedAt = ({ coefficientBits, bits }: WordLengths): Step[] =>
    roundGains(structure.steps, coefficientBits, bits);

  function build(lengths: WordLengths): Realization {
    const rounded = roundedAt(lengths);
    const peaks = peaksOf(rounded);
    const circuit = circuitOf(lengths, rounded, peaks);
    const pipeline = pipelineOf(circuit);
    const report = {
      ...lengths,
      accumulatorBits: Math.max(...circuit.steps.map(({ accumulatorBits }) => accumulatorBits)),
      ...budget.accuracyOf(lengths),
      ...resourcesOf(pipeline),
      ...timingOf(structure),
      clocks: pipeline.clocks,
      headroomBits,
      outputPeak: peaks.get(OUTPUT),
    };
    return { structure, rounded, circuit, report };
  }
  return { budget, build, sketch: (lengths) => circuitOf(lengths, roundedAt(lengths), idealPeaks()) };
}

/**
 * Turns a design into fixed-point arithmetic: FIR taps, then biquads. Each signal inside is scaled for its
 * worst case. Refuses a pole on the unit circle, a gain of zero, coefficients so short that the filter is unstable,
 * and an `snr` that the word lengths cannot meet.
 *
 * @example
 * ```js
 * import { realize } from "@splinewire/hw-export";
 *
 * const { report } = realize({ taps: [1, 2, 1], delay: 0, rate: 48e3 });
 * console.log(report.bits, report.headroomBits, report.multipliers, report.groupDelay); // 16 2 0 1
 * ```
 */
export function realize(design: Design, options: FixedPointOptions = {}): Realization {
  const { budget, build } = prepare(design, options);
  return build(budget.choose(options, options.snr));
}
