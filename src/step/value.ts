/** `#12` */
export class Reference {
  constructor(readonly id: number) {}
}

/** `.UNSPECIFIED.`, in lower case. `.T.` and `.F.` are read as booleans, and `.U.` is the enumeration `u`. */
export class Enumeration {
  constructor(readonly name: string) {}
}

/** `LENGTH_MEASURE(0.5)`, the type in lower case. */
export class Typed {
  constructor(
    readonly type: string,
    readonly value: StepValue,
  ) {}
}

/** An attribute's value. Both `$` and `*` are null. */
export type StepValue = null | boolean | number | string | Reference | Enumeration | Typed | StepValue[];

/** A keyword, in lower case, with its attributes. */
export interface StepRecord {
  readonly type: string;
  readonly values: readonly StepValue[];
}

/** A simple instance has one record with all its attributes; a complex one has a record for each of its types. */
export interface StepEntity {
  readonly id: number;
  readonly complex: boolean;
  readonly records: readonly StepRecord[];
}

/** The text of an entity breaks the syntax. The message reads on from the entity's number. */
export class MalformedEntity extends Error {
  override readonly name: string = 'MalformedEntity';
}

/** The numbers of all that the values refer to, in the order written. */
export function referencesIn(values: readonly StepValue[], found: number[] = []): number[] {
  for (const value of values) {
    if (value instanceof Reference) found.push(value.id);
    else if (value instanceof Typed) referencesIn([value.value], found);
    else if (Array.isArray(value)) referencesIn(value, found);
  }
  return found;
}
