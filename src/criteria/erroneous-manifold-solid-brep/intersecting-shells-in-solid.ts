import { nearbyPairs } from '../../measure/shells/shell-placement.js';
import { measureShellContact, SHELL_INTERFERENCE } from '../contact-extreme.js';
import { logicalCriterion } from '../criterion.js';
import { gather } from '../worst-of.js';
import { inclusive } from '../../measure/proximity/shell-contact.js';

export const intersectingShellsInSolid = logicalCriterion({
  name: 'intersecting_shells_in_solid',
  clause: '7.4.31',
  parent: 'erroneous_manifold_solid_brep',
  codes: ['G-SO-IS'],
  summary: 'A cavity breaks through the skin or into another cavity, or leaves a wall of no thickness.',
  remedy: 'Thicken the wall, or subtract the cavity again so that it opens properly.',
  measures: 'Each solid with voids: whether two of its shells come within the tolerance of each other.',
  decisions: [
    'A near contact has no curve of intersection, so each offending pair of shells is located by a point on a face of each.',
    'A distance equal to the tolerance is a defect.',
  ],
  attributes: { interference_tolerance: SHELL_INTERFERENCE },
  elements: (part) => part.solids,
  applies: (solid) => solid.hasVoids,
  test: ({ outer, voids }, { attributes: { interference_tolerance: tolerance } }) => {
    const shells = [outer, ...voids.map(({ shell }) => shell)];
    const pairs = nearbyPairs(shells, inclusive(tolerance));
    const { results, undecided } = gather(pairs, ([i, j]) => measureShellContact(shells[i], shells[j], tolerance));
    const extremes = results.flatMap((result) => result.extremes ?? []);
    const missed = undecided ?? results.find((result) => result.undecided)?.undecided;
    return { defect: extremes.length > 0, extremes, undecided: missed };
  },
});
