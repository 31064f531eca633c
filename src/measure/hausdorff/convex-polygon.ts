import type { Uv } from '../../geometry/surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import type { Domain } from '../domain/domain.js';
import { footOfBoundary } from '../nearest/boundary.js';

/** Every side is held against every other, which does not pay for more. */
const MOST_SIDES = 16;

type Side = readonly [start: Uv, end: Uv];

/** Whether a domain is flat, and lies wholly to one side of each of its edges, all of which are straight. */
export function isConvexPolygon(domain: Domain): boolean {
  if (!(domain.surface instanceof Plane)) return false;
  const { boundary } = domain;
  if (boundary.length > MOST_SIDES || boundary.some((arc) => arc.capsule.sag > 0)) return false;
  const sides = boundary.map((arc): Side => [
    footOfBoundary(domain, arc, arc.from),
    footOfBoundary(domain, arc, arc.to),
  ]);
  const corners = sides.flat();
  return sides.length > 0 && sides.every((side) => keepsToOneSide(corners, side));
}

function keepsToOneSide(corners: readonly Uv[], [start, end]: Side): boolean {
  const du = end.u - start.u;
  const dv = end.v - start.v;
  const rounding = NEGLIGIBLE_DISTANCE * Math.hypot(du, dv);
  const turns = corners.map(({ u, v }) => du * (v - start.v) - dv * (u - start.u));
  return turns.every((turn) => turn >= -rounding) || turns.every((turn) => turn <= rounding);
}
