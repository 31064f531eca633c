import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import { maximizePiecewise } from '../../geometry/scalar-search.js';
import { normalOfSurface, pointOnSurface, type Uv } from '../../geometry/surface.js';
import { stepOverSurface } from '../../geometry/surface-step.js';
import { FULL_TURN, NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { addScaled, cross, perpendicularTo, scale } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { besideBoundary, footOfBoundary, nearestOnBoundary } from '../nearest/boundary.js';
import { climbOverDomain, type DomainPeak } from '../peak-over-domain.js';
import { isBand } from './band.js';

/** Rounding must not acquit what is exactly as wide as the tolerance. */
const ROUNDING = 1e-7;

/** Probes stand this many radii from the boundary: just enough for one that meets nothing else to be a witness. */
const OFFSET = 1.002;

/** A probe that is this many radii from the boundary is worth climbing from. */
const PROMISING = 0.8;

/** Widths are told apart to this share of the radius. */
const RESOLUTION = 1e-5;

const SEEDS = 4;
const SAMPLES_AROUND_A_CORNER = 13;

/** The distance from the boundary that a point must exceed to show that something is wider than `width`. */
export function witnessRadius(width: number): number {
  return (width / 2) * (1 + ROUNDING) + NEGLIGIBLE_DISTANCE;
}

/**
 * Whether every point of a domain is within `width` / 2 of its boundary. If some point is not, the region of such
 * points has an outline, which runs beside a boundary arc or around a corner at that very distance. So the search
 * follows those paths, and its cost does not depend on how long and thin the domain is.
 */
export function isNarrow(domain: Domain, width: number): boolean {
  if (domain.boundary.length === 0) return false;
  const search = new WitnessSearch(domain, witnessRadius(width));
  const { u0, u1, v0, v1 } = domain.rectangle;
  const { boundary } = domain;
  if (search.offer({ u: (u0 + u1) / 2, v: (v0 + v1) / 2 }) > search.radius) return false;
  if (isBand(domain, 2 * search.radius)) return true;
  return !(
    boundary.some((arc) => search.besideMiddleOf(arc)) ||
    domain.interiorPoints(SEEDS).some((at) => search.from(at)) ||
    boundary.some((arc) => search.along(arc)) ||
    boundary.some((arc) => search.around(arc, arc.from) || search.around(arc, arc.to))
  );
}

/** Looks for a point farther than `radius` from the boundary. Each way of looking says whether it found one. */
class WitnessSearch {
  /** The best probe since the last climb. */
  private best: DomainPeak | undefined = undefined;
  private readonly corners = new Set<string>();

  constructor(
    private readonly domain: Domain,
    readonly radius: number,
  ) {}

  offer(at: Uv): number {
    if (!this.domain.contains(at.u, at.v)) return 0;
    const value = this.clearance(at);
    if (value > (this.best?.value ?? 0)) this.best = { u: at.u, v: at.v, value };
    return value;
  }

  besideMiddleOf(arc: Arc): boolean {
    return this.beside(arc, (arc.from + arc.to) / 2) > this.radius;
  }

  from(at: Uv): boolean {
    this.offer(at);
    return this.climb(0);
  }

  along(arc: Arc): boolean {
    const { curve, from, to } = arc;
    return this.follow((t) => this.beside(arc, t), curve.breaks(from, to), 2 * curve.degree + 5);
  }

  around(arc: Arc, t: number): boolean {
    const key = pointOnCurve(arc.curve, t)
      .map((coordinate) => Math.round(coordinate / (RESOLUTION * this.radius)))
      .join();
    if (this.corners.has(key)) return false;
    this.corners.add(key);
    const { surface } = this.domain;
    const corner = footOfBoundary(this.domain, arc, t);
    const normal = normalOfSurface(surface, corner.u, corner.v);
    const x = perpendicularTo(normal);
    const y = cross(normal, x);
    const probe = (angle: number): number => {
      const heading = addScaled(scale(x, Math.cos(angle)), y, Math.sin(angle));
      return this.offer(stepOverSurface(surface, corner, heading, OFFSET * this.radius));
    };
    return this.follow(probe, [0, FULL_TURN], SAMPLES_AROUND_A_CORNER);
  }

  private beside(arc: Arc, t: number): number {
    const [left, right] = besideBoundary(this.domain, arc, t, OFFSET * this.radius);
    return Math.max(this.offer(left), this.offer(right));
  }

  private follow(probe: (t: number) => number, breaks: readonly number[], samples: number): boolean {
    const floor = PROMISING * this.radius;
    maximizePiecewise(probe, breaks, { samples, floor, noise: RESOLUTION * this.radius });
    return this.climb(floor);
  }

  private climb(floor: number): boolean {
    const { best, domain, radius } = this;
    this.best = undefined;
    if (!best || best.value < floor) return false;
    const search = { enough: radius, resolution: RESOLUTION * radius };
    return climbOverDomain(domain, (at) => this.clearance(at), best, radius / 2, search).value > radius;
  }

  private clearance({ u, v }: Uv): number {
    const limit = OFFSET * this.radius;
    return nearestOnBoundary(this.domain, pointOnSurface(this.domain.surface, u, v), limit)?.distance ?? limit;
  }
}
