import {
  APOSTROPHE,
  CLOSE,
  COMMA,
  DOLLAR,
  EQUALS,
  HASH,
  isDigit,
  MINUS,
  OPEN,
  PLUS,
  POINT,
  QUOTE,
  SEMICOLON,
  STAR,
} from './characters.js';
import { decodeString } from './decode-string.js';
import { Scanner } from './scanner.js';
import { findStringEnd } from './skip.js';
import {
  Enumeration,
  MalformedEntity,
  Reference,
  type StepEntity,
  type StepRecord,
  type StepValue,
  Typed,
} from './value.js';

/** Turns the text of one instance into values. */
export class Decoder extends Scanner {
  private withText = true;

  constructor(
    bytes: Buffer,
    private readonly maxDepth: number,
  ) {
    super(bytes);
  }

  /** The instance whose `#` is at `start`, which the index knows by `types`. Without text, every string is read as empty. */
  entity(start: number, types: readonly string[], withText: boolean): StepEntity {
    this.withText = withText;
    this.at = start + 1;
    const id = this.digits();
    this.expect(EQUALS);
    const complex = this.take(OPEN);
    const records = [complex ? this.record() : this.recordOfType(types[0])];
    while (complex && !this.take(CLOSE)) records.push(this.record());
    this.expect(SEMICOLON);
    return { records, complex, id };
  }

  headerRecord(start: number): StepRecord {
    this.withText = true;
    this.at = start;
    return this.record();
  }

  private record(): StepRecord {
    this.peek();
    return this.attributes(this.keyword());
  }

  /** The name is only stepped over, unless a line break has made it longer. */
  private recordOfType(type: string): StepRecord {
    if (this.bytes[this.at + type.length] !== OPEN) return this.record();
    this.at += type.length;
    return this.attributes(type);
  }

  private attributes(type: string): StepRecord {
    if (type === '') throw this.unexpected('an entity name');
    this.expect(OPEN);
    return { type, values: this.list(0) };
  }

  /** What follows an opening bracket. */
  private list(depth: number): StepValue[] {
    if (depth > this.maxDepth) {
      throw new MalformedEntity(`nests its lists deeper than the limit of ${this.maxDepth} (maxNestingDepth)`);
    }
    const values: StepValue[] = [];
    if (this.take(CLOSE)) return values;
    do values.push(this.value(depth));
    while (this.take(COMMA));
    this.expect(CLOSE);
    return values;
  }

  private value(depth: number): StepValue {
    const byte = this.peek();
    if (isDigit(byte) || byte === MINUS || byte === PLUS) return this.checked(this.number());
    this.at++;
    switch (byte) {
      case HASH:
        return new Reference(this.checked(this.digits()));
      case OPEN:
        return this.list(depth + 1);
      case APOSTROPHE:
        return this.string(findStringEnd(this.bytes, this.at - 1), APOSTROPHE);
      case QUOTE:
        return this.string(this.bytes.indexOf(QUOTE, this.at), QUOTE);
      case POINT:
        return this.afterPoint();
      case DOLLAR:
      case STAR:
        return null;
      default:
        this.at--;
        return this.typed(depth);
    }
  }

  private string(end: number, closing: number): string {
    if (this.bytes[end] !== closing) throw new MalformedEntity('has a string that is not closed');
    const start = this.at;
    this.at = end + 1;
    return this.withText && end > start ? decodeString(this.bytes.toString('latin1', start, end)) : '';
  }

  /** An enumeration, or a real written without its leading zero. */
  private afterPoint(): StepValue {
    if (isDigit(this.bytes[this.at])) {
      this.at--;
      return this.checked(this.number());
    }
    const name = this.keyword();
    this.expect(POINT);
    return name === 't' || name === 'f' ? name === 't' : new Enumeration(name);
  }

  private typed(depth: number): Typed {
    const type = this.keyword();
    if (type === '') throw this.unexpected('a value');
    this.expect(OPEN);
    const values = this.list(depth + 1);
    return new Typed(type, values.length === 1 ? values[0] : values);
  }

  private checked(value: number): number {
    if (Number.isNaN(value)) throw this.unexpected('a digit');
    return value;
  }

  private expect(byte: number): void {
    if (!this.take(byte)) throw this.unexpected(`"${String.fromCharCode(byte)}"`);
  }

  private unexpected(expected: string): MalformedEntity {
    const shown = this.bytes.toString('latin1', this.at, this.at + 12).replace(/[^ -~][^]*/, '');
    return new MalformedEntity(`is malformed: ${expected} is expected${shown && ` at "${shown}"`}`);
  }
}
