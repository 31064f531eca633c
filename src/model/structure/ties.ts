import type { Similarity } from '../../geometry/frame.js';
import { unlessBroken } from '../broken.js';
import type { Entities } from '../entities.js';
import { readFrame, readOperator } from '../placements.js';
import { compose, IDENTITY, invert } from '../motion.js';
import type { ShapeRepresentation, Survey } from './survey.js';

/** Something that joins two shape representations. */
export interface Tie {
  readonly kind: 'same frame' | 'component' | 'mapping' | 'datum';
  /** As written: some exporters put the assembly where the component belongs. */
  readonly child: number;
  readonly parent: number;
  readonly transform: Similarity | undefined;
  /** The product definitions of the assembly and the component, if an occurrence names them. */
  readonly usage?: Usage;
}

interface Usage {
  readonly id: number;
  readonly assembly: number;
  readonly component: number;
}

export interface Ties {
  readonly ties: readonly Tie[];
  readonly positioning: ReadonlySet<number>;
}

const FOLLOWED = [
  'shape_representation_relationship',
  'representation_relationship_with_transformation',
  'constructive_geometry_representation_relationship',
];

/** By relationship, for those that a `context_dependent_shape_representation` uses. */
function readUsages(survey: Survey): Map<number, Usage | undefined> {
  const { entities } = survey;
  const usages = new Map<number, Usage | undefined>();
  for (const id of entities.all('context_dependent_shape_representation')) {
    survey.incidental(() => {
      const instance = entities.read(id, 'context_dependent_shape_representation');
      const usage = unlessBroken(() => {
        const occurrence = entities.read(instance.reference(1), 'property_definition').reference(2);
        const relationship = entities.read(occurrence, 'product_definition_relationship');
        return { id: occurrence, assembly: relationship.reference(3), component: relationship.reference(4) };
      });
      usages.set(entities.read(instance.reference(0), 'representation_relationship').id, usage);
    });
  }
  return usages;
}

function readPosition(entities: Entities, id: number, length: number): Similarity {
  if (entities.is(id, 'cartesian_transformation_operator')) return readOperator(entities, id, length);
  return { frame: readFrame(entities, id, length), scale: 1 };
}

class TieReader {
  readonly ties: Tie[] = [];
  readonly positioning = new Set<number>();
  private readonly entities: Entities;
  private readonly usages: ReadonlyMap<number, Usage | undefined>;

  constructor(private readonly survey: Survey) {
    this.entities = survey.entities;
    this.usages = readUsages(survey);
  }

  readRelationship(id: number): void {
    const { entities, survey } = this;
    const relationship = entities.read(id, 'representation_relationship');
    const [first, second] = [2, 3].map((at) => survey.shapeRepresentation(relationship.reference(at)));
    if (!first || !second) return;
    const ends = { child: first.id, parent: second.id, transform: IDENTITY, usage: this.usages.get(id) };
    if (entities.is(id, 'representation_relationship_with_transformation')) {
      const transform = survey.incidental(() => this.readTransformation(relationship.reference(4), first, second));
      this.ties.push({ ...ends, kind: 'component', transform });
    } else if (second.type === 'constructive_geometry_representation') {
      this.ties.push({ ...ends, kind: 'datum', child: second.id, parent: first.id });
    } else if (first.type === 'constructive_geometry_representation') this.ties.push({ ...ends, kind: 'datum' });
    else this.ties.push({ ...ends, kind: this.usages.has(id) ? 'component' : 'same frame' });
  }

  readMapping(id: number, parent: ShapeRepresentation): void {
    const item = this.entities.read(id, 'mapped_item');
    const map = this.entities.read(item.reference(1), 'representation_map');
    const child = this.survey.shapeRepresentation(map.reference(1));
    if (!child) return;
    const transform = this.survey.incidental(() => this.between(map.reference(0), child, item.reference(2), parent));
    this.ties.push({ kind: 'mapping', child: child.id, parent: parent.id, transform });
  }

  private readTransformation(id: number, child: ShapeRepresentation, parent: ShapeRepresentation): Similarity {
    if (this.entities.is(id, 'cartesian_transformation_operator')) {
      return readOperator(this.entities, id, this.survey.unitsOf(parent).length);
    }
    const transformation = this.entities.read(id, 'item_defined_transformation');
    const [first, second] = [transformation.reference(2), transformation.reference(3)];
    const swapped = !child.items.includes(first) && child.items.includes(second) && parent.items.includes(first);
    return swapped ? this.between(second, child, first, parent) : this.between(first, child, second, parent);
  }

  /** The motion that brings a placement of the child onto one of the parent. */
  private between(origin: number, child: ShapeRepresentation, target: number, parent: ShapeRepresentation): Similarity {
    this.positioning.add(origin).add(target);
    const from = readPosition(this.entities, origin, this.survey.unitsOf(child).length);
    return compose(readPosition(this.entities, target, this.survey.unitsOf(parent).length), invert(from));
  }
}

/** The link from an inspected shape to its quality results is of no type that is followed here. */
export function readTies(survey: Survey): Ties {
  const { entities } = survey;
  const reader = new TieReader(survey);
  for (const id of entities.all('representation_relationship')) {
    if (FOLLOWED.some((type) => entities.is(id, type))) survey.essential(() => reader.readRelationship(id));
  }
  for (const representation of survey.representations.values()) {
    representation.items.forEach((item, at) => {
      if (representation.classes[at] === 'mapping') survey.essential(() => reader.readMapping(item, representation));
    });
  }
  return reader;
}
