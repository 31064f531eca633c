import type { Entities } from '../../../model/entities.js';
import type { Instance } from '../../../model/instance.js';
import { allReached, isOneOf, isTwoPointPolyline, type Rule } from './rule.js';

/** Whether an entity is acceptable, or else the others on which that depends. */
type Step = boolean | readonly number[];

const ANY_GEOMETRY = 'representation_item';

function segmentCurves(entities: Entities, composite: Instance): number[] {
  return composite.references(1).map((id) => entities.read(id, 'composite_curve_segment').reference(2));
}

function surfaceAndCurveOf(entities: Entities, pcurve: Instance): number[] {
  return [pcurve.reference(1), ...entities.read(pcurve.reference(2), 'representation').references(1).slice(0, 1)];
}

/** The functions gbsf_check_point, gbsf_check_curve and gbsf_check_surface of ISO 10303-507, one step at a time. */
function stepInSurfaceModel(entities: Entities, id: number): Step {
  const is = (...types: string[]): boolean => isOneOf(entities, id, ...types);
  if (is('cartesian_point', 'circle', 'ellipse', 'trimmed_curve', 'spherical_surface', 'toroidal_surface')) return true;
  if (is('curve_bounded_surface', 'rectangular_trimmed_surface')) return true;
  const root = ['point', 'surface_curve', 'pcurve', 'curve', 'surface'].find((type) => entities.is(id, type));
  const instance = entities.read(id, root ?? ANY_GEOMETRY);
  const crossesItself = (at: number): boolean => instance.values[at] === true;
  if (is('b_spline_curve')) return !crossesItself(5);
  if (is('b_spline_surface')) return !crossesItself(7);
  if (is('polyline')) return !isTwoPointPolyline(entities, id);
  if (is('composite_curve')) return !crossesItself(2) && segmentCurves(entities, instance);
  if (is('offset_curve_3d', 'offset_surface')) {
    return !crossesItself(3) && !entities.is(instance.reference(1), 'polyline') && [instance.reference(1)];
  }
  if (is('pcurve', 'degenerate_pcurve')) return surfaceAndCurveOf(entities, instance);
  if (is('surface_curve')) return [instance.reference(1), ...instance.references(2)];
  if (is('rectangular_composite_surface')) {
    return instance
      .referenceRows(1)
      .flatMap((row) => row.map((patch) => entities.read(patch, 'surface_patch').reference(0)));
  }
  return (
    is('point_on_curve', 'point_on_surface', 'curve_replica', 'surface_replica', 'surface_of_revolution') && [
      instance.reference(1),
    ]
  );
}

/** The functions valid_geometrically_bounded_wf_curve and _point of ISO 10303-510, one step at a time. */
function stepInWireframe(entities: Entities, id: number): Step {
  const is = (...types: string[]): boolean => isOneOf(entities, id, ...types);
  if (is('cartesian_point', 'polyline', 'b_spline_curve', 'ellipse', 'circle')) return true;
  if (is('composite_curve')) return segmentCurves(entities, entities.read(id, 'composite_curve'));
  if (!is('trimmed_curve', 'offset_curve_3d', 'curve_replica', 'point_on_curve', 'point_replica')) return false;
  const basis = entities.read(id, ANY_GEOMETRY).reference(1);
  return (is('trimmed_curve') && isOneOf(entities, basis, 'line', 'parabola', 'hyperbola')) || [basis];
}

function membersOfType(type: string, step: (entities: Entities, id: number) => Step): Rule<number>['holds'] {
  return (member, entities) => !isOneOf(entities, member, type) || allReached(member, (id) => step(entities, id));
}

export const SURFACE_SET_RULES: readonly Rule<number>[] = [
  {
    label: 'WR4',
    demands: 'a point must be cartesian, or lie on bounded geometry',
    holds: membersOfType('point', stepInSurfaceModel),
  },
  {
    label: 'WR5',
    demands: 'a curve must be bounded, and not declared to cross itself',
    holds: membersOfType('curve', stepInSurfaceModel),
  },
  {
    label: 'WR6',
    demands: 'a surface must be bounded, and not declared to cross itself',
    holds: membersOfType('surface', stepInSurfaceModel),
  },
];

export const WIREFRAME_SET_RULES: readonly Rule<number>[] = [
  {
    label: 'WR3',
    demands: 'a curve must be bounded, and defined in space',
    holds: membersOfType('curve', stepInWireframe),
  },
  {
    label: 'WR4',
    demands: 'a point must be cartesian, or lie on a bounded curve',
    holds: membersOfType('point', stepInWireframe),
  },
  {
    label: 'WR5',
    demands: 'a conic must be placed in three dimensions',
    holds: (id, entities) =>
      !entities.is(id, 'conic') || isOneOf(entities, entities.read(id, 'conic').reference(1), 'axis2_placement_3d'),
  },
  {
    label: 'WR6',
    demands: 'a polyline must have at least three points',
    holds: (id, entities) => !isTwoPointPolyline(entities, id),
  },
];
