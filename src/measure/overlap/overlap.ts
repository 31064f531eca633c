import { boxDiagonal } from '../../geometry/box.js';
import { BoxTree } from '../../geometry/box-tree.js';
import type { Uv } from '../../geometry/surface.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import type { Domain } from '../domain/domain.js';
import { liesWithin } from '../hausdorff/hausdorff-distance.js';
import { DomainSet } from '../nearest/domain-set.js';
import { DisjointSets } from '../topology/disjoint-sets.js';
import { findOverlap, pointAt, type Contact } from './contact.js';
import { PatchLocator } from './patch-locator.js';
import { patchesOf } from './patches.js';

/** A point on one of the domains of a set. */
export interface SetPoint extends Uv {
  readonly index: number;
}

/** A connected region in which two sets of domains lie on each other. */
export interface Portion {
  /** The larger of its areas on the two sets. */
  readonly area: number;
  /** Facing points of the two domains that have the largest share of it. */
  readonly first: SetPoint;
  readonly second: SetPoint;
}

/** A patch, as seen from the two sets. */
interface Share {
  readonly locator: PatchLocator | undefined;
  readonly areas: readonly [first: number, second: number];
  readonly points: Pick<Portion, 'first' | 'second'> | undefined;
}

/** Patches join within this many tolerances: one, and what the cuts of each may stray from the edges. */
const JOINING = 1.5;

/**
 * The portions that make two sets of domains overlap, largest first: those of at least `threshold`, or one that is the
 * whole of either set.
 */
export function overlapOfSets(a: DomainSet, b: DomainSet, tolerance: number, threshold: number): Portion[] {
  const shares: Share[] = [];
  a.tree().pairsWith(b.tree(), tolerance, (i, j) => {
    const contact = findOverlap(a.domains[i], b.domains[j], tolerance);
    if (contact) for (const share of sharesOf(contact, a.domains[i], i, j, tolerance)) shares.push(share);
  });
  return offendingPortions(shares, a, b, tolerance, threshold);
}

/** The same for two single domains. */
export function overlapOfDomains(a: Domain, b: Domain, tolerance: number, threshold: number): Portion[] {
  const contact = findOverlap(a, b, tolerance);
  if (!contact) return [];
  const shares = sharesOf(contact, a, 0, 0, tolerance);
  return offendingPortions(shares, new DomainSet([a]), new DomainSet([b]), tolerance, threshold);
}

function offendingPortions(
  shares: readonly Share[],
  a: DomainSet,
  b: DomainSet,
  tolerance: number,
  threshold: number,
): Portion[] {
  const portions = joinShares(shares, JOINING * tolerance).sort((p, q) => q.area - p.area);
  const large = portions.filter(({ area }) => area >= threshold);
  if (large.length > 0 || portions.length === 0) return large;
  const isSingle = portions.every(({ area }, i) => i === 0 || area === 0);
  return isSingle && (liesWithin(a, b, tolerance) || liesWithin(b, a, tolerance)) ? [portions[0]] : [];
}

/** The parameter plane to work in: a curved surface's lines follow its contact with a plane, and a small one has few cuts. */
function isBetterHost(a: Domain, b: Domain): boolean {
  const rank = ({ surface }: Domain): number => (surface instanceof Plane ? 0 : isAnalytic(surface) ? 1 : 2);
  return rank(a) === rank(b) ? boxDiagonal(a.box()) <= boxDiagonal(b.box()) : rank(a) > rank(b);
}

function sharesOf(contact: Contact, first: Domain, i: number, j: number, tolerance: number): Share[] {
  const { source, target } = contact;
  const [host, other] = isBetterHost(source, target) ? [source, target] : [target, source];
  const pointsOf = (witness: Contact): Share['points'] => {
    const [p, q] = witness.source === first ? [witness.at, witness.foot] : [witness.foot, witness.at];
    return { first: { index: i, u: p.u, v: p.v }, second: { index: j, u: q.u, v: q.v } };
  };
  const shares = patchesOf(host, other, tolerance).map((patch): Share => {
    const locator = new PatchLocator(patch, JOINING * tolerance);
    const witness = patch.witness ?? (locator.holds(pointAt(source, contact.at)) ? contact : undefined);
    const areas = host === first ? [patch.hostArea, patch.otherArea] : [patch.otherArea, patch.hostArea];
    return { locator, areas: [areas[0], areas[1]], points: witness && pointsOf(witness) };
  });
  // An overlap that is thinner than the cuts are exact has no area to speak of, but may still be a whole face.
  return shares.some(({ points }) => points)
    ? shares
    : [{ locator: undefined, areas: [0, 0], points: pointsOf(contact) }];
}

function joinShares(shares: readonly Share[], reach: number): Portion[] {
  const sets = new DisjointSets(shares.length);
  const located = shares.flatMap(({ locator }, index) => (locator ? [{ locator, index }] : []));
  new BoxTree(located.map(({ locator }) => locator.box)).selfPairs(reach, (i, j) => {
    const p = located[i];
    const q = located[j];
    if (sets.find(p.index) !== sets.find(q.index) && p.locator.touches(q.locator)) sets.join(p.index, q.index);
  });
  const totals = new Map<number, { first: number; second: number; points: Share['points'] }>();
  for (const [index, { areas, points }] of [...shares.entries()].sort(([, p], [, q]) => q.areas[0] - p.areas[0])) {
    const total = totals.get(sets.find(index)) ?? { first: 0, second: 0, points };
    totals.set(sets.find(index), {
      first: total.first + areas[0],
      second: total.second + areas[1],
      points: total.points ?? points,
    });
  }
  return [...totals.values()].flatMap(({ first, second, points }) =>
    points ? [{ ...points, area: Math.max(first, second) }] : [],
  );
}
