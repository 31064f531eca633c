import { pointOnCurve } from '../../geometry/curve.js';
import { distance } from '../../geometry/vector.js';
import { edgeArc, edgeLength } from '../../measure/edge-arc.js';
import { numericCriterion } from '../criterion.js';

export const shortLengthEdge = numericCriterion({
  name: 'short_length_edge',
  clause: '7.4.88',
  parent: 'topology_related_to_nearly_degenerate_geometry',
  codes: ['G-ED-TI'],
  summary: 'An edge is so short that a receiving system may collapse it.',
  remedy: 'Merge it into a neighbour, or rebuild the feature that left it.',
  measures: 'Each edge: the arc length of its curve between the points nearest to its two vertices.',
  decisions: ['An edge whose ends fall on one point of an open curve has length 0.'],
  threshold: { limit: 'upper', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.edges,
  measure: (edge, { screen, accuracy }) => {
    const { curve, from, to } = edgeArc(edge);
    const chord = distance(pointOnCurve(curve, from), pointOnCurve(curve, (from + to) / 2));
    return chord > screen ? undefined : edgeLength(edge, accuracy);
  },
});
