import { maximizePiecewise } from '../../geometry/scalar-search.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { dot } from '../../geometry/vector.js';
import type { Edge, Face, Shell } from '../../model/topology-elements.js';
import { edgeArc } from '../edge-arc.js';
import { facePointOfEdge, surfaceNormalAt } from './contact.js';
import { relativeSense } from './neighbours.js';

/** Cosines that differ by less than this are the same angle. */
const SAME_COSINE = 1e-6;

/** The parameters at which two faces fold onto each other along an edge, with an opening below `angle` (radians). */
export function foldsAlong(shell: Shell, edge: Edge, first: Face, second: Face, angle: number): number[] {
  const { curve, from, to } = edgeArc(edge);
  const sense = relativeSense(shell, edge, first, second);
  const cosineOfOpening = (t: number): number =>
    -sense * dot(surfaceNormalAt(facePointOfEdge(first, edge, t)), surfaceNormalAt(facePointOfEdge(second, edge, t)));
  const floor = Math.cos(angle);
  const isFolded = (t: number): boolean => cosineOfOpening(t) >= floor;
  if (first.surface.geometry instanceof Plane && second.surface.geometry instanceof Plane) {
    return [(from + to) / 2].filter(isFolded);
  }
  const breaks = curve.breaks(from, to);
  const sharpest = maximizePiecewise(cosineOfOpening, breaks, { samples: 3, floor, noise: SAME_COSINE });
  if (sharpest.value < floor) return [];
  const middles = breaks.slice(1).map((end, i) => (breaks[i] + end) / 2);
  return [sharpest.t, ...middles.filter(isFolded)];
}
