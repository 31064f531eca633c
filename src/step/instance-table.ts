import { allocate } from './shared-memory.js';

/** The instances of a file in the order written, as columns. */
export interface InstanceTable {
  readonly ids: Float64Array;
  /** Where each `#` is. */
  readonly starts: Uint32Array;
  /** Positions in `typeNames`. */
  readonly types: Uint32Array;
  /** The distinct types: one name for a simple instance, and those of its records for a complex one. */
  readonly typeNames: readonly (readonly string[])[];
  /** If `dense`, row + 1 at each number. Otherwise the rows, sorted by number. */
  readonly lookup: Uint32Array;
  readonly dense: boolean;
}

/** A table by number is used while it has at most this many slots for each instance. */
const SLOTS_PER_INSTANCE = 16;
const FIRST_CAPACITY = 1024;
/** Few files have less on average. */
const BYTES_PER_INSTANCE = 40;

/** The row of an instance, or -1. Of two with one number, the first. */
export function findRow({ ids, lookup, dense }: InstanceTable, id: number): number {
  if (dense) return id < lookup.length ? lookup[id] - 1 : -1;
  let low = 0;
  let high = lookup.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ids[lookup[middle]] < id) low = middle + 1;
    else high = middle;
  }
  return low < lookup.length && ids[lookup[low]] === id ? lookup[low] : -1;
}

export class InstanceTableBuilder {
  count = 0;
  private ids: Float64Array = new Float64Array(0);
  private starts: Uint32Array = new Uint32Array(0);
  private types: Uint32Array = new Uint32Array(0);
  private highestId = 0;
  private readonly typeCodes = new Map<string, number>();

  /** Memory that is never written costs nothing, so it starts with room for as many as a file of this size may have. */
  constructor(
    private readonly shared: boolean,
    fileBytes: number,
  ) {
    this.resize(FIRST_CAPACITY + Math.ceil(fileBytes / BYTES_PER_INSTANCE), false);
  }

  /** `type` holds the names of a complex instance with a space between them. */
  add(id: number, start: number, type: string): void {
    if (this.count === this.ids.length) this.resize(2 * this.count, false);
    let code = this.typeCodes.get(type);
    if (code === undefined) {
      code = this.typeCodes.size;
      this.typeCodes.set(type, code);
    }
    this.ids[this.count] = id;
    this.starts[this.count] = start;
    this.types[this.count++] = code;
    if (id > this.highestId) this.highestId = id;
  }

  finish(): InstanceTable {
    this.resize(this.count, this.shared);
    const { ids, starts, types, count } = this;
    const dense = this.highestId <= SLOTS_PER_INSTANCE * (count + FIRST_CAPACITY);
    const lookup = new Uint32Array(allocate(4 * (dense ? this.highestId + 1 : count), this.shared));
    for (let row = count - 1; row >= 0; row--) {
      if (dense) lookup[ids[row]] = row + 1;
      else lookup[row] = row;
    }
    if (!dense) lookup.sort((a, b) => ids[a] - ids[b] || a - b);
    const typeNames = [...this.typeCodes.keys()].map((type) => type.split(' '));
    return { ids, starts, types, typeNames, lookup, dense };
  }

  private resize(capacity: number, shared: boolean): void {
    const { ids, starts, types, count } = this;
    this.ids = new Float64Array(allocate(8 * capacity, shared));
    this.starts = new Uint32Array(allocate(4 * capacity, shared));
    this.types = new Uint32Array(allocate(4 * capacity, shared));
    this.ids.set(ids.subarray(0, count));
    this.starts.set(starts.subarray(0, count));
    this.types.set(types.subarray(0, count));
  }
}
