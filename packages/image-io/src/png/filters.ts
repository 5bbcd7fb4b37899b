import { loadKernel } from "@splinewire/compute";
import { wasm } from "../generated/png.ts";
import { damaged } from "../picture.ts";

/** assembly/png.ts describes the arguments. */
const kernel =
  /* @__PURE__ */ loadKernel<
    Record<"filterRows" | "unfilterRows" | "adler32", (...addressesAndSizes: number[]) => number>
  >(wasm);

/** Rows go through the kernel in batches that stay in the cache. */
const BATCH_BYTES = 2 ** 17;
/** How far a vector may run past a row. */
const SLACK = 16;

export interface RowLayout {
  readonly rowBytes: number;
  /** At least 1. */
  readonly pixelBytes: number;
}

const batchOf = (rowBytes: number): number => Math.ceil(BATCH_BYTES / (rowBytes + SLACK));

/** Makes a function that filters an image's rows, strip after strip, and gives the Adler-32 of all its output so far. */
export function rowFilter({
  rowBytes,
  pixelBytes,
}: RowLayout): (rows: Uint8Array, filtered: Uint8Array) => number {
  const [pitch, batch] = [rowBytes + SLACK, batchOf(rowBytes)];
  const above = new Uint8Array(rowBytes);
  let checksum = 1;
  return (rows, filtered) =>
    kernel.use((exports, scratch) => {
      const from = scratch.allocate(Math.ceil(((batch + 1) * pitch + SLACK) / 8)) + SLACK;
      const to = scratch.reserve(batch * (rowBytes + 1) + SLACK);
      const memory = new Uint8Array(scratch.view(0, 0).buffer);
      const height = rows.length / rowBytes;
      for (let top = 0; top < height; top += batch) {
        const count = Math.min(batch, height - top);
        const rowAt = (k: number): Uint8Array =>
          rows.subarray((top + k) * rowBytes, (top + k + 1) * rowBytes);
        memory.set(above, from);
        for (let k = 0; k < count; k++) memory.set(rowAt(k), from + (k + 1) * pitch);
        above.set(rowAt(count - 1));
        exports.filterRows(to, from + pitch, pitch, rowBytes, pixelBytes, count);
        checksum = exports.adler32(checksum, to, count * (rowBytes + 1));
        filtered.set(memory.subarray(to, to + count * (rowBytes + 1)), top * (rowBytes + 1));
      }
      return checksum;
    });
}

/**
 * Makes a function that fills `rows` from filtered bytes, which may come in parts of any length. It returns what is
 * left of a part once the rows are full.
 */
export function rowUnfilter(
  rows: Uint8Array,
  { rowBytes, pixelBytes }: RowLayout,
): (part: Uint8Array) => Uint8Array {
  const batch = batchOf(rowBytes);
  const waiting = new Uint8Array(Math.min(batch, rows.length / rowBytes) * (rowBytes + 1));
  let [held, done] = [0, 0];
  const unfilter = (count: number): void =>
    kernel.use((exports, scratch) => {
      const from = scratch.reserve(waiting.length + SLACK);
      const to = scratch.reserve((count + 1) * rowBytes + SLACK) + rowBytes;
      const memory = new Uint8Array(scratch.view(0, 0).buffer);
      memory.set(waiting, from);
      if (done > 0) memory.set(rows.subarray(done - rowBytes, done), to - rowBytes);
      else memory.fill(0, to - rowBytes, to);
      if (!exports.unfilterRows(to, from, rowBytes, pixelBytes, count))
        damaged("PNG", "a row has an unknown filter");
      rows.set(memory.subarray(to, to + count * rowBytes), done);
    });
  return (part) => {
    let at = 0;
    while (at < part.length && done < rows.length) {
      const count = Math.min(batch, (rows.length - done) / rowBytes);
      const taken = part.subarray(at, at + count * (rowBytes + 1) - held);
      waiting.set(taken, held);
      at += taken.length;
      held += taken.length;
      if (held < count * (rowBytes + 1)) break;
      unfilter(count);
      held = 0;
      done += count * rowBytes;
    }
    return part.subarray(at);
  };
}
