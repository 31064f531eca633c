import { Enumeration, Reference, type StepRecord, type StepValue, Typed } from '../step/value.js';
import { BrokenEntity } from './broken.js';

/** No model is this large in any unit, and products of several such numbers still fit in a double. */
export const LARGEST_NUMBER = 1e60;

/**
 * A decoded entity. Attributes are counted from 0 as in a simple instance, even if it was written as a complex one.
 * Each accessor throws `BrokenEntity` if the attribute is not of its kind.
 */
export class Instance {
  constructor(
    readonly id: number,
    /** The most specific type. */
    readonly type: string,
    readonly values: readonly StepValue[],
    private readonly records: readonly StepRecord[],
  ) {}

  broken(problem: string): BrokenEntity {
    return new BrokenEntity(this.id, this.type, problem);
  }

  /** The attributes of one record of a complex instance. */
  record(type: string): Instance | undefined {
    const record = this.records.find((candidate) => candidate.type === type);
    return record && new Instance(this.id, type, record.values, this.records);
  }

  has(at: number): boolean {
    return (this.values[at] ?? null) !== null;
  }

  text(at: number): string {
    const value = this.values[at];
    const text = value instanceof Typed ? value.value : value;
    return typeof text === 'string' ? text : '';
  }

  reference(at: number): number {
    return this.asReference(this.values[at], at);
  }

  references(at: number): number[] {
    return this.list(at).map((value) => this.asReference(value, at));
  }

  referenceRows(at: number): number[][] {
    return this.rows(at).map((row) => row.map((value) => this.asReference(value, at)));
  }

  number(at: number): number {
    return this.asNumber(this.values[at], at);
  }

  positive(at: number): number {
    const number = this.number(at);
    if (number > 0) return number;
    throw this.lacks('a positive number', at);
  }

  numbers(at: number): number[] {
    return this.list(at).map((value) => this.asNumber(value, at));
  }

  numberRows(at: number): number[][] {
    return this.rows(at).map((row) => row.map((value) => this.asNumber(value, at)));
  }

  flag(at: number): boolean {
    const value = this.values[at];
    if (typeof value === 'boolean') return value;
    throw this.lacks('.T. or .F.', at);
  }

  enumeration(at: number): string {
    const value = this.values[at];
    if (value instanceof Enumeration) return value.name;
    throw this.lacks('an enumeration', at);
  }

  list(at: number): readonly StepValue[] {
    return this.asList(this.values[at], at);
  }

  rows(at: number): (readonly StepValue[])[] {
    return this.list(at).map((row) => this.asList(row, at));
  }

  asNumber(value: StepValue, at: number): number {
    const number = value instanceof Typed ? value.value : value;
    if (typeof number !== 'number') throw this.lacks('a number', at);
    if (Math.abs(number) <= LARGEST_NUMBER) return number;
    throw this.broken(`has a number that is too large in attribute ${at + 1}`);
  }

  private asList(value: StepValue, at: number): readonly StepValue[] {
    if (Array.isArray(value)) return value;
    throw this.lacks('a list', at);
  }

  private asReference(value: StepValue, at: number): number {
    if (value instanceof Reference) return value.id;
    throw this.lacks('a reference', at);
  }

  private lacks(what: string, at: number): BrokenEntity {
    return this.broken(`lacks ${what} in attribute ${at + 1}`);
  }
}
