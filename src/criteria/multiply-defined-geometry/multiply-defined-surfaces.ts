import type { Box } from '../../geometry/box.js';
import { surfaceDomain } from '../../measure/domain/surface-domain.js';
import { distanceBetweenDomains } from '../../measure/hausdorff/hausdorff-distance.js';
import { distanceBetweenUnbounded } from '../../measure/hausdorff/unbounded-surfaces.js';
import { pairCriterion } from '../criterion.js';

const ALL_SPACE: Box = [-Infinity, -Infinity, -Infinity, Infinity, Infinity, Infinity];

export const multiplyDefinedSurfaces = pairCriterion({
  name: 'multiply_defined_surfaces',
  clause: '7.4.73',
  parent: 'multiply_defined_geometry',
  codes: ['G-SU-EM'],
  summary: 'A surface lies on a copy of itself, so sewing, offsetting and meshing take both.',
  remedy: 'Delete the copy.',
  measures:
    'Each two free surfaces of a part: the farthest that any point of either is from the other (the Hausdorff distance).',
  decisions: [
    'The surfaces under faces are not compared.',
    'An unbounded surface is compared only with unbounded ones that run parallel to it within 1e-9 rad.',
  ],
  threshold: { limit: 'upper', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.free.surfaces,
  box: (surface) => surfaceDomain(surface)?.box() ?? ALL_SPACE,
  reach: ({ threshold }) => threshold,
  measure: (first, second, { threshold, accuracy }) => {
    const [a, b] = [surfaceDomain(first), surfaceDomain(second)];
    if (a && b) return distanceBetweenDomains(a, b, threshold, accuracy);
    return a || b ? undefined : distanceBetweenUnbounded(first.geometry, second.geometry, threshold);
  },
});
