import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { angleBetween, distance } from '../../geometry/vector.js';
import type { PlacementElement } from '../../model/geometry-elements.js';
import { customCriterion } from '../criterion.js';
import { DEFINING_GEOMETRY_OPTION, recordDuplicates } from '../duplicates.js';

function degreesBetween({ type, frame }: PlacementElement, other: PlacementElement): number {
  const ofReferences = type === 'axis1_placement' ? 0 : angleBetween(frame.x, other.frame.x);
  return Math.max(angleBetween(frame.z, other.frame.z), ofReferences) * DEGREES_PER_RADIAN;
}

export const multiplyDefinedPlacements = customCriterion({
  name: 'multiply_defined_placements',
  clause: '7.4.71',
  parent: 'multiply_defined_geometry',
  codes: [],
  summary: 'Two coordinate systems or axes coincide, so later features and set-ups may attach to the wrong one.',
  remedy: 'Delete one of the two.',
  measures:
    'Each pair of placements of one kind: the angle between their axes, and the distance between their origins.',
  decisions: [
    'The angle is the larger of that between the axes and that between the reference directions.',
    'Only placements that stand by themselves in one representation are compared, and none that positions a component.',
  ],
  threshold: { limit: 'upper', quantity: 'length', default: 0.001 },
  threshold2: { limit: 'upper', quantity: 'angle', default: 0.001 },
  options: DEFINING_GEOMETRY_OPTION,
  inspectsDatums: true,
  inspect: (part, { threshold, threshold2, options: { include_defining_geometry: literal } }, log) => {
    const placements = literal
      ? part.definingGeometry().placements
      : part.free.placements.filter(({ positionsComponent }) => !positionsComponent);
    const familyOf = ({ type, representation }: PlacementElement): string =>
      literal ? type : `${type} ${representation}`;
    recordDuplicates(
      placements,
      {
        position: ({ frame }) => frame.origin,
        likeness: (placement) => [familyOf(placement), placement.frame.z, placement.frame.x].join(),
        reach: threshold,
        compare: (first, second) => {
          if (familyOf(first) !== familyOf(second)) return undefined;
          const [angle, apart] = [degreesBetween(first, second), distance(first.frame.origin, second.frame.origin)];
          return angle <= threshold2 && apart <= threshold ? [angle, apart] : undefined;
        },
      },
      log,
    );
  },
});
