import type { StepFile } from '../step/file.js';
import type { Limits } from '../step/limits.js';
import { MalformedEntity, type StepEntity, type StepValue } from '../step/value.js';
import { BrokenEntity } from './broken.js';
import { Instance } from './instance.js';
import type { ModelNotice } from './notice.js';
import { lineagesOf, ownAttributeCount, type Lineages } from './schema.js';

function attributesOf({ complex, records }: StepEntity, lineage: readonly string[]): readonly StepValue[] {
  if (!complex) return records[0].values;
  const values: StepValue[] = [];
  for (const type of lineage) {
    const own = records.find((record) => record.type === type)?.values;
    // An edge_loop inherits its list of edges from path, its second supertype.
    const inherited = type === 'edge_loop' ? records.find((record) => record.type === 'path')?.values : undefined;
    for (let at = 0; at < ownAttributeCount(type); at++) values.push(own?.[at] ?? inherited?.[at] ?? null);
  }
  return values;
}

const NO_LINEAGES: Lineages = new Map();

/** A file seen through the schema: types know their supertypes. */
export class Entities {
  readonly limits: Limits;
  /** By the number of a type in the index. */
  private readonly lineages: (Lineages | undefined)[];
  private present: ReadonlySet<string> | undefined = undefined;
  /** One entity is mostly asked about several times in a row. */
  private latestId = -1;
  private latest = NO_LINEAGES;

  constructor(readonly step: StepFile) {
    this.limits = step.index.limits;
    this.lineages = step.index.table.typeNames.map(() => undefined);
  }

  is(id: number, type: string): boolean {
    return this.lineagesAt(id).has(type);
  }

  /** The most specific subtype of `type` that the entity has, if it is one at all. */
  subtypeOf(id: number, type: string): string | undefined {
    return this.lineagesAt(id).get(type)?.at(-1);
  }

  /** The name of its type, for a message. */
  typeName(id: number): string {
    const types = this.step.typesOf(id);
    return this.subtypeOf(id, 'representation_item')?.replace(/^representation_item$/, '') || types.join(' and ');
  }

  any(type: string): boolean {
    this.present ??= new Set(this.step.index.table.typeNames.flatMap((types) => [...lineagesOf(types).keys()]));
    return this.present.has(type);
  }

  /** All instances of a type and its subtypes, in the order of the file. */
  all(type: string): number[] {
    return this.any(type) ? this.step.idsWhere((types) => lineagesOf(types).has(type)) : [];
  }

  /** @throws BrokenEntity unless the entity is a well-formed instance of the type. */
  read(id: number, type: string, withText: boolean = false): Instance {
    const lineage = this.lineagesAt(id).get(type);
    const entity = this.decode(id, type, withText);
    if (!lineage) throw new BrokenEntity(id, type, `is of type ${this.typeName(id)}, which is not supported there`);
    // Not `id`, which is boxed if it comes from a list of doubles. V8 would then box the id of every element.
    return new Instance(entity.id, lineage[lineage.length - 1], attributesOf(entity, lineage), entity.records);
  }

  noticeOf({ id, message }: BrokenEntity): ModelNotice {
    const line = this.step.lineOf(id);
    return { message: `${message[0].toUpperCase()}${message.slice(1)}.`, element: id, ...(line && { line }) };
  }

  private lineagesAt(id: number): Lineages {
    if (id === this.latestId) return this.latest;
    const row = this.step.indexOf(id);
    if (row < 0) return NO_LINEAGES;
    const { types, typeNames } = this.step.index.table;
    this.latestId = id;
    return (this.latest = this.lineages[types[row]] ??= lineagesOf(typeNames[types[row]]));
  }

  private decode(id: number, type: string, withText: boolean): StepEntity {
    try {
      const entity = this.step.entity(id, withText);
      if (entity) return entity;
    } catch (error) {
      throw error instanceof MalformedEntity ? new BrokenEntity(id, type, error.message) : error;
    }
    throw new BrokenEntity(id, type, 'is missing from the file');
  }
}
