import { type Frame, frameFromAxes, type Similarity, WORLD } from '../geometry/frame.js';
import { cross, dot, norm, normalize, reject, scale, type Vec3 } from '../geometry/vector.js';
import { BrokenEntity } from './broken.js';
import type { Entities } from './entities.js';
import { type Instance, LARGEST_NUMBER } from './instance.js';

const scratch = new Float64Array(3);

/** Writes the three numbers of a point or direction as the file has them; in two dimensions the third is 0. */
export function writeCoordinates(
  entities: Entities,
  id: number,
  type: 'cartesian_point' | 'direction',
  out: Float64Array,
): void {
  const isKnown = entities.step.coordinates(id, type, out);
  if (isKnown && Math.abs(out[0]) + Math.abs(out[1]) + Math.abs(out[2]) <= LARGEST_NUMBER) return;
  const instance = entities.read(id, type);
  const numbers = instance.numbers(1);
  if (numbers.length < 2 || numbers.length > 3) throw instance.broken(`has ${numbers.length} coordinates`);
  out[2] = 0;
  out.set(numbers);
}

/** `length` is the number of mm in the file's unit. */
export function readCartesianPoint(entities: Entities, id: number, length: number): Vec3 {
  writeCoordinates(entities, id, 'cartesian_point', scratch);
  return [scratch[0] * length, scratch[1] * length, scratch[2] * length];
}

export function readDirection(entities: Entities, id: number): Vec3 {
  writeCoordinates(entities, id, 'direction', scratch);
  const direction: Vec3 = [scratch[0], scratch[1], scratch[2]];
  if (norm(direction) === 0) throw new BrokenEntity(id, 'direction', 'has no length');
  return normalize(direction);
}

/** A unit direction, and its magnitude in mm. */
export function readVector(entities: Entities, id: number, length: number): { direction: Vec3; magnitude: number } {
  const vector = entities.read(id, 'vector');
  const direction = readDirection(entities, vector.reference(1));
  const magnitude = vector.number(2) * length;
  return magnitude < 0 ? { direction: scale(direction, -1), magnitude: -magnitude } : { direction, magnitude };
}

function optionalDirection(entities: Entities, instance: Instance, at: number, otherwise: Vec3): Vec3 {
  return instance.has(at) ? readDirection(entities, instance.reference(at)) : otherwise;
}

/** The reference direction that ISO 10303-42 assumes (first_proj_axis). */
function defaultReference(axis: Vec3): Vec3 {
  return axis[1] === 0 && axis[2] === 0 ? WORLD.y : WORLD.x;
}

export function readFrame(entities: Entities, id: number, length: number): Frame {
  const placement = entities.read(id, 'placement');
  const origin = readCartesianPoint(entities, placement.reference(1), length);
  if (placement.type === 'axis2_placement_2d') {
    return frameFromAxes(origin, WORLD.z, optionalDirection(entities, placement, 2, WORLD.x));
  }
  const axis = optionalDirection(entities, placement, 2, WORLD.z);
  return frameFromAxes(origin, axis, optionalDirection(entities, placement, 3, defaultReference(axis)));
}

/** A `cartesian_transformation_operator`, whose axes may be left-handed. */
export function readOperator(entities: Entities, id: number, length: number): Similarity {
  const instance = entities.read(id, 'cartesian_transformation_operator');
  const flat = instance.type === 'cartesian_transformation_operator_2d';
  // It inherits a name twice and a description, which exporters write in several ways: count from the end.
  const operator = instance.record('cartesian_transformation_operator') ?? instance;
  const complex = operator !== instance;
  const first = complex ? 0 : instance.values.length - (flat ? 4 : 5);
  const third = instance.record('cartesian_transformation_operator_3d');
  const z = third ? optionalDirection(entities, third, third.values.length - 1, WORLD.z) : WORLD.z;
  const origin = readCartesianPoint(entities, operator.reference(first + 2), length);
  const { x } = frameFromAxes(origin, z, optionalDirection(entities, operator, first, defaultReference(z)));
  const rightHanded = cross(z, x);
  const y = reject(optionalDirection(entities, operator, first + 1, flat ? rightHanded : WORLD.y), z);
  const factor = operator.has(first + 3) ? operator.number(first + 3) : 1;
  if (factor <= 0) throw instance.broken('has a scale that is not positive');
  return { frame: { origin, x, y: scale(rightHanded, dot(y, rightHanded) < 0 ? -1 : 1), z }, scale: factor };
}
