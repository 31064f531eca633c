import { joinBytes } from './shared-memory.js';

const CHUNK_BYTES = 1 << 24;

/** By the byte-order mark, or by the zeros that UTF-16 puts beside ASCII characters. */
function utf16Encoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

/** Text in which ASCII is ASCII: without a byte-order mark, and UTF-16 turned into UTF-8. */
export function toAsciiCompatible(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.subarray(3);
  const encoding = utf16Encoding(bytes);
  if (encoding === undefined) return bytes;
  const decoder = new TextDecoder(encoding);
  const chunks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    chunks.push(Buffer.from(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true })));
  }
  return joinBytes(chunks);
}
