import { APOSTROPHE, END, HASH } from './characters.js';
import { Decoder } from './decoder.js';
import { toAsciiCompatible } from './encoding.js';
import { headerFromRecords, type StepHeader } from './header.js';
import { type FileIndex, indexFile, type Span } from './index-file.js';
import { findRow } from './instance-table.js';
import { type Limits, resolveLimits } from './limits.js';
import { Lines } from './lines.js';
import { asBuffer, toShareable } from './shared-memory.js';
import { findStatementEnd, findStringEnd } from './skip.js';
import { refuseIfNotPart21 } from './sniff.js';
import { MalformedEntity, type StepEntity, type StepRecord } from './value.js';

const NO_TYPES: readonly string[] = [];

/** The same number. V8 boxes an integer that comes from a list of doubles, in every object that it is then put in. */
function unboxed(id: number): number {
  return (id | 0) === id ? id | 0 : id;
}

/** A Part 21 file, indexed. Instances are decoded each time they are asked for, and all names are in lower case. */
export class StepFile {
  /** The text as indexed: UTF-16 has become UTF-8. Spans count in these bytes. */
  readonly bytes: Uint8Array;
  readonly header: StepHeader;
  private readonly decoder: Decoder;
  private readonly lines: Lines;

  constructor(readonly index: FileIndex) {
    this.bytes = index.bytes;
    this.decoder = new Decoder(asBuffer(index.bytes), index.limits.maxNestingDepth);
    this.lines = new Lines(index.bytes);
    this.header = headerFromRecords(index.headerStarts.flatMap((start) => this.headerRecords(start)));
  }

  /** The numbers of all instances, in the order written. */
  get ids(): Float64Array {
    return this.index.table.ids;
  }

  /** What stands between each `DATA;` and its `ENDSEC;`. */
  get dataSections(): readonly Span[] {
    return this.index.dataSections;
  }

  /** The position of an instance in `ids`, or -1. */
  indexOf(id: number): number {
    return findRow(this.index.table, id);
  }

  has(id: number): boolean {
    return this.indexOf(id) >= 0;
  }

  /** One name for a simple instance, several for a complex one, none for a missing one. Equal types share one array. */
  typesOf(id: number): readonly string[] {
    const row = this.indexOf(id);
    const { table } = this.index;
    return row < 0 ? NO_TYPES : table.typeNames[table.types[row]];
  }

  /** The instances that are written with one of these names, in the order of the file. Subtypes are not known here. */
  idsOfType(...names: readonly string[]): number[] {
    return this.idsWhere((types) => types.some((type) => names.includes(type)));
  }

  /** The test is put once to each distinct type. */
  idsWhere(test: (types: readonly string[]) => boolean): number[] {
    const { ids, types, typeNames } = this.index.table;
    const wanted = Uint8Array.from(typeNames, (names) => Number(test(names)));
    const found: number[] = [];
    if (!wanted.includes(1)) return found;
    for (let row = 0; row < types.length; row++) {
      if (wanted[types[row]] === 1 && this.indexOf(ids[row]) === row) found.push(unboxed(ids[row]));
    }
    return found;
  }

  /**
   * Undefined if the file has no such instance. Without text, every string is read as empty, which is faster.
   * @throws MalformedEntity
   */
  entity(id: number, withText: boolean = true): StepEntity | undefined {
    const row = this.indexOf(id);
    const { starts, types, typeNames } = this.index.table;
    return row < 0 ? undefined : this.decoder.entity(starts[row], typeNames[types[row]], withText);
  }

  /** The fast way to a point or direction of this very type: writes its x, y and z, or says that it must be decoded. */
  coordinates(id: number, type: string, out: Float64Array): boolean {
    const row = this.indexOf(id);
    const { coordinates, types, typeNames } = this.index.table;
    if (row < 0 || Number.isNaN(coordinates[3 * row]) || typeNames[types[row]][0] !== type) return false;
    for (let axis = 0; axis < 3; axis++) out[axis] = coordinates[3 * row + axis];
    return true;
  }

  lineOf(id: number): number | undefined {
    const row = this.indexOf(id);
    return row < 0 ? undefined : this.lines.at(this.index.table.starts[row]);
  }

  /** From the `#` to just past the semicolon. */
  spanOf(id: number): Span | undefined {
    const row = this.indexOf(id);
    if (row < 0) return undefined;
    const { starts } = this.index.table;
    const equals = findStatementEnd(this.bytes, starts[row]);
    const next = row + 1 < starts.length ? starts[row + 1] : this.bytes.length;
    return { start: starts[row], end: Math.min(findStatementEnd(this.bytes, equals + 1) + 1, next) };
  }

  /** The numbers that an instance refers to, even if it is malformed. */
  referencesOf(id: number): number[] {
    const span = this.spanOf(id);
    const found: number[] = [];
    if (span) this.scanNumbers({ start: span.start + 1, end: span.end }, (reference) => found.push(reference));
    return found;
  }

  /** The highest number that is defined or referred to. It takes a pass over the file. */
  highestId(): number {
    let highest = 0;
    for (const section of this.dataSections) this.scanNumbers(section, (id) => (highest = Math.max(highest, id)));
    return highest;
  }

  private scanNumbers({ start, end }: Span, visit: (id: number) => void): void {
    const { decoder } = this;
    decoder.at = start;
    for (let byte = decoder.peek(); byte !== END && decoder.at < end; byte = decoder.peek()) {
      decoder.at = (byte === APOSTROPHE ? findStringEnd(this.bytes, decoder.at) : decoder.at) + 1;
      if (byte !== HASH) continue;
      const id = decoder.digits();
      if (id <= Number.MAX_SAFE_INTEGER) visit(id);
    }
  }

  /** Nothing of the shape depends on the header, so a malformed record is left out. */
  private headerRecords(start: number): StepRecord[] {
    try {
      return [this.decoder.headerRecord(start)];
    } catch (error) {
      if (error instanceof MalformedEntity) return [];
      throw error;
    }
  }
}

/**
 * Indexes an uncompressed Part 21 file.
 * @throws InputError if it is something else, is cut short, or passes a limit.
 */
export function readStepFile(bytes: Uint8Array, limits?: Partial<Limits>): StepFile {
  refuseIfNotPart21(bytes);
  return new StepFile(indexFile(toShareable(toAsciiCompatible(bytes)), resolveLimits(limits)));
}
