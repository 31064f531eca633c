import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { angleBetween } from '../../geometry/vector.js';
import { customCriterion } from '../criterion.js';
import { DEFINING_GEOMETRY_OPTION, ifWithin, recordDuplicates } from '../duplicates.js';

export const multiplyDefinedDirections = customCriterion({
  name: 'multiply_defined_directions',
  clause: '7.4.70',
  parent: 'multiply_defined_geometry',
  codes: [],
  summary: 'Two reference directions point the same way, so later features may attach to the wrong one.',
  remedy: 'Delete one of the two.',
  measures: 'Each pair of directions of a part: the angle between them.',
  decisions: [
    'Only directions that stand by themselves are compared, not the axes of other geometry.',
    'Opposite directions are 180 degrees apart.',
  ],
  threshold: { limit: 'upper', quantity: 'angle', default: 0.001 },
  options: DEFINING_GEOMETRY_OPTION,
  inspectsDatums: true,
  inspect: (part, { threshold, options }, log) => {
    const { directions } = options.include_defining_geometry ? part.definingGeometry() : part.free;
    recordDuplicates(
      directions,
      {
        position: ({ direction }) => direction,
        // A chord of the unit sphere is no longer than its arc.
        reach: threshold / DEGREES_PER_RADIAN + Number.EPSILON,
        compare: (first, second) =>
          ifWithin(angleBetween(first.direction, second.direction) * DEGREES_PER_RADIAN, threshold),
      },
      log,
    );
  },
});
