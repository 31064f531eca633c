import { Undecidable } from '../../errors.js';
import { type Frame, pointFromFrame, vectorToFrame } from '../../geometry/frame.js';
import { polarAngle } from '../../geometry/parameter-range.js';
import { FULL_TURN } from '../../geometry/tolerances.js';
import { cross, dot, hypot, normalize, scale, subtract } from '../../geometry/vector.js';
import type { Sweep } from '../../model/swept-solid.js';
import { planeOf, Section } from './section.js';
import type { SweptMeasures } from './swept-measures.js';

type Revolved = Extract<Sweep, { form: 'revolution' }>;

/** Files round directions and angles to six digits or more. In radians. */
const ANGLE_ROUNDING = 1e-6;

export function axisLiesInPlane({ area, axis }: Revolved, epsilon: number): boolean {
  const plane = planeOf(area);
  return (
    Math.abs(dot(axis.z, plane.z)) <= ANGLE_ROUNDING &&
    Math.abs(dot(subtract(axis.origin, plane.origin), plane.z)) <= epsilon
  );
}

export function angleIsValid({ angle }: Revolved): boolean {
  return angle > 0 && angle <= FULL_TURN + ANGLE_ROUNDING;
}

/** The area with x the distance from the axis and y along it. The frame's z is the way in which it starts to turn. */
function meridianSection({ area, axis }: Revolved): { frame: Frame; section: Section } {
  const across = normalize(cross(axis.z, planeOf(area).z));
  const facing = (side: number): Frame => {
    const x = scale(across, side);
    return { origin: axis.origin, x, y: axis.z, z: cross(axis.z, x) };
  };
  const frame = facing(new Section(area, facing(1)).moment(1, 0) < 0 ? -1 : 1);
  return { frame, section: new Section(area, frame) };
}

export function axisMissesArea(sweep: Revolved, epsilon: number): boolean {
  return meridianSection(sweep).section.peak((x) => -x) <= epsilon;
}

/** By the theorems of Pappus. */
export function measureRevolution(sweep: Revolved, epsilon: number): SweptMeasures {
  if (!axisLiesInPlane(sweep, epsilon) || !axisMissesArea(sweep, epsilon) || !angleIsValid(sweep)) {
    throw new Undecidable('its axis or its angle of revolution is not valid');
  }
  const { angle } = sweep;
  const { frame, section } = meridianSection(sweep);
  const firstMoment = section.moment(1, 0);
  const ends = angle < FULL_TURN - ANGLE_ROUNDING ? 2 : 0;
  return {
    volume: angle * firstMoment,
    area: () => ends * section.moment(0, 0) + angle * section.around((x, _y, dx, dy) => Math.abs(x) * hypot(dx, dy)),
    centroid: () => {
      const radial = section.moment(2, 0) / (firstMoment * angle);
      return pointFromFrame(frame, [
        radial * Math.sin(angle),
        section.moment(1, 1) / firstMoment,
        radial * (1 - Math.cos(angle)),
      ]);
    },
    reach: (towards) => {
      const [a, axial, b] = vectorToFrame(frame, towards);
      const radial = polarAngle(a, b) <= angle ? hypot(a, b) : Math.max(a, a * Math.cos(angle) + b * Math.sin(angle));
      return dot(frame.origin, towards) + section.peak((x, y) => x * radial + y * axial);
    },
  };
}
