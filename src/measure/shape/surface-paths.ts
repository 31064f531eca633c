import { breaksBetween, clamp, modulo } from '../../geometry/parameter-range.js';
import type { PointPair } from '../../geometry/pieces/near-pair-search.js';
import { maximizePiecewise } from '../../geometry/scalar-search.js';
import { descendOnSurface } from '../../geometry/surface-descent.js';
import {
  ACROSS,
  DIRECTIONS,
  pointOnSurface,
  uvOf,
  type Direction,
  type Rectangle,
  type Surface,
  type Uv,
} from '../../geometry/surface.js';
import { distance, lerp, type Vec3 } from '../../geometry/vector.js';

/** A path is a polyline in the parameter plane. It may leave the rectangle across a seam. */
type Path = readonly Uv[];

/** Chords for each stretch of a path between knot lines. */
const CHORDS = 6;

/** A path is shortened with up to 2 to this power legs, by so many sweeps over each number of them. */
const HALVINGS = 4;
const SWEEPS = 8;

/** Paths within a rectangle of a surface. Opposite sides that lie within a tolerance of each other are a seam. */
export class SurfacePaths {
  private readonly seams: Partial<Record<Direction, boolean>> = {};
  private readonly limits: Record<Direction, readonly [number, number]>;

  constructor(
    private readonly surface: Surface,
    private readonly rectangle: Rectangle,
    private readonly tolerance: number,
  ) {
    this.limits = { u: [rectangle.u0, rectangle.u1], v: [rectangle.v0, rectangle.v1] };
  }

  closes(direction: Direction): boolean {
    return (this.seams[direction] ??= this.sidesMeet(direction));
  }

  /** The length of some short path between two points; the first that is found within `enough`. */
  estimate(pair: PointPair, enough: number): { length: number; path: Path } {
    let best = { length: Infinity, path: pair as Path };
    for (const path of this.routes(pair)) {
      const length = this.length(path, best.length);
      if (length < best.length) best = { length, path };
      if (length <= enough) break;
    }
    return best;
  }

  /** Pulls a path taut, as far as is needed to bring it within `enough`, and gives its length. */
  shortened(start: Path, enough: number): number {
    let path = [...start];
    for (let round = 0; round < HALVINGS && this.length(path) > enough; round++) {
      path = path.flatMap((at, i, all) => (i === 0 ? [at] : [between(all[i - 1], at, 0.5), at]));
      for (let sweep = 0; sweep < SWEEPS; sweep++) {
        for (let i = 1; i + 1 < path.length; i++) path[i] = this.relaxed(path[i - 1], path[i], path[i + 1]);
      }
    }
    return this.length(path);
  }

  /** Straight, across the seams, and by way of each pole and each side, which may be all but a pole. */
  private *routes([from, to]: PointPair): Generator<Path> {
    yield [from, to];
    const turns = (direction: Direction): number[] => {
      const [low, high] = this.limits[direction];
      return this.closes(direction) ? [0, from[direction] > to[direction] ? high - low : low - high] : [0];
    };
    for (const du of turns('u')) {
      for (const dv of turns('v')) if (du !== 0 || dv !== 0) yield [from, { u: to.u + du, v: to.v + dv }];
    }
    for (const fixed of DIRECTIONS) {
      const [low, high] = this.limits[fixed];
      const poles = this.surface.poles.filter((pole) => pole.fixed === fixed && pole.at > low && pole.at < high);
      for (const at of [low, high, ...poles.map((pole) => pole.at)]) {
        yield [from, uvOf(fixed, at, from[ACROSS[fixed]]), uvOf(fixed, at, to[ACROSS[fixed]]), to];
      }
    }
  }

  /** Gives up, with what it has so far, beyond `most`. */
  private length(path: Path, most: number = Infinity): number {
    let length = 0;
    let last = this.pointAt(path[0]);
    for (let leg = 1; leg < path.length; leg++) {
      const from = path[leg - 1];
      const to = path[leg];
      if (from.u === to.u && from.v === to.v) continue;
      const cuts = [0, 1, ...this.crossings('u', from.u, to.u), ...this.crossings('v', from.v, to.v)].sort(
        (a, b) => a - b,
      );
      for (let i = 1; i < cuts.length && length <= most; i++) {
        for (let chord = 1; chord <= CHORDS; chord++) {
          const point = this.pointAt(between(from, to, cuts[i - 1] + ((cuts[i] - cuts[i - 1]) * chord) / CHORDS));
          length += distance(last, point);
          last = point;
        }
      }
    }
    return length;
  }

  /** The shares of the way between two parameters at which it crosses a knot line. */
  private crossings(direction: Direction, from: number, to: number): number[] {
    const [low, high] = this.limits[direction];
    const marks = this.surface.breaks(direction, low, high);
    const breaks = breaksBetween(marks, high - low, Math.min(from, to), Math.max(from, to));
    return breaks.slice(1, -1).map((t) => (t - from) / (to - from));
  }

  /** A corner of a path moved towards the middle of its neighbours, if that makes the path shorter. */
  private relaxed(before: Uv, corner: Uv, after: Uv): Uv {
    const start = this.wrapped(corner);
    const target = lerp(this.pointAt(before), this.pointAt(after), 0.5);
    const foot = descendOnSurface(this.surface, target, start.u, start.v, this.rectangle);
    const moved = { u: corner.u + foot.u - start.u, v: corner.v + foot.v - start.v };
    return this.length([before, moved, after]) < this.length([before, corner, after]) ? moved : corner;
  }

  private wrapped(at: Uv): Uv {
    const wrap = (t: number, [low, high]: readonly [number, number]): number =>
      t >= low && t <= high ? t : low + modulo(t - low, high - low);
    const inside = (direction: Direction): number => {
      const [low, high] = this.limits[direction];
      return this.seams[direction] ? wrap(at[direction], [low, high]) : clamp(at[direction], low, high);
    };
    return { u: inside('u'), v: inside('v') };
  }

  private pointAt(at: Uv): Vec3 {
    const { u, v } = this.wrapped(at);
    return pointOnSurface(this.surface, u, v);
  }

  /** The two sides may run at different speeds, so a point of one is held against the nearest of the other. */
  private sidesMeet(direction: Direction): boolean {
    const { surface, rectangle, tolerance } = this;
    const along = ACROSS[direction];
    const [low, high] = this.limits[direction];
    const farSide = direction === 'u' ? { ...rectangle, u0: high } : { ...rectangle, v0: high };
    const gapAt = (t: number): number => {
      const near = uvOf(direction, low, t);
      const far = uvOf(direction, high, t);
      const point = pointOnSurface(surface, near.u, near.v);
      const gap = distance(point, pointOnSurface(surface, far.u, far.v));
      return gap <= tolerance / 2 ? gap : descendOnSurface(surface, point, far.u, far.v, farSide).distance;
    };
    const [from, to] = this.limits[along];
    if ([from, (from + to) / 2, to].some((t) => gapAt(t) > tolerance)) return false;
    const search = { samples: 2 * surface.degree(along) + 3, floor: tolerance };
    return maximizePiecewise(gapAt, surface.breaks(along, from, to), search).value <= tolerance;
  }
}

function between(from: Uv, to: Uv, share: number): Uv {
  return { u: from.u + share * (to.u - from.u), v: from.v + share * (to.v - from.v) };
}
