import { Undecidable } from '../../errors.js';
import { dot, norm, reject, type Vec3 } from '../../geometry/vector.js';
import type { Sweep } from '../../model/swept-solid.js';
import { peakAlong } from '../peak-along.js';
import { endCount, hasCorner, integrateAlong, pathOf, pathPoint } from './path.js';
import type { SweptMeasures } from './swept-measures.js';

/** A bend exactly as tight as the disk is still a solid; this allows for the rounding of both. */
const TIGHTEST_BEND = 1 + 1e-6;

/** A tube's volume and wall area depend on its length alone (Weyl). Bends only shift its centroid outwards. */
export function measureDisk(
  { directrix, radius, innerRadius }: Extract<Sweep, { form: 'disk' }>,
  epsilon: number,
): SweptMeasures {
  const path = pathOf(directrix);
  if (!(radius > innerRadius && innerRadius >= 0)) throw new Undecidable('its radii leave no disk');
  if (hasCorner(path)) throw new Undecidable('its directrix has a corner, where the sweep is not defined');
  if (radius * peakAlong(path, (t) => norm(pathPoint(path, t).curvature)) > TIGHTEST_BEND) {
    throw new Undecidable('it bends more tightly than its radius, and so passes through itself');
  }
  const length = integrateAlong(path, () => 1);
  const section = Math.PI * (radius ** 2 - innerRadius ** 2);
  const gyration = (radius ** 2 + innerRadius ** 2) / 4;
  const coordinate = (k: number): number =>
    integrateAlong(path, ({ point, curvature }) => point[k] - gyration * curvature[k]) / length;
  const reachAt = (t: number, towards: Vec3): number => {
    const { point, tangent } = pathPoint(path, t);
    return dot(point, towards) + radius * norm(reject(towards, tangent));
  };
  return {
    volume: section * length,
    area: () => 2 * Math.PI * (radius + innerRadius) * length + endCount(path, epsilon) * section,
    centroid: () => [coordinate(0), coordinate(1), coordinate(2)],
    reach: (towards) => peakAlong(path, (t) => reachAt(t, towards)),
  };
}
