import { giveBack } from '../base/numbers';
import { endsOf } from '../base/parameter-range';
import { FULL_TURN, NEGLIGIBLE_DISTANCE } from '../base/tolerances';
import { distance, norm, Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { besideBoundary, clearanceOf, footOfBoundary } from '../nearest/boundary';
import { PeakSearch } from '../search/peak-search';
import { SimplexClimb } from '../search/simplex-climb';
import { Foot } from '../surfaces/parameter-plane';
import { SurfaceJet } from '../surfaces/surface';
import { Flanks, stepOverSurface } from '../surfaces/surface-step';
import { TracedArc } from '../traces/arc-trace';
import { isBand } from './band';

/** Rounding must not acquit what is exactly as wide as the tolerance. */
const ROUNDING: f64 = 1e-7;

/** Probes stand this many radii from the boundary: just enough for one that meets nothing else to be a witness. */
const OFFSET: f64 = 1.002;

/** A probe that is this many radii from the boundary is worth climbing from. */
const PROMISING: f64 = 0.8;

/** Widths are told apart to this share of the radius. */
const RESOLUTION: f64 = 1e-5;

const SEEDS = 4;
const SAMPLES_AROUND_A_CORNER = 13;

const point = new Vec3();
const heading = new Vec3();
const probe = new Foot();
const flanks = new Flanks();
const jet = SurfaceJet.create();

/** The corner that is being searched around, and two directions in its tangent plane. */
const corner = new Foot();
const east = new Vec3();
const north = new Vec3();

/** The distance from the boundary that a point must exceed to show that something is wider than `width`. */
export function witnessRadius(width: f64): f64 {
  return (width / 2) * (1 + ROUNDING) + NEGLIGIBLE_DISTANCE;
}

/**
 * Whether every point of a domain is within `width` / 2 of its boundary. If some point is not, the region of such
 * points has an outline, which runs beside a boundary arc or around a corner at that very distance. So the search
 * follows those paths, and its cost does not depend on how long and thin the domain is.
 */
export function isNarrow(domain: Domain, width: f64): bool {
  const count = domain.boundary.pieces.length;
  if (count === 0) return false;
  const search = new WitnessSearch(domain, witnessRadius(width));
  if (search.offer(domain.rectangle.uMiddle, domain.rectangle.vMiddle) > search.radius) return false;
  if (isBand(domain, 2 * search.radius)) return true;
  for (let i = 0; i < count; i++) if (search.beside(domain.arc(i), domain.arc(i).middle) > search.radius) return false;
  if (search.fromInside()) return false;
  for (let i = 0; i < count; i++) if (search.along(domain.arc(i))) return false;
  for (let i = 0; i < count; i++) {
    const arc = domain.arc(i);
    if (search.around(arc, arc.from) || search.around(arc, arc.to)) return false;
  }
  return true;
}

function clearanceAt(domain: Domain, u: f64, v: f64, radius: f64): f64 {
  return clearanceOf(domain, domain.surface.pointAt(u, v, point), OFFSET * radius);
}

/** Climbs away from the boundary. Its coordinates are u and v. */
class ClearanceClimb extends SimplexClimb {
  constructor(
    private readonly domain: Domain,
    private readonly radius: f64,
  ) {
    super(2, RESOLUTION * radius, radius);
  }

  from(u: f64, v: f64, clearance: f64): f64 {
    const rectangle = this.domain.rectangle;
    this.domain.surface.evaluate(u, v, 1, 0, 0, jet);
    const du = Math.min(this.radius / norm(jet.su), rectangle.u1 - rectangle.u0) / 2;
    this.steps.set(du, Math.min(this.radius / norm(jet.sv), rectangle.v1 - rectangle.v0) / 2, 0);
    this.best.set(u, v, 0);
    this.best.value = clearance;
    return this.climb();
  }

  protected heightAt(at: Vec3): f64 {
    return this.domain.covers(probe.moveTo(at.x, at.y)) ? clearanceAt(this.domain, at.x, at.y, this.radius) : -Infinity;
  }
}

/** Looks for a point farther than `radius` from the boundary. Each way of looking says whether it found one. */
class WitnessSearch extends PeakSearch {
  /** The best probe since the last climb, with its clearance for a distance. */
  private readonly best: Foot = new Foot().set(NaN, NaN, 0);
  /** The arc that is being followed; nothing around a corner. */
  private arc: TracedArc | null = null;
  private climber: ClearanceClimb | null = null;
  /** The corners searched so far, by a number that those in one place share. */
  private corners: Map<f64, Vec3> | null = null;

  constructor(
    private readonly domain: Domain,
    readonly radius: f64,
  ) {
    super();
    this.floor = PROMISING * radius;
    this.noise = RESOLUTION * radius;
  }

  offer(u: f64, v: f64): f64 {
    if (!this.domain.contains(u, v)) return 0;
    const clearance = clearanceAt(this.domain, u, v, this.radius);
    if (clearance > this.best.distance) this.best.set(u, v, clearance);
    return clearance;
  }

  beside(arc: TracedArc, t: f64): f64 {
    besideBoundary(this.domain, arc, t, OFFSET * this.radius, flanks);
    return Math.max(this.offer(flanks.left.u, flanks.left.v), this.offer(flanks.right.u, flanks.right.v));
  }

  fromInside(): bool {
    const seeds = this.domain.interiorPoints(SEEDS);
    let found: bool = false;
    for (let at = 0; at < seeds.length && !found; at += 2) {
      this.offer(seeds[at], seeds[at + 1]);
      found = this.climbs(0);
    }
    giveBack(seeds);
    return found;
  }

  along(arc: TracedArc): bool {
    this.arc = arc;
    this.samples = 2 * arc.curve.degree + 5;
    this.maximize(arc.breaks());
    return this.climbs(this.floor);
  }

  around(arc: TracedArc, t: f64): bool {
    if (!this.isNewCorner(arc.curve.pointAt(t, 0, point))) return false;
    const normal = this.domain.normalAt(footOfBoundary(this.domain, arc, t, corner), north);
    const isNearX = Math.abs(normal.x) >= 0.9;
    east
      .set(isNearX ? 0 : 1, isNearX ? 1 : 0, 0)
      .reject(normal)
      .normalize();
    north.setCross(normal, east);
    this.arc = null;
    this.samples = SAMPLES_AROUND_A_CORNER;
    this.maximize(endsOf(0, FULL_TURN));
    return this.climbs(this.floor);
  }

  at(t: f64, _side: i32): f64 {
    const arc = this.arc;
    if (arc) return this.beside(arc, t);
    heading.copy(east).scale(Math.cos(t)).addScaled(north, Math.sin(t));
    stepOverSurface(this.domain.surface, corner, heading, OFFSET * this.radius, probe);
    return this.offer(probe.u, probe.v);
  }

  private isNewCorner(place: Vec3): bool {
    if (!this.corners) this.corners = new Map();
    const corners = this.corners as Map<f64, Vec3>;
    const key = Math.round((place.x + Math.SQRT2 * place.y + Math.PI * place.z) / this.noise);
    if (corners.has(key) && distance(corners.get(key), place) <= this.noise) return false;
    corners.set(key, new Vec3().copy(place));
    return true;
  }

  private climbs(floor: f64): bool {
    const clearance = this.best.distance;
    this.best.distance = 0;
    if (clearance === 0 || clearance < floor) return false;
    if (!this.climber) this.climber = new ClearanceClimb(this.domain, this.radius);
    return (this.climber as ClearanceClimb).from(this.best.u, this.best.v, clearance) > this.radius;
  }
}
