import { type Box, boxCorners, emptyBox } from '../../geometry/box.js';
import { type Arc, pointOnCurve } from '../../geometry/curve.js';
import { vectorToFrame, WORLD } from '../../geometry/frame.js';
import { pointOnSurface } from '../../geometry/surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { dot, scale, type Vec3 } from '../../geometry/vector.js';
import type { PlacedShape } from '../../model/part.js';
import type { Domain } from '../domain/domain.js';
import { faceDomain } from '../domain/face-domain.js';
import { peakAlong } from '../peak-along.js';
import { peakOverDomain } from '../peak-over-domain.js';
import { measureSweptSolid } from '../swept/swept-solid.js';
import { Contents, facesOfSolid } from './contents.js';
import type { MassKind } from './masses.js';
import { withPart } from './with-part.js';

/** The largest dot product of a point of some shape with a unit vector. */
type Reach = (towards: Vec3) => number;

function reachOfArc(arc: Arc, towards: Vec3): number {
  return peakAlong(arc, (t) => dot(pointOnCurve(arc.curve, t), towards));
}

function greatest<T>(items: readonly T[], valueOf: (item: T) => number): number {
  return items.reduce((most, item) => Math.max(most, valueOf(item)), -Infinity);
}

function reachOfDomains(domains: readonly Domain[], towards: Vec3): number {
  const bounds = domains.map((domain) => ({
    domain,
    most: greatest(boxCorners(domain.box()), (corner) => dot(corner, towards)),
  }));
  let best = -Infinity;
  for (const { domain, most } of bounds.sort((a, b) => b.most - a.most)) {
    if (most <= best) break;
    const { surface, boundary } = domain;
    best = Math.max(
      best,
      greatest(boundary, (arc) => reachOfArc(arc, towards)),
    );
    // A plane or a cylinder is straight in one direction, so it reaches furthest on its boundary.
    if (surface instanceof Plane || (surface instanceof Cone && surface.poles.length === 0)) continue;
    best = Math.max(
      best,
      peakOverDomain(domain, ({ u, v }) => dot(pointOnSurface(surface, u, v), towards), {
        floor: best,
        enough: Infinity,
        resolution: COINCIDENCE,
      }).value,
    );
  }
  return best;
}

function reachOf(contents: Contents, kind: MassKind): Reach {
  if (kind === 'points') return (towards) => greatest(contents.points, (point) => dot(point, towards));
  if (kind === 'curves') return (towards) => greatest(contents.curves, (arc) => reachOfArc(arc, towards));
  if (kind === 'sheets') return (towards) => reachOfDomains(contents.sheets, towards);
  const domains = contents.solids.flatMap(facesOfSolid).map(faceDomain);
  const swept = contents.sweptSolids.map((solid) => measureSweptSolid(solid, contents.part.epsilon));
  return (towards) =>
    Math.max(
      reachOfDomains(domains, towards),
      greatest(swept, (measures) => measures.reach(towards)),
    );
}

/** The smallest axis-aligned box around what the shapes hold of one kind, where they stand. */
export function tightBox(shapes: readonly PlacedShape[], kind: MassKind): Box {
  const box = emptyBox();
  const byPart = new Map(shapes.map(({ identity }) => [identity, [] as PlacedShape[]]));
  for (const shape of shapes) byPart.get(shape.identity)?.push(shape);
  for (const uses of byPart.values()) {
    withPart(uses[0], (part) => {
      const reach = reachOf(new Contents(part, uses[0].items), kind);
      for (const { transform } of uses) {
        [WORLD.x, WORLD.y, WORLD.z].forEach((axis, k) => {
          const towards = vectorToFrame(transform.frame, axis);
          box[k] = Math.min(box[k], transform.frame.origin[k] - transform.scale * reach(scale(towards, -1)));
          box[k + 3] = Math.max(box[k + 3], transform.frame.origin[k] + transform.scale * reach(towards));
        });
      }
    });
  }
  return box;
}
