// The undecimated transform of a signal, a chunk at a time. A chunk goes down through all the levels and back up while
// it is in the cache, so the bands, each as long as the signal, are never held.

import { boundaryIndex } from "@splinewire/core-filters";
import type { TransformPlan } from "./decompose.ts";
import type { ChunkedTransform, Line } from "./line.ts";
import { undecimatedFilters } from "./stages.ts";
import { kernel, reserveDoubles, storeTerms, supportOf, type Taps, termsOf } from "./taps.ts";

const CHUNK = 2 ** 13;

/** How far before and after a chunk an array is needed. */
type Extent = readonly [before: number, after: number];

const widened = ([before, after]: Extent, filters: readonly Taps[], dilation: number): Extent => {
  const support = supportOf(filters);
  return [before + dilation * support[0], after + dilation * support[1]];
};

/** Fills `window` from sample `first` on, of the signal as the whole transform sees it: padded, and then periodic. */
function loadWindow(
  window: Float64Array,
  line: Line,
  { margins, boundary }: TransformPlan,
  first: number,
): void {
  const [[before, after]] = margins;
  for (let k = 0; k < window.length; ) {
    const index = boundaryIndex(first + k + before, before + line.length + after, "periodic") - before;
    const place = boundaryIndex(index, line.length, boundary);
    const count = place === index && place >= 0 ? Math.min(window.length - k, line.length - index) : 1;
    if (place < 0) window[k] = 0;
    else window.set(line.read(place, count), k);
    k += count;
  }
}

function* finestDetails(line: Line, plan: TransformPlan, total: number): Generator<Float64Array> {
  const [, highPass] = undecimatedFilters(plan.banks[0]).analysis;
  const [before, after] = supportOf([highPass]);
  const details = new Float64Array(4 * CHUNK);
  for (let first = 0; first < total; first += details.length) {
    const count = Math.min(details.length, total - first);
    kernel.use((exports, scratch) => {
      const window = reserveDoubles(scratch, before + count + after);
      const terms = storeTerms(
        scratch,
        termsOf(highPass, (lag) => 8 * (before - lag)),
      );
      loadWindow(
        scratch.view(window, before + count + after),
        line,
        plan,
        first - plan.margins[0][0] - before,
      );
      // No result is written over a sample that a later one reads.
      exports.correlate(window, window, count, terms.address, terms.count);
      details.set(scratch.view(window, count));
    });
    yield details.subarray(0, count);
  }
}

/** How many samples a chunk's output depends on, besides its own. */
export const overlapOf = ({ banks }: TransformPlan): number =>
  banks.reduce((sum, bank, level) => {
    const { analysis, synthesis } = undecimatedFilters(bank);
    const [before, after] = widened(widened([0, 0], analysis, 2 ** level), synthesis, 2 ** level);
    return sum + before + after;
  }, 0);

function thresholdLine(
  line: Line,
  plan: TransformPlan,
  cuts: readonly number[],
  soft: boolean,
  start: number,
  output: Float64Array,
): void {
  const filters = plan.banks.map(undecimatedFilters);
  const levels = filters.length;
  // What synthesis reads of each level's two bands, and then what analysis must make of each approximation.
  const rebuilt: Extent[] = [[0, 0]];
  filters.forEach(
    ({ synthesis }, level) => void rebuilt.push(widened(rebuilt[level], synthesis, 2 ** level)),
  );
  const analysed = [rebuilt[levels]];
  for (let level = levels - 1; level >= 0; level--)
    analysed.unshift(widened(analysed[0], filters[level].analysis, 2 ** level));
  const [before, after] = analysed[0];
  const chunk = Math.max(CHUNK, 4 * (before + after));

  kernel.use((exports, scratch) => {
    // Each address is that of the chunk's first sample. Approximations take turns in two arrays.
    const newArray = (): number => reserveDoubles(scratch, before + chunk + after) + 8 * before;
    const lows = [newArray(), newArray()];
    const highs = filters.map(newArray);
    const filterOf = (
      target: number,
      [early, late]: Extent,
      level: number,
      inputs: [number, Taps][],
    ): ((count: number) => void) => {
      const terms = storeTerms(
        scratch,
        inputs.flatMap(([source, taps]) => termsOf(taps, (lag) => source - 8 * (early + 2 ** level * lag))),
      );
      return (count) =>
        exports.correlate(target - 8 * early, 0, early + count + late, terms.address, terms.count);
    };
    const down = filters.flatMap(({ analysis }, level) => {
      const [source, target] = [lows[level % 2], lows[(level + 1) % 2]];
      const [early, late] = rebuilt[level + 1];
      return [
        filterOf(highs[level], rebuilt[level + 1], level, [[source, analysis[1]]]),
        (count: number) =>
          exports.threshold(highs[level] - 8 * early, early + count + late, cuts[level], soft),
        filterOf(target, analysed[level + 1], level, [[source, analysis[0]]]),
      ];
    });
    const up = filters.map(({ synthesis }, level) =>
      filterOf(lows[level % 2], rebuilt[level], level, [
        [lows[(level + 1) % 2], synthesis[0]],
        [highs[level], synthesis[1]],
      ]),
    );
    const steps = [...down, ...up.toReversed()];
    for (let first = 0; first < output.length; first += chunk) {
      const count = Math.min(chunk, output.length - first);
      loadWindow(
        scratch.view(lows[0] - 8 * before, before + count + after),
        line,
        plan,
        start + first - before,
      );
      for (const step of steps) step(count);
      output.set(scratch.view(lows[0], count), first);
    }
  });
}

export function undecimatedInChunks(plan: TransformPlan): ChunkedTransform {
  const detailCount = plan.shape[0] + plan.margins[0][0] + plan.margins[0][1];
  return {
    detailCount,
    finestDetails: (line) => finestDetails(line, plan, detailCount),
    threshold: (line, ...rest) => thresholdLine(line, plan, ...rest),
  };
}
