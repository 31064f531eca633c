import { evenBreaks, type ParameterRange } from '../../geometry/parameter-range.js';
import { maximizePiecewise } from '../../geometry/scalar-search.js';
import { pointOnSurface, type Direction, type Surface } from '../../geometry/surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { cross, distance, norm, reject, subtract, type Vec3 } from '../../geometry/vector.js';

/** Directions and slopes that agree to this are the same; any more, and the surfaces part without end. */
const SAME_DIRECTION = 1e-9;

/** In mm: the stretch of an unbounded direction that is measured, and where it is checked that nothing changes. */
const NEAR = 1;
const FAR = 1e6;

/** The Hausdorff distance between two unbounded surfaces; nothing if it is greater than `limit`. */
export function distanceBetweenUnbounded(a: Surface, b: Surface, limit: number): number | undefined {
  const value = closedForm(a, b) ?? Math.max(departure(a, b, limit), departure(b, a, limit));
  return value <= limit + NEGLIGIBLE_DISTANCE ? value : undefined;
}

function areParallel(a: Vec3, b: Vec3): boolean {
  return norm(cross(a, b)) <= SAME_DIRECTION;
}

function closedForm(a: Surface, b: Surface): number | undefined {
  if (a instanceof Plane && b instanceof Plane) {
    return areParallel(a.frame.z, b.frame.z) ? b.project(a.frame.origin).distance : Infinity;
  }
  if (!(a instanceof Cone && b instanceof Cone)) return undefined;
  const sameAngle = Math.abs(Math.abs(a.semiAngle) - Math.abs(b.semiAngle)) <= SAME_DIRECTION;
  if (!sameAngle || !areParallel(a.frame.z, b.frame.z)) return Infinity;
  if (a.poles.length > 0 && b.poles.length > 0) return distance(a.poles[0].point, b.poles[0].point);
  return norm(reject(subtract(a.frame.origin, b.frame.origin), a.frame.z)) + Math.abs(a.radius - b.radius);
}

/** How far one swept or offset surface gets from another, along sections across its unbounded direction. */
function departure(source: Surface, target: Surface, limit: number): number {
  const isEndless = ({ start, end }: ParameterRange): boolean => !Number.isFinite(end - start);
  const along: Direction = isEndless(source.v) ? 'u' : 'v';
  const range = source[along];
  const section = (fixed: number, extent: number): number => {
    const breaks = isEndless(range)
      ? evenBreaks(-extent, extent, extent)
      : source.breaks(along, range.start, range.end);
    const away = (t: number): number =>
      target.project(along === 'u' ? pointOnSurface(source, t, fixed) : pointOnSurface(source, fixed, t)).distance;
    return maximizePiecewise(away, breaks, { samples: 2 * source.degree(along) + 3, noise: NEGLIGIBLE_DISTANCE }).value;
  };
  const near = Math.max(section(-NEAR, NEAR), section(NEAR, NEAR));
  const staysNear = (fixed: number): boolean => section(fixed, FAR) <= near + 2 * SAME_DIRECTION * FAR;
  return near <= limit && staysNear(-FAR) && staysNear(FAR) ? near : Infinity;
}
