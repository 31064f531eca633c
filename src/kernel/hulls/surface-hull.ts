import { Direction } from '../base/direction';
import { borrow, giveBack, keep, Numbers } from '../base/numbers';
import { COINCIDENCE } from '../base/tolerances';
import { norm, pushVector, Vec3, vectorIn } from '../base/vector';
import { sampleAt } from '../search/peak-search';
import { ControlNet } from '../spline/control-net';
import { controlPoint, weightOf } from '../spline/control-points';
import { BSplineSurface } from '../surfaces/b-spline-surface';
import { GridBends } from '../surfaces/grid-bends';
import { Rectangle } from '../surfaces/parameter-plane';
import { Surface, SurfaceJet } from '../surfaces/surface';
import { DirectionCone } from './direction-cone';

/** A leg shorter than this, in mm, has no direction and takes the surface nowhere. */
export const SHORTEST_LEG: f64 = COINCIDENCE / 10;

const SAME_WEIGHT: f64 = 1e-10;

/** Leaves room for the tangents between the samples. */
const LEAST_SAMPLED_COSINE: f64 = 0.05;

const net = new ControlNet();
const leg = new Vec3();
const other = new Vec3();
const jet = SurfaceJet.create();
const bends = new GridBends();
const cone = new DirectionCone();

export function pushUnit(units: Numbers, vector: Vec3, shortest: f64): void {
  const length = norm(vector);
  if (length > shortest) pushVector(units, vector.scale(1 / length));
}

/**
 * A grid of points that encloses a rectangle of a surface, and the directions that enclose its derivatives. For a
 * spline it is a true bound, from its control net; for any other surface, an estimate from samples of each piece.
 */
export class SurfaceHull {
  rows: i32 = 0;
  columns: i32 = 0;
  /** x, y and z of each; point (i, j), i along u, has index i columns + j. */
  points: Numbers = borrow();
  /** How far the surface may stray from the convex hull of the points. */
  margin: f64 = 0;
  /** Unit vectors: every Su is a positive combination of the first, and every Sv of the second. */
  inU: Numbers = borrow();
  inV: Numbers = borrow();
  /** Su x Sv at the points, if they are samples and not control points. */
  normals: Numbers = borrow();

  constructor(readonly surface: Surface) {}

  get isSampled(): bool {
    return !(this.surface instanceof BSplineSurface);
  }

  /** The directions of a second rectangle join those of the first, but its points replace them. */
  add(rectangle: Rectangle): void {
    this.points.resize(0);
    if (this.isSampled) this.sample(rectangle);
    else this.takeNet(this.surface as BSplineSurface, rectangle);
  }

  /** Its lists are borrowed until one of these two is called. */
  keepLists(): void {
    this.points = keep(this.points);
    this.inU = keep(this.inU);
    this.inV = keep(this.inV);
    this.normals = keep(this.normals);
  }

  /** For a hull that is made only to be asked `advancesSteadily`. */
  releaseIsSteady(cosine: f64): bool {
    const isSteady = this.advancesSteadily(cosine);
    giveBack(this.normals);
    giveBack(this.inV);
    giveBack(this.inU);
    giveBack(this.points);
    return isSteady;
  }

  /**
   * Whether a path that keeps to one sense in u and one in v always advances, along some fixed direction, by at least
   * this share of its length. The hull must be that of one rectangle, or of its parts on the two sides of a seam.
   * No path is then longer than its chord over the cosine, and no Su is nearer to a Sv or its reverse than 2 asin of it.
   */
  advancesSteadily(cosine: f64): bool {
    const needed = this.isSampled ? Math.max(cosine, LEAST_SAMPLED_COSINE) : cosine;
    return this.fits(1, needed) && this.fits(-1, needed);
  }

  private fits(sign: f64, needed: f64): bool {
    return cone.fit(this.inU, this.inV, sign, needed).cosine >= needed;
  }

  private takeNet(surface: BSplineSurface, rectangle: Rectangle): void {
    surface.subNet(rectangle, net);
    this.rows = net.rows;
    this.columns = net.columns;
    this.points.resize(3 * net.rows * net.columns);
    for (let i = 0; i < net.rows * net.columns; i++) controlPoint(net.points, i, vectorIn(this.points, i));
    const coupled = surface.rational && !net.hasProductWeights(SAME_WEIGHT);
    this.pushLegs(true, coupled ? surface.vDegree : 0, this.inU);
    this.pushLegs(false, coupled ? surface.uDegree : 0, this.inV);
    net.release();
  }

  /** The legs in one direction. Where weights couple polygons up to `coupling` apart, the legs between those count too. */
  private pushLegs(alongU: bool, coupling: i32, units: Numbers): void {
    const lines = net.lineCount(alongU);
    for (let line = 0; line < lines; line++) {
      for (let i = 1; i < net.lineCount(!alongU); i++) {
        const a = net.indexOn(alongU, line, i - 1);
        const b = net.indexOn(alongU, line, i);
        pushUnit(units, this.legBetween(a, b, leg), SHORTEST_LEG);
        for (let beside = line + 1; beside <= line + coupling && beside < lines; beside++) {
          const c = net.indexOn(alongU, beside, i - 1);
          const d = net.indexOn(alongU, beside, i);
          const first = weightOf(net.points, b) * weightOf(net.points, c);
          const share = first / (first + weightOf(net.points, d) * weightOf(net.points, a));
          this.legBetween(c, b, leg).scale(share);
          pushUnit(units, leg.addScaled(this.legBetween(a, d, other), 1 - share), SHORTEST_LEG);
        }
      }
    }
  }

  legBetween(from: i32, to: i32, out: Vec3): Vec3 {
    return out.setDifference(vectorIn(this.points, to), vectorIn(this.points, from));
  }

  private sample(rectangle: Rectangle): void {
    const surface = this.surface;
    const us = surface.breaksOf(rectangle, Direction.U);
    const vs = surface.breaksOf(rectangle, Direction.V);
    const perPiece = 2 * surface.uDegree;
    this.rows = (us.length - 1) * perPiece;
    this.columns = (vs.length - 1) * 2 * surface.vDegree;
    bends.start(this.columns);
    for (let piece = 1; piece < us.length; piece++) {
      const step = (us[piece] - us[piece - 1]) / (perPiece - 1);
      for (let i = 0; i < perPiece; i++) {
        this.sampleRow(sampleAt(us, piece, i, perPiece - 1), i < perPiece - 1 ? 1 : -1, step, i === 0, vs);
      }
    }
    this.margin = bends.finish();
    giveBack(vs);
    giveBack(us);
  }

  private sampleRow(u: f64, uSide: i32, uStep: f64, startsPiece: bool, vs: Numbers): void {
    const last = 2 * this.surface.vDegree - 1;
    for (let piece = 1, column = 0; piece < vs.length; piece++) {
      const vStep = (vs[piece] - vs[piece - 1]) / last;
      for (let j = 0; j <= last; j++, column++) {
        this.surface.evaluate(u, sampleAt(vs, piece, j, last), 1, uSide, j < last ? 1 : -1, jet);
        bends.add(jet, column, startsPiece ? 0 : uStep, j === 0 ? 0 : vStep);
        pushVector(this.points, jet.point);
        pushVector(this.normals, leg.setCross(jet.su, jet.sv));
        pushUnit(this.inU, jet.su, SHORTEST_LEG / uStep);
        pushUnit(this.inV, jet.sv, SHORTEST_LEG / vStep);
      }
    }
  }
}
