import { loadKernel, type Scratch } from "@splinewire/compute";
import { wasm } from "../generated/spline.ts";
import { differentiatePieces, type Kernel, kernelOf } from "../kernels/kernel.ts";
import { type Box, lengthOf, type Patch } from "./box.ts";
import { bytesOf, type NumberType, newValues, volumeOf } from "./grid.ts";

type Call = (single: boolean, ...more: (number | boolean)[]) => void;

/** assembly/parts/ describes the arguments. */
interface SplineKernel {
  readonly gather: Call;
  readonly scatter: Call;
  readonly filterLines: Call;
  readonly copyWithinLines: Call;
  readonly evaluatePoints: Call;
  readonly warpRows: Call;
  combineRows(...addressesAndSizes: number[]): void;
}

/** The kernel's functions and memory, for one piece of work in one number type. */
export interface Workspace {
  readonly exports: SplineKernel;
  readonly scratch: Scratch;
  readonly type: NumberType;
  readonly single: boolean;
}

/** The values of a box, in the kernel's memory. */
export interface Block {
  readonly address: number;
  readonly box: Box;
}

/** Larger data goes through in pieces, so that the kernel's memory, which never shrinks, stays small. */
const BLOCK_BYTES = 48 * 2 ** 20;
const SLAB_BYTES = 2 ** 18;
const LONGEST_LINE = 2 ** 15;

const kernel = /* @__PURE__ */ loadKernel<SplineKernel>(wasm);

export const withWorkspace = <Result>(type: NumberType, task: (space: Workspace) => Result): Result =>
  kernel.use((exports, scratch) => task({ exports, scratch, type, single: type === "float32" }));

export const fitsMemory = (box: Box, type: NumberType): boolean =>
  volumeOf(box.map(lengthOf)) * bytesOf(type) <= BLOCK_BYTES;

export const fitsBlock = (box: Box, type: NumberType): boolean =>
  fitsMemory(box, type) && box.every((interval) => lengthOf(interval) <= LONGEST_LINE);

export function newBlock({ scratch, type }: Workspace, box: Box): Block {
  const bytes = volumeOf(box.map(lengthOf)) * bytesOf(type);
  // A vector may read past the last value. Those lanes have no weight, but must be finite.
  const address = scratch.reserve(bytes + 64);
  scratch.viewSingles(address + bytes, 16).fill(0);
  return { address, box };
}

/** Cuts a block along its first axis into parts that fit the second-level cache, with rows in eights for the vectors. */
export function slabsOf({ type }: Workspace, { address, box }: Block): Block[] {
  const [[first, end], ...rest] = box;
  const pitch = volumeOf(rest.map(lengthOf)) * bytesOf(type);
  const rows = 8 * Math.ceil(SLAB_BYTES / 8 / pitch);
  return Array.from({ length: Math.ceil((end - first) / rows) }, (_, k) => ({
    address: address + k * rows * pitch,
    box: [[first + k * rows, Math.min(end, first + (k + 1) * rows)], ...rest],
  }));
}

/** Valid until the next allocation. */
export function patchOf({ scratch, single }: Workspace, { address, box }: Block): Patch {
  const count = volumeOf(box.map(lengthOf));
  return { values: single ? scratch.viewSingles(address, count) : scratch.view(address, count), box };
}

export const tapCount = ({ degree }: Kernel): number => Math.max(2, degree + 1);

/** A position less this has the index of its first tap as its whole part. */
export const tapOffset = (kernel: Kernel): number => tapCount(kernel) / 2 - 1;

/** Stores a kernel or one of its derivatives as assembly/parts/weights.ts reads it. */
export function storeTable(
  { scratch, type }: Pick<Workspace, "scratch" | "type">,
  kernel: Kernel,
  derivative = 0,
): number {
  let { pieces } = kernel.degree === 0 ? kernelOf("bspline", 1) : kernel;
  for (let k = 0; k < derivative; k++) pieces = differentiatePieces(pieces);
  const taps = pieces.length;
  const lanes = 16 / bytesOf(type);
  const table = newValues(type, [Math.ceil(taps / lanes), taps, lanes]);
  for (let tap = 0; tap < taps && derivative <= kernel.degree; tap++) {
    for (let power = 0; power < taps; power++)
      table[(Math.floor(tap / lanes) * taps + taps - 1 - power) * lanes + (tap % lanes)] = pieces[tap][power];
  }
  return scratch.storeTyped(table);
}
