import { InputError } from '../errors.js';
import { APOSTROPHE, CLOSE, END, EQUALS, HASH, OPEN, SEMICOLON } from './characters.js';
import { Decoder } from './decoder.js';
import { findRow, type InstanceTable, InstanceTableBuilder } from './instance-table.js';
import { limitExceeded, type Limits } from './limits.js';
import { Lines } from './lines.js';
import type { Scanner } from './scanner.js';
import { asBuffer } from './shared-memory.js';
import { freshSkimmer } from './skim.js';
import { findStatementEnd, findStringEnd } from './skip.js';

/** Byte offsets; `end` is just past the last byte. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Damage that belongs to no one instance, so that something may have been lost. */
export interface Damage {
  readonly message: string;
  readonly line: number;
}

/** All that is known of a file before any instance is decoded. It passes through a structured clone. */
export interface FileIndex {
  readonly bytes: Uint8Array;
  readonly limits: Limits;
  readonly table: InstanceTable;
  readonly headerStarts: readonly number[];
  /** What stands between each `DATA;` and its `ENDSEC;`. */
  readonly dataSections: readonly Span[];
  readonly damage: readonly Damage[];
}

/** A file with more damaged places than this is refused: a report on the rest would help no one. */
const MOST_DAMAGE = 100;
/** Offsets are kept in 32 bits. */
const MOST_BYTES = 2 ** 32 - 1;

class Indexer {
  private readonly scanner: Scanner;
  private readonly table: InstanceTableBuilder;
  private readonly lines: Lines;
  private readonly skimmer = freshSkimmer();
  private readonly headerStarts: number[] = [];
  private readonly dataSections: Span[] = [];
  private readonly damage: Damage[] = [];

  constructor(
    bytes: Uint8Array,
    private readonly limits: Limits,
  ) {
    // The same class as later, so that V8 compiles the scanner only once.
    this.scanner = new Decoder(asBuffer(bytes), limits.maxNestingDepth);
    this.table = new InstanceTableBuilder(bytes.buffer instanceof SharedArrayBuffer, bytes.length);
    this.lines = new Lines(bytes);
  }

  run(): FileIndex {
    this.readSections();
    const table = this.table.finish();
    for (let row = 0; row < table.ids.length; row++) {
      const id = table.ids[row];
      if (findRow(table, id) !== row) this.damaged(table.starts[row], `#${id} is defined twice; the first is used`);
    }
    const { limits, headerStarts, dataSections, damage } = this;
    return { bytes: this.scanner.bytes, limits, table, headerStarts, dataSections, damage };
  }

  private readSections(): void {
    const { scanner } = this;
    while (scanner.peek() !== END) {
      const start = scanner.at;
      const keyword = scanner.keyword();
      if (keyword === 'end-iso-10303-21') break;
      scanner.at = findStatementEnd(scanner.bytes, scanner.at) + 1;
      if (keyword === 'data') this.readDataSection();
      else if (keyword.startsWith('file_')) this.headerStarts.push(start);
      else if (scanner.bytes[start] === HASH && this.dataSections.length > 0) {
        this.damaged(start, 'an instance outside the DATA section is skipped');
      }
    }
    if (this.dataSections.length > 0) return;
    throw new InputError('unreadable_model', 'The file ends without a DATA section: it is cut short or damaged.');
  }

  private readDataSection(): void {
    const { scanner } = this;
    const start = scanner.at;
    for (let byte = this.pastPlainInstances(); byte !== END; byte = this.pastPlainInstances()) {
      const statement = scanner.at;
      if (byte === HASH && this.readInstance()) continue;
      scanner.at = statement;
      if (scanner.keyword() === 'endsec') {
        scanner.take(SEMICOLON);
        this.dataSections.push({ start, end: statement });
        return;
      }
      if (byte !== SEMICOLON) this.damaged(statement, 'text that is no entity instance is skipped');
      this.passStatement(byte === HASH ? statement + 1 : statement);
    }
    throw new InputError(
      'unreadable_model',
      `The file is cut short: it ends at line ${this.lines.at(scanner.bytes.length)}, inside its DATA section. Export or transfer it again.`,
    );
  }

  /** Moves to the next statement that the skimmer leaves, and gives its first byte. */
  private pastPlainInstances(): number {
    const { scanner, table, limits } = this;
    scanner.at = this.skimmer.skim(scanner.bytes, scanner.at, table);
    if (table.count > limits.maxEntities) throw limitExceeded('The file has more entities', 'maxEntities', limits);
    return scanner.peek();
  }

  private readInstance(): boolean {
    const { scanner } = this;
    const start = scanner.at++;
    const id = scanner.digits();
    if (!(id <= Number.MAX_SAFE_INTEGER) || !scanner.take(EQUALS)) return false;
    this.table.add(id, start, scanner.peek() === OPEN ? this.complexType() : scanner.keyword());
    this.passStatement(scanner.at);
    return true;
  }

  /** The names of a complex instance's records. */
  private complexType(): string {
    const { scanner } = this;
    const names: string[] = [];
    let depth = 0;
    for (let byte = scanner.peek(); byte !== END && byte !== SEMICOLON && byte !== EQUALS; byte = scanner.peek()) {
      const name = depth === 1 ? scanner.keyword() : '';
      if (name !== '') names.push(name);
      else if (byte === APOSTROPHE) {
        scanner.at = findStringEnd(scanner.bytes, scanner.at);
        if (scanner.bytes[scanner.at] === APOSTROPHE) scanner.at++;
      } else {
        scanner.at++;
        if (byte === OPEN) depth++;
        else if (byte === CLOSE && --depth === 0) break;
      }
    }
    return names.join(' ');
  }

  /** Moves past the next semicolon or, where that is missing, to the start of the next instance. */
  private passStatement(from: number): void {
    const { scanner } = this;
    for (scanner.at = from; scanner.at < scanner.bytes.length;) {
      const start = scanner.at;
      const end = findStatementEnd(scanner.bytes, start);
      scanner.at = end + 1;
      if (scanner.bytes[end] !== EQUALS) return;
      const hash = scanner.bytes.subarray(start, end).lastIndexOf(HASH);
      if (hash < 0) continue;
      scanner.at = start + hash;
      return;
    }
  }

  private damaged(offset: number, message: string): void {
    this.damage.push({ message, line: this.lines.at(offset) });
    if (this.damage.length <= MOST_DAMAGE) return;
    const [first] = this.damage;
    throw new InputError(
      'unreadable_model',
      `The file is damaged in more than ${MOST_DAMAGE} places, first at line ${first.line} (${first.message}). Export it again.`,
    );
  }
}

/** Finds the number, type and place of every instance in one pass. */
export function indexFile(bytes: Uint8Array, limits: Limits): FileIndex {
  if (bytes.length > MOST_BYTES) throw new InputError('limit_exceeded', 'A STEP file of 4 GB or more cannot be read.');
  return new Indexer(bytes, limits).run();
}
