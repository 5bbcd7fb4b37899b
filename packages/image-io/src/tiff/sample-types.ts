import type { Image } from "@splinewire/signal";

/** How a TIFF file stores its samples. `format` is the value of its SampleFormat tag. */
export interface SampleType {
  readonly format: number;
  readonly array: {
    new (buffer: ArrayBuffer, offset: number, length: number): { [index: number]: number };
    readonly BYTES_PER_ELEMENT: number;
  };
}

export const FLOAT32: SampleType = { format: 3, array: Float32Array };
export const FLOAT64: SampleType = { format: 3, array: Float64Array };

const INTEGERS: readonly (SampleType & { readonly least: number; readonly most: number })[] = [
  { format: 2, array: Int8Array, least: -128, most: 127 },
  { format: 1, array: Uint8Array, least: 0, most: 255 },
  { format: 2, array: Int16Array, least: -32768, most: 32767 },
  { format: 1, array: Uint16Array, least: 0, most: 65535 },
  { format: 2, array: Int32Array, least: -(2 ** 31), most: 2 ** 31 - 1 },
  { format: 1, array: Uint32Array, least: 0, most: 2 ** 32 - 1 },
];

/** The type of an integer image's source, if that still holds every sample. */
export function integerType({ channels, integer, fullScale }: Image): SampleType | undefined {
  const type =
    INTEGERS.find(({ most }) => most === fullScale) ??
    INTEGERS.find(({ least, most }) => least === 0 && most >= fullScale);
  if (!integer || !type) return undefined;
  const fits = (value: number): boolean =>
    Number.isInteger(value) && value >= type.least && value <= type.most;
  return channels.every((plane) => plane.every(fits)) ? type : undefined;
}
