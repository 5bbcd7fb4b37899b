import { complex, SplinewireError, toDecibels } from "@splinewire/signal";
import { once } from "@splinewire/signal/internal";
import { polesOf } from "../fixed/quantized-filter.ts";
import { simulate } from "../structure/simulate.ts";
import { OUTPUT, type Step, type Structure, type Term } from "../structure/structure.ts";
import { timingLines } from "../text/comments.ts";
import { stimulusFor } from "../text/vectors.ts";
import { type Arithmetic, conditionOf, type Places } from "./layout.ts";

export type InnerType = "float" | "double";

/** Single precision is used inside while it stays this near to double, over the output's peak. */
export const SINGLE_TOLERANCE = 3e-6;
const LONGEST_TRIAL = 2 ** 18;

export function checkFits(value: number, type: InnerType): void {
  if (!Number.isFinite(type === "float" ? Math.fround(value) : value))
    throw new SplinewireError(
      "limit-exceeded",
      `The filter's gain is too large for a ${type}. Design it with a gain ceiling, or scale it down.`,
    );
}

export function literal(value: number, type: InnerType): string {
  checkFits(value, type);
  const text =
    type === "float"
      ? Math.fround(value)
          .toPrecision(9)
          .replace(/(\.\d+?)0+(?=e|$)/, "$1")
      : String(value);
  return `${/[.e]/.test(text) ? text : `${text}.0`}${type === "float" ? "f" : ""}`;
}

export const asFloats = (values: ArrayLike<number>): string[] =>
  Array.from(values, (value) => literal(value, "float"));

/** The test bench's condition for an output that is near enough. */
export function agreementWithin(tolerance: number): string {
  const limit = literal(tolerance, "double");
  return `actual[n] - expected[n] <= ${limit} && expected[n] - actual[n] <= ${limit}`;
}

export const peakOf = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((top, value) => Math.max(top, Math.abs(value)), 0);

function outputOf(
  { steps }: Structure,
  input: readonly number[],
  delays: readonly number[],
  round?: (value: number) => number,
): Float64Array {
  return simulate(steps, Float64Array.from(input), { delays, round }).get(OUTPUT) ?? new Float64Array(0);
}

/** How a structure fares in single precision: its largest error over its output's peak, and its SNR in dB. */
export interface SingleTrial {
  readonly error: number;
  snr(): number;
  readonly peak: number;
}

function stimulusOf(structure: Structure): { input: number[]; delays: number[] } {
  const { input, delays } = stimulusFor(structure);
  return { input: input.map(Math.fround), delays: delays.map((delay) => Math.fround(0.499 * delay)) };
}

function errorsOn(
  structure: Structure,
  input: readonly number[],
  delays: readonly number[],
): { peak: number; errors: Float64Array } {
  const [exact, single] = [undefined, Math.fround].map((round) =>
    outputOf(
      structure,
      input,
      input.map((_, n) => delays[n] ?? 0),
      round,
    ),
  );
  return { peak: peakOf(exact), errors: single.map((value, n) => value - exact[n]) };
}

export function trySingle(structure: Structure): SingleTrial {
  const { input, delays } = stimulusOf(structure);
  // A slow filter shows its errors only once it has had time to settle.
  const length = Math.min(structure.settling, LONGEST_TRIAL);
  const usual = errorsOn(structure, [...input, ...Array<number>(length).fill(1)], delays);
  const error = usual.errors.every(Number.isFinite) ? peakOf(usual.errors) / usual.peak || 0 : Infinity;
  const snr = (): number => {
    // Errors are largest near the sharpest pole, and at the end of the band that it lies near.
    const [sharpest = complex.ONE] = polesOf(structure.steps).toSorted(
      (a, b) => complex.abs(b) - complex.abs(a),
    );
    const tones = [complex.arg(sharpest), ...(sharpest[0] < 0 ? [Math.PI] : [])].map((angle) =>
      errorsOn(
        structure,
        Array.from({ length: length + 256 }, (_, n) => Math.fround(0.9 * Math.cos(angle * n))),
        [],
      ),
    );
    const peak = Math.max(...[usual, ...tones].map((trial) => trial.peak));
    const powers = [usual, ...tones].map(
      ({ errors }) => errors.reduce((sum, each) => sum + (each / peak) ** 2, 0) / errors.length,
    );
    return toDecibels(Math.sqrt(0.5 / Math.max(...powers, 2 ** -60)));
  };
  return { error, peak: usual.peak, snr: once(snr) };
}

/** With a `trial` the arithmetic is single, and otherwise double. */
export function floatingArithmetic(structure: Structure, trial?: SingleTrial): Arithmetic<Step> {
  const { steps } = structure;
  const innerType = trial ? "float" : "double";
  const { input, delays } = stimulusOf(structure);
  const expected = outputOf(structure, input, delays);
  const tolerance = trial
    ? 8 * Math.max(SINGLE_TOLERANCE, trial.error) * trial.peak
    : 1e-6 * peakOf(expected);

  const termText = ({ gain, source, factor, when }: Term, index: number, { tapText }: Places): string => {
    const size = when ? gain : Math.abs(gain);
    const product = [
      ...(size === 1 && source ? [] : [literal(size, innerType)]),
      ...(source ? [tapText(source)] : []),
      ...(factor ? [factor] : []),
    ].join(" * ");
    const sign = gain < 0 && !when ? "- " : index > 0 ? "+ " : "";
    return `  ${sign}${when ? `(${conditionOf(when)} ? ${product} : 0)` : product}`;
  };
  return {
    steps,
    comments: [
      ...timingLines(structure),
      ...(trial ? [] : ["The arithmetic inside is double, since float would lose too many digits."]),
      ...(trial && trial.error > SINGLE_TOLERANCE
        ? [`Keeping to float leaves an error ${trial.snr().toFixed(0)} dB below the output's peak.`]
        : []),
    ],
    headroomBits: 0,
    portType: "float",
    typeOf: () => innerType,
    helpersFor: () => [],
    admit: (expression) => expression,
    linesOf: ({ name, purpose, terms }, places) => [
      `// ${purpose}`,
      `const ${innerType} ${name} =${places.sum ? ` ${places.sum};` : ""}`,
      ...(places.sum ? [] : terms).map(
        (term, k) => termText(term, k, places) + (k === terms.length - 1 ? ";" : ""),
      ),
    ],
    tapLoopOf: (_, gains) => ({
      taps: gains.map((gain = 0) => literal(gain, innerType)),
      types: { sample: innerType, tap: innerType, sum: innerType },
      lanes: 8,
      stride: 8,
    }),
    vectors: {
      input: asFloats(input),
      delays: structure.hasDelayInput ? asFloats(delays) : undefined,
      output: asFloats(expected),
    },
    agreement: agreementWithin(tolerance),
  };
}
