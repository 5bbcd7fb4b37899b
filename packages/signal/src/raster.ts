export interface RasterSize {
  readonly width: number;
  readonly height: number;
  /** A second or fourth channel is opacity. */
  readonly channelCount: number;
}

/** An 8-bit picture with its channels interleaved, row by row. */
export interface Raster extends RasterSize {
  readonly samples: Uint8Array;
}

/** A raster whose rows are made as they are asked for, so that it need never be held whole. */
export interface RasterRows extends RasterSize {
  /** Asking for fewer rows at a time repeats much work. */
  readonly leastRows?: number;
  /** Gives the rows' samples, for which it may use `spare`, an array of their size. */
  rows(top: number, bottom: number, spare: Uint8Array): Uint8Array;
  /** How many samples have been clipped so far. */
  clipped?(): number;
}

/** Work on a raster of a known size. It is given the samples while they are being decoded, so that it can get ready. */
export type RasterTask = (samples: Promise<Uint8Array>) => Promise<RasterRows>;
