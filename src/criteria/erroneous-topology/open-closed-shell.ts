import { rimEdges } from '../../measure/topology/edge-uses.js';
import { logicalCriterion } from '../criterion.js';
import { faultsAt } from '../topology-places.js';

export const openClosedShell = logicalCriterion({
  name: 'open_closed_shell',
  clause: '7.4.16',
  parent: 'erroneous_topology',
  codes: [],
  summary: 'The skin of a solid has an opening, so it holds no volume.',
  remedy: 'Fill in the missing face, or sew the faces along the open edges.',
  measures: 'Each closed shell: whether its faces use some edge only once.',
  decisions: [
    'Uses are counted, not faces, so a seam is no opening.',
    'A use in another shell does not close this one.',
    'An edge that has collapsed to its vertex, as at a pole, is not counted.',
  ],
  elements: (part) => part.shells.filter(({ type }) => type === 'closed_shell'),
  test: (shell, _settings, part) => faultsAt(rimEdges(shell, part.epsilon)),
});
