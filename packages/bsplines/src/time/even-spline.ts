import { loadKernel } from "@splinewire/compute";
import { once } from "@splinewire/signal/internal";
import { wasm } from "../generated/even.ts";
import type { Values } from "../grid/grid.ts";
import { tapOffset } from "../grid/workspace.ts";
import { kernelOf } from "../kernels/kernel.ts";

/** assembly/even.ts describes the arguments. */
const kernel = /* @__PURE__ */ loadKernel<{
  evaluateEvenly(single: boolean, ...addressesAndSizes: number[]): void;
}>(wasm);

/** With the band in the lowest quarter of the rate, its images are 135 dB down. */
export const DEGREE = 11;
/** The quadratics then add an error that is 160 dB down. */
const PHASE_BITS = 7;

/** Each quadratic meets its tap's polynomial at both ends and the middle of its part, so the result has no jumps. */
function tableOf(single: boolean): Values {
  const lanes = single ? 4 : 2;
  const { pieces } = kernelOf("bspline", DEGREE);
  const phases = 2 ** PHASE_BITS;
  const values = new (single ? Float32Array : Float64Array)(3 * phases * pieces.length);
  for (let phase = 0; phase < phases; phase++) {
    pieces.forEach((piece, tap) => {
      const weightAt = (share: number): number =>
        piece.reduceRight((sum, value) => sum * ((phase + share) / phases - 0.5) + value);
      const [first, middle, last] = [0, 0.5, 1].map(weightAt);
      const at = 3 * (phase * pieces.length + tap - (tap % lanes)) + (tap % lanes);
      values[at + 2 * lanes] = first;
      values[at + lanes] = 4 * middle - 3 * first - last;
      values[at] = 2 * (first + last) - 4 * middle;
    });
  }
  return values;
}

const tables = /* @__PURE__ */ [false, true].map((single) => once(() => tableOf(single)));

/** Fills `output` from the spline of these coefficients, at `start + n * step`. There must be fewer than 2²⁴ of them. */
export function evaluateEvenly(
  coefficients: Float64Array,
  start: number,
  step: number,
  output: Float64Array,
  single: boolean,
): void {
  kernel.use((exports, scratch) => {
    const [weights, block] = [tables[Number(single)](), coefficients].map(scratch.storeTyped);
    const result = scratch.reserve(output.byteLength);
    exports.evaluateEvenly(
      single,
      result,
      output.length,
      block,
      coefficients.length,
      start - tapOffset(kernelOf("bspline", DEGREE)),
      step,
      weights,
      PHASE_BITS,
    );
    output.set(scratch.view(result, output.length));
  });
}
