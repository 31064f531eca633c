import { distance } from '../../geometry/vector.js';
import { customCriterion } from '../criterion.js';
import { ifWithin, recordDuplicates } from '../duplicates.js';

export const multiplyDefinedVertices = customCriterion({
  name: 'multiply_defined_vertices',
  clause: '7.4.113',
  parent: 'topology_related_to_multiply_defined_geometry',
  codes: [],
  summary: 'Two vertices stand in one place: faces were not joined, or a feature is too small to survive.',
  remedy: 'Sew the faces or unite the bodies there, or remove the tiny edge between the vertices.',
  measures: 'Each pair of vertices of a part: the distance between them.',
  decisions: ['Vertices of different bodies of one part are compared too.'],
  threshold: { limit: 'upper', quantity: 'length', default: 0.001 },
  inspectsDatums: true,
  inspect: (part, { threshold }, log) =>
    recordDuplicates(
      part.vertices,
      {
        position: ({ point }) => point,
        reach: threshold,
        compare: (first, second) => ifWithin(distance(first.point, second.point), threshold),
      },
      log,
    ),
});
