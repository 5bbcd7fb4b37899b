import { quickselect } from "./quickselect.ts";

const SAMPLE = 2 ** 14;
/** In the sample's ranks, on each side: six standard deviations of its median's. */
const SPREAD = 3 * Math.sqrt(SAMPLE);
/** Steps of this share of a stride fall in with no period of the signal. */
const GOLDEN = 0.6180339887498949;

function sampleOf(parts: Iterable<Float64Array>, total: number): Float64Array {
  const sample = new Float64Array(SAMPLE);
  const indexOf = (k: number): number => Math.floor(((k + ((k * GOLDEN) % 1)) * total) / SAMPLE);
  let [k, first] = [0, 0];
  for (const part of parts) {
    for (; k < SAMPLE && indexOf(k) < first + part.length; k++)
      sample[k] = Math.abs(part[indexOf(k) - first]);
    first += part.length;
  }
  return sample.sort();
}

/** Adds to `kept` the magnitudes from `low` to `high`, and counts those and the lower ones in `counts`. */
function sift(part: Float64Array, low: number, high: number, kept: Float64Array, counts: Float64Array): void {
  let below = 0;
  let count = counts[1] | 0;
  for (let n = 0; n < part.length && count < kept.length; n++) {
    // No branch depends on the values, since it could not be predicted.
    const magnitude = Math.abs(part[n]);
    const isBelow = +(magnitude < low);
    kept[count] = magnitude;
    below += isBelow;
    count += +(magnitude <= high) - isBelow;
  }
  counts[0] += below;
  counts[1] = count;
}

/**
 * The exact median magnitude of `total` values, which are gone through twice. A sample brackets it, and only what lies
 * in the bracket is kept: Floyd and Rivest, "Expected time bounds for selection" (1975). It gives nothing if the bracket
 * misses, or holds too many equal values.
 */
export function medianInParts(
  first: Iterable<Float64Array>,
  again: Iterable<Float64Array>,
  total: number,
): number | undefined {
  const sample = sampleOf(first, total);
  const kept = new Float64Array(Math.ceil((3 * SPREAD * total) / SAMPLE));
  const counts = new Float64Array(2);
  for (const part of again)
    sift(part, sample[SAMPLE / 2 - SPREAD], sample[SAMPLE / 2 + SPREAD], kept, counts);
  const [below, count] = counts;
  const rank = Math.floor(total / 2) - below;
  return count < kept.length && rank >= 0 && rank < count
    ? quickselect(kept.subarray(0, count), rank)
    : undefined;
}
