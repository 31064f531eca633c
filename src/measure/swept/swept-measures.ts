import type { Vec3 } from '../../geometry/vector.js';

/** The measures of a swept solid. The costly ones are worked out when they are asked for. */
export interface SweptMeasures {
  readonly volume: number;
  area(): number;
  centroid(): Vec3;
  /** The largest dot product of a point of the solid with a unit vector. */
  reach(direction: Vec3): number;
}
