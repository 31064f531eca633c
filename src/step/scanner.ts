import { END, isDigit, isLineBreak, LOWER_E, MINUS, PLUS, POINT, SLASH, SPACE, UPPER_E, ZERO } from './characters.js';
import { childOf, keywordAt, learnKeyword, LETTER_CODES, ROOT } from './keywords.js';
import { skipBlanks, skipLineBreaks } from './skip.js';

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Reads the tokens of Part 21 straight from bytes. */
export class Scanner {
  at = 0;

  constructor(readonly bytes: Buffer) {}

  /** Moves to the next token and gives its first byte. */
  peek(): number {
    const { bytes } = this;
    if (this.at >= bytes.length) return END;
    const byte = bytes[this.at];
    if (byte > SPACE && byte !== SLASH) return byte;
    this.at = skipBlanks(bytes, this.at);
    return this.at < bytes.length ? bytes[this.at] : END;
  }

  /** Passes the next token if it is this one byte. */
  take(byte: number): boolean {
    if (this.bytes[this.at] !== byte && this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** An unsigned integer; NaN if there is no digit. */
  digits(): number {
    const { bytes } = this;
    let at = skipLineBreaks(bytes, this.at);
    if (!isDigit(bytes[at])) return NaN;
    let value = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (isDigit(byte)) value = value * 10 + (byte - ZERO);
      else if (!isLineBreak(byte)) break;
    }
    this.at = at;
    return value;
  }

  /** An integer or a real, correctly rounded; NaN if there is none. */
  number(): number {
    const { bytes } = this;
    const sign = this.sign();
    const start = this.at;
    let mantissa = 0;
    let digitCount = 0;
    let pointAt = -1;
    // Zeros are held back until another digit follows, so that padded numbers such as 1.500000000000000000 stay exact.
    let zeros = 0;
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (isDigit(byte)) {
        digitCount++;
        if (byte === ZERO) zeros++;
        else {
          for (; zeros > 0; zeros--) mantissa *= 10;
          mantissa = mantissa * 10 + (byte - ZERO);
        }
      } else if (byte === POINT && pointAt < 0) pointAt = digitCount;
      else if (!isLineBreak(byte)) break;
    }
    this.at = at;
    const power = this.exponent() + zeros - (pointAt < 0 ? 0 : digitCount - pointAt);
    if (digitCount === 0 || Number.isNaN(power)) return NaN;
    if (mantissa === 0) return 0;
    if (mantissa <= Number.MAX_SAFE_INTEGER && Math.abs(power) < POWERS_OF_TEN.length) {
      return sign * (power < 0 ? mantissa / POWERS_OF_TEN[-power] : mantissa * POWERS_OF_TEN[power]);
    }
    return sign * Number(this.textFrom(start));
  }

  /** A keyword in lower case; empty if there is none. */
  keyword(): string {
    const { bytes } = this;
    const start = this.at;
    let node = ROOT;
    let at = start;
    for (; at < bytes.length; at++) {
      const letter = LETTER_CODES[bytes[at]];
      if (letter !== 0) node = childOf(node, letter);
      else if (!isLineBreak(bytes[at])) break;
    }
    this.at = at;
    return keywordAt(node) ?? this.newKeyword(start);
  }

  private newKeyword(start: number): string {
    const keyword = this.textFrom(start).toLowerCase();
    learnKeyword(keyword);
    return keyword;
  }

  private textFrom(start: number): string {
    return this.bytes.toString('latin1', start, this.at).replace(/[\r\n]/g, '');
  }

  private sign(): number {
    const byte = this.bytes[this.at];
    if (byte === MINUS || byte === PLUS) this.at++;
    return byte === MINUS ? -1 : 1;
  }

  private exponent(): number {
    const byte = this.bytes[this.at];
    if (byte !== UPPER_E && byte !== LOWER_E) return 0;
    this.at = skipLineBreaks(this.bytes, this.at + 1);
    return this.sign() * this.digits();
  }
}
