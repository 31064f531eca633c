import { edgeArc, edgeBox } from '../../measure/edge-arc.js';
import { boxIfExtended } from '../../measure/topology/extended-edge.js';
import { duplicateDistance, endsReach } from '../arc-pairs.js';
import { pairCriterion } from '../criterion.js';

export const multiplyDefinedEdges = pairCriterion({
  name: 'multiply_defined_edges',
  clause: '7.4.114',
  parent: 'topology_related_to_multiply_defined_geometry',
  codes: [],
  summary: 'Two edges follow one path: their faces were never sewn, or a sliver lies between them.',
  remedy: 'Sew the faces or unite the bodies there, or remove the sliver.',
  measures: 'Each pair of edges of a part: the Hausdorff distance between them.',
  decisions: ['Edges of different bodies of one part are compared too.', 'Edges of no length are skipped.'],
  threshold: { limit: 'upper', quantity: 'length', default: 0.001 },
  accuracy: 'length',
  elements: (part) => part.edges,
  box: (edge, _settings, part) => boxIfExtended(edge, part.epsilon),
  reach: ({ threshold }) => threshold,
  measure: (first, second, { threshold }) => {
    const [a, b] = [edgeArc(first), edgeArc(second)];
    if (!endsReach(a, edgeBox(second), threshold) || !endsReach(b, edgeBox(first), threshold)) return undefined;
    return duplicateDistance(a, b, threshold);
  },
});
