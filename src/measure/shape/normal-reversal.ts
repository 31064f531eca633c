import { kernel } from '../../geometry/kernel/instance.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { findNearPair, type PointPair } from './near-pairs.js';
import { withControlNet, type Region } from './region.js';
import { tightestPoint } from './surface-radius.js';
import { isElementary } from './surface-self-contact.js';

/** A cone whose semi-angle is half a right angle but for this much, in radians, counts as that. */
const ANGLE_ROUNDING = 1e-7;

/** Two points nearer than `reach` whose normals are more than a right angle apart. A vector below `shortest` gives none. */
export function findNormalReversal(region: Region, reach: number, shortest: number): PointPair | undefined {
  if (isElementary(region.surface) && isGentle(region, reach)) return undefined;
  const { scale } = region;
  return findNearPair(withControlNet(region), (address) =>
    kernel.findNormalReversal(address, reach / scale, shortest / scale, shortest / scale ** 2),
  );
}

/** On an elementary surface normals at a right angle lie at least sqrt(2) times its least radius apart. */
function isGentle(region: Region, reach: number): boolean {
  const { surface, rectangle } = region;
  if (surface instanceof Cone && Math.abs(surface.semiAngle) >= Math.PI / 4 - ANGLE_ROUNDING) {
    const apex = surface.poles[0].at;
    if (apex <= rectangle.v0 + COINCIDENCE || apex >= rectangle.v1 - COINCIDENCE) return true;
  }
  return (tightestPoint(region, reach)?.radius ?? Infinity) * Math.SQRT2 >= reach;
}
