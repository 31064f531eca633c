import { referencesIn } from '../../step/value.js';
import { unlessBroken } from '../broken.js';
import type { Entities } from '../entities.js';

/** A representation that holds validation properties, with what they are about. */
export interface Statement {
  readonly representation: number;
  readonly productDefinition: number;
  /** Set if they describe one component of that product, where it stands. */
  readonly occurrence?: number;
  /** Set if they describe only these items of its shape. */
  readonly items?: readonly number[];
}

type Subject = Omit<Statement, 'representation'>;

const PROPERTY_NAME = /^\s*geometric.validation.property\s*$/i;

/** By shape aspect, the items that it stands for: listed in a representation of its own, or identified in the shape's. */
function itemsOfAspects(entities: Entities): Map<number, number[]> {
  const items = new Map<number, number[]>();
  const add = (aspect: number, more: readonly number[]): unknown =>
    items.set(aspect, [...(items.get(aspect) ?? []), ...more]);
  for (const id of entities.all('property_definition_representation')) {
    unlessBroken(() => {
      const use = entities.read(id, 'property_definition_representation');
      const shape = entities.read(use.reference(1), 'shape_representation');
      add(entities.read(use.reference(0), 'property_definition').reference(2), shape.references(1));
    });
  }
  for (const id of entities.all('item_identified_representation_usage')) {
    unlessBroken(() => {
      const usage = entities.read(id, 'item_identified_representation_usage');
      add(usage.reference(2), referencesIn(usage.values.slice(4)));
    });
  }
  return items;
}

function productSubject(entities: Entities, described: number): Subject {
  const isShape = entities.is(described, 'product_definition_shape');
  const definition = isShape ? entities.read(described, 'property_definition').reference(2) : described;
  if (entities.is(definition, 'product_definition')) return { productDefinition: definition };
  return {
    productDefinition: entities.read(definition, 'product_definition_relationship').reference(3),
    occurrence: definition,
  };
}

export function readStatements(entities: Entities): Statement[] {
  let aspects: Map<number, number[]> | undefined;
  const subjectOf = (described: number): Subject => {
    if (!entities.is(described, 'shape_aspect')) return productSubject(entities, described);
    aspects ??= itemsOfAspects(entities);
    const shape = entities.read(described, 'shape_aspect').reference(2);
    return { ...productSubject(entities, shape), items: aspects.get(described) ?? [] };
  };
  const read = (id: number): Statement | undefined => {
    const use = entities.read(id, 'property_definition_representation');
    const property = entities.read(use.reference(0), 'property_definition', true);
    if (!PROPERTY_NAME.test(property.text(0))) return undefined;
    return { representation: use.reference(1), ...subjectOf(property.reference(2)) };
  };
  return entities.all('property_definition_representation').flatMap((id) => unlessBroken(() => read(id)) ?? []);
}
