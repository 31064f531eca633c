import { unlessBroken } from '../broken.js';
import type { Entities } from '../entities.js';
import type { Survey } from './survey.js';

export interface Owner {
  readonly productDefinition: number;
  readonly productDefinitionShape: number;
}

export interface Ownership {
  /** By representation: the product whose shape it is. */
  readonly owners: ReadonlyMap<number, Owner>;
  /** Representations that describe something less than a product: a feature, a datum target, a property. */
  readonly aspects: ReadonlySet<number>;
}

export function productName(entities: Entities, productDefinition: number): string | undefined {
  return unlessBroken(() => {
    const formation = entities.read(productDefinition, 'product_definition').reference(2);
    const product = entities.read(
      entities.read(formation, 'product_definition_formation').reference(2),
      'product',
      true,
    );
    return product.text(1).trim() || product.text(0).trim() || undefined;
  });
}

export function readOwnership(survey: Survey): Ownership {
  const { entities } = survey;
  const owners = new Map<number, Owner>();
  const aspects = new Set<number>();
  const readUse = (id: number, definesShape: boolean): void => {
    const use = entities.read(id, 'property_definition_representation');
    const representation = use.reference(1);
    const property = use.reference(0);
    const described = unlessBroken(() => entities.read(property, 'property_definition').reference(2));
    if (described === undefined || !entities.step.has(described)) return;
    if (
      definesShape &&
      entities.is(described, 'product_definition') &&
      entities.is(property, 'product_definition_shape')
    ) {
      if (survey.shapeRepresentation(representation) && !owners.has(representation))
        owners.set(representation, { productDefinition: described, productDefinitionShape: property });
    } else aspects.add(representation);
  };
  for (const id of entities.all('property_definition_representation')) {
    if (entities.is(id, 'shape_definition_representation')) survey.essential(() => readUse(id, true));
    else unlessBroken(() => readUse(id, false));
  }
  return { owners, aspects };
}
