interface NodeBuffer {
  allocUnsafeSlow?(bytes: number): Uint8Array<ArrayBuffer>;
}

/**
 * A typed array of `length` values that may hold anything, so the caller must write them all. Under Node that saves
 * clearing it.
 */
export function uncleared<Values>(
  Type: { new (buffer: ArrayBuffer): Values; readonly BYTES_PER_ELEMENT: number },
  length: number,
): Values {
  const bytes = length * Type.BYTES_PER_ELEMENT;
  const node = (globalThis as { Buffer?: NodeBuffer }).Buffer;
  return new Type(node?.allocUnsafeSlow?.(bytes).buffer ?? new ArrayBuffer(bytes));
}

/**
 * Makes a function that gives arrays as `uncleared` does. If it `reuses`, each is valid only until the next, and they
 * share memory that stays in the cache, which halves the time of a file that is streamed. @internal
 */
export function arraySource<Values>(
  Type: {
    new (buffer: ArrayBuffer, offset?: number, length?: number): Values;
    readonly BYTES_PER_ELEMENT: number;
  },
  reuses = false,
): (length: number) => Values {
  let buffer = new ArrayBuffer(0);
  return (length) => {
    if (!reuses) return uncleared(Type, length);
    const bytes = length * Type.BYTES_PER_ELEMENT;
    if (bytes > buffer.byteLength)
      buffer = uncleared(Uint8Array, bytes + (bytes >>> 3)).buffer as ArrayBuffer;
    return new Type(buffer, 0, length);
  };
}
