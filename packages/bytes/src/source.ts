import { SplinewireError } from "@splinewire/signal";
import { once } from "@splinewire/signal/internal";

/**
 * Throws a `SplinewireError` with the code `invalid-file`.
 * @internal
 */
export function refuseFile(message: string): never {
  throw new SplinewireError("invalid-file", message);
}

/** A `DataView` of just these bytes, with no copy. Its offsets count from their start. */
export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Bytes that need not all be in memory. A `Uint8Array` is one, and so is an object that reads a file on demand. */
export interface ByteSource {
  /** The total number of bytes. */
  readonly length: number;
  /** The bytes from `first` up to but not including `end`, or fewer if the source ends before that. */
  subarray(first: number, end: number): Uint8Array;
  /** As `subarray`, but valid only until its next call. @internal */
  borrow?(first: number, end: number): Uint8Array;
}

const latin1 = /* @__PURE__ */ once(() => new TextDecoder("latin1"));

/** Decodes `length` bytes at `offset` as Latin-1 text, or fewer if the source ends before that. */
export const textAt = (bytes: ByteSource, offset: number, length: number): string =>
  latin1().decode(bytes.subarray(offset, offset + length));
