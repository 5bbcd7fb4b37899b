import { loadKernel } from "@splinewire/compute";
import { wasm } from "./generated/cascade.ts";
import { type Section, sectionNumerator } from "./sections.ts";

interface CascadeKernel {
  runCascade(groups: number, groupCount: number, samples: number, count: number): void;
}

const kernel = /* @__PURE__ */ loadKernel<CascadeKernel>(wasm);
const GROUP_DOUBLES = 32;
// Small enough to stay in the first-level cache from one group of sections to the next.
const BLOCK = 2048;

/**
 * The kernel's coefficients. They are the pole's own coordinates, so a pole near z = 1 keeps
 * the digits that the direct form's 1 + a1 + a2 would cancel.
 */
function coefficientsOf({ poles, zeros }: Section, gain: number): number[] {
  // The numerator is expanded about the slower pole, whose residue must be the accurate one.
  const [[pole2, height] = [0, 0], [pole1] = [0, 0]] = poles.toSorted(
    (a, b) => Math.abs(b[0]) - Math.abs(a[0]),
  );
  const coupling = height * height;
  const [, linear, constant] = sectionNumerator([zeros[0] ?? [0, 0], zeros[1] ?? [0, 0]], pole2);
  return [gain, linear - (pole2 - pole1), constant - coupling, pole1, pole2, coupling];
}

/** Packs sections, at rest, as assembly/cascade.ts reads them. */
export function packCascade(sections: readonly Section[], gain: number): Float64Array {
  const slots = 4 * Math.max(1, Math.ceil(sections.length / 4));
  const packed = new Float64Array((slots / 4) * GROUP_DOUBLES);
  for (let index = 0; index < slots; index++) {
    const lane = GROUP_DOUBLES * (index >> 2) + 16 * (index & 1) + ((index >> 1) & 1);
    const section = sections[index] ?? { poles: [], zeros: [] };
    coefficientsOf(section, index === 0 ? gain : 1).forEach((value, field) => {
      packed[lane + 2 * field] = value;
    });
  }
  return packed;
}

/** Filters `input` into `output`, which may be the same array, and advances the states in `packed`. */
export function runCascade(
  packed: Float64Array,
  input: Float64Array,
  output: Float64Array,
  direction: "forward" | "backward" = "forward",
): void {
  kernel.use((exports, scratch) => {
    const groups = scratch.store(packed);
    const samples = scratch.allocate(Math.min(BLOCK, input.length));
    for (let done = 0; done < input.length; done += BLOCK) {
      const count = Math.min(BLOCK, input.length - done);
      const first = direction === "forward" ? done : input.length - done - count;
      const block = scratch.view(samples, count);
      block.set(input.subarray(first, first + count));
      if (direction === "backward") block.reverse();
      exports.runCascade(groups, packed.length / GROUP_DOUBLES, samples, count);
      if (direction === "backward") block.reverse();
      output.set(block, first);
    }
    packed.set(scratch.view(groups, packed.length));
  });
}
