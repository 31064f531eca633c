import { curvePointAt, turnAtJoint } from '../../measure/loops/joint-measures.js';
import { extendedEdges, jointsOf } from '../../measure/topology/joints.js';
import { numericCriterion } from '../criterion.js';
import { atEntity } from '../location.js';
import { worstOf } from '../worst-of.js';

export const steepAngleBetweenAdjacentEdges = numericCriterion({
  name: 'steep_angle_between_adjacent_edges',
  clause: '7.4.110',
  parent: 'steep_geometry_transition_across_edge',
  codes: ['G-LO-SA'],
  summary: 'The outline of a face has a needle-like corner or notch, which meshes and offsets badly.',
  remedy: 'Cut off the tip, or merge the face with its neighbour.',
  measures:
    'Each edge loop: the largest angle by which it turns from one edge to the next. A smooth joint measures 0, a cusp 180.',
  decisions: [
    'A loop of one edge is joined to itself.',
    'The joint where a seam turns back at an apex is skipped, and so are edges that have collapsed to a vertex.',
  ],
  threshold: { limit: 'lower', quantity: 'angle', default: 178 },
  accuracy: 'angle',
  elements: (part) => part.loops.filter(({ type }) => type === 'edge_loop'),
  measure: (loop, { threshold }, part) =>
    worstOf(jointsOf(extendedEdges(loop, part.epsilon)), 'lower', threshold, (joint) => {
      const value = turnAtJoint(joint, part.epsilon);
      if (value === undefined) return undefined;
      return { value, locations: () => [atEntity(joint.leaving, curvePointAt(joint.leaving, 'start'))] };
    }),
});
