// AssemblyScript, compiled to dist/skimmer.wasm. It indexes runs of plain instances: those without comments, damage,
// line breaks within their number or type, and strings that hold an apostrophe or a semicolon.

import { APOSTROPHE, CLOSE, COMMA, EQUALS, HASH, OPEN, SEMICOLON } from '../characters';
import { readReal } from './real';
import { readComplexType, readSimpleType } from './types';
import { byteAt, digitAt, NOT_PLAIN, past, pastBlanks, pastStatement, pastString, WINDOW } from './window';

export { forgetTypes, LETTERS } from './types';
export { closeWindow, WINDOW, WINDOW_BYTES } from './window';

export const MOST_ROWS: i32 = 2048;

/** The columns of `InstanceTable`. */
export const IDS: usize = memory.data(MOST_ROWS * sizeof<f64>(), 16);
export const STARTS: usize = memory.data(MOST_ROWS * sizeof<u32>(), 16);
export const TYPES: usize = memory.data(MOST_ROWS * sizeof<u32>(), 16);
export const COORDINATES: usize = memory.data(3 * MOST_ROWS * sizeof<f64>(), 16);

/** A double holds any number of this many digits. */
const LONGEST_ID: usize = 15;

let reached: usize = 0;

/** Stores the numbers of `('name',(1.,2.,3.));`, and gives the end of that. */
function readCoordinates(keywordEnd: usize, out: usize): usize {
  const nameEnd = pastString(past(APOSTROPHE, past(OPEN, keywordEnd)));
  let at = past(COMMA, nameEnd);
  store<f64>(out + 2 * sizeof<f64>(), 0);
  for (let axis = 0; axis < 3 && at !== NOT_PLAIN; axis++) {
    if (axis === 2 && byteAt(pastBlanks(at)) === CLOSE) break;
    at = past(axis === 0 ? OPEN : COMMA, at);
    if (at !== NOT_PLAIN) at = readReal(pastBlanks(at), out + axis * sizeof<f64>());
  }
  return past(SEMICOLON, past(CLOSE, past(CLOSE, at)));
}

/** Fills in a row but for its start, and gives the end of the instance. */
function readInstance(hash: usize, row: i32): usize {
  let at = hash + 1;
  let id: i64 = 0;
  for (; digitAt(at) <= 9; at++) id = 10 * id + digitAt(at);
  if (at === hash + 1 || at - hash - 1 > LONGEST_ID) return NOT_PLAIN;
  store<f64>(IDS + row * sizeof<f64>(), f64(id));
  at = past(EQUALS, at);
  if (at === NOT_PLAIN) return NOT_PLAIN;
  at = pastBlanks(at);
  const type = TYPES + row * sizeof<u32>();
  const coordinates = COORDINATES + 3 * row * sizeof<f64>();
  const isComplex = byteAt(at) === OPEN;
  at = isComplex ? readComplexType(at, type) : readSimpleType(at, type);
  const end = isComplex ? NOT_PLAIN : readCoordinates(at, coordinates);
  if (end !== NOT_PLAIN) return end;
  store<f64>(coordinates, NaN);
  return pastStatement(at);
}

/** Fills rows from an offset in the window on, and says how many. `windowStart` is the window's offset in the file. */
export function skim(offset: usize, windowStart: u32): i32 {
  reached = WINDOW + offset;
  let row = 0;
  for (; row < MOST_ROWS; row++) {
    const start = pastBlanks(reached);
    const end = byteAt(start) === HASH ? readInstance(start, row) : NOT_PLAIN;
    if (end === NOT_PLAIN) break;
    store<u32>(STARTS + row * sizeof<u32>(), windowStart + u32(start - WINDOW));
    reached = end;
  }
  return row;
}

/** The offset in the window at which the last row ends. */
export function offsetReached(): usize {
  return reached - WINDOW;
}
