/** A signal that need not be in memory. What `read` gives is valid until its next call. */
export interface Line {
  readonly length: number;
  read(first: number, count: number): Float64Array;
}

export const lineOf = (values: Float64Array): Line => ({
  length: values.length,
  read: (first, count) => values.subarray(first, first + count),
});

/** The transform of a line, a chunk at a time, so that its bands are never held whole. */
export interface ChunkedTransform {
  /** How many values the finest band has. */
  readonly detailCount: number;
  /** The finest band, in parts that are each valid until the next. */
  finestDetails(line: Line): Iterable<Float64Array>;
  /** Fills `output`, from sample `first` on, with the signal rebuilt from details that are thresholded at each level's cut. */
  threshold(line: Line, cuts: readonly number[], soft: boolean, first: number, output: Float64Array): void;
}
