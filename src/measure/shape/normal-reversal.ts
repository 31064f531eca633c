import { clamp } from '../../geometry/parameter-range.js';
import { findNearPair, type NearPairRules, type PointPair } from '../../geometry/pieces/near-pair-search.js';
import { SurfacePiece } from '../../geometry/pieces/surface-piece.js';
import { SU, SURFACE_RESULT_SIZE, SV, type Surface, type Uv } from '../../geometry/surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { cross, distance, dot, norm, normalize, readVector, type Vec3 } from '../../geometry/vector.js';
import { WorkBudget } from '../../geometry/work-budget.js';
import { NormalBounds, SQUARE } from './normal-bounds.js';
import { covers, cutsAway, withControlNet, type Region } from './region.js';
import { tightestPoint } from './surface-radius.js';
import { isElementary } from './surface-self-contact.js';

const MAX_PAIRS = 200_000;

/** Pieces are not refined once their tangents swing by less than this, in radians, and they are this share of the reach. */
const FINEST_SWING = 2e-3;
const FINEST_PIECE = 0.1;

/** Two points nearer than `reach` whose normals are more than a right angle apart. A vector below `shortest` gives none. */
export function findNormalReversal(region: Region, reach: number, shortest: number): PointPair | undefined {
  if (isElementary(region.surface) && isGentle(region, reach)) return undefined;
  const { surface, rectangle, scale } = withControlNet(region);
  const probe = (piece: SurfacePiece, at: Uv): Probe[] =>
    covers(region, at) ? probeAt(surface, inside(piece, at), shortest, scale) : [];
  const boundsOf = perPiece((piece) => new NormalBounds(piece, shortest / scale ** 2));
  const cornersOf = perPiece((piece) => CORNERS.flatMap(([s, t]) => probe(piece, piece.at(s, t))));
  const cornersDisagree = (first: SurfacePiece, second: SurfacePiece): boolean =>
    cornersOf(first).some((mine) => cornersOf(second).some((other) => areOpposed(mine, other)));
  const rules: NearPairRules = {
    reach: reach / scale,
    clears: (first, second) => {
      if (cutsAway(region, first.rectangle) || cutsAway(region, second.rectangle)) return true;
      const a = boundsOf(first);
      const b = boundsOf(second);
      return a.plainlyAgreesWith(b) || (!cornersDisagree(first, second) && a.agreesWith(b));
    },
    examine: (first, second, { points }) => {
      const theirs = probe(second, points[1]).concat(cornersOf(second));
      for (const mine of first === second ? theirs : probe(first, points[0]).concat(cornersOf(first))) {
        const opposed = theirs.find(
          (other) => areOpposed(mine, other) && distance(mine.point, other.point) * scale < reach,
        );
        if (opposed) return [mine.at, opposed.at];
      }
      return undefined;
    },
    leastSwing: FINEST_SWING,
    leastSwingLength: COINCIDENCE,
    leastLength: Math.max(COINCIDENCE, (FINEST_PIECE * reach) / scale),
  };
  const pair = findNearPair(
    new SurfacePiece(surface, rectangle),
    rules,
    new WorkBudget(MAX_PAIRS, 'a reversal of its normal'),
  );
  return pair && [region.toElement(pair[0]), region.toElement(pair[1])];
}

function perPiece<Result>(make: (piece: SurfacePiece) => Result): (piece: SurfacePiece) => Result {
  const known = new Map<SurfacePiece, Result>();
  return (piece) => {
    let result = known.get(piece);
    if (result === undefined) known.set(piece, (result = make(piece)));
    return result;
  };
}

function areOpposed(first: Probe, second: Probe): boolean {
  return dot(first.normal, second.normal) < -SQUARE;
}

/** On an elementary surface normals at a right angle lie at least sqrt(2) times its least radius apart. */
function isGentle(region: Region, reach: number): boolean {
  const { surface, rectangle } = region;
  if (surface instanceof Cone && Math.abs(surface.semiAngle) >= Math.PI / 4 - SQUARE) {
    const apex = surface.poles[0].at;
    if (apex <= rectangle.v0 + COINCIDENCE || apex >= rectangle.v1 - COINCIDENCE) return true;
  }
  return (tightestPoint(region, reach)?.radius ?? Infinity) * Math.SQRT2 >= reach;
}

const CORNERS = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
];

/** A probe keeps this share of a piece away from its sides, so that its normal is the same from every side. */
const INSET = 1e-6;

function inside(piece: SurfacePiece, { u, v }: Uv): Uv {
  const low = piece.at(INSET, INSET);
  const high = piece.at(1 - INSET, 1 - INSET);
  return { u: clamp(u, low.u, high.u), v: clamp(v, low.v, high.v) };
}

interface Probe {
  readonly at: Uv;
  readonly point: Vec3;
  readonly normal: Vec3;
}

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** None where a vector is too short. */
function probeAt(surface: Surface, at: Uv, shortest: number, scale: number): Probe[] {
  surface.evaluate(at.u, at.v, 1, result);
  const su = readVector(result, SU);
  const sv = readVector(result, SV);
  const normal = cross(su, sv);
  if (Math.min(norm(su), norm(sv), norm(normal) * scale) * scale < shortest) return [];
  return [{ at, point: readVector(result, 0), normal: normalize(normal) }];
}
