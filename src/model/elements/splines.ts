import { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { toHomogeneous } from '../../geometry/spline/control-points.js';
import { expandKnots, KnotVector } from '../../geometry/spline/knot-vector.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import type { WrittenKnots } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import { writeCoordinates } from '../placements.js';
import { curveKnots, surfaceKnots } from './knots.js';
import type { Scope } from './scope.js';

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

function controlPoints(
  { entities, units }: Scope,
  ids: readonly number[],
  weights: readonly number[] | undefined,
): number[] {
  const coordinates = new Float64Array(3 * ids.length);
  ids.forEach((id, at) => writeCoordinates(entities, id, 'cartesian_point', coordinates, 3 * at));
  if (units.length !== 1) for (let at = 0; at < coordinates.length; at++) coordinates[at] *= units.length;
  return toHomogeneous(coordinates, weights);
}

export function readSplineCurve(scope: Scope, spline: Instance): BSplineCurve {
  const knots = knotVector(scope, spline, curveKnots(spline));
  const weights = spline.record('rational_b_spline_curve')?.numbers(0);
  return new BSplineCurve(knots, controlPoints(scope, spline.references(2), weights));
}

export function readSplineSurface(scope: Scope, spline: Instance): BSplineSurface {
  const { u, v, ragged } = surfaceKnots(spline);
  const weights = spline.record('rational_b_spline_surface')?.numberRows(0);
  if (ragged || weights?.some((row) => row.length !== v.controlPointCount)) {
    throw spline.broken('has rows of control points or weights that differ in length');
  }
  const [uKnots, vKnots] = [knotVector(scope, spline, u), knotVector(scope, spline, v)];
  return new BSplineSurface(uKnots, vKnots, controlPoints(scope, spline.referenceRows(3).flat(), weights?.flat()));
}
