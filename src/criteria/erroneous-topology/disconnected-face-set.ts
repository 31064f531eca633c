import { isConnected } from '../../measure/topology/connectedness.js';
import { logicalCriterion } from '../criterion.js';

export const disconnectedFaceSet = logicalCriterion({
  name: 'disconnected_face_set',
  clause: '7.4.18',
  parent: 'erroneous_topology',
  codes: [],
  summary: 'One shell holds separate pieces, of which a receiving system may keep only one.',
  remedy: 'Split the body into one body for each piece, or join the pieces.',
  measures: 'Each shell: whether its faces fall into groups that have no edge or vertex in common.',
  decisions: ['The vertex of a vertex loop belongs to its face.'],
  elements: (part) => part.shells,
  test: (shell) => !isConnected(shell),
});
