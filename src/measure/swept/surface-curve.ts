import { Undecidable } from '../../errors.js';
import { pointOnCurve } from '../../geometry/curve.js';
import { WORLD } from '../../geometry/frame.js';
import { normalOfSurface, SU, type Surface, SURFACE_RESULT_SIZE, SUU, SUV, SV, SVV } from '../../geometry/surface.js';
import {
  add,
  addScaled,
  cross,
  dot,
  hypot,
  normalize,
  readVector,
  reject,
  scale,
  type Vec3,
} from '../../geometry/vector.js';
import type { Sweep } from '../../model/swept-solid.js';
import { peakAlong } from '../peak-along.js';
import { endCount, hasCorner, integrateAlong, pathOf, type PathPoint, pathPoint } from './path.js';
import { planeOf, Section } from './section.js';
import type { SweptMeasures } from './swept-measures.js';

type AlongSurface = Extract<Sweep, { form: 'surface curve' }>;

/** Where the section's axes point at one place of the directrix, and how they turn per mm. */
interface Station {
  readonly x: Vec3;
  readonly y: Vec3;
  readonly bendX: number;
  readonly bendY: number;
  readonly twist: number;
}

/** Files round directions to six digits or more. In radians. */
const TILT_ROUNDING = 1e-6;

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** The section's x is the surface's normal, and its z the tangent. The twist is the geodesic torsion. */
function stationAt(surface: Surface, { point, tangent, curvature }: PathPoint): Station {
  const { u, v } = surface.project(point);
  const normal = normalOfSurface(surface, u, v);
  const x = normalize(reject(normal, tangent));
  const y = cross(tangent, x);
  surface.evaluate(u, v, 2, result);
  const [su, sv, suu, suv, svv] = [SU, SV, SUU, SUV, SVV].map((at) => readVector(result, at));
  const area = dot(cross(su, sv), normal);
  const du = dot(cross(tangent, sv), normal) / area;
  const dv = dot(cross(su, tangent), normal) / area;
  const change = add(cross(addScaled(scale(suu, du), suv, dv), sv), cross(su, addScaled(scale(suv, du), svv, dv)));
  return { x, y, bendX: dot(curvature, x), bendY: dot(curvature, y), twist: dot(change, y) / area };
}

export function areaLiesAtZeroHeight({ area }: AlongSurface, epsilon: number): boolean {
  const { origin, z } = planeOf(area);
  return Math.abs(origin[2]) <= epsilon && hypot(z[0], z[1]) <= TILT_ROUNDING;
}

/** The largest distance of the directrix from the reference surface. */
export function directrixGap({ directrix, referenceSurface: { geometry } }: AlongSurface): number {
  const path = pathOf(directrix);
  return peakAlong(path, (t) => geometry.project(pointOnCurve(path.curve, t)).distance);
}

/** The fibre through (x, y) of the section is 1 - x bendX - y bendY times as long as the directrix. */
export function measureSurfaceCurveSweep(sweep: AlongSurface, epsilon: number): SweptMeasures {
  const path = pathOf(sweep.directrix);
  if (!areaLiesAtZeroHeight(sweep, epsilon)) throw new Undecidable('its swept area does not lie in the plane z = 0');
  if (hasCorner(path)) throw new Undecidable('its directrix has a corner, where the sweep is not defined');
  const section = new Section(sweep.area, WORLD);
  const surface = sweep.referenceSurface.geometry;
  const along = (f: (station: Station, point: Vec3) => number): number =>
    integrateAlong(path, (at) => f(stationAt(surface, at), at.point));
  const peak = (f: (station: Station, point: Vec3) => number): number =>
    peakAlong(path, (t) => f(stationAt(surface, pathPoint(path, t)), pointOnCurve(path.curve, t)));
  if (peak(({ bendX, bendY }) => section.peak((x, y) => x * bendX + y * bendY)) > 1 + TILT_ROUNDING) {
    throw new Undecidable('it bends more tightly than its section allows, and so passes through itself');
  }

  const stretched = (i: number, j: number): ((station: Station) => number) => {
    const plain = section.moment(i, j);
    const withX = section.moment(i + 1, j);
    const withY = section.moment(i, j + 1);
    return ({ bendX, bendY }) => plain - withX * bendX - withY * bendY;
  };
  const size = stretched(0, 0);
  const momentX = stretched(1, 0);
  const momentY = stretched(0, 1);
  const volume = along(size);
  const coordinate = (k: number): number =>
    along((at, point) => point[k] * size(at) + at.x[k] * momentX(at) + at.y[k] * momentY(at)) / volume;
  const girth = ({ bendX, bendY, twist }: Station): number =>
    section.around((x, y, dx, dy) => hypot((1 - x * bendX - y * bendY) * hypot(dx, dy), twist * (x * dx + y * dy)));
  return {
    volume,
    area: () => along(girth) + endCount(path, epsilon) * section.moment(0, 0),
    centroid: () => [coordinate(0), coordinate(1), coordinate(2)],
    reach: (towards) =>
      peak(
        (at, point) => dot(point, towards) + section.peak((x, y) => x * dot(at.x, towards) + y * dot(at.y, towards)),
      ),
  };
}
