import { rimEdges } from '../../measure/topology/edge-uses.js';
import { logicalCriterion } from '../criterion.js';
import { faultsAt } from '../topology-places.js';

export const freeEdge = logicalCriterion({
  name: 'free_edge',
  clause: '7.4.40',
  parent: 'inapt_topology',
  codes: ['G-SH-FR'],
  summary: 'A surface body has an open rim. If it was meant to be a solid, it is not watertight.',
  remedy: 'Sew the faces and close the openings. The outline of an intended sheet needs nothing.',
  measures: 'Each shell that is not declared closed: whether its faces use some edge only once.',
  decisions: [
    'The outline of a sheet is reported too, since a file does not say what was intended.',
    'Uses are counted within one shell, and a seam has two.',
  ],
  elements: (part) => part.shells.filter(({ type }) => type !== 'closed_shell'),
  test: (shell, _settings, part) => faultsAt(rimEdges(shell, part.epsilon)),
});
