import { uncleared } from "@splinewire/compute";
import type { RasterRows, RasterSize } from "@splinewire/signal/internal";

const STRIP_BYTES = 2 ** 21;
/** JPEG's blocks, and the runs in which a warp is quickest, both divide this. */
const ROW_MULTIPLE = 64;

/** How many rows to make and compress at a time. */
export const stripRowsOf = ({ width, channelCount, leastRows = 1 }: RasterRows): number =>
  ROW_MULTIPLE * Math.ceil(Math.max(leastRows, STRIP_BYTES / (width * channelCount)) / ROW_MULTIPLE);

interface Strip {
  readonly samples: Uint8Array;
  readonly rows: number;
  readonly last: boolean;
  /** An earlier strip of the same turn is done with, so its arrays can be used again. */
  readonly turn: number;
}

/** Compresses a raster in strips. Under Node other threads do that, while this one makes the next strip. */
export async function compressStrips<Piece>(
  source: RasterRows,
  { rows, threads }: { readonly rows: number; readonly threads: number },
  compress: (strip: Strip) => Promise<Piece>,
): Promise<Piece[]> {
  const { width, height, channelCount } = source;
  const waiting = threads > 1 ? threads + 1 : 1;
  // Fresh pages cost as much as a warp's prefilter, so the strips take turns with a few arrays.
  const spares: Uint8Array[] = [];
  const strips: Promise<Piece>[] = [];
  for (let top = 0; top < height; top += rows) {
    const bottom = Math.min(height, top + rows);
    const turn = strips.length % waiting;
    spares[turn] ??= uncleared(Uint8Array, (bottom - top) * width * channelCount);
    const spare = spares[turn].subarray(0, (bottom - top) * width * channelCount);
    const strip = compress({
      samples: source.rows(top, bottom, spare),
      rows: bottom - top,
      last: bottom === height,
      turn,
    });
    // A failure is reported when its turn comes.
    strip.catch(() => {});
    strips.push(strip);
    await strips[strips.length - waiting];
  }
  return Promise.all(strips);
}

/** Rows that are all there already. */
export function rowsOf(samples: Uint8Array, size: RasterSize): RasterRows {
  const { width, height, channelCount } = size;
  const rowBytes = samples.length / height;
  return {
    width,
    height,
    channelCount,
    rows: (top, bottom) => samples.subarray(top * rowBytes, bottom * rowBytes),
  };
}
