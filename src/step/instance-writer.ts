import { list, reference, text, typed } from './write-values.js';

/** Numbers new instances and keeps their text until it is taken. Each method returns a reference to the instance. */
export class InstanceWriter {
  private lines: string[] = [];

  constructor(private nextId: number) {}

  add(type: string, ...parameters: string[]): string {
    return this.define(typed(type, ...parameters));
  }

  /** An instance of several types, each with its own parameters only. The standard wants them sorted by code unit. */
  addComplex(parts: Readonly<Record<string, readonly string[]>>): string {
    const records = Object.entries(parts).map(([type, parameters]) => typed(type, ...parameters));
    return this.define(`(${records.sort().join(' ')})`);
  }

  /** What was added since the last call. */
  take(): string {
    const taken = this.lines.join('');
    this.lines = [];
    return taken;
  }

  private define(body: string): string {
    const name = reference(this.nextId++);
    this.lines.push(`${name}=${body};\n`);
    return name;
  }
}

export interface FileHeader {
  readonly description: string;
  readonly name: string;
  readonly time: Date;
  readonly software: string;
  readonly schema: string;
}

/** The start of a file, up to the end of its header section. */
export function formatHeader({ description, name, time, software, schema }: FileHeader): string {
  const nobody = list([text('')]);
  const stamp = time.toISOString().replace(/\.\d+/, '');
  const records = [
    typed('file_description', list([text(description)]), text('2;1')),
    typed('file_name', text(name), text(stamp), nobody, nobody, text(software), text(software), text('')),
    typed('file_schema', list([text(schema)])),
  ];
  return ['ISO-10303-21', 'HEADER', ...records, 'ENDSEC'].map((line) => `${line};\n`).join('');
}

export const DATA_START = 'DATA;\n';
export const FILE_END = 'ENDSEC;\nEND-ISO-10303-21;\n';
