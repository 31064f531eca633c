import { boxCorners, boxDiagonal } from '../../geometry/box.js';
import { pointOnCurve } from '../../geometry/curve.js';
import { pointOnSurface, type Surface } from '../../geometry/surface.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Extrusion } from '../../geometry/surfaces/extrusion.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { dot, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import type { DomainSet } from '../nearest/domain-set.js';
import { peakAlong } from '../peak-along.js';
import { peakOverDomain } from '../peak-over-domain.js';

/** Whether a set lies between two planes `thickness` apart that are parallel to its largest flat domain. */
export function fitsInSlab(set: DomainSet, thickness: number): boolean {
  const { domains } = set;
  const size = (domain: Domain): number => (domain.surface instanceof Plane ? boxDiagonal(domain.box()) : 0);
  const largest = domains.toSorted((a, b) => size(b) - size(a)).at(0);
  if (!(largest?.surface instanceof Plane)) return false;
  const { origin, z } = largest.surface.frame;
  const heights = boxCorners(set.box()).map((corner) => dot(corner, z));
  if (Math.max(...heights) - Math.min(...heights) <= thickness) return true;
  let above = 0;
  let below = 0;
  return domains.every((domain) => {
    above = Math.max(
      above,
      greatestOn(domain, (point) => dot(subtract(point, origin), z), thickness),
    );
    below = Math.max(
      below,
      greatestOn(domain, (point) => dot(subtract(origin, point), z), thickness),
    );
    return above + below <= thickness;
  });
}

function isRuled(surface: Surface): boolean {
  if (!(surface instanceof BSplineSurface))
    return surface instanceof Plane || surface instanceof Cone || surface instanceof Extrusion;
  return surface.uKnots.controlPointCount === 2 || surface.vKnots.controlPointCount === 2;
}

function greatestOn(domain: Domain, height: (point: Vec3) => number, enough: number): number {
  const { surface, boundary } = domain;
  const onEdges = boundary.reduce(
    (most, arc) =>
      Math.max(
        most,
        peakAlong(arc, (t) => height(pointOnCurve(arc.curve, t))),
      ),
    -Infinity,
  );
  // A ruled surface is highest at an end of a ruling: on an edge, unless it has an apex.
  if (isRuled(surface) && surface.poles.length === 0) return onEdges;
  const search = { floor: onEdges, enough, resolution: NEGLIGIBLE_DISTANCE };
  return Math.max(onEdges, peakOverDomain(domain, ({ u, v }) => height(pointOnSurface(surface, u, v)), search).value);
}
