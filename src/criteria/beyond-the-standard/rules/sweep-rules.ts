import { dot } from '../../../geometry/vector.js';
import { angleIsValid, axisLiesInPlane, axisMissesArea } from '../../../measure/swept/revolution.js';
import { planeOf } from '../../../measure/swept/section.js';
import { areaLiesAtZeroHeight, directrixGap } from '../../../measure/swept/surface-curve.js';
import type { Entities } from '../../../model/entities.js';
import type { Sweep, SweptSolid } from '../../../model/swept-solid.js';
import { allReached, isOneOf, type Rule } from './rule.js';

/** A swept solid, with the distance within which its points coincide. */
export interface SweptSubject {
  readonly solid: SweptSolid;
  readonly epsilon: number;
}

type Test = Rule<SweptSubject>['holds'];

/** A cosine below this is a right angle whose directions were rounded. */
const PERPENDICULAR = 1e-12;

function ofForm<Form extends Sweep['form']>(
  form: Form,
  test: (sweep: Extract<Sweep, { form: Form }>, epsilon: number) => boolean,
): Test {
  return ({ solid: { sweep }, epsilon }) =>
    sweep.form !== form || test(sweep as Extract<Sweep, { form: Form }>, epsilon);
}

const isPlanar: Test = ({ solid: { sweep } }, entities) =>
  !('area' in sweep) || isOneOf(entities, (sweep.area.basis ?? sweep.area).id, 'plane');

/** An area that is not plane breaks a rule of its own, and leaves these without meaning. */
function ifPlanar(test: Test): Test {
  return (subject, entities) => !isPlanar(subject, entities) || test(subject, entities);
}

function writtenDirectrix({ solid }: SweptSubject, entities: Entities): number {
  return entities.read(solid.id, 'swept_area_solid').reference(2);
}

const directrixNamesSurface: Test = (subject, entities) => {
  const directrix = writtenDirectrix(subject, entities);
  const { sweep } = subject.solid;
  if (sweep.form !== 'surface curve' || !entities.is(directrix, 'surface_curve')) return true;
  const surfaceOf = (id: number): number => (entities.is(id, 'pcurve') ? entities.read(id, 'pcurve').reference(1) : id);
  return entities.read(directrix, 'surface_curve').references(2).map(surfaceOf).includes(sweep.referenceSurface.id);
};

const directrixHasRuledDegree: Test = (subject, entities) => {
  const { sweep } = subject.solid;
  if (sweep.form !== 'surface curve' || entities.is(writtenDirectrix(subject, entities), 'pcurve')) return true;
  const degree = sweep.directrix.curve.knots?.degree;
  return degree !== undefined && degree === (sweep.referenceSurface.knots?.v.degree ?? degree);
};

const directrixIsInSpace: Test = ({ solid }, entities) =>
  allReached(entities.read(solid.id, 'swept_disk_solid').reference(1), (id) => {
    if (entities.is(id, 'cartesian_point')) return entities.read(id, 'cartesian_point').list(1).length === 3;
    return entities.is(id, 'pcurve') || entities.step.referencesOf(id);
  });

/** The formal and informal propositions of ISO 10303-42 and 523, by the type that they belong to. */
export const SWEEP_RULES: Readonly<Record<string, readonly Rule<SweptSubject>[]>> = {
  swept_area_solid: [{ label: 'WR1', demands: 'the swept area must lie on a plane', holds: isPlanar }],
  extruded_area_solid: [
    {
      label: 'WR1',
      demands: 'the direction must lead out of the plane of the area',
      holds: ifPlanar(
        ofForm('extrusion', ({ area, direction }) => Math.abs(dot(planeOf(area).z, direction)) > PERPENDICULAR),
      ),
    },
  ],
  revolved_area_solid: [
    {
      label: 'IP1',
      demands: 'the axis must lie in the plane of the area',
      holds: ifPlanar(ofForm('revolution', axisLiesInPlane)),
    },
    {
      label: 'IP2',
      demands: 'the axis may not cross the area',
      holds: ifPlanar(
        ofForm('revolution', (sweep, epsilon) => !axisLiesInPlane(sweep, epsilon) || axisMissesArea(sweep, epsilon)),
      ),
    },
    {
      label: 'IP3',
      demands: 'the angle must be above 0 and at most 360 degrees',
      holds: ofForm('revolution', angleIsValid),
    },
  ],
  surface_curve_swept_area_solid: [
    {
      label: 'WR1',
      demands: 'the reference surface must be one of those of the directrix',
      holds: directrixNamesSurface,
    },
    {
      label: 'IP1',
      demands: 'the area must lie in the plane z = 0',
      holds: ifPlanar(ofForm('surface curve', areaLiesAtZeroHeight)),
    },
    {
      label: 'IP2',
      demands: 'the directrix must lie on the reference surface',
      holds: ofForm('surface curve', (sweep, epsilon) => directrixGap(sweep) <= epsilon),
    },
  ],
  ruled_surface_swept_area_solid: [
    {
      label: 'WR1',
      demands: 'the reference surface must be a B-spline of degree 1 in u',
      holds: ofForm('surface curve', ({ referenceSurface }) => referenceSurface.knots?.u.degree === 1),
    },
    {
      label: 'WR2',
      demands: 'the directrix must be a pcurve, or a B-spline of the degree of the surface in v',
      holds: directrixHasRuledDegree,
    },
  ],
  swept_disk_solid: [
    { label: 'WR1', demands: 'the directrix must be a curve in space', holds: directrixIsInSpace },
    {
      label: 'WR2',
      demands: 'the radius must be greater than the inner radius',
      holds: ofForm('disk', ({ radius, innerRadius }) => radius > innerRadius),
    },
  ],
};
