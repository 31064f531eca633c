import {
  APOSTROPHE,
  CLOSE,
  COMMA,
  EQUALS,
  HASH,
  isDigit,
  isLineBreak,
  SEMICOLON,
  SLASH,
  SPACE,
  STAR,
} from './characters.js';

export function skipLineBreaks(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && isLineBreak(bytes[at])) at++;
  return at;
}

/** From a slash to just past the comment that it opens; nowhere if it opens none. */
function skipComment(bytes: Uint8Array, slash: number): number {
  let star = skipLineBreaks(bytes, slash + 1);
  if (bytes[star] !== STAR) return slash;
  while ((star = bytes.indexOf(STAR, star + 1)) >= 0) {
    const next = skipLineBreaks(bytes, star + 1);
    if (bytes[next] === SLASH) return next + 1;
  }
  return bytes.length;
}

/** Past blanks, control characters and comments. */
export function skipBlanks(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length) {
    const byte = bytes[at];
    const next = byte <= SPACE ? at + 1 : byte === SLASH ? skipComment(bytes, at) : at;
    if (next === at) break;
    at = next;
  }
  return at;
}

function endsValue(bytes: Uint8Array, from: number): boolean {
  const byte = bytes[skipBlanks(bytes, from)];
  return byte === COMMA || byte === CLOSE || byte === SEMICOLON;
}

/** `);`, then a new line that starts `#12=`. */
function looksLikeNextInstance(bytes: Uint8Array, semicolon: number): boolean {
  let at = skipLineBreaks(bytes, semicolon + 1);
  if (bytes[semicolon - 1] !== CLOSE || at === semicolon + 1 || bytes[at] !== HASH) return false;
  at++;
  while (isDigit(bytes[at]) || bytes[at] === SPACE) at++;
  return bytes[at] === EQUALS;
}

const SHIFT_ESCAPE = '\\S\\';

function followsShiftEscape(bytes: Uint8Array, at: number): boolean {
  return String.fromCharCode(bytes[at - 3], bytes[at - 2], bytes[at - 1]) === SHIFT_ESCAPE;
}

/**
 * From a string's opening apostrophe to its closing one. An apostrophe closes only where a value can end, which also
 * takes the names that exporters forget to escape. A string that is never closed stops at its instance's semicolon,
 * so that it does not swallow the instances after it.
 */
export function findStringEnd(bytes: Uint8Array, opening: number): number {
  for (let at = opening + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === APOSTROPHE) {
      if (bytes[at + 1] === COMMA) return at;
      const next = skipLineBreaks(bytes, at + 1);
      if (bytes[next] !== APOSTROPHE) {
        if (endsValue(bytes, next)) return at;
      } else if (followsShiftEscape(bytes, at) && endsValue(bytes, next + 1)) return next;
      else at = next;
    } else if (byte === SEMICOLON && looksLikeNextInstance(bytes, at)) return at;
  }
  return bytes.length;
}

const STOPS = new Uint8Array(256);
for (const byte of [APOSTROPHE, SEMICOLON, SLASH, EQUALS]) STOPS[byte] = 1;

/** The next semicolon or equals sign outside strings and comments, or else the end of the bytes. */
export function findStatementEnd(bytes: Uint8Array, from: number): number {
  const length = bytes.length;
  for (let at = from; at < length; at++) {
    const byte = bytes[at];
    if (STOPS[byte] === 0) continue;
    if (byte === APOSTROPHE) {
      at = findStringEnd(bytes, at);
      if (bytes[at] === SEMICOLON) return at;
    } else if (byte === SLASH) at = Math.max(at, skipComment(bytes, at) - 1);
    else return at;
  }
  return length;
}
