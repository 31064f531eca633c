import { maximizePiecewise } from '../../geometry/scalar-search.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { dot, scale, type Vec3 } from '../../geometry/vector.js';
import type { Edge, Face, Shell, Vertex } from '../../model/topology-elements.js';
import { edgeArc, parameterAtEnd } from '../edge-arc.js';
import { edgeUseTable } from '../topology/edge-uses.js';
import { facePointOfEdge, senseInShell, surfaceNormalAt, type Contact, type FacePoint } from './contact.js';
import { relativeSense } from './neighbours.js';
import type { SkinEdge } from './skin.js';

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

/** Where no more edges than this meet, any two faces share one of them. */
const ALL_ADJACENT = 3;

/** The pairs of faces that fold onto each other at a vertex, as at the tip of a blade, opening by less than `angle`. */
export function foldsAt(shell: Shell, vertex: Vertex, edges: readonly SkinEdge[], angle: number): Contact[] {
  if (edges.length <= ALL_ADJACENT) return [];
  const corners = new Map<Face, { place: FacePoint; normal: Vec3 }>();
  for (const { edge, faces } of edges) {
    for (const use of edgeUseTable(shell).uses.get(edge) ?? []) {
      if (corners.has(use.face) || !faces.includes(use.face)) continue;
      const place = facePointOfEdge(use.face, edge, parameterAtEnd(edge, edge.start === vertex ? 'start' : 'end'));
      corners.set(use.face, { place, normal: scale(surfaceNormalAt(place), senseInShell(use)) });
    }
  }
  const all = [...corners.values()];
  return all.flatMap((first, i) =>
    all
      .slice(i + 1)
      .filter((second) => -dot(first.normal, second.normal) >= Math.cos(angle))
      .map((second): Contact => [first.place, second.place]),
  );
}
