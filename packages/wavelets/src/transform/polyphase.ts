// A polyphase filter bank: each output phase is a sum of FIR-filtered input phases. The DWT's synthesis step, the
// lifting steps and the undecimated transform are all of this form.
import type { Scratch } from "@splinewire/compute";
import {
  kernel,
  reserveDoubles,
  storeTerms,
  supportOf,
  type Taps,
  type TapsKernel,
  termsOf,
} from "./taps.ts";

/** An array seen along one axis: `outer` slabs of `length` rows, each of `lanes` values. */
export interface Lines {
  readonly values: Float64Array;
  readonly outer: number;
  readonly length: number;
  readonly lanes: number;
}

/** A polyphase component of the rows: its term k is row `offset + stride * k`. */
export interface Phase {
  readonly lines: Lines;
  readonly offset: number;
  readonly stride: 1 | 2;
}

export interface Input extends Phase {
  /** The row that stands in for a term outside the array, or -1 for zeros. */
  beyond(term: number): number;
}

/** Term k is the sum of `taps[j] * input[k - dilation * (delay + j)]`, over one filter for each input. */
export interface Output extends Phase {
  readonly filters: readonly (Taps | undefined)[];
}

/** How many terms of a phase lie in its array. */
const countOf = ({ lines, offset, stride }: Phase): number => Math.ceil((lines.length - offset) / stride);

/** Small enough for a few of them to stay in the cache. */
const CHUNK_VALUES = 2 ** 13;
const LEAST_ROWS = 16;

function load(
  exports: TapsKernel,
  scratch: Scratch,
  address: number,
  spare: number,
  input: Input,
  slab: number,
  first: number,
  end: number,
): void {
  const {
    lines: { values, length, lanes },
    offset,
    stride,
  } = input;
  const window = scratch.view(address, 2 * (end - first) * lanes);
  const high = countOf(input);
  const base = slab * length;
  for (let k = first; k < end; k++) {
    const at = (k - first) * lanes;
    const inside = k >= 0 && k < high;
    const row = inside ? offset + stride * k : input.beyond(k);
    if (inside && (stride === 1 || lanes === 1)) {
      const count = Math.min(end, high) - k;
      window.set(values.subarray((base + row) * lanes, (base + row + stride * (count - 1) + 1) * lanes), at);
      if (stride === 2) exports.deinterleave(address + 8 * at, address + 8 * at, spare, count);
      k += count - 1;
    } else if (lanes === 1) window[at] = row < 0 ? 0 : values[base + row];
    else if (row < 0) window.fill(0, at, at + lanes);
    else window.set(values.subarray((base + row) * lanes, (base + row + 1) * lanes), at);
  }
}

function store(window: Float64Array, output: Output, slab: number, first: number, end: number): void {
  const {
    lines: { values, length, lanes },
    offset,
    stride,
  } = output;
  const start = (slab * length + offset + stride * first) * lanes;
  if (stride === 1) values.set(window, start);
  else if (lanes === 1) for (let k = 0; k < end - first; k++) values[start + 2 * k] = window[k];
  else
    for (let k = 0; k < end - first; k++)
      values.set(window.subarray(k * lanes, (k + 1) * lanes), start + 2 * k * lanes);
}

/** Fills every output from the inputs, a chunk at a time. All must have the same slabs and lanes. */
export function runPolyphaseBank(inputs: readonly Input[], outputs: readonly Output[], dilation = 1): void {
  const { outer, lanes } = outputs[0].lines;
  const supports = inputs.map((_, index) => {
    const [before, after] = supportOf(outputs.flatMap((output) => output.filters[index] ?? []));
    return { before: dilation * before, after: dilation * after };
  });
  const ends = outputs.map(countOf);
  const stop = Math.max(...ends);
  const overlap = Math.max(...supports.map(({ before, after }) => before + after));
  const chunk = Math.min(stop, Math.max(LEAST_ROWS, Math.ceil(CHUNK_VALUES / lanes), 2 * overlap));
  if (chunk <= 0) return;
  const line = outputs[0].lines;
  // The even and odd samples of one line are joined in the kernel, and written at once.
  const isLinePair =
    lanes === 1 &&
    outputs.length === 2 &&
    outputs.every((output, k) => output.lines === line && output.stride === 2 && output.offset === k);

  kernel.use((exports, scratch) => {
    const windows = inputs.map(() => reserveDoubles(scratch, 2 * (chunk + overlap) * lanes));
    const result = reserveDoubles(scratch, (chunk + overlap) * lanes);
    const phases = isLinePair ? [result, reserveDoubles(scratch, chunk)] : [];
    const sums = outputs.map(({ filters }) =>
      storeTerms(
        scratch,
        filters.flatMap((filter, k) =>
          filter
            ? termsOf(filter, (lag) => windows[k] + 8 * lanes * (supports[k].before - dilation * lag))
            : [],
        ),
      ),
    );
    for (let slab = 0; slab < outer; slab++) {
      for (let from = 0; from < stop; from += chunk) {
        const to = Math.min(stop, from + chunk);
        for (const [k, { before, after }] of supports.entries())
          load(exports, scratch, windows[k], result, inputs[k], slab, from - before, to + after);
        if (isLinePair && to <= ends[1]) {
          for (const [k, { address, count }] of sums.entries())
            exports.correlate(phases[k], 0, to - from, address, count);
          exports.interleave(windows[0], phases[0], phases[1], to - from);
          line.values.set(scratch.view(windows[0], 2 * (to - from)), slab * line.length + 2 * from);
          continue;
        }
        for (const [k, { address, count }] of sums.entries()) {
          const end = Math.min(to, ends[k]);
          if (end <= from) continue;
          exports.correlate(result, 0, (end - from) * lanes, address, count);
          store(scratch.view(result, (end - from) * lanes), outputs[k], slab, from, end);
        }
      }
    }
  });
}
