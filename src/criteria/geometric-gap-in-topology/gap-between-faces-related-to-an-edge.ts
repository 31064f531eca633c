import { gapBetweenSurfaces } from '../../measure/along-edge/surface-gaps.js';
import { numericCriterion } from '../criterion.js';
import { worstSharedEdge } from '../topology-places.js';

export const gapBetweenFacesRelatedToAnEdge = numericCriterion({
  name: 'gap_between_faces_related_to_an_edge',
  clause: '7.4.100',
  parent: 'geometric_gap_in_topology',
  codes: ['G-SH-LG'],
  summary: 'Two faces do not meet along the edge that they share, so a stricter system finds a crack.',
  remedy: 'Extend and intersect the two faces again, with a finer modelling tolerance.',
  measures:
    'Each shell: the largest distance between the two points, one on each surface, that are nearest to a point of a shared edge.',
  decisions: [
    'The surfaces are taken untrimmed.',
    'Free edges and seams are skipped. Where more than two faces share an edge, every pair is measured.',
  ],
  threshold: { limit: 'lower', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.shells,
  measure: (shell, { threshold, screen }) =>
    worstSharedEdge(shell, threshold, ({ edge, first, second }) =>
      gapBetweenSurfaces(edge, first.face.surface.geometry, second.face.surface.geometry, screen),
    ),
});
