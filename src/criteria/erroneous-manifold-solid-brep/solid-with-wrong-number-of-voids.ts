import { encloseOneCavity, shareTopology } from '../../measure/shells/same-cavity.js';
import { nearbyPairs } from '../../measure/shells/shell-placement.js';
import { isConnected } from '../../measure/topology/connectedness.js';
import { logicalCriterion } from '../criterion.js';
import { gather } from '../worst-of.js';

export const solidWithWrongNumberOfVoids = logicalCriterion({
  name: 'solid_with_wrong_number_of_voids',
  clause: '7.4.34',
  parent: 'erroneous_manifold_solid_brep',
  codes: ['G-SO-MU'],
  summary:
    'The voids that a solid lists are not the cavities that it has, which misleads whatever counts or fills them.',
  remedy: 'Unite the cavities that run into each other, subtract separate ones one by one, and export again.',
  measures:
    'Each solid with voids: whether one void holds several cavities, or one cavity is written as several voids.',
  decisions: [
    'A void holds several cavities if its shell is not connected.',
    'Two voids are one cavity if they share a face or a rim, if they overlap, or if they lie against each other over an area. Contact in a point or along a line does not join them.',
    'Either fault is a defect, even if the two cancel in the count.',
  ],
  elements: (part) => part.solids,
  applies: (solid) => solid.hasVoids,
  test: ({ voids }, _settings, { epsilon }) => {
    const shells = voids.map(({ shell }) => shell);
    if (!shells.every(isConnected) || shareTopology(shells, epsilon)) return true;
    const pairs = nearbyPairs(shells, epsilon);
    const { results, undecided } = gather(pairs, ([i, j]) => encloseOneCavity(shells[i], shells[j], epsilon));
    return { defect: results.includes(true), undecided };
  },
});
