import { endVertex, isBroken, jointsOf } from '../../measure/topology/joints.js';
import { logicalCriterion } from '../criterion.js';
import { atEntity } from '../location.js';
import { positionOf } from '../position.js';
import { faultsOf } from '../worst-of.js';

export const openEdgeLoop = logicalCriterion({
  name: 'open_edge_loop',
  clause: '7.4.15',
  parent: 'erroneous_topology',
  codes: ['G-LO-IT'],
  summary: 'The boundary of a face does not close, so a receiving system drops the face or guesses its extent.',
  remedy: 'Trim the face again, or delete and rebuild it, and export once more.',
  measures: 'Each edge loop: whether every edge ends at the very vertex at which the next one starts.',
  decisions: ['Edges are taken in the order written, even if another order would close the loop.'],
  elements: (part) => part.loops.filter(({ type }) => type === 'edge_loop'),
  test: (loop) =>
    faultsOf(jointsOf(loop.edges), (joint) => {
      if (!isBroken(joint)) return undefined;
      return { locations: [atEntity(joint.arriving, positionOf(endVertex(joint.arriving)))] };
    }),
});
