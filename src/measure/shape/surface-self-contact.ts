import { findNearPair, type NearPairRules, type PointPair } from '../../geometry/pieces/near-pair-search.js';
import { SteadyRectangles } from '../../geometry/pieces/steady-rectangles.js';
import { advancesSteadily, SurfacePiece } from '../../geometry/pieces/surface-piece.js';
import type { Surface } from '../../geometry/surface.js';
import { AxialSurface } from '../../geometry/surfaces/axial-surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { TransformedSurface } from '../../geometry/surfaces/transformed-surface.js';
import { TrimmedSurface } from '../../geometry/surfaces/trimmed-surface.js';
import { COINCIDENCE, NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { WorkBudget } from '../../geometry/work-budget.js';
import { covers, cutsAway, withControlNet, type Region } from './region.js';
import { SurfacePaths } from './surface-paths.js';

/** A plane, cylinder, cone, sphere or torus, however trimmed or placed. */
export function isElementary(surface: Surface): boolean {
  if (surface instanceof TrimmedSurface || surface instanceof TransformedSurface) return isElementary(surface.basis);
  return surface instanceof Plane || surface instanceof AxialSurface;
}

const MAX_PAIRS = 200_000;

/** Pieces that swing less than this, in radians, are near enough to flat for their size to be what matters. */
const GENTLE_SWING = 0.5;

/** A bend is not followed below this share of the longest path allowed, nor a piece below this share of the tolerance. */
const FINEST_BEND = 0.02;
const FINEST_PIECE = 0.05;

/** Two points within `tolerance` of each other, between which every path is more than `factor` times as long. */
export function findSurfaceSelfContact(region: Region, tolerance: number, factor: number): PointPair | undefined {
  const { surface, rectangle, scale } = withControlNet(region);
  if (advancesSteadily(surface, [rectangle], 1 / factor)) return undefined;
  const whole = new SurfacePiece(surface, rectangle);
  const reach = Math.max(tolerance / scale, NEGLIGIBLE_DISTANCE);
  const longest = Math.max(factor * reach, COINCIDENCE);
  const paths = new SurfacePaths(surface, rectangle, Math.max(reach, COINCIDENCE));
  const steady = new SteadyRectangles(whole, 1 / factor, (direction) => paths.closes(direction));
  const rules: NearPairRules = {
    reach,
    clears: (first, second) =>
      cutsAway(region, first.rectangle) || cutsAway(region, second.rectangle) || steady.holdsBoth(first, second),
    examine: (first, second, { points, distance }) => {
      if (first === second) return first.diameter() <= longest ? 'clear' : undefined;
      const slack = longest - first.diameter() - second.diameter();
      if (slack < 0 && distance > reach) return undefined;
      const { length, path } = paths.estimate(points, distance > reach ? slack : longest);
      if (length <= slack) return 'clear';
      if (distance > reach || length <= longest) return undefined;
      const taut = paths.shortened(path, longest);
      if (taut > longest && points.every((at) => covers(region, at))) return points;
      return taut <= slack ? 'clear' : undefined;
    },
    leastSwing: GENTLE_SWING,
    leastSwingLength: FINEST_BEND * longest,
    leastLength: FINEST_PIECE * reach,
  };
  const pair = findNearPair(whole, rules, new WorkBudget(MAX_PAIRS, 'a place where it meets itself'));
  return pair && [region.toElement(pair[0]), region.toElement(pair[1])];
}
