import { loadKernel } from "@splinewire/compute";
import { gaussLegendre } from "@splinewire/core-filters";
import { wasm } from "../generated/projection.ts";
import { type Kernel, kernelOf } from "../kernels/kernel.ts";
import type { BandedRow } from "./banded-matrix.ts";
import type { Interval } from "./box.ts";

/** assembly/projection.ts describes the arguments. */
const projection =
  /* @__PURE__ */ loadKernel<
    Record<
      "addInnerProducts" | "filterWeights" | "countNegligible",
      (...addressesAndSizes: number[]) => number
    >
  >(wasm);

/**
 * The prefilter is symmetric, so it can be applied to the weights instead of the samples. It is followed for `margin`
 * samples, and weights that come to less than `negligible` are then left off each end.
 */
interface Prefiltering {
  readonly margin: number;
  readonly negligible: number;
}

/** The inner products of a kernel's shifts with each B-spline of unit area on the coarse grid `start + index * step`. */
export function innerProducts(
  kernel: Kernel,
  { start, step }: { readonly start: number; readonly step: number },
  [low, high]: Interval,
  prefiltering?: Prefiltering,
): BandedRow[] {
  const { degree, poles, gain } = kernel;
  const { margin = 0, negligible = 0 } = prefiltering ?? {};
  const radius = ((degree + 1) * step) / 2;
  const count = Math.ceil(2 * radius) + degree + 4 + 2 * margin;
  return projection.use((exports, scratch) => {
    const [fine, coarse] = [kernel, kernelOf("bspline", degree)].map(({ pieces }) =>
      scratch.store(pieces.flat()),
    );
    const rule = scratch.store(gaussLegendre(degree + 1).flatMap(({ node, weight }) => [node, weight]));
    const address = scratch.allocate(count);
    const weights = scratch.view(address, count);
    const bands: BandedRow[] = [];
    for (let index = low; index < high; index++) {
      const centre = start + index * step;
      const first = Math.floor(centre - radius - (degree - 1) / 2) - 1 - margin;
      weights.fill(0);
      exports.addInnerProducts(address, first, centre, step, degree, fine, coarse, rule);
      for (let k = 0; prefiltering && k < poles.length; k++)
        exports.filterWeights(address, count, poles[k], k === 0 ? gain : 1);
      const before = exports.countNegligible(address, 8, negligible);
      const after = exports.countNegligible(address + 8 * (count - 1), -8, negligible);
      bands.push({ first: first + before, weights: weights.slice(before, count - after) });
    }
    return bands;
  });
}
