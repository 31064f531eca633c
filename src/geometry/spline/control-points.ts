import { Undecidable } from '../../errors.js';
import { emptyBox, includeCoordinates, type Box } from '../box.js';
import type { Vec3 } from '../vector.js';

/** Control points in homogeneous form, four numbers each: w x, w y, w z, w. */
export type ControlPoints = readonly number[];

/** From x, y, z triples. */
export function toHomogeneous(coordinates: ArrayLike<number>, weights: ArrayLike<number> | undefined): number[] {
  const points: number[] = [];
  for (let at = 0; at < coordinates.length; at += 3)
    points.push(coordinates[at], coordinates[at + 1], coordinates[at + 2], 1);
  return applyWeights(points, weights);
}

/** In place, on points with room for a weight each. Weights must be positive, or the points would not enclose the shape. */
export function applyWeights(points: number[], weights: ArrayLike<number> | undefined): number[] {
  const count = points.length / 4;
  if (weights && weights.length !== count) {
    throw new Undecidable(`a spline has ${weights.length} weights for ${count} control points`);
  }
  for (let i = 0; i < count; i++) {
    const weight = weights ? weights[i] : 1;
    if (!(weight > 0)) throw new Undecidable('a spline has a weight that is not positive');
    for (let axis = 0; axis < 3; axis++) points[4 * i + axis] *= weight;
    points[4 * i + 3] = weight;
  }
  return points;
}

export function controlPoint(points: ControlPoints, index: number): Vec3 {
  const weight = points[4 * index + 3];
  return [points[4 * index] / weight, points[4 * index + 1] / weight, points[4 * index + 2] / weight];
}

/** Grows a box around `count` control points from `first` on. */
export function includeControlPoints(box: Box, points: ControlPoints, first: number, count: number): void {
  for (let at = 4 * first; at < 4 * (first + count); at += 4) {
    const inverse = 1 / points[at + 3];
    includeCoordinates(box, points[at] * inverse, points[at + 1] * inverse, points[at + 2] * inverse);
  }
}

export function boxOfControlPoints(points: ControlPoints): Box {
  const box = emptyBox();
  includeControlPoints(box, points, 0, points.length / 4);
  return box;
}

/** The rational Bezier form of a stretch of one span. */
export interface BezierPiece {
  readonly from: number;
  readonly to: number;
  readonly points: ControlPoints;
}

/** The rational Bezier form of a part of one patch. Point (i, j), i along u, has index i (vDegree + 1) + j. */
export interface BezierPatch {
  readonly uDegree: number;
  readonly vDegree: number;
  readonly points: ControlPoints;
}
