import { sharpestCrease } from '../../measure/along-edge/transitions.js';
import { numericCriterion } from '../criterion.js';
import { worstSharedEdge } from '../topology-places.js';

export const g1DiscontinuityBetweenAdjacentFaces = numericCriterion({
  name: 'g1_discontinuity_between_adjacent_faces',
  clause: '7.4.107',
  parent: 'non_smooth_geometry_transition_across_edge',
  codes: ['G-SH-NT'],
  summary: 'Two faces meet in a crease, which shows in reflections and tool marks where a smooth skin was meant.',
  remedy: 'Match one face to the other with tangency, or blend them. A designed corner needs nothing.',
  measures: 'Each shell: the largest angle between the normals of two faces along the edge that they share.',
  decisions: [
    'Designed corners are not exempt, so the criterion suits skins that are to be smooth throughout.',
    'Normals are taken as written: a smooth joint with one face turned over measures 180 degrees.',
    'Free edges, seams, and points with no normal such as an apex are skipped.',
  ],
  threshold: { limit: 'lower', quantity: 'angle', default: 1 },
  accuracy: 'angle',
  elements: (part) => part.shells,
  measure: (shell, { threshold }) => worstSharedEdge(shell, threshold, sharpestCrease),
});
