import { contactsWithinLoop } from '../../measure/loops/loop-contacts.js';
import { logicalCriterion } from '../criterion.js';
import { atContact } from '../topology-places.js';

export const selfIntersectingLoop = logicalCriterion({
  name: 'self_intersecting_loop',
  clause: '7.4.92',
  parent: 'topology_related_to_self_intersecting_geometry',
  codes: ['G-LO-IS', 'G-FA-RN'],
  summary: 'The boundary of a face crosses or all but touches itself, so its inside is not well defined.',
  remedy: 'Widen the neck, cut off the spike, or split the face in two where it is pinched.',
  measures: 'Each edge loop: whether two of its points are close in space but far apart along the loop.',
  decisions: [
    'The way along the loop is the shorter one.',
    'The two uses of a seam are one path. Any other vertex that the loop visits twice is a contact.',
    'Each offending pair of edges gives its closest points.',
  ],
  attributes: {
    arc_length_distance_factor: {
      quantity: 'ratio',
      default: 1000,
      summary: 'Points count only if they are further apart along the loop than this many tolerances.',
    },
    interference_tolerance: { quantity: 'length', default: 0.01, summary: 'Points this close count as one.' },
  },
  accuracy: 'length',
  elements: (part) => part.loops.filter(({ type }) => type === 'edge_loop'),
  test: (loop, { attributes, accuracy }, part) => {
    const tolerance = { reach: attributes.interference_tolerance, accuracy };
    return contactsWithinLoop(loop, tolerance, attributes.arc_length_distance_factor, part).map(atContact);
  },
});
