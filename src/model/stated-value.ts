import type { Vec3 } from '../geometry/vector.js';
import { unlessBroken } from './broken.js';
import type { Entities } from './entities.js';
import { readCartesianPoint } from './placements.js';
import { readUnits, unitFactor } from './read-units.js';
import { Typed } from '../step/value.js';

/**
 * The validation properties of the CAx-IF practice. The unqualified ones describe the solids, or the sheets of a
 * shape that has no solid. The wetted area leaves out the voids.
 */
export type MeasureName = 'volume' | 'area' | 'wetted area' | 'sheet area';
export type CentroidName = 'centroid' | 'sheet centroid' | 'curve centroid' | 'point centroid';

/** In mm, mm² or mm³. */
export type StatedValue =
  | { readonly property: MeasureName; readonly amount: number }
  | { readonly property: CentroidName; readonly point: Vec3 };

/** By the name of the item. The first that fits counts. */
const CENTROIDS: readonly (readonly [RegExp, CentroidName])[] = [
  [/surface/, 'sheet centroid'],
  [/curve/, 'curve centroid'],
  [/points/, 'point centroid'],
];
const OF_OTHER_THINGS = /tessellat|facet|polyline|corner|sampl|smooth|sharp|notional/;

function centroidName(name: string, representationName: string): CentroidName | undefined {
  if (!/cent(?:re|er|roid)/.test(name || representationName)) return undefined;
  return CENTROIDS.find(([pattern]) => pattern.test(name))?.[1] ?? 'centroid';
}

function areaName(name: string): MeasureName {
  return name.includes('wetted') ? 'wetted area' : name.includes('independent') ? 'sheet area' : 'area';
}

/**
 * What an item of a validation property's representation states, unless that is no volume, area or centroid.
 * `length` is the unit of the shape, for a representation that has none.
 */
export function readStatedValue(
  entities: Entities,
  item: number,
  representation: number,
  length: number,
): StatedValue | undefined {
  const holder = entities.read(representation, 'representation', true);
  const isPoint = entities.is(item, 'cartesian_point');
  const isMeasure = entities.is(item, 'measure_representation_item');
  if (!isPoint && !isMeasure && entities.step.has(item)) return undefined;
  const instance = entities.read(item, isPoint ? 'cartesian_point' : 'measure_representation_item', true);
  const name = (instance.record('representation_item') ?? instance).text(0).trim().toLowerCase();
  if (OF_OTHER_THINGS.test(name)) return undefined;
  if (isPoint) {
    const property = centroidName(name, holder.text(0).toLowerCase());
    const unit = unlessBroken(() => readUnits(entities, holder.reference(2)).length) ?? length;
    return property && { property, point: readCartesianPoint(entities, item, unit) };
  }
  const measure = instance.record('measure_with_unit') ?? instance.record('measure_representation_item') ?? instance;
  const at = measure.values.length - 2;
  const written = measure.values[at];
  const type = written instanceof Typed ? written.type : name;
  const property = type.includes('volume') ? 'volume' : type.includes('area') ? areaName(name) : undefined;
  if (!property) return undefined;
  const unit = measure.reference(at + 1);
  // Some exporters name the unit of length where its square or cube belongs.
  const power = !entities.is(unit, 'length_unit') ? 1 : property === 'volume' ? 3 : 2;
  return { property, amount: measure.number(at) * unitFactor(entities, unit) ** power };
}
