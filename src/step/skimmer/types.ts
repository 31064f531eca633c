// The host numbers the types. Its answers are kept in a hash table, so that it is asked about once for each.

import { APOSTROPHE, CLOSE, EQUALS, OPEN, SEMICOLON, SLASH, SPACE } from '../characters';
import { codeOfType } from './host';
import { byteAt, NOT_PLAIN, pastBlanks, pastString } from './window';

const WORD_BYTES: usize = sizeof<u64>();
const LONGEST_TYPE: usize = 248;
const SLOT_BITS = 9;

/** 2^64 over the golden ratio, for Fibonacci hashing. */
const SCATTER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

/** Its name follows it. */
@unmanaged
class Slot {
  length: usize = 0;
  code: u32 = 0;
}

const SLOT_BYTES: usize = offsetof<Slot>() + LONGEST_TYPE;
const SLOTS: usize = memory.data(i32(SLOT_BYTES) << SLOT_BITS, 16);

/** By byte, not 0 if it may be part of a keyword. The host fills it in. */
export const LETTERS: usize = memory.data(256);

/** The names of a complex instance, with a space between them. */
const NAMES: usize = memory.data(i32(LONGEST_TYPE + WORD_BYTES), 16);

function slotAt(index: usize): Slot {
  return changetype<Slot>(SLOTS + index * SLOT_BYTES);
}

export function forgetTypes(): void {
  for (let index: usize = 0; index < 1 << SLOT_BITS; index++) slotAt(index).length = 0;
}

/** Eight bytes of a name, with zeros beyond its end. */
function wordOf(name: usize, length: usize, offset: usize): u64 {
  const word = load<u64>(name + offset);
  return length - offset >= WORD_BYTES ? word : word & ((u64(1) << (8 * (length - offset))) - 1);
}

function codeOf(name: usize, length: usize): u32 {
  let hash: u64 = 0;
  for (let offset: usize = 0; offset < length; offset += WORD_BYTES) {
    hash = (rotl(hash, SLOT_BITS) ^ wordOf(name, length, offset)) * SCATTER;
  }
  const slot = slotAt(usize(hash >> (64 - SLOT_BITS)));
  const kept = changetype<usize>(slot) + offsetof<Slot>();
  let isKnown = slot.length === length;
  for (let offset: usize = 0; offset < length; offset += WORD_BYTES) {
    const word = wordOf(name, length, offset);
    if (load<u64>(kept + offset) !== word) isKnown = false;
    store<u64>(kept + offset, word);
  }
  if (!isKnown) slot.code = codeOfType(name, length);
  slot.length = length;
  return slot.code;
}

/** Its end, if a bracket is the next token. A line break might otherwise hide more of it. */
function pastKeyword(from: usize): usize {
  let at = from;
  while (load<u8>(LETTERS + byteAt(at)) !== 0) at++;
  return at > from && at - from <= LONGEST_TYPE && byteAt(pastBlanks(at)) === OPEN ? at : NOT_PLAIN;
}

/** Stores the code of the keyword that starts at `from`, and gives its end. */
export function readSimpleType(from: usize, out: usize): usize {
  const end = pastKeyword(from);
  if (end !== NOT_PLAIN) store<u32>(out, codeOf(from, end - from));
  return end;
}

/** From an opening bracket to just past the one that closes it. */
function pastList(opening: usize): usize {
  let at = opening + 1;
  for (let depth = 1; depth > 0 && at !== NOT_PLAIN;) {
    const byte = byteAt(at++);
    if (byte === OPEN) depth++;
    else if (byte === CLOSE) depth--;
    else if (byte === APOSTROPHE) at = pastString(at);
    else if (byte === SEMICOLON || byte === SLASH || byte === EQUALS) return NOT_PLAIN;
  }
  return at;
}

/** The same for the records of a complex instance, from its opening bracket. */
export function readComplexType(opening: usize, out: usize): usize {
  let length: usize = 0;
  let at = pastBlanks(opening + 1);
  do {
    const end = pastKeyword(at);
    if (end === NOT_PLAIN || length + end - at > LONGEST_TYPE) return NOT_PLAIN;
    while (at < end) store<u8>(NAMES + length++, byteAt(at++));
    store<u8>(NAMES + length++, SPACE);
    at = pastList(pastBlanks(end));
    if (at === NOT_PLAIN) return NOT_PLAIN;
    at = pastBlanks(at);
  } while (byteAt(at) !== CLOSE);
  store<u32>(out, codeOf(NAMES, length - 1));
  return at + 1;
}
