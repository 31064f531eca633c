import { selfContactsOf } from '../../measure/proximity/self-contact.js';
import { extremeOfContact, SHELL_INTERFERENCE } from '../contact-extreme.js';
import { logicalCriterion } from '../criterion.js';

export const selfIntersectingShell = logicalCriterion({
  name: 'self_intersecting_shell',
  clause: '7.4.93',
  parent: 'topology_related_to_self_intersecting_geometry',
  codes: ['G-SH-IS'],
  summary: 'A skin passes through itself or grazes itself, so Boolean operations, offsets and meshing fail on it.',
  remedy: 'Thicken the wall, blunt the knife edge, or rebuild the feature whose faces cross.',
  measures:
    'Each shell: whether two of its points are within the tolerance in space, yet further apart along the shell than the tolerance times the factor.',
  decisions: [
    'A path passes from face to face only at shared edges and vertices, and crosses seams freely. Its length is an estimate.',
    'One place is given for each offending pair of faces.',
  ],
  attributes: {
    geodesic_separation_factor: {
      quantity: 'ratio',
      default: 1000,
      summary: 'Points are neighbours if the way between them on the shell is at most this many tolerances.',
    },
    interference_tolerance: SHELL_INTERFERENCE,
  },
  accuracy: 'length',
  elements: (part) => part.shells,
  test: (shell, { attributes }) => {
    const { interference_tolerance: tolerance, geodesic_separation_factor: factor } = attributes;
    const { contacts, undecided } = selfContactsOf(shell, tolerance, factor);
    return { defect: contacts.length > 0, extremes: contacts.map(extremeOfContact), undecided };
  },
});
