import type { StepRecord, StepValue } from './value.js';

/** The HEADER section. What is missing or malformed is empty. */
export interface StepHeader {
  readonly description: string;
  readonly name: string;
  readonly timeStamp: string;
  readonly preprocessor: string;
  readonly originatingSystem: string;
  /** In upper case, without the object identifier. */
  readonly schema: string;
}

function textOf(value: StepValue | undefined): string {
  if (Array.isArray(value)) return value.map(textOf).filter(Boolean).join(', ');
  return typeof value === 'string' ? value.trim() : '';
}

export function headerFromRecords(records: readonly StepRecord[]): StepHeader {
  const field = (type: string, position: number): string =>
    textOf(records.find((record) => record.type === type)?.values[position]);
  return {
    description: field('file_description', 0),
    name: field('file_name', 0),
    timeStamp: field('file_name', 1),
    preprocessor: field('file_name', 4),
    originatingSystem: field('file_name', 5),
    schema: field('file_schema', 0).split('{')[0].trim().toUpperCase(),
  };
}
