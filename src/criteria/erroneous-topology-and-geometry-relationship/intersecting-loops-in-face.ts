import { contactsBetweenLoops } from '../../measure/loops/loop-contacts.js';
import { logicalCriterion } from '../criterion.js';
import { atContact } from '../topology-places.js';

export const intersectingLoopsInFace = logicalCriterion({
  name: 'intersecting_loops_in_face',
  clause: '7.4.28',
  parent: 'erroneous_topology_and_geometry_relationship',
  codes: ['G-FA-IS', 'G-FA-RN'],
  summary: 'Two boundaries of a face cross or touch, so its inside is pinched or ambiguous.',
  remedy: 'Move the hole or boss clear of the other boundary, or let it break through properly.',
  measures: 'Each face: whether a point of one loop is within the tolerance of a point of another.',
  decisions: [
    'Distances are taken in space, between the curves of the edges.',
    'A vertex that two loops share is a contact. Vertex loops are left out, and a seam is not compared with itself.',
    'The default tolerance is below 0.001 mm, which is a usual height for the markings on valid models.',
    'Each offending pair of loops gives its closest points.',
  ],
  attributes: {
    interference_tolerance: { quantity: 'length', default: 0.0001, summary: 'Points this close count as one.' },
  },
  accuracy: 'length',
  elements: (part) => part.faces,
  test: (face, { attributes, accuracy }, part) =>
    contactsBetweenLoops(face, { reach: attributes.interference_tolerance, accuracy }, part.epsilon).map(atContact),
});
