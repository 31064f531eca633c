import { InputError } from '../../errors.js';
import type { StepFile } from '../../step/file.js';
import { Enumeration, MalformedEntity, Reference, Typed, type StepEntity, type StepValue } from '../../step/value.js';

/** An instance of quality data. Whatever is not as expected is refused, with the instance and its line. */
export class Instance {
  readonly types: readonly string[];

  constructor(
    readonly file: StepFile,
    readonly id: number,
  ) {
    this.types = file.typesOf(id);
  }

  is(...types: readonly string[]): boolean {
    return this.types.some((type) => types.includes(type));
  }

  refusal(problem: string): InputError {
    return new InputError('invalid_requirement', `line ${this.file.lineOf(this.id)}: #${this.id} ${problem}`);
  }

  /** The parameters in the order of a simple instance. A complex one spreads them over these types, in this order. */
  parameters(...declaringTypes: readonly string[]): readonly (StepValue | undefined)[] {
    const { complex, records } = this.decode();
    if (!complex) return records[0].values;
    return declaringTypes.flatMap((type) => records.find((record) => record.type === type)?.values ?? []);
  }

  follow(value: StepValue | undefined, role: string): Instance {
    if (!(value instanceof Reference)) throw this.refusal(`has no reference to its ${role}.`);
    if (!this.file.has(value.id))
      throw this.refusal(`refers to #${value.id} as its ${role}, which is not in the file.`);
    return new Instance(this.file, value.id);
  }

  followAll(value: StepValue | undefined, role: string): Instance[] {
    const members = value instanceof Typed ? value.value : value;
    if (!Array.isArray(members)) throw this.refusal(`has no list where each ${role} should be.`);
    return members.map((member) => this.follow(member, role));
  }

  number(value: StepValue | undefined, role: string): number {
    const bare = value instanceof Typed ? value.value : value;
    if (typeof bare !== 'number' || !Number.isFinite(bare)) throw this.refusal(`has no number as its ${role}.`);
    return bare;
  }

  /** What an enumeration stands for. */
  choice<Meaning>(value: StepValue | undefined, meanings: ReadonlyMap<string, Meaning>, role: string): Meaning {
    const meaning = value instanceof Enumeration ? meanings.get(value.name) : undefined;
    if (meaning !== undefined) return meaning;
    const known = [...meanings.keys()].map((name) => `.${name.toUpperCase()}.`);
    throw this.refusal(`has an unknown ${role}. It must be one of ${known.join(' ')}`);
  }

  private decode(): StepEntity {
    try {
      const entity = this.file.entity(this.id);
      if (entity) return entity;
    } catch (error) {
      throw error instanceof MalformedEntity ? this.refusal(`${error.message}.`) : error;
    }
    throw new InputError('invalid_requirement', `#${this.id} is not in the file.`);
  }
}

export function instancesOf(file: StepFile, ...types: readonly string[]): Instance[] {
  return file.idsOfType(...types).map((id) => new Instance(file, id));
}

export function textOf(value: StepValue | undefined): string {
  return typeof value === 'string' ? value : '';
}
