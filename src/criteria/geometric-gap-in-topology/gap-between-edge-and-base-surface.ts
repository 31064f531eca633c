import { gapToSurface } from '../../measure/along-edge/surface-gaps.js';
import type { Edge } from '../../model/topology-elements.js';
import { numericCriterion } from '../criterion.js';
import { onEdge, onFace } from '../location.js';
import { worstOf } from '../worst-of.js';

export const gapBetweenEdgeAndBaseSurface = numericCriterion({
  name: 'gap_between_edge_and_base_surface',
  clause: '7.4.99',
  parent: 'geometric_gap_in_topology',
  codes: ['G-FA-EG'],
  summary: 'An edge strays from the surface of its face, so a stricter system gets loose faces and no solid.',
  remedy: 'Intersect the neighbouring faces again with a finer modelling tolerance, or rebuild the feature.',
  measures: 'Each face: the largest distance from a point of one of its edges to its surface.',
  decisions: [
    'Holes and seams count, and the surface is taken untrimmed.',
    'The distance is to the nearest point of the surface. Pcurves play no part.',
  ],
  threshold: { limit: 'lower', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.faces,
  measure: (face, { threshold, screen }) => {
    const surface = face.surface.geometry;
    const edges = new Set<Edge>();
    for (const { loop } of face.bounds) for (const { edge } of loop.edges) edges.add(edge);
    return worstOf(edges, 'lower', threshold, (edge) => {
      const gap = gapToSurface(edge, surface, screen);
      return gap && { value: gap.value, locations: () => [onEdge(edge, gap.t), onFace(face, gap.feet[0])] };
    });
  },
});
