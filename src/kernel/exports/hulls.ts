import { collectRecord, postRecord } from '../base/mailbox';
import { TrimmedDomain } from '../domain/trimmed-domain';
import { NearPairSearch } from '../hulls/near-pair-search';
import { NormalReversalSearch } from '../hulls/normal-reversal';
import { Region } from '../hulls/region';
import { SurfaceContactSearch } from '../hulls/surface-contact';
import { SurfaceHull } from '../hulls/surface-hull';
import { SurfacePiece } from '../hulls/surface-piece';
import { Rectangle } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';

const rectangle = new Rectangle();

/** With a domain, the mailbox holds the shifts in u and v that lead to its parameters, and then the senses. */
export function newRegion(surface: Surface, u0: f64, u1: f64, v0: f64, v1: f64, domain: TrimmedDomain | null): Region {
  const region = new Region(surface, new Rectangle().set(u0, u1, v0, v1), domain);
  if (domain) {
    collectRecord(0, region.shift);
    collectRecord(2, region.sense);
  }
  return region;
}

export function advancesSteadily(surface: Surface, u0: f64, u1: f64, v0: f64, v1: f64, cosine: f64): bool {
  const hull = new SurfaceHull(surface);
  hull.add(rectangle.set(u0, u1, v0, v1));
  return hull.releaseIsSteady(cosine);
}

/** This and the next post the two points that they find. */
export function findSurfaceContact(region: Region, reach: f64, factor: f64): bool {
  return postOffence(new SurfaceContactSearch(region, reach, factor), region);
}

export function findNormalReversal(region: Region, reach: f64, shortestTangent: f64, shortestNormal: f64): bool {
  return postOffence(new NormalReversalSearch(region, reach, shortestTangent, shortestNormal), region);
}

function postOffence(search: NearPairSearch, region: Region): bool {
  const found = search.findsOffence(new SurfacePiece(region.surface, region.rectangle));
  postRecord(0, search.first);
  postRecord(3, search.second);
  return found;
}
