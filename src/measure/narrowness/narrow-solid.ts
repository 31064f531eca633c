import { Undecidable } from '../../errors.js';
import { boxOfPoints } from '../../geometry/box.js';
import { climbBySimplex } from '../../geometry/simplex-climb.js';
import { normalOfSurface, pointOnSurface, type Uv } from '../../geometry/surface.js';
import { addScaled, distance, dot, scale, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Shell, Solid } from '../../model/topology-elements.js';
import type { Domain } from '../domain/domain.js';
import { besideBoundary } from '../nearest/boundary.js';
import type { DomainSet } from '../nearest/domain-set.js';
import { nearestOnDomain } from '../nearest/nearest-on-domain.js';
import { peakOverDomain } from '../peak-over-domain.js';
import { closedSkinOf, liesToward } from '../rays/containment.js';
import { shellsOfSolid, solidBoundary } from '../solid-boundary.js';
import { witnessRadius } from './narrow-domain.js';
import { fitsInSlab } from './slab.js';

/** A trial ball is this many radii large, so that the face which it touches is clear of a ball of the radius itself. */
const TRIAL = 1.002;

/** Balls are told apart to this share of the radius. */
const RESOLUTION = 1e-3;

/** A ball at an edge or a vertex is moved about if it has this share of the radius; a corner holds less than three times more. */
const PROMISING = 1 / 3;

const MAX_SHRINKS = 30;

/** Whether no ball wider than `width` fits in the material of a solid. */
export function isNarrowSolid(solid: Solid, width: number, epsilon: number): boolean {
  const boundary = solidBoundary(solid).domains;
  const radius = witnessRadius(width);
  if (clearlyHoldsBall(solid, radius)) return false;
  if (fitsInSlab(boundary, 2 * radius)) return true;
  const walls = shellsOfSolid(solid).flatMap((shell) => wallsOf(shell, shell === solid.outer, epsilon));
  const search = new BallSearch(boundary, radius);
  return !(walls.some((wall) => search.over(wall)) || walls.some((wall) => search.alongEdgesOf(wall)));
}

/** Whether a ball of this radius is seen to fit in the material at the middle of some face. False proves nothing. */
export function clearlyHoldsBall(solid: Solid, radius: number): boolean {
  const boundary = solidBoundary(solid).domains;
  const box = boundary.box();
  if ([0, 1, 2].some((axis) => box[axis + 3] - box[axis] < 2 * radius)) return false;
  return boundary.domains.some((domain) => hasRoomOnBothSides(domain, boundary, radius));
}

/** If a ball fits on either side of a face, with no other face between the two, one of them is in the material. */
function hasRoomOnBothSides(domain: Domain, boundary: DomainSet, radius: number): boolean {
  return domain.interiorPoints(1).some(({ u, v }) => {
    const point = pointOnSurface(domain.surface, u, v);
    const normal = normalOfSurface(domain.surface, u, v);
    const areClear = (size: number): boolean =>
      [1, -1].every((side) => !boundary.nearest(addScaled(point, normal, side * TRIAL * size), size));
    const between = 2 * (TRIAL - 1) * radius;
    // The small balls fill the gap between the large ones, through which the face itself may pass again.
    if (!areClear(radius) || !areClear(between)) return false;
    return !boundary.tree().near(boxOfPoints([point]), between, (index) => {
      const other = boundary.domains[index];
      return other !== domain && nearestOnDomain(other, point, between) !== undefined;
    });
  });
}

/** A face, and the sign that turns the normal of its surface into the material. */
interface Wall {
  readonly domain: Domain;
  readonly inward: number;
}

/** The sides are found by rays, so a face that is turned the wrong way does not mislead. */
function wallsOf(shell: Shell, isOuter: boolean, epsilon: number): Wall[] {
  const skin = closedSkinOf(shell, epsilon);
  return skin.domains.domains.flatMap((domain, index) =>
    domain.interiorPoints(1).map(({ u, v }) => {
      const face = skin.faces[index];
      const point = pointOnSurface(domain.surface, u, v);
      const enclosed = liesToward(skin, { face, u, v, point }, normalOfSurface(domain.surface, u, v));
      if (enclosed === undefined)
        throw new Undecidable(`no ray shows on which side of face #${face.id} the material is`);
      return { domain, inward: enclosed === isOuter ? 1 : -1 };
    }),
  );
}

/** A ball in the material that no face cuts. */
interface Ball {
  readonly centre: Vec3;
  readonly radius: number;
}

/** Looks for a ball larger than `radius`. Each way of looking says whether it found one. */
class BallSearch {
  /** The cubes, a radius wide, from which a ball has been moved already: faces that meet give much the same balls. */
  private readonly tried = new Set<string>();

  constructor(
    private readonly boundary: DomainSet,
    private readonly radius: number,
  ) {}

  over(wall: Wall): boolean {
    const { radius } = this;
    const search = { floor: radius, enough: radius, resolution: RESOLUTION * radius };
    const peak = peakOverDomain(wall.domain, (at) => this.tangentBall(wall, at).radius, search);
    return peak.value > 0 && this.grows(this.tangentBall(wall, peak));
  }

  /** Junctions of walls are roomier than the walls, and too small for the samples of a face to meet. */
  alongEdgesOf(wall: Wall): boolean {
    const { domain } = wall;
    return domain.boundary.some((arc) => {
      const breaks = arc.curve.breaks(arc.from, arc.to);
      const middles = breaks.slice(1).map((to, i) => (breaks[i] + to) / 2);
      return [...breaks, ...middles]
        .flatMap((t) => besideBoundary(domain, arc, t, this.radius))
        .some((at) => domain.contains(at.u, at.v) && this.grows(this.tangentBall(wall, at)));
    });
  }

  /** Shrinks a ball that touches the wall at a point until no face cuts it. */
  private tangentBall({ domain, inward }: Wall, { u, v }: Uv): Ball {
    const point = pointOnSurface(domain.surface, u, v);
    const normal = scale(normalOfSurface(domain.surface, u, v), inward);
    let radius = TRIAL * this.radius;
    for (let i = 0; i < MAX_SHRINKS && radius > RESOLUTION * this.radius; i++) {
      const centre = addScaled(point, normal, radius);
      const cut = this.boundary.nearest(centre, (1 - RESOLUTION) * radius);
      if (!cut) return { centre, radius: (1 - RESOLUTION) * radius };
      const chord = subtract(cut.point, point);
      radius = dot(chord, chord) / (2 * dot(chord, normal));
    }
    return { centre: point, radius: 0 };
  }

  /** Moves a ball away from its nearest faces. Its centre stays within the best ball so far, and so in the material. */
  private grows(start: Ball): boolean {
    const { boundary, radius } = this;
    if (start.radius < PROMISING * radius) return false;
    if (start.radius > radius) return true;
    const cube = start.centre.map((coordinate) => Math.floor(coordinate / radius)).join();
    if (this.tried.has(cube)) return false;
    this.tried.add(cube);
    let best = start;
    const clearance = (...centre: Vec3): number => {
      if (distance(centre, best.centre) >= best.radius) return -Infinity;
      const ball = { centre, radius: boundary.distanceTo(centre, TRIAL * radius) };
      if (ball.radius > best.radius) best = ball;
      return ball.radius;
    };
    const step = start.radius / 2;
    const climb = { steps: [step, step, step], enough: radius, resolution: RESOLUTION * radius };
    return climbBySimplex(clearance, { at: start.centre, value: start.radius }, climb).value > radius;
  }
}
