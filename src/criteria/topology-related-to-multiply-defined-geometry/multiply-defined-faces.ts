import { faceDomain } from '../../measure/domain/face-domain.js';
import { distanceBetweenDomains } from '../../measure/hausdorff/hausdorff-distance.js';
import { pairCriterion } from '../criterion.js';

export const multiplyDefinedFaces = pairCriterion({
  name: 'multiply_defined_faces',
  clause: '7.4.115',
  parent: 'topology_related_to_multiply_defined_geometry',
  codes: ['G-FA-EM'],
  summary: 'A face lies on a copy of itself, which doubles the area and makes a wall with no thickness.',
  remedy: 'Delete one of the two, or unite the bodies that touch there.',
  measures:
    'Each two faces of a part: the farthest that any point of either is from the other (the Hausdorff distance).',
  decisions: ['Faces of different bodies of one part are compared too, whichever way their normals point.'],
  threshold: { limit: 'upper', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.faces,
  box: (face) => faceDomain(face).box(),
  reach: ({ threshold }) => threshold,
  measure: (first, second, { threshold, accuracy }) =>
    distanceBetweenDomains(faceDomain(first), faceDomain(second), threshold, accuracy),
});
