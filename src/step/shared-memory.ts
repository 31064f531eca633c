/** A file of this size may be worth several threads, so it and its index are kept where threads can share them. */
const SHARED_FROM_BYTES = 1 << 20;

export function allocate(byteLength: number, shared: boolean): ArrayBufferLike {
  return shared ? new SharedArrayBuffer(byteLength) : new ArrayBuffer(byteLength);
}

/** Room for the bytes of a file. */
export function allocateBytes(length: number): Buffer {
  return Buffer.from(allocate(length, length >= SHARED_FROM_BYTES));
}

/** A view of the same memory. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function joinBytes(chunks: readonly Uint8Array[]): Buffer {
  const joined = allocateBytes(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/** The same bytes, copied only if they are many and not yet shared. */
export function toShareable(bytes: Uint8Array): Uint8Array {
  return bytes.length < SHARED_FROM_BYTES || bytes.buffer instanceof SharedArrayBuffer ? bytes : joinBytes([bytes]);
}
