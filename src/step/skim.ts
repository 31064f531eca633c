import { readFileSync } from 'node:fs';
import { packageFile } from '../package-info.js';
import type { Columns, InstanceTableBuilder } from './instance-table.js';
import { LETTER_CODES } from './keywords.js';

const WORD_BYTES = 8;

type Constant = 'LETTERS' | 'WINDOW' | 'WINDOW_BYTES' | 'MOST_ROWS' | 'IDS' | 'STARTS' | 'TYPES' | 'COORDINATES';

/** Those of `skimmer/index.ts`. */
interface SkimmerExports extends Readonly<Record<Constant, { readonly value: number }>> {
  readonly memory: WebAssembly.Memory;
  forgetTypes(): void;
  closeWindow(length: number): void;
  skim(offset: number, windowStart: number): number;
  offsetReached(): number;
}

/** Indexes the plain instances of a file, which are nearly all, in WebAssembly and a window at a time. */
class Skimmer {
  private readonly exports: SkimmerExports;
  private readonly memory: Buffer;
  private readonly window: Uint8Array;
  private readonly rows: Columns;
  private windowStart = 0;
  private windowEnd = 0;
  /** That of the running call. */
  private table: InstanceTableBuilder | undefined = undefined;

  constructor() {
    const codeOfType = (name: number, length: number): number | undefined =>
      this.table?.codeOf(this.memory.toString('latin1', name, name + length).toLowerCase());
    const compiled = new WebAssembly.Module(readFileSync(packageFile('dist/skimmer.wasm')));
    this.exports = new WebAssembly.Instance(compiled, { host: { codeOfType } }).exports as unknown as SkimmerExports;
    const { memory, LETTERS, WINDOW, WINDOW_BYTES, MOST_ROWS, IDS, STARTS, TYPES, COORDINATES } = this.exports;
    this.memory = Buffer.from(memory.buffer);
    this.memory.set(LETTER_CODES, LETTERS.value);
    this.window = new Uint8Array(memory.buffer, WINDOW.value, WINDOW_BYTES.value);
    this.rows = {
      ids: new Float64Array(memory.buffer, IDS.value, MOST_ROWS.value),
      starts: new Uint32Array(memory.buffer, STARTS.value, MOST_ROWS.value),
      types: new Uint32Array(memory.buffer, TYPES.value, MOST_ROWS.value),
      coordinates: new Float64Array(memory.buffer, COORDINATES.value, 3 * MOST_ROWS.value),
    };
  }

  /** Adds the plain instances from an offset on to the table, or some of them, and gives the offset at which they end. */
  skim(bytes: Uint8Array, from: number, table: InstanceTableBuilder): number {
    if (from >= this.windowEnd) this.moveWindow(bytes, from);
    this.table = table;
    table.addRows(this.rows, this.exports.skim(from - this.windowStart, this.windowStart));
    this.table = undefined;
    return this.windowStart + this.exports.offsetReached();
  }

  forgetFile(): void {
    this.exports.forgetTypes();
    this.windowEnd = 0;
  }

  private moveWindow(bytes: Uint8Array, from: number): void {
    // V8 copies from shared memory byte by byte, unless both sides are aligned alike.
    const start = Math.max(0, from - ((bytes.byteOffset + from) % WORD_BYTES));
    const text = bytes.subarray(start, start + this.window.length);
    this.window.set(text);
    this.exports.closeWindow(text.length);
    this.windowStart = start;
    this.windowEnd = start + text.length;
  }
}

let skimmer: Skimmer | undefined;

/** The one skimmer of this thread, ready for a new file, which it must be taken through from front to back. */
export function freshSkimmer(): Skimmer {
  skimmer ??= new Skimmer();
  skimmer.forgetFile();
  return skimmer;
}
