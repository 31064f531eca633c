import { misorientedEdges } from '../../measure/topology/edge-uses.js';
import { logicalCriterion } from '../criterion.js';
import { faultsAt } from '../topology-places.js';

export const inconsistentAdjacentFaceNormals = logicalCriterion({
  name: 'inconsistent_adjacent_face_normals',
  clause: '7.4.17',
  parent: 'erroneous_topology',
  codes: ['G-SH-IT'],
  summary: 'Neighbouring faces disagree about which side is the outside.',
  remedy: 'Reverse the face that is turned over, or unsew the body and sew it again.',
  measures: 'Each open or closed shell: whether the two uses of some edge run the same way.',
  decisions: [
    'An edge with more than two uses is left to non_manifold_at_edge.',
    'Two uses that run the same way within one face count too.',
  ],
  elements: (part) => part.shells.filter(({ type }) => type !== 'connected_face_set'),
  test: (shell, _settings, part) => faultsAt(misorientedEdges(shell, part.epsilon)),
});
