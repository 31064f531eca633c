import { BrokenEntity } from '../broken.js';
import type { Entities } from '../entities.js';
import { classifyItem, type ItemClass } from '../item-class.js';
import type { ModelNotice } from '../notice.js';
import { readUnits } from '../read-units.js';
import { MILLIMETRES_AND_RADIANS, type Units } from '../units.js';

export interface ShapeRepresentation {
  readonly id: number;
  readonly type: string;
  readonly name: string;
  readonly context: number | undefined;
  readonly items: readonly number[];
  /** One for each item. */
  readonly classes: readonly ItemClass[];
}

/** Dimensions, saved views and annotation are written as shape representations too. */
const NOT_THE_SHAPE = ['shape_dimension_representation', 'draughting_model'];

/** The state of one look over a file's structure: its shape representations, and the damage met on the way. */
export class Survey {
  readonly notices: ModelNotice[] = [];
  readonly representations = new Map<number, ShapeRepresentation>();
  private readonly unitsByContext = new Map<number, Units>();
  private readonly reported = new Set<number>();

  constructor(readonly entities: Entities) {
    const ids = [...entities.all('shape_representation'), ...entities.all('constructive_geometry_representation')];
    for (const id of ids) {
      if (NOT_THE_SHAPE.some((type) => entities.is(id, type))) continue;
      this.essential(() => this.representations.set(id, this.readRepresentation(id)));
    }
  }

  /** Reads something without which shape may be lost or misjudged. If it is broken, the model is incomplete. */
  essential<T>(read: () => T): T | undefined {
    return this.noting(read, true);
  }

  /** Reads something that no criterion on a part's own shape depends on. If it is broken, that is only noted. */
  incidental<T>(read: () => T): T | undefined {
    return this.noting(read, false);
  }

  /** Nothing for a representation of something other than shape. Throws if shape would be lost by passing it over. */
  shapeRepresentation(id: number): ShapeRepresentation | undefined {
    const { entities } = this;
    const known = this.representations.get(id);
    if (known || NOT_THE_SHAPE.some((type) => entities.is(id, type))) return known;
    const isRepresentation = entities.step.typesOf(id).some((type) => /representation|_model$/.test(type));
    const holdsBody = entities.step.referencesOf(id).some((item) => classifyItem(entities, item) === 'body');
    if (!isRepresentation || holdsBody) entities.read(id, 'shape_representation');
    return undefined;
  }

  /** A context without units matters only where there are lengths to judge. */
  unitsOf({ context, classes }: ShapeRepresentation): Units {
    if (context === undefined) return MILLIMETRES_AND_RADIANS;
    const essential = classes.includes('body') || classes.includes('wire');
    const units = this.unitsByContext.get(context) ?? this.noting(() => readUnits(this.entities, context), essential);
    if (units) this.unitsByContext.set(context, units);
    return units ?? MILLIMETRES_AND_RADIANS;
  }

  private noting<T>(read: () => T, essential: boolean): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof BrokenEntity)) throw error;
      // A fault that was only noted is told again if it turns out to be essential.
      const key = essential ? error.id : -error.id;
      if (!this.reported.has(key))
        this.notices.push({ ...this.entities.noticeOf(error), ...(essential && { incomplete: true }) });
      this.reported.add(key);
      return undefined;
    }
  }

  private readRepresentation(id: number): ShapeRepresentation {
    const instance = this.entities.read(id, 'representation', true);
    const items = instance.references(1);
    return {
      id,
      type: instance.type,
      name: instance.text(0).trim(),
      context: this.essential(() => instance.reference(2)),
      items,
      classes: items.map((item) => classifyItem(this.entities, item)),
    };
  }
}
