import { hasEnded } from '../../client/types.js';
import { indexesOf } from './indexes.js';
import type { InspectionRecord } from './record.js';
import type { Stored } from './stored-format.js';

/** Where inspections, keys and profiles are kept. A write is durable once it resolves. Any call may throw `Unavailable`. */
export interface RecordStore {
  get(id: string): Promise<InspectionRecord | undefined>;
  /** Atomic. False, with nothing written, if the stored revision is not that of `before`, or an index is at its cap. */
  write(write: Write): Promise<boolean>;
  count(index: string): Promise<number>;
  page(index: string, range: PageRange): Promise<InspectionRecord[]>;
  /** Hears of the writes of every process, though it may miss some while a connection is down. Returns the way to stop. */
  watch(listener: (change: Change) => void): () => void;
  shelf<Value extends Stored>(name: ShelfName): Shelf<Value>;
  /** Throws unless the store answers. */
  ping(): Promise<void>;
  close(): void;
}

/** Without `before` it creates the record, and without `after` it removes it. */
export interface Write {
  readonly id: string;
  readonly before?: InspectionRecord;
  readonly after?: InspectionRecord;
  /** For a new record: the most ids that each of these indexes may then hold. */
  readonly caps?: Readonly<Record<string, number>>;
}

/** Ids from `from` on and below `before`; the newest first, unless `oldestFirst`. */
export interface PageRange {
  readonly from?: string;
  readonly before?: string;
  readonly limit: number;
  readonly oldestFirst?: boolean;
}

export interface Change {
  readonly id: string;
  /** Whether this write ended the inspection, which happens once. */
  readonly ended: boolean;
}

export type ShelfName = 'keys' | 'profiles' | 'loose-files';

/** A few small documents, under names that are safe as file names. */
export interface Shelf<Value extends Stored> {
  get(name: string): Promise<Value | undefined>;
  put(name: string, value: Value): Promise<void>;
  remove(name: string): Promise<void>;
  all(): Promise<Map<string, Value>>;
}

/** What a write does besides storing the record. */
export function effectsOf({ id, before, after }: Write): { leaves: string[]; joins: string[]; change: Change } {
  const [was, is] = [indexesOf(before), indexesOf(after)];
  return {
    leaves: was.filter((index) => !is.includes(index)),
    joins: is.filter((index) => !was.includes(index)),
    change: { id, ended: before !== undefined && after !== undefined && !hasEnded(before) && hasEnded(after) },
  };
}
