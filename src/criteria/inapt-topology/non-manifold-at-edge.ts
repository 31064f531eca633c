import { branchingEdges } from '../../measure/topology/edge-uses.js';
import { logicalCriterion } from '../criterion.js';
import { faultsAt } from '../topology-places.js';

export const nonManifoldAtEdge = logicalCriterion({
  name: 'non_manifold_at_edge',
  clause: '7.4.38',
  parent: 'inapt_topology',
  codes: ['G-SH-NM'],
  summary: 'Three or more faces meet along one edge, so most systems split or refuse the body.',
  remedy: 'Remove the extra face, or give the joint some thickness or some clearance.',
  measures: 'Each shell: whether its faces use some edge three times or more.',
  decisions: ['Uses are counted within one shell, and a seam has two.'],
  elements: (part) => part.shells,
  test: (shell, _settings, part) => faultsAt(branchingEdges(shell, part.epsilon)),
});
