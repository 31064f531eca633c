import { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { applyWeights } from '../../geometry/spline/control-points.js';
import { expandKnots, KnotVector } from '../../geometry/spline/knot-vector.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import type { WrittenKnots } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import { writeCoordinates } from '../placements.js';
import { curveKnots, surfaceKnots } from './knots.js';
import type { Scope } from './scope.js';

const point = new Float64Array(3);

/** The multiplicities are only claims, so they are checked against the control points before any knot is repeated. */
function knotVector({ entities }: Scope, spline: Instance, written: WrittenKnots): KnotVector {
  const { degree, controlPointCount, knots, multiplicities } = written;
  const limit = entities.limits.maxSplineDegree;
  if (degree > limit) throw spline.broken(`has a higher degree than the limit of ${limit} (maxSplineDegree)`);
  const fits =
    knots.length === multiplicities.length &&
    multiplicities.every((count) => Number.isInteger(count) && count >= 0) &&
    multiplicities.reduce((sum, count) => sum + count, 0) === controlPointCount + degree + 1;
  if (!fits) throw spline.broken('has knots, multiplicities and control points that do not fit together');
  return new KnotVector(degree, expandKnots(knots, multiplicities));
}

/** The rows are equally long. */
function controlPoints(
  { entities, units }: Scope,
  rows: readonly (readonly number[])[],
  weights: readonly number[] | undefined,
): number[] {
  const { length } = units;
  const points = new Array<number>(4 * rows.length * (rows[0]?.length ?? 0)).fill(NaN);
  let at = 0;
  for (const ids of rows) {
    for (let i = 0; i < ids.length; i++, at += 4) {
      writeCoordinates(entities, ids[i], 'cartesian_point', point);
      for (let axis = 0; axis < 3; axis++) points[at + axis] = point[axis] * length;
    }
  }
  return applyWeights(points, weights);
}

/** As `flat`, which is many times slower. */
function joinRows(rows: readonly (readonly number[])[]): number[] {
  const joined: number[] = [];
  for (const row of rows) for (const number of row) joined.push(number);
  return joined;
}

export function readSplineCurve(scope: Scope, spline: Instance): BSplineCurve {
  const knots = knotVector(scope, spline, curveKnots(spline));
  const weights = spline.record('rational_b_spline_curve')?.numbers(0);
  return new BSplineCurve(knots, controlPoints(scope, [spline.references(2)], weights));
}

export function readSplineSurface(scope: Scope, spline: Instance): BSplineSurface {
  const { u, v, ragged } = surfaceKnots(spline);
  const weights = spline.record('rational_b_spline_surface')?.numberRows(0);
  if (ragged || weights?.some((row) => row.length !== v.controlPointCount)) {
    throw spline.broken('has rows of control points or weights that differ in length');
  }
  const [uKnots, vKnots] = [knotVector(scope, spline, u), knotVector(scope, spline, v)];
  return new BSplineSurface(
    uKnots,
    vKnots,
    controlPoints(scope, spline.referenceRows(3), weights && joinRows(weights)),
  );
}
