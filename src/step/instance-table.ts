import { allocate } from './shared-memory.js';

/** The instances of a file in the order written, as columns. */
export interface Columns {
  readonly ids: Float64Array;
  /** Where each `#` is. */
  readonly starts: Uint32Array;
  /** Positions in `typeNames`. */
  readonly types: Uint32Array;
  /**
   * Three for each row: those of an instance like `#1=TYPE('name',(1.,2.,3.));`, with 0 for a third that is left out.
   * Most of a file is such points and directions. The first is NaN where they have not been read.
   */
  readonly coordinates: Float64Array;
}

export interface InstanceTable extends Columns {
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

function allocateColumns(capacity: number, shared: boolean): Columns {
  return {
    ids: new Float64Array(allocate(8 * capacity, shared)),
    starts: new Uint32Array(allocate(4 * capacity, shared)),
    types: new Uint32Array(allocate(4 * capacity, shared)),
    coordinates: new Float64Array(allocate(3 * 8 * capacity, shared)),
  };
}

function firstRows({ ids, starts, types, coordinates }: Columns, count: number): Columns {
  return {
    ids: ids.subarray(0, count),
    starts: starts.subarray(0, count),
    types: types.subarray(0, count),
    coordinates: coordinates.subarray(0, 3 * count),
  };
}

function copyRows(source: Columns, target: Columns, row: number): void {
  target.ids.set(source.ids, row);
  target.starts.set(source.starts, row);
  target.types.set(source.types, row);
  target.coordinates.set(source.coordinates, 3 * row);
}

function highestOf(ids: Float64Array): number {
  let highest = 0;
  for (let row = 0; row < ids.length; row++) if (ids[row] > highest) highest = ids[row];
  return highest;
}

export class InstanceTableBuilder {
  count = 0;
  private columns: Columns;
  private readonly typeCodes = new Map<string, number>();

  /** Memory that is never written costs nothing, so it starts with room for as many as a file of this size may have. */
  constructor(
    private readonly shared: boolean,
    fileBytes: number,
  ) {
    this.columns = allocateColumns(FIRST_CAPACITY + Math.ceil(fileBytes / BYTES_PER_INSTANCE), shared);
  }

  /** `type` holds the names of a complex instance with a space between them. */
  codeOf(type: string): number {
    const code = this.typeCodes.get(type) ?? this.typeCodes.size;
    if (code === this.typeCodes.size) this.typeCodes.set(type, code);
    return code;
  }

  add(id: number, start: number, type: string): void {
    const row = this.claimRows(1);
    const { ids, starts, types, coordinates } = this.columns;
    ids[row] = id;
    starts[row] = start;
    types[row] = this.codeOf(type);
    coordinates[3 * row] = NaN;
  }

  addRows(rows: Columns, count: number): void {
    if (count === 0) return;
    const row = this.claimRows(count);
    copyRows(firstRows(rows, count), this.columns, row);
  }

  finish(): InstanceTable {
    const { count } = this;
    const { ids, starts, types, coordinates } = firstRows(this.columns, count);
    const highestId = highestOf(ids);
    const dense = highestId <= SLOTS_PER_INSTANCE * (count + FIRST_CAPACITY);
    const lookup = new Uint32Array(allocate(4 * (dense ? highestId + 1 : count), this.shared));
    for (let row = count - 1; row >= 0; row--) {
      if (dense) lookup[ids[row]] = row + 1;
      else lookup[row] = row;
    }
    if (!dense) lookup.sort((a, b) => ids[a] - ids[b] || a - b);
    const typeNames = [...this.typeCodes.keys()].map((type) => type.split(' '));
    return { ids, starts, types, coordinates, typeNames, lookup, dense };
  }

  /** Gives the first of them. */
  private claimRows(count: number): number {
    const first = this.count;
    this.count += count;
    if (this.count > this.columns.ids.length) {
      const filled = firstRows(this.columns, first);
      this.columns = allocateColumns(2 * this.count, this.shared);
      copyRows(filled, this.columns, 0);
    }
    return first;
  }
}
