interface NodeBuffer {
  allocUnsafeSlow?(bytes: number): Uint8Array<ArrayBuffer>;
}

/** An array for a result, of which the caller must write every value: under Node it is not cleared first. */
export function uncleared<Values>(
  Type: { new (buffer: ArrayBuffer): Values; readonly BYTES_PER_ELEMENT: number },
  length: number,
): Values {
  const bytes = length * Type.BYTES_PER_ELEMENT;
  const node = (globalThis as { Buffer?: NodeBuffer }).Buffer;
  return new Type(node?.allocUnsafeSlow?.(bytes).buffer ?? new ArrayBuffer(bytes));
}
