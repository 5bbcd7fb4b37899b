import { checkBlock } from "@splinewire/signal";
import { type Interpolator, readRecord, readRecordEvenly } from "./interpolator.ts";

/** The recent samples of a stream. It counts as zero before its start and after what has arrived. */
export class History {
  /** A window that slides along its buffer, so that a long history is not copied for every block. */
  samples = new Float64Array(0);
  /** The index of the first sample that is still held. */
  first = 0;

  get received(): number {
    return this.first + this.samples.length;
  }

  /** Adds a block, and lets go of what is before `oldest`. */
  push(block: ArrayLike<number>, oldest: number): void {
    const dropped = Math.max(0, Math.min(Math.floor(oldest) - this.first, this.samples.length));
    const kept = this.samples.length - dropped;
    const length = kept + block.length;
    const { buffer } = this.samples;
    const offset = this.samples.byteOffset + 8 * dropped;
    const fits = offset + 8 * length <= buffer.byteLength;
    const needed = 8 * (length + (kept >> 1));
    const room =
      fits || needed <= buffer.byteLength ? buffer : new ArrayBuffer(needed + 8 * (block.length >> 2));
    const joined = new Float64Array(room, fits ? offset : 0, length);
    // A refused block must leave the history as it was.
    const checked = block instanceof Float64Array ? block : Float64Array.from(block);
    checkBlock(checked, this.received);
    if (!fits) joined.set(this.samples.subarray(dropped));
    joined.set(checked, kept);
    this.samples = joined;
    this.first += dropped;
  }

  readEvenly(
    interpolator: Interpolator,
    output: Float64Array,
    step: number,
    positionOf: (index: number) => number,
  ): Float64Array {
    const spacing = { step, positionOf: (index: number): number => positionOf(index) - this.first };
    return readRecordEvenly(interpolator, this.samples, "zero", output, spacing, this.first);
  }

  read(interpolator: Interpolator, count: number, positionOf: (index: number) => number): Float64Array {
    const fill = (positions: Float64Array, first: number): void => {
      for (let n = 0; n < positions.length; n++) positions[n] = positionOf(first + n) - this.first;
    };
    return readRecord(interpolator, this.samples, "zero", count, fill, this.first);
  }
}
