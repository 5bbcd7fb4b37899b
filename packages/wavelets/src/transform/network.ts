import { loadKernel, type Scratch } from "@splinewire/compute";
import type { FirFilter } from "@splinewire/signal";
import { wasm } from "../generated/taps.ts";

interface TapsKernel {
  correlate(
    target: number,
    source: number,
    count: number,
    weights: number,
    taps: number,
    step: number,
    adds: boolean,
  ): void;
  dropOdd(values: number, count: number): void;
}

const kernel = /* @__PURE__ */ loadKernel<TapsKernel>(wasm);

/** An array seen along one axis: `outer` slabs of `length` rows, each of `lanes` values. */
export interface Lines {
  readonly values: Float64Array;
  readonly outer: number;
  readonly length: number;
  readonly lanes: number;
}

/** A sequence among the rows: its term k is row `offset + stride * k`. */
export interface Port {
  readonly lines: Lines;
  readonly offset: number;
  readonly stride: 1 | 2;
}

export interface Input extends Port {
  /** The row that stands in for a term outside the array, or -1 for zeros. */
  beyond(term: number): number;
}

export type Taps = Pick<FirFilter, "taps" | "delay">;

/** Term k is the sum of `taps[j] * input[k - dilation * (delay + j)]`, over one filter for each input. */
export interface Output extends Port {
  readonly filters: readonly (Taps | undefined)[];
}

/** The terms of a port that lie in its array. */
const termsOf = ({ lines, offset, stride }: Port): [first: number, end: number] => [
  Math.ceil(-offset / stride),
  Math.ceil((lines.length - offset) / stride),
];

/** Small enough for a few of them to stay in the cache. */
const CHUNK_VALUES = 2 ** 13;
const LEAST_ROWS = 16;

function load(
  exports: TapsKernel,
  scratch: Scratch,
  address: number,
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
  const [low, high] = termsOf(input);
  const base = slab * length;
  for (let k = first; k < end; k++) {
    const at = (k - first) * lanes;
    const inside = k >= low && k < high;
    const row = inside ? offset + stride * k : input.beyond(k);
    if (inside && (stride === 1 || lanes === 1)) {
      const count = Math.min(end, high) - k;
      window.set(values.subarray((base + row) * lanes, (base + row + stride * (count - 1) + 1) * lanes), at);
      if (stride === 2) exports.dropOdd(address + 8 * at, count);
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
export function runNetwork(inputs: readonly Input[], outputs: readonly Output[], dilation = 1): void {
  const { outer, lanes } = outputs[0].lines;
  const reaches = inputs.map((_, index) => {
    const filters = outputs.flatMap((output) => output.filters[index] ?? []);
    return {
      before: dilation * Math.max(...filters.map(({ taps, delay }) => delay + taps.length - 1)),
      after: -dilation * Math.min(...filters.map(({ delay }) => delay)),
    };
  });
  const ranges = outputs.map(termsOf);
  const [start, stop] = [
    Math.min(...ranges.map(([first]) => first)),
    Math.max(...ranges.map(([, end]) => end)),
  ];
  const overlap = Math.max(...reaches.map(({ before, after }) => before + after));
  const chunk = Math.min(stop - start, Math.max(LEAST_ROWS, Math.ceil(CHUNK_VALUES / lanes), 2 * overlap));
  if (chunk <= 0) return;

  kernel.use((exports, scratch) => {
    const roomFor = (rows: number): number => scratch.reserve(8 * (rows * lanes + 16));
    const windows = inputs.map(() => roomFor(2 * (chunk + overlap)));
    const result = roomFor(chunk);
    const weights = outputs.map(({ filters }) =>
      filters.map((filter) => filter && scratch.store(filter.taps.toReversed())),
    );
    for (let slab = 0; slab < outer; slab++) {
      for (let from = start; from < stop; from += chunk) {
        const to = Math.min(stop, from + chunk);
        inputs.forEach((input, index) => {
          load(
            exports,
            scratch,
            windows[index],
            input,
            slab,
            from - reaches[index].before,
            to + reaches[index].after,
          );
        });
        outputs.forEach((output, which) => {
          const [first, end] = [Math.max(from, ranges[which][0]), Math.min(to, ranges[which][1])];
          if (end <= first) return;
          let adds = false;
          output.filters.forEach((filter, index) => {
            if (!filter) return;
            const { taps, delay } = filter;
            const row = first - from + reaches[index].before - dilation * (delay + taps.length - 1);
            const source = windows[index] + 8 * row * lanes;
            exports.correlate(
              result,
              source,
              (end - first) * lanes,
              weights[which][index] ?? 0,
              taps.length,
              8 * dilation * lanes,
              adds,
            );
            adds = true;
          });
          store(scratch.view(result, (end - first) * lanes), output, slab, first, end);
        });
      }
    }
  });
}
