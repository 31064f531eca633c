import { sharpestCrease } from '../../measure/along-edge/transitions.js';
import { numericCriterion } from '../criterion.js';
import { worstSharedEdge } from '../topology-places.js';

export const steepAngleBetweenAdjacentFaces = numericCriterion({
  name: 'steep_angle_between_adjacent_faces',
  clause: '7.4.111',
  parent: 'steep_geometry_transition_across_edge',
  codes: ['G-SH-SA'],
  summary: 'Two faces fold back on each other, in a knife edge or a crevice that cannot be made or meshed.',
  remedy: 'Blunt the edge with a small face or a fillet, or fill the crevice.',
  measures:
    'Each shell: the largest angle between the normals of two faces along their edge. A 2 degree blade measures 178.',
  decisions: [
    'Normals are taken as written: a smooth joint with one face turned over measures 180 degrees.',
    'Free edges, seams, and points with no normal such as an apex are skipped.',
  ],
  threshold: { limit: 'lower', quantity: 'angle', default: 178 },
  accuracy: 'angle',
  elements: (part) => part.shells,
  measure: (shell, { threshold }) => worstSharedEdge(shell, threshold, sharpestCrease),
});
