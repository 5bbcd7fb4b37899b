import { Inflate } from "pako";
import { nativeZlib } from "./native.ts";
import { cutShort, damaged, joinBytes } from "./picture.ts";

/** No deflate stream expands further than this. */
const MAX_EXPANSION = 1032;
const OVERFLOW = Symbol("overflow");

/** Node's zlib inflates this much on another thread while the last part is being used. */
const PART_BYTES = 2 ** 20;

/** Refuses a stream that is too short to give `length` bytes, before memory is taken for them. */
export function checkExpansion(format: string, compressed: number, length: number): void {
  if (length > MAX_EXPANSION * compressed) cutShort(format);
}

/** Node's zlib takes only the streams that are whole and of the right length. pako judges the rest, as in a browser. */
function inflateWithPako(format: string, stream: Uint8Array, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let filled = 0;
  const inflator = new Inflate({ chunkSize: Math.min(length + 64, 65536) });
  inflator.onData = (chunk: Uint8Array) => {
    bytes.set(chunk.subarray(0, length - filled), filled);
    filled += chunk.length;
    if (filled > length) throw OVERFLOW;
  };
  try {
    inflator.push(stream, true);
  } catch (error) {
    if (error === OVERFLOW) return bytes;
    throw error;
  }
  if (inflator.err) damaged(format, `its compressed data is invalid (${inflator.msg || "it ends early"})`);
  return filled < length ? cutShort(format) : bytes;
}

/** The first `length` bytes of a zlib stream. The rest is not expanded, however much there is. */
export function inflate(format: string, stream: Uint8Array, length: number): Uint8Array {
  checkExpansion(format, stream.length, length);
  try {
    const bytes = nativeZlib()?.inflateSync(stream, { chunkSize: length + 64, maxOutputLength: length });
    // Not a `Buffer`, whose `slice` makes no copy.
    if (bytes?.length === length) return new Uint8Array(bytes.buffer, bytes.byteOffset, length);
  } catch {
    // pako says what is wrong.
  }
  return inflateWithPako(format, stream, length);
}

/** Joins small parts, since each is a trip to another thread and back. */
function* inBatches(parts: readonly Uint8Array[]): Generator<Uint8Array> {
  for (let first = 0, end = 0; first < parts.length; first = end) {
    for (let size = 0; end < parts.length && size < PART_BYTES; end++) size += parts[end].length;
    yield end - first === 1 ? parts[first] : joinBytes(parts.slice(first, end));
  }
}

/** As `inflate`, from parts and in parts. The last may run past `length`. */
export async function* inflateInParts(
  format: string,
  stream: readonly Uint8Array[],
  length: number,
): AsyncGenerator<Uint8Array> {
  const inflator = length > PART_BYTES ? nativeZlib()?.createInflate({ chunkSize: PART_BYTES }) : undefined;
  if (!inflator) return yield inflate(format, joinBytes(stream), length);
  const batches = inBatches(stream);
  let next = batches.next();
  // Each batch is joined while the one before is being inflated.
  const feed = (error?: unknown): void => {
    if (error) return;
    if (next.done) inflator.end();
    else inflator.write(next.value, feed);
    next = batches.next();
  };
  let given = 0;
  try {
    feed();
    for await (const part of inflator) {
      yield part;
      given += part.length;
      if (given > length) return;
    }
    if (given === length) return;
  } catch {
    // pako says what is wrong.
  }
  yield inflateWithPako(format, joinBytes(stream), length).subarray(given);
}
