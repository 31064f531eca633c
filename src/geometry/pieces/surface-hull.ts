import type { Side } from '../curve.js';
import { narrowestCone } from '../direction-cone.js';
import { GridBends } from '../grid-bends.js';
import { subNet, type ControlNet } from '../spline/sub-net.js';
import { SU, SURFACE_RESULT_SIZE, SV, type Direction, type Rectangle, type Surface } from '../surface.js';
import { BSplineSurface } from '../surfaces/b-spline-surface.js';
import { COINCIDENCE } from '../tolerances.js';
import { hypot, writeCrossAt } from '../vector.js';

/** A grid of points that encloses a rectangle of a surface, and the directions that enclose its derivatives. */
export interface SurfaceHull {
  readonly rows: number;
  readonly columns: number;
  /** x, y and z of each; point (i, j), i along u, has index i columns + j. */
  readonly points: readonly number[];
  /** How far the surface may stray from the convex hull of the points. */
  readonly margin: number;
  /** Unit vectors: every Su is a positive combination of those before `vFrom`, and every Sv of the rest. */
  readonly tangents: readonly number[];
  readonly vFrom: number;
  /** Su x Sv at the points, if they are samples and not control points. */
  readonly normals?: readonly number[];
}

/** A leg shorter than this, in mm, has no direction and takes the surface nowhere. */
export const SHORTEST_LEG = COINCIDENCE / 10;

export function pushUnit(units: number[], x: number, y: number, z: number, shortest: number): void {
  const length = hypot(x, y, z);
  if (length > shortest) units.push(x / length, y / length, z / length);
}

/** A true bound for a spline, from its control net; for any other surface, an estimate from samples of each piece. */
export function hullOf(surface: Surface, rectangle: Rectangle): SurfaceHull {
  if (!(surface instanceof BSplineSurface)) return sampledHull(surface, rectangle);
  const net = subNet(surface, rectangle);
  const { rows, columns } = net;
  const points: number[] = [];
  for (let at = 0; at < net.points.length; at += 4) {
    const inverse = 1 / net.points[at + 3];
    points.push(net.points[at] * inverse, net.points[at + 1] * inverse, net.points[at + 2] * inverse);
  }
  const coupled = surface.rational && !weightsSeparate(net);
  const tangents: number[] = [];
  pushLegs(net, points, 'u', coupled ? surface.vKnots.degree : 0, tangents);
  const vFrom = tangents.length;
  pushLegs(net, points, 'v', coupled ? surface.uKnots.degree : 0, tangents);
  return { rows, columns, points, margin: 0, tangents, vFrom };
}

const SAME_WEIGHT = 1e-10;

/** Whether each weight is a product of one for its row and one for its column, as on a surface of revolution. */
function weightsSeparate({ rows, columns, points }: ControlNet): boolean {
  const weight = (i: number, j: number): number => points[4 * (i * columns + j) + 3];
  for (let i = 1; i < rows; i++) {
    for (let j = 1; j < columns; j++) {
      if (Math.abs((weight(i, j) * weight(0, 0)) / (weight(i, 0) * weight(0, j)) - 1) > SAME_WEIGHT) return false;
    }
  }
  return true;
}

/** The legs in one direction. Where weights couple polygons up to `coupling` apart, the legs between those count too. */
function pushLegs(
  net: ControlNet,
  points: readonly number[],
  direction: Direction,
  coupling: number,
  units: number[],
): void {
  const alongU = direction === 'u';
  const [count, lines] = alongU ? [net.rows, net.columns] : [net.columns, net.rows];
  const [step, lineStep] = alongU ? [net.columns, 1] : [1, net.columns];
  for (let line = 0; line < lines; line++) {
    for (let i = 0; i + 1 < count; i++) {
      const a = line * lineStep + i * step;
      const b = a + step;
      pushUnit(
        units,
        points[3 * b] - points[3 * a],
        points[3 * b + 1] - points[3 * a + 1],
        points[3 * b + 2] - points[3 * a + 2],
        SHORTEST_LEG,
      );
      for (let apart = 1; apart <= coupling && line + apart < lines; apart++) {
        pushCoupledLeg(net, points, a, a + apart * lineStep, step, units);
      }
    }
  }
}

/** What the legs that start at `a` and at `c` add to a derivative between them. */
function pushCoupledLeg(
  net: ControlNet,
  points: readonly number[],
  a: number,
  c: number,
  step: number,
  units: number[],
): void {
  const b = a + step;
  const d = c + step;
  const first = net.points[4 * b + 3] * net.points[4 * c + 3];
  const share = first / (first + net.points[4 * d + 3] * net.points[4 * a + 3]);
  pushUnit(
    units,
    share * (points[3 * b] - points[3 * c]) + (1 - share) * (points[3 * d] - points[3 * a]),
    share * (points[3 * b + 1] - points[3 * c + 1]) + (1 - share) * (points[3 * d + 1] - points[3 * a + 1]),
    share * (points[3 * b + 2] - points[3 * c + 2]) + (1 - share) * (points[3 * d + 2] - points[3 * a + 2]),
    SHORTEST_LEG,
  );
}

interface Station {
  readonly t: number;
  readonly side: Side;
  readonly step: number;
  /** Whether it starts a piece. */
  readonly first: boolean;
}

function stations(surface: Surface, direction: Direction, from: number, to: number): Station[] {
  const breaks = surface.breaks(direction, from, to);
  const steps = 2 * surface.degree(direction) - 1;
  return breaks.slice(1).flatMap((end, piece) => {
    const step = (end - breaks[piece]) / steps;
    return Array.from({ length: steps + 1 }, (_, i): Station =>
      i < steps
        ? { t: breaks[piece] + i * step, side: 1, step, first: i === 0 }
        : { t: end, side: -1, step, first: false },
    );
  });
}

const d = new Float64Array(SURFACE_RESULT_SIZE);
const normal = new Float64Array(3);

function sampledHull(surface: Surface, { u0, u1, v0, v1 }: Rectangle): SurfaceHull {
  const us = stations(surface, 'u', u0, u1);
  const vs = stations(surface, 'v', v0, v1);
  const points: number[] = [];
  const normals: number[] = [];
  const inU: number[] = [];
  const inV: number[] = [];
  const bends = new GridBends(vs.length);
  for (const u of us) {
    for (let column = 0; column < vs.length; column++) {
      const v = vs[column];
      surface.evaluate(u.t, v.t, 1, d, u.side, v.side);
      points.push(d[0], d[1], d[2]);
      writeCrossAt(d, SU, SV, normal);
      normals.push(normal[0], normal[1], normal[2]);
      pushUnit(inU, d[SU], d[SU + 1], d[SU + 2], SHORTEST_LEG / u.step);
      pushUnit(inV, d[SV], d[SV + 1], d[SV + 2], SHORTEST_LEG / v.step);
      bends.add(d, column, u.first ? 0 : u.step, v.first ? 0 : v.step);
    }
  }
  const tangents = inU.concat(inV);
  return { rows: us.length, columns: vs.length, points, margin: bends.margin(), tangents, vFrom: inU.length, normals };
}

/**
 * Whether a path that keeps to one sense in u and one in v always advances, along some fixed direction, by at least
 * this share of its length. The hulls must be those of one rectangle, or of its parts on the two sides of a seam.
 * No path is then longer than its chord over the cosine, and no Su is nearer to a Sv or its reverse than 2 asin of it.
 */
export function advancesSteadily(hulls: readonly SurfaceHull[], cosine: number): boolean {
  const inU = hulls.length > 1 ? hulls.flatMap((hull) => hull.tangents.slice(0, hull.vFrom)) : undefined;
  const tangents = inU ? inU.concat(...hulls.map((hull) => hull.tangents.slice(hull.vFrom))) : hulls[0].tangents;
  const needed = hulls[0].normals ? Math.max(cosine, LEAST_SAMPLED_COSINE) : cosine;
  const fits = (reversedFrom: number): boolean =>
    (narrowestCone(tangents, reversedFrom, needed)?.cosine ?? 0) >= needed;
  return fits(tangents.length) && fits(inU?.length ?? hulls[0].vFrom);
}

/** Leaves room for the tangents between the samples. */
const LEAST_SAMPLED_COSINE = 0.05;
