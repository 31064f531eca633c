import { curvePointAt, gapAtJoint } from '../../measure/loops/joint-measures.js';
import { extendedEdges, jointsOf } from '../../measure/topology/joints.js';
import { numericCriterion } from '../criterion.js';
import { atEntity } from '../location.js';
import { worstOf } from '../worst-of.js';

export const gapBetweenAdjacentEdgesInLoop = numericCriterion({
  name: 'gap_between_adjacent_edges_in_loop',
  clause: '7.4.98',
  parent: 'geometric_gap_in_topology',
  codes: ['G-LO-LG'],
  summary: 'The curves of two edges do not meet at their common vertex, so the outline of the face has a break.',
  remedy: 'Trim the face again, with a finer modelling tolerance.',
  measures: 'Each edge loop: the largest distance from the end of one edge, on its curve, to the start of the next.',
  decisions: [
    'An edge ends at the point of its curve that is nearest to its vertex.',
    'A loop of one edge is joined to itself. Edges that have collapsed to a vertex are passed over.',
  ],
  threshold: { limit: 'lower', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.loops.filter(({ type }) => type === 'edge_loop'),
  measure: (loop, { threshold }, part) =>
    worstOf(jointsOf(extendedEdges(loop, part.epsilon)), 'lower', threshold, (joint) => ({
      value: gapAtJoint(joint),
      locations: () => [atEntity(joint.leaving, curvePointAt(joint.leaving, 'start'))],
    })),
});
