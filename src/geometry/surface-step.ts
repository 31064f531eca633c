import { normalOfSurface, pointOnSurface, type Surface, type Uv } from './surface.js';
import { addScaled, cross, distance, normalize, scale, subtract, type Vec3 } from './vector.js';

const MAX_CORRECTIONS = 4;

/** A step is long enough when it falls short by no more than this share. */
const SHORTFALL = 1e-4;

/** The point of a surface about `length` from a start, in a straight line, that is reached by heading along a unit tangent. */
export function stepOverSurface(surface: Surface, start: Uv, heading: Vec3, length: number): Uv {
  const origin = pointOnSurface(surface, start.u, start.v);
  let end = start;
  let direction = heading;
  for (let i = 0; i < MAX_CORRECTIONS; i++) {
    end = surface.projectFrom(addScaled(origin, direction, length), end.u, end.v);
    const point = pointOnSurface(surface, end.u, end.v);
    const reached = distance(point, origin);
    if (reached >= (1 - SHORTFALL) * length || reached <= SHORTFALL * length) break;
    direction = normalize(subtract(point, origin));
  }
  return end;
}

/** The two points of a surface that lie `length` to the left and to the right of a curve with this tangent. */
export function stepsAcross(surface: Surface, start: Uv, tangent: Vec3, length: number): Uv[] {
  const left = normalize(cross(normalOfSurface(surface, start.u, start.v), tangent));
  return [left, scale(left, -1)].map((heading) => stepOverSurface(surface, start, heading, length));
}
