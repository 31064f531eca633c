import { pointOnCurve, wholeArc, type Arc } from '../../geometry/curve.js';
import type { ParameterRange } from '../../geometry/parameter-range.js';
import { isBounded, pointOnSurface, wholeRectangle, type Rectangle } from '../../geometry/surface.js';
import { Sphere, Torus } from '../../geometry/surfaces/torus.js';
import { distance, type Vec3 } from '../../geometry/vector.js';
import { unlessBroken } from '../../model/broken.js';
import type { CurveElement, SurfaceElement } from '../../model/geometry-elements.js';
import type { Part } from '../../model/part.js';
import type { Edge, Face } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { faceDomain } from '../domain/face-domain.js';
import { surfaceDomain } from '../domain/surface-domain.js';
import { edgeArc } from '../edge-arc.js';
import { bareRegion, type Region } from './region.js';

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key | undefined, Item[]> {
  const groups = new Map<Key | undefined, Item[]>();
  for (const item of items) {
    const key = unlessBroken(() => keyOf(item));
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

const edgesByCurve = cached((part: Part) => groupBy(part.edges, (edge: Edge) => edge.curve));
const facesBySurface = cached((part: Part) => groupBy(part.faces, (face: Face) => face.surface));

/** An unbounded direction that nothing limits is followed until it is this far, in mm, from its origin. */
const FAR_AWAY = 1e4;
const MAX_DOUBLINGS = 60;

function finiteStretch({ start, end }: ParameterRange, pointAt: (t: number) => Vec3): [number, number] {
  if (Number.isFinite(end - start)) return [start, end];
  let reach = 1;
  for (let i = 0; i < MAX_DOUBLINGS && distance(pointAt(reach), pointAt(0)) < FAR_AWAY; i++) reach *= 2;
  return [-reach, reach];
}

/** The whole of a bounded curve; of an unbounded one, the stretches that its edges occupy. */
export function occupiedArcs(element: CurveElement, part: Part): Arc[] {
  const curve = element.geometry;
  const whole = wholeArc(curve);
  if (whole) return [whole];
  const edges = edgesByCurve(part).get(element);
  if (edges) return edges.map(edgeArc);
  const [from, to] = finiteStretch(curve.range, (t) => pointOnCurve(curve, t));
  return [{ curve, from, to }];
}

/** The whole of a bounded surface. An unbounded direction, and a torus, are limited to what the faces on them occupy. */
export function occupiedRegions(element: SurfaceElement, part: Part): Region[] {
  const domain = element.boundaries && surfaceDomain(element);
  if (domain) return [{ ...bareRegion(element.geometry, domain.rectangle), domain }];
  return occupiedRectangles(element, part).map((rectangle) => bareRegion(element.geometry, rectangle));
}

function occupiedRectangles(element: SurfaceElement, part: Part): Rectangle[] {
  const surface = element.geometry;
  const torus = surface instanceof Torus && !(surface instanceof Sphere);
  if (isBounded(surface) && !torus) return [wholeRectangle(surface)];
  const used = facesBySurface(part)
    .get(element)
    ?.map((face) => faceDomain(face).rectangle);
  if (used && torus) return used;
  const stretch = (
    range: ParameterRange,
    low: 'u0' | 'v0',
    high: 'u1' | 'v1',
    pointAt: (t: number) => Vec3,
  ): number[] => {
    if (!used || Number.isFinite(range.end - range.start)) return finiteStretch(range, pointAt);
    return used.reduce(
      ([from, to], face) => [Math.min(from, face[low]), Math.max(to, face[high])],
      [Infinity, -Infinity],
    );
  };
  const some = ({ start }: ParameterRange): number => (Number.isFinite(start) ? start : 0);
  const [u0, u1] = stretch(surface.u, 'u0', 'u1', (u) => pointOnSurface(surface, u, some(surface.v)));
  const [v0, v1] = stretch(surface.v, 'v0', 'v1', (v) => pointOnSurface(surface, some(surface.u), v));
  return [{ u0, u1, v0, v1 }];
}
