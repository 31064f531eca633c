import { hausdorffDistance } from '../../measure/hausdorff/hausdorff-distance.js';
import { solidBoundary } from '../../measure/solid-boundary.js';
import { pairCriterion } from '../criterion.js';

export const multiplyDefinedSolids = pairCriterion({
  name: 'multiply_defined_solids',
  clause: '7.4.122',
  parent: 'inapt_manifold_solid_brep',
  codes: ['G-SO-EM'],
  summary: 'A body lies on a copy of itself. It cannot be seen, yet it doubles the mass and breaks Boolean operations.',
  remedy: 'Delete the copy.',
  measures:
    'Each two solids of a part: the farthest that any point on the faces of either is from the faces of the other (the Hausdorff distance).',
  decisions: [
    'The faces of voids count, so a hollow copy is not a duplicate.',
    'Components of an assembly are not compared with each other.',
  ],
  threshold: { limit: 'upper', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.solids,
  box: (solid) => solidBoundary(solid).domains.box(),
  reach: ({ threshold }) => threshold,
  measure: (first, second, { threshold, accuracy }) =>
    hausdorffDistance(solidBoundary(first).domains, solidBoundary(second).domains, threshold, accuracy),
});
