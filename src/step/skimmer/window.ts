// The stretch of the file that the host has copied in, and ways through its text. Each takes and gives an address.

import { APOSTROPHE, CLOSE, COMMA, EQUALS, SEMICOLON, SLASH, SPACE, ZERO } from '../characters';

export const WINDOW_BYTES: i32 = 1 << 17;

const BLOCK_BYTES: usize = 16;

/** With room for the stoppers, and for a block that is read from the last of them. */
export const WINDOW: usize = memory.data(WINDOW_BYTES + 2 * i32(BLOCK_BYTES), 16);

/** In place of an address: the text is not plain. `past` and `pastString` hand it on, so that they can be chained. */
export const NOT_PLAIN: usize = 0;

/** A slash is plain only in a string, and a semicolon is not plain there. So no search runs past these two. */
export function closeWindow(length: i32): void {
  store<u8>(WINDOW + length, SLASH);
  store<u8>(WINDOW + length + 1, SEMICOLON);
}

export function byteAt(at: usize): i32 {
  return load<u8>(at);
}

/** 10 or more for any other byte. */
export function digitAt(at: usize): u32 {
  return u32(byteAt(at) - ZERO);
}

export function pastBlanks(from: usize): usize {
  let at = from;
  while (byteAt(at) <= SPACE) at++;
  return at;
}

/** Past the next token, if it is this one byte. */
export function past(byte: i32, from: usize): usize {
  if (from === NOT_PLAIN) return NOT_PLAIN;
  const at = pastBlanks(from);
  return byteAt(at) === byte ? at + 1 : NOT_PLAIN;
}

function equal(block: v128, byte: i32): v128 {
  return i8x16.eq(block, i8x16.splat(i8(byte)));
}

/** The next apostrophe or semicolon and, outside a string, the next slash or equals sign. */
function nextStop(from: usize, inString: bool): usize {
  let at = from - BLOCK_BYTES;
  let found = 0;
  while (found === 0) {
    at += BLOCK_BYTES;
    const block = v128.load(at);
    let stops = v128.or(equal(block, APOSTROPHE), equal(block, SEMICOLON));
    if (!inString) stops = v128.or(stops, v128.or(equal(block, SLASH), equal(block, EQUALS)));
    found = i8x16.bitmask(stops);
  }
  return at + ctz(found);
}

/** From just past its opening apostrophe to just past its closing one. */
export function pastString(from: usize): usize {
  if (from === NOT_PLAIN) return NOT_PLAIN;
  const stop = nextStop(from, true);
  if (byteAt(stop) !== APOSTROPHE) return NOT_PLAIN;
  const next = byteAt(pastBlanks(stop + 1));
  return next === COMMA || next === CLOSE ? stop + 1 : NOT_PLAIN;
}

/** Past the semicolon. */
export function pastStatement(from: usize): usize {
  let at = from;
  while (at !== NOT_PLAIN) {
    const stop = nextStop(at, false);
    if (byteAt(stop) === SEMICOLON) return stop + 1;
    at = byteAt(stop) === APOSTROPHE ? pastString(stop + 1) : NOT_PLAIN;
  }
  return NOT_PLAIN;
}
