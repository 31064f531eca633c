import { Undecidable } from '../errors.js';
import { FLAT_AGAINST_CURVED, type CurvatureJump } from '../geometry/curvature.js';
import { DEGREES_PER_RADIAN } from '../geometry/tolerances.js';
import type { AttributeDescription } from './description.js';
import type { Location } from './location.js';
import type { Measurement, Settings } from './measurement.js';

export const FLAT_RADIUS: AttributeDescription = {
  quantity: 'length',
  default: 10_000,
  summary: 'A larger radius of curvature counts as straight.',
};

export const TRANSITION_ATTRIBUTES = {
  angle_tolerance: { quantity: 'angle', default: 1, summary: 'Directions this close are parallel.' },
  curvature_ratio_tolerance: {
    quantity: 'ratio',
    default: 0.1,
    summary: 'Radii are equal if their difference is at most this share of their mean.',
  },
  distance_tolerance: { quantity: 'length', default: 0.01, summary: 'Points this close coincide.' },
  flat_curvature_radius_tolerance: FLAT_RADIUS,
} as const;

export interface JumpPlace {
  readonly jump: CurvatureJump;
  location(): Location;
}

/** The largest angle and the largest ratio of all places. The worst place is the one furthest beyond a threshold. */
export function worstJumps(places: readonly JumpPlace[], { threshold, threshold2 }: Settings): Measurement | undefined {
  if (places.length === 0) return undefined;
  const measured = places.map((place) => ({ place, angle: place.jump[0] * DEGREES_PER_RADIAN, ratio: place.jump[1] }));
  const value = measured.reduce<[number, number]>(
    (most, { angle, ratio }) => [Math.max(most[0], angle), Math.max(most[1], ratio)],
    [0, 0],
  );
  if (value.some(Number.isNaN)) throw new Undecidable('its geometry gives no finite curvature');
  const excess = ({ angle, ratio }: { angle: number; ratio: number }): number =>
    Math.max(angle * threshold2, ratio * threshold);
  const extremes = measured
    .filter(({ angle, ratio }) => angle >= threshold || ratio >= Math.min(threshold2, FLAT_AGAINST_CURVED))
    .sort((a, b) => excess(b) - excess(a))
    .map(({ place, angle, ratio }) => ({ value: [angle, ratio] as const, locations: [place.location()] }));
  return { value, extremes, defect: extremes.length > 0 };
}
