import type { Readable } from 'node:stream';
import type { Task } from '../records/record.js';

/** The file that each task makes. These names are part of the stored format. */
export const FILE_OF_TASK = {
  inspection: 'report.json',
  mesh: 'mesh.glb',
  html: 'report.html',
  part59: 'part59',
  'part59-linked': 'part59-linked',
  text: 'report.txt',
  csv: 'report.csv',
  junit: 'report.xml',
} as const satisfies Record<Task, string>;

export const FILE_NAMES = ['model', 'requirement.json', ...Object.values(FILE_OF_TASK)] as const;
export type FileName = (typeof FILE_NAMES)[number];

export interface StoredFile {
  readonly bytes: number;
  /** Read it to its end, or destroy it. */
  readonly stream: Readable;
}

/** The files of each inspection. Any call may throw `Unavailable`. */
export interface FileStore {
  /** Stores a file of the scratch folder, whole or not at all, and may take it away from there. */
  put(id: string, name: FileName, scratchPath: string): Promise<void>;
  open(id: string, name: FileName): Promise<StoredFile | undefined>;
  /** A path from which the file can be read; if need be, a copy in the given folder. */
  localPath(id: string, name: FileName, scratchFolder: string): Promise<string | undefined>;
  /** Removes all the inspection's files. */
  remove(id: string): Promise<void>;
  /** Throws unless the store answers. */
  ping(): Promise<void>;
}
