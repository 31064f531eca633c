import { distance } from '../../geometry/vector.js';
import { customCriterion } from '../criterion.js';
import { DEFINING_GEOMETRY_OPTION, ifWithin, recordDuplicates } from '../duplicates.js';

export const multiplyDefinedCartesianPoints = customCriterion({
  name: 'multiply_defined_cartesian_points',
  clause: '7.4.69',
  parent: 'multiply_defined_geometry',
  codes: [],
  summary: 'Two points stand in one place, so picking and measuring get either of them.',
  remedy: 'Delete one of the two.',
  measures: 'Each pair of points of a part: the distance between them.',
  decisions: ['Only points that stand by themselves are compared, not control points or those of vertices.'],
  threshold: { limit: 'upper', quantity: 'length', default: 0.001 },
  options: DEFINING_GEOMETRY_OPTION,
  accuracy: 'length',
  inspectsDatums: true,
  inspect: (part, { threshold, options }, log) => {
    const { points } = options.include_defining_geometry ? part.definingGeometry() : part.free;
    recordDuplicates(
      points.filter(({ type }) => type === 'cartesian_point'),
      {
        position: ({ point }) => point,
        reach: threshold,
        compare: (first, second) => ifWithin(distance(first.point, second.point), threshold),
      },
      log,
    );
  },
});
