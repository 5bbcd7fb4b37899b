/** Pixel centres are at integers, and x is the column. */
export interface Image {
  readonly kind: "image";
  readonly width: number;
  readonly height: number;
  /** One row-major plane for each channel, in the file's own sample values. All have one type. */
  readonly channels: readonly (Float64Array | Float32Array)[];
  /** Whether the last channel is opacity, from 0 to `fullScale`. The others are not multiplied by it. */
  readonly alpha: boolean;
  /** The sample value of white: 255 for 8 bits, 65535 for 16, and 1 for floating point. */
  readonly fullScale: number;
  /** Whether the source held whole numbers, so that rounding to its depth again loses nothing that it had. */
  readonly integer: boolean;
}

/** An image to look at. */
export interface Pane {
  readonly label: string;
  readonly image: Image;
  /** The values that are drawn as black and as white, if not the image's own. */
  readonly range?: readonly [black: number, white: number];
}
