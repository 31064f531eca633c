import { acrossOf, Direction } from '../base/direction';
import { giveBack, keep, Numbers, sortRecords } from '../base/numbers';
import { breaksBetween, clamp, endsOf, modulo } from '../base/parameter-range';
import { distance, Vec3 } from '../base/vector';
import { sampleAt } from '../search/peak-search';
import { Foot, Rectangle, Uv } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { descendOnSurface } from '../surfaces/surface-descent';
import { sidesMeet } from './seam-test';

/** Chords for each stretch of a path between knot lines. */
const CHORDS = 6;

/** A path is shortened with up to 2 to this power legs, by so many sweeps over each number of them. */
const HALVINGS = 4;
const SWEEPS = 8;

const UNKNOWN = -1;

const wrapped = new Foot();
const corner = new Uv();
const last = new Vec3();
const point = new Vec3();
const target = new Vec3();

function pushCorner(path: Numbers, at: Uv): void {
  path.push(at.u);
  path.push(at.v);
}

/**
 * Paths within a rectangle of a surface. Opposite sides that lie within a tolerance of each other are a seam. A path is
 * a list of the u and v of its corners, which may leave the rectangle across a seam.
 */
export class SurfacePaths {
  /** For each direction 1 if it has a seam, 0 if not. */
  private readonly seams: i32[] = [UNKNOWN, UNKNOWN];
  private readonly marks: Numbers[];
  /** The shortest path that `estimate` has found, and its length. */
  private readonly best: Numbers = new Numbers();
  private least: f64 = Infinity;
  private readonly route: Numbers = new Numbers();

  constructor(
    readonly surface: Surface,
    readonly rectangle: Rectangle,
    private readonly tolerance: f64,
  ) {
    this.marks = [keep(surface.breaksOf(rectangle, Direction.U)), keep(surface.breaksOf(rectangle, Direction.V))];
  }

  closes(direction: Direction): bool {
    if (this.seams[direction] === UNKNOWN) {
      this.seams[direction] = i32(sidesMeet(this.surface, this.rectangle, direction, this.tolerance));
    }
    return this.seams[direction] === 1;
  }

  /**
   * The length of some short path between two points; the first that is found within `enough`. It may run straight,
   * across the seams, or by way of a pole or a side, which may be all but a pole.
   */
  estimate(from: Uv, to: Uv, enough: f64): f64 {
    this.least = Infinity;
    if (this.tryStraight(from, to, 0, 0) <= enough) return this.least;
    const du = this.turnBetween(Direction.U, from, to);
    const dv = this.turnBetween(Direction.V, from, to);
    if (dv !== 0 && this.tryStraight(from, to, 0, dv) <= enough) return this.least;
    if (du !== 0 && this.tryStraight(from, to, du, 0) <= enough) return this.least;
    if (du !== 0 && dv !== 0 && this.tryStraight(from, to, du, dv) <= enough) return this.least;
    if (!this.tryByLines(Direction.U, from, to, enough)) this.tryByLines(Direction.V, from, to, enough);
    return this.least;
  }

  /** Pulls the path of the latest estimate taut, as far as is needed to bring it within `enough`, and gives its length. */
  shortened(enough: f64): f64 {
    const path = this.best;
    for (let round = 0; round < HALVINGS && this.length(path, 0, path.length, Infinity) > enough; round++) {
      const coarse = this.route.resize(0).append(path);
      path.resize(2);
      for (let at = 2; at < coarse.length; at += 2) {
        pushCorner(path, corner.moveTo((coarse[at - 2] + coarse[at]) / 2, (coarse[at - 1] + coarse[at + 1]) / 2));
        path.append(coarse, at, at + 2);
      }
      for (let sweep = 0; sweep < SWEEPS; sweep++) for (let at = 2; at + 2 < path.length; at += 2) this.relax(path, at);
    }
    return this.length(path, 0, path.length, Infinity);
  }

  private turnBetween(direction: Direction, from: Uv, to: Uv): f64 {
    if (!this.closes(direction)) return 0;
    const width = this.rectangle.high(direction) - this.rectangle.low(direction);
    return from.along(direction) > to.along(direction) ? width : -width;
  }

  private tryStraight(from: Uv, to: Uv, du: f64, dv: f64): f64 {
    pushCorner(this.route.resize(0), from);
    pushCorner(this.route, corner.moveTo(to.u + du, to.v + dv));
    return this.tryRoute();
  }

  private tryByLines(fixed: Direction, from: Uv, to: Uv, enough: f64): bool {
    const low = this.rectangle.low(fixed);
    const high = this.rectangle.high(fixed);
    if (this.tryByLine(fixed, low, from, to) <= enough || this.tryByLine(fixed, high, from, to) <= enough) return true;
    const poles = this.surface.poles;
    for (let i = 0; i < poles.length; i++) {
      const isInside = poles[i].fixed === fixed && poles[i].at > low && poles[i].at < high;
      if (isInside && this.tryByLine(fixed, poles[i].at, from, to) <= enough) return true;
    }
    return false;
  }

  private tryByLine(fixed: Direction, level: f64, from: Uv, to: Uv): f64 {
    pushCorner(this.route.resize(0), from);
    pushCorner(this.route, corner.moveAlong(fixed, level, from.along(acrossOf(fixed))));
    pushCorner(this.route, corner.moveAlong(fixed, level, to.along(acrossOf(fixed))));
    pushCorner(this.route, to);
    return this.tryRoute();
  }

  private tryRoute(): f64 {
    const length = this.length(this.route, 0, this.route.length, this.least);
    if (length < this.least || this.least === Infinity) this.best.resize(0).append(this.route);
    if (length < this.least) this.least = length;
    return length;
  }

  /** Of the corners between two offsets. Gives up, with what it has so far, beyond `most`. */
  private length(path: Numbers, start: i32, end: i32, most: f64): f64 {
    let length: f64 = 0;
    this.pointAt(path[start], path[start + 1], last);
    for (let at = start; at + 2 < end; at += 2) {
      const du = path[at + 2] - path[at];
      const dv = path[at + 3] - path[at + 1];
      if (du === 0 && dv === 0) continue;
      const cuts = endsOf(0, 1);
      this.addCrossings(Direction.U, path[at], path[at + 2], cuts);
      this.addCrossings(Direction.V, path[at + 1], path[at + 3], cuts);
      sortRecords(cuts, 1);
      for (let piece = 1; piece < cuts.length && length <= most; piece++) {
        for (let chord = 1; chord <= CHORDS; chord++) {
          const share = sampleAt(cuts, piece, chord, CHORDS);
          length += distance(last, this.pointAt(path[at] + share * du, path[at + 1] + share * dv, point));
          last.copy(point);
        }
      }
      giveBack(cuts);
    }
    return length;
  }

  /** The shares of the way between two parameters at which it crosses a knot line. */
  private addCrossings(direction: Direction, from: f64, to: f64, shares: Numbers): void {
    const period = this.rectangle.high(direction) - this.rectangle.low(direction);
    const breaks = breaksBetween(this.marks[direction], period, Math.min(from, to), Math.max(from, to));
    for (let i = 1; i < breaks.length - 1; i++) shares.push((breaks[i] - from) / (to - from));
    giveBack(breaks);
  }

  /** Moves a corner of a path towards the middle of its neighbours, if that makes the path shorter. */
  private relax(path: Numbers, at: i32): void {
    const u = path[at];
    const v = path[at + 1];
    const before = this.length(path, at - 2, at + 4, Infinity);
    this.pointAt(path[at - 2], path[at - 1], target).addScaled(this.pointAt(path[at + 2], path[at + 3], point), 1);
    const startU = this.inside(Direction.U, u);
    const startV = this.inside(Direction.V, v);
    descendOnSurface(this.surface, target.scale(0.5), this.rectangle, 0, wrapped.set(startU, startV, Infinity));
    path[at] = u + wrapped.u - startU;
    path[at + 1] = v + wrapped.v - startV;
    if (this.length(path, at - 2, at + 4, Infinity) < before) return;
    path[at] = u;
    path[at + 1] = v;
  }

  private inside(direction: Direction, t: f64): f64 {
    const low = this.rectangle.low(direction);
    const high = this.rectangle.high(direction);
    if (t >= low && t <= high) return t;
    return this.seams[direction] === 1 ? low + modulo(t - low, high - low) : clamp(t, low, high);
  }

  private pointAt(u: f64, v: f64, out: Vec3): Vec3 {
    return this.surface.pointAt(this.inside(Direction.U, u), this.inside(Direction.V, v), out);
  }
}
