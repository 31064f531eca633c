import type { ArcPiece } from '../../geometry/arcs/arc-piece.js';
import { boxCorners } from '../../geometry/box.js';
import { kernel } from '../../geometry/kernel/instance.js';
import { maximizePiecewise } from '../../geometry/scalar-search.js';
import { pointOnSurface, type Uv } from '../../geometry/surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import type { Domain } from '../domain/domain.js';
import { besideBoundary, footOfBoundary } from '../nearest/boundary.js';
import { DomainSet } from '../nearest/domain-set.js';
import { climbOverDomain, peakOverDomain } from '../peak-over-domain.js';
import { isConvexPolygon } from './convex-polygon.js';

/** In mm: how exactly a distance is found unless a finer accuracy is asked for. */
const RESOLUTION = 1e-6;

/** A hole is probed this share of the limit beyond its edge. */
const INTO_A_HOLE = 1 / 256;

/** The Hausdorff distance between two sets of domains; nothing if it is greater than `limit`. */
export function hausdorffDistance(a: DomainSet, b: DomainSet, limit: number, accuracy?: number): number | undefined {
  const resolution = Math.min(RESOLUTION, accuracy ?? RESOLUTION);
  return greatestOf([new Departure(a, b, limit, resolution), new Departure(b, a, limit, resolution)]);
}

/** Whether every point of `a` is within `limit` of `b`. */
export function liesWithin(a: DomainSet, b: DomainSet, limit: number): boolean {
  const departure = new Departure(
    new DomainSet(a.domains.filter((domain) => !restsOnFlat(domain, b, limit))),
    b,
    limit,
    RESOLUTION,
  );
  // Only a distance beyond the limit matters, so no lower peak is climbed.
  departure.greatest = limit;
  return greatestOf([departure]) !== undefined;
}

/** Whether the box of a domain lies within `limit` over the inside of one flat domain, as that of a printed letter does. */
function restsOnFlat(domain: Domain, set: DomainSet, limit: number): boolean {
  return set.tree().near(domain.box(), limit, (index) => {
    const flat = set.domains[index];
    if (!(flat.surface instanceof Plane)) return false;
    const feet = boxCorners(domain.box()).map((corner) => flat.surface.project(corner));
    if (feet.some((foot) => foot.distance > limit + NEGLIGIBLE_DISTANCE)) return false;
    const us = feet.map(({ u }) => u);
    const vs = feet.map(({ v }) => v);
    const shadow = { u0: Math.min(...us), u1: Math.max(...us), v0: Math.min(...vs), v1: Math.max(...vs) };
    return flat.classify(shadow) === 'inside';
  });
}

/** `hausdorffDistance` for two single domains. */
export function distanceBetweenDomains(a: Domain, b: Domain, limit: number, accuracy?: number): number | undefined {
  if (!kernel.domainsMayCoincide(a.address, b.address, limit + RESOLUTION)) return undefined;
  return hausdorffDistance(new DomainSet([a]), new DomainSet([b]), limit, accuracy);
}

/** The stages run from cheap to dear in both directions, since any point beyond the limit ends the search. */
function greatestOf(departures: readonly Departure[]): number | undefined {
  for (const stage of ['probeEdges', 'followEdges', 'searchInteriors', 'probeHoles'] as const) {
    for (const departure of departures) {
      departure[stage]();
      if (departure.exceeded()) return undefined;
    }
  }
  return Math.max(...departures.map((departure) => departure.greatest));
}

/** The search for the point of `source` that is farthest from `target`. */
class Departure {
  greatest = 0;
  private readonly enough: number;
  private knownConvex: boolean | undefined = undefined;

  constructor(
    private readonly source: DomainSet,
    private readonly target: DomainSet,
    limit: number,
    private readonly resolution: number,
  ) {
    this.enough = limit + NEGLIGIBLE_DISTANCE;
  }

  exceeded(): boolean {
    return this.greatest > this.enough;
  }

  probeEdges(): void {
    this.eachEdge(this.source, (domain, arc) => {
      for (const t of [arc.from, (arc.from + arc.to) / 2]) this.offer(domain, footOfBoundary(domain, arc, t));
    });
  }

  followEdges(): void {
    this.eachEdge(this.source, (domain, arc) => {
      const { curve, from, to } = arc;
      if (this.peaksAtCorners(domain) && arc.capsule.sag === 0) {
        this.offer(domain, footOfBoundary(domain, arc, to));
        return;
      }
      const search = { samples: 2 * curve.degree + 3, floor: this.greatest, noise: this.resolution };
      maximizePiecewise((t) => this.offer(domain, footOfBoundary(domain, arc, t)), curve.breaks(from, to), search);
    });
  }

  searchInteriors(): void {
    const { enough, resolution } = this;
    const targetIsFlat = this.target.domains.length === 1 && this.target.domains[0].surface instanceof Plane;
    for (const domain of this.source.domains) {
      if (this.exceeded()) return;
      if (this.peaksAtCorners(domain)) continue;
      // One plane's height over another is linear, so only a hole can make a peak inside.
      if (targetIsFlat && domain.surface instanceof Plane) {
        for (const at of domain.interiorPoints(1)) this.offer(domain, at);
      } else {
        peakOverDomain(domain, (at) => this.offer(domain, at), { floor: this.greatest, enough, resolution });
      }
    }
  }

  /** A hole or a slit in the target may be far smaller than the source's cells, so it is sought from its own edges. */
  probeHoles(): void {
    const { enough, resolution, source, target } = this;
    if (this.targetIsConvex) return;
    const step = INTO_A_HOLE * enough;
    this.eachEdge(target, (rimmed, arc) => {
      for (const beside of besideBoundary(rimmed, arc, (arc.from + arc.to) / 2, step)) {
        if (rimmed.contains(beside.u, beside.v)) continue;
        const over = source.nearest(pointOnSurface(rimmed.surface, beside.u, beside.v), 2 * enough);
        if (!over || over.onBoundary || !target.nearest(over.point)?.onBoundary) continue;
        const f = (at: Uv): number => this.offer(over.domain, at);
        climbOverDomain(over.domain, f, { u: over.u, v: over.v, value: f(over) }, enough / 4, { enough, resolution });
      }
    });
  }

  private get targetIsConvex(): boolean {
    const { domains } = this.target;
    return (this.knownConvex ??= domains.length === 1 && isConvexPolygon(domains[0]));
  }

  /** The distance to a convex set is a convex function: it has no peak inside a flat domain, nor inside a straight edge. */
  private peaksAtCorners(domain: Domain): boolean {
    return domain.surface instanceof Plane && this.targetIsConvex;
  }

  private eachEdge({ domains }: DomainSet, visit: (domain: Domain, arc: ArcPiece) => void): void {
    for (const domain of domains) {
      for (const arc of domain.boundary) {
        if (this.exceeded()) return;
        visit(domain, arc);
      }
    }
  }

  private offer({ surface }: Domain, { u, v }: Uv): number {
    if (this.exceeded()) return this.greatest;
    const value = this.target.distanceTo(pointOnSurface(surface, u, v), 2 * this.enough);
    this.greatest = Math.max(this.greatest, value);
    return value;
  }
}
