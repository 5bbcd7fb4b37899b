// Where a sampler's rate is in a simple ratio to a spline's, its instants fall on only a few phases of a knot interval.
// If the filters also forget quickly, each phase is a short FIR filter of the coefficients, exact to rounding.
import { loadKernel } from "@splinewire/compute";
import { extend } from "@splinewire/core-filters";
import type { AnalogTerm, SplineTerm } from "@splinewire/signal";
import { wasm } from "../generated/polyphase.ts";
import { ChannelEvaluator } from "./channel-evaluator.ts";
import type { Instants } from "./instants.ts";
import { memoryOf, modelOf } from "./model.ts";

/** assembly/polyphase.ts describes the arguments. */
const kernel = /* @__PURE__ */ loadKernel<{ addPolyphase(...addressesAndSizes: number[]): void }>(wasm);

const MOST_PHASES = 1024;
/** With more, stepping the filters' states is as quick. */
const MOST_TAPS = 512;
/** Of a phase's peak. */
const NEGLIGIBLE = 2 ** -56;
const CHUNK_VALUES = 2 ** 14;

/** Whole numbers whose ratio is `ratio` to rounding, if there are any with a small denominator. */
function fractionOf(ratio: number): [numerator: number, denominator: number] | undefined {
  for (let denominator = 1; denominator <= MOST_PHASES; denominator++) {
    const numerator = Math.round(ratio * denominator);
    if (Math.abs(numerator / denominator - ratio) <= 2 * Number.EPSILON * ratio)
      return [numerator, denominator];
  }
  return undefined;
}

/** For each fraction of a knot interval, the weights on the coefficients up to that knot's, oldest first. */
function weightsFor(
  term: SplineTerm,
  fractions: Float64Array,
  most: number,
): { weights: Float64Array; taps: number } | undefined {
  const unit: SplineTerm = { ...term, coefficients: [Float64Array.of(1)], boundary: "zero" };
  const phases = fractions.length;
  const [knots, places] = [0, 1].map(() => new Float64Array(most * phases));
  for (let knot = 0; knot < most; knot++) {
    knots.fill(knot, knot * phases, (knot + 1) * phases);
    places.set(fractions, knot * phases);
  }
  const response = new ChannelEvaluator(unit, modelOf(unit), 0).read(0, knots, places);
  let peak = 0;
  for (let n = 0; n < response.length; n++) peak = Math.max(peak, Math.abs(response[n]));
  const lasting = Math.ceil(
    (response.findLastIndex((value) => Math.abs(value) > NEGLIGIBLE * peak) + 1) / phases,
  );
  const taps = 4 * Math.max(1, Math.ceil(lasting / 4));
  if (taps >= most) return undefined;
  const weights = new Float64Array(taps * phases);
  for (let phase = 0; phase < phases; phase++)
    for (let knot = 0; knot < taps; knot++)
      weights[(phase + 1) * taps - 1 - knot] = response[knot * phases + phase];
  return { weights, taps };
}

/** Adds a term's samples to each channel's sum. Returns false, having added nothing, where this way does not apply. */
export function addByPolyphase(
  sums: readonly Float64Array[],
  term: AnalogTerm,
  rate: number,
  instants: Instants,
): boolean {
  if (term.kind !== "spline" || term.imaginary || term.coefficients[0].length === 0) return false;
  const { length } = sums[0];
  const [advance = Infinity, phases = 1] = fractionOf(term.rate / rate) ?? [];
  const most = memoryOf(term) + 8;
  // Each weight costs as much as a sample does by the general way.
  if (most > MOST_TAPS || advance > CHUNK_VALUES || 2 * most * phases > length) return false;
  const { knots, fractions } = instants.slice(0, phases).against(term.start, term.rate);
  const found = weightsFor(term, fractions, most);
  if (!found) return false;

  const { taps } = found;
  const periods = 4 * Math.ceil(CHUNK_VALUES / 4 / Math.max(advance, phases));
  const span = periods * advance + taps + 1;
  kernel.use((exports, scratch) => {
    const [starts, weights] = [Int32Array.from(knots, (knot) => knot - knots[0]), found.weights].map(
      scratch.storeTyped,
    );
    const [input, output] = [span, periods * phases].map(scratch.allocate);
    term.coefficients.forEach((coefficients, channel) => {
      for (
        let done = 0, first = knots[0] - taps + 1;
        done < length;
        done += periods * phases, first += periods * advance
      ) {
        const inside = first >= 0 && first + span <= coefficients.length;
        scratch
          .view(input, span)
          .set(
            inside
              ? coefficients.subarray(first, first + span)
              : extend(coefficients, term.boundary, first, first + span),
          );
        const part = sums[channel].subarray(done, done + periods * phases);
        scratch.view(output, part.length).set(part);
        exports.addPolyphase(output, input, periods, phases, advance, starts, weights, taps);
        part.set(scratch.view(output, part.length));
      }
    });
  });
  return true;
}
