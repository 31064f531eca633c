import { LOWER_E, MINUS, PLUS, POINT, UPPER_E } from '../characters';
import { byteAt, digitAt, NOT_PLAIN } from './window';

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN: StaticArray<f64> = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];
const HIGHEST_POWER = 22;

/** Smaller numbers would take more divisions than `DOUBT` allows for. */
const LOWEST_POWER = -4 * HIGHEST_POWER;

/** Below this, 64 bits have room for one more digit. */
const ROOM_FOR_A_DIGIT: i64 = 100_000_000_000_000_000;

const LARGEST_EXPONENT = 1000;

/** A quotient in two doubles is off by some 1e-30 of itself, and by less than this. */
const DOUBT: f64 = 1e-27;

/** 2^27 + 1, which splits a double into two halves (Veltkamp). */
const SPLITTER: f64 = 134217729;

function upperHalf(value: f64): f64 {
  const spread = SPLITTER * value;
  return spread - (spread - value);
}

/** What rounding takes from a product, exactly (Dekker). */
function errorOfProduct(a: f64, b: f64): f64 {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** (whole + fraction) 10^power, correctly rounded; NaN where that is in doubt. */
function scaled(whole: i64, fraction: f64, power: i32): f64 {
  let high = f64(whole);
  let low = f64(whole - i64(high)) + fraction;
  if (low === 0 && abs(power) <= HIGHEST_POWER) {
    return power < 0 ? high / POWERS_OF_TEN[-power] : high * POWERS_OF_TEN[power];
  }
  if (power > 0 || power < LOWEST_POWER) return NaN;
  for (let left = -power; left > 0; left -= HIGHEST_POWER) {
    const divisor = POWERS_OF_TEN[min(left, HIGHEST_POWER)];
    const quotient = high / divisor;
    low = (high - quotient * divisor - errorOfProduct(quotient, divisor) + low) / divisor;
    high = quotient;
  }
  const above = high + (low + DOUBT * high);
  return above === high + (low - DOUBT * high) ? above : NaN;
}

function pastSign(at: usize): usize {
  return byteAt(at) === MINUS || byteAt(at) === PLUS ? at + 1 : at;
}

/** Stores the number that starts at `from`, and gives its end. */
export function readReal(from: usize, out: usize): usize {
  let at = pastSign(from);
  if (digitAt(at) > 9) return NOT_PLAIN;
  let whole: i64 = 0;
  let power = 0;
  for (; digitAt(at) <= 9 && whole < ROOM_FOR_A_DIGIT; at++) whole = 10 * whole + digitAt(at);
  let fraction: f64 = 0;
  if (byteAt(at) === POINT) {
    const point = at++;
    for (; digitAt(at) <= 9 && whole < ROOM_FOR_A_DIGIT; at++) whole = 10 * whole + digitAt(at);
    power = i32(point + 1 - at);
    for (let weight: f64 = 0.1; digitAt(at) <= 9; at++, weight *= 0.1) fraction += weight * f64(digitAt(at));
  }
  if (byteAt(at) === UPPER_E || byteAt(at) === LOWER_E) {
    const sign = byteAt(at + 1) === MINUS ? -1 : 1;
    at = pastSign(at + 1);
    if (digitAt(at) > 9) return NOT_PLAIN;
    let exponent = 0;
    for (; digitAt(at) <= 9 && exponent < LARGEST_EXPONENT; at++) exponent = 10 * exponent + i32(digitAt(at));
    power += sign * exponent;
  }
  const size: f64 = whole === 0 ? 0 : scaled(whole, fraction, power);
  store<f64>(out, byteAt(from) === MINUS ? 0 - size : size);
  return isNaN(size) || digitAt(at) <= 9 ? NOT_PLAIN : at;
}
