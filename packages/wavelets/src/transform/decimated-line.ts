// The decimated transform of a signal, a chunk at a time. A window that starts on a multiple of 2^levels has the same
// coefficients as the whole signal, but for those near its own ends.
import { type Decomposition, decomposeBy, reconstruct, type TransformPlan } from "./decompose.ts";
import type { ChunkedTransform, Line } from "./line.ts";
import { shrink } from "./shrink.ts";
import { decimatedStage } from "./stages.ts";

const CHUNK = 2 ** 16;

/** The boundary must not be periodic. An output depends on no sample that is more than `overlap` away. */
export function decimatedInChunks(plan: TransformPlan, overlap: number): ChunkedTransform {
  const unit = 2 ** plan.banks.length;
  const chunk = unit * Math.ceil(Math.max(CHUNK, 8 * overlap) / unit);

  /** The transform of a window around the samples from `first` up to `end`, and where that window starts. */
  function around(
    line: Line,
    first: number,
    end: number,
    levels = plan.banks.length,
  ): [Decomposition, number] {
    const start = Math.max(0, unit * Math.floor((first - overlap) / unit));
    const values = line.read(start, Math.min(line.length, end + overlap + unit) - start);
    const shape = [values.length];
    return [decomposeBy({ ...plan, shape, banks: plan.banks.slice(0, levels) }, { shape, values }), start];
  }

  return {
    detailCount: decimatedStage(plan.banks[0], plan.boundary).lengths(plan.shape[0])[1],
    *finestDetails(line) {
      for (let first = 0; first < line.length; first += chunk) {
        const [{ bands }, start] = around(line, first, first + chunk, 1);
        const from = (first - start) / 2;
        yield bands[0].values.subarray(from, first + chunk < line.length ? from + chunk / 2 : undefined);
      }
    },
    threshold(line, cuts, soft, first, output) {
      for (let done = 0; done < output.length; done += chunk) {
        const count = Math.min(chunk, output.length - done);
        const [decomposition, start] = around(line, first + done, first + done + count);
        for (const [level, band] of decomposition.bands.slice(0, -1).entries())
          shrink(band, cuts[level], soft);
        output.set(
          reconstruct(decomposition)
            .subarray(first + done - start)
            .subarray(0, count),
          done,
        );
      }
    },
  };
}
