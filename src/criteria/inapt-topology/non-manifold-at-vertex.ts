import { pinchedVertices } from '../../measure/topology/connectedness.js';
import { logicalCriterion } from '../criterion.js';
import { faultsAt } from '../topology-places.js';

export const nonManifoldAtVertex = logicalCriterion({
  name: 'non_manifold_at_vertex',
  clause: '7.4.37',
  parent: 'inapt_topology',
  codes: [],
  summary: 'Parts of a body meet in a single point, which most systems cannot offset, fillet or even hold.',
  remedy: 'Move the parts apart, or let them overlap so that the joint has some width.',
  measures: 'Each shell: whether the faces at some vertex fall into groups that share no edge there.',
  decisions: [
    'A vertex loop puts its face at the vertex, and joins it to no other.',
    'A vertex that two shells share is not reported.',
  ],
  elements: (part) => part.shells,
  test: (shell, _settings, part) => faultsAt(pinchedVertices(shell, part.epsilon)),
});
