import { Undecidable } from '../errors.js';
import { pointOnCurve } from '../geometry/curve.js';
import type { Vec3 } from '../geometry/vector.js';
import { edgeArc } from '../measure/edge-arc.js';
import type { Edge, Vertex } from '../model/topology-elements.js';
import { atEntity, type Location } from './location.js';
import type { Measurement } from './measurement.js';

/** A fault in the references stands even where broken geometry hides its place. */
export function pointIfKnown(find: () => Vec3): Vec3 | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof Undecidable) return undefined;
    throw error;
  }
}

function middleOf(edge: Edge): Vec3 {
  const { curve, from, to } = edgeArc(edge);
  return pointOnCurve(curve, (from + to) / 2);
}

function placeOf(element: Edge | Vertex): Location {
  const point = pointIfKnown(() => (element.kind === 'edge' ? middleOf(element) : element.point));
  return atEntity(element, point);
}

/** A defect if there are any. Those that a poly loop only implies are no entities, and cannot be pointed at. */
export function faultsAt(elements: readonly (Edge | Vertex)[]): Measurement {
  const written = elements.filter(({ implied }) => !implied);
  return { defect: elements.length > 0, extremes: written.map((element) => ({ locations: [placeOf(element)] })) };
}
