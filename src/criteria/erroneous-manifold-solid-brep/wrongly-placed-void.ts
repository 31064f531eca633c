import { nearbyPairs, reaches } from '../../measure/shells/shell-placement.js';
import type { Shell } from '../../model/topology-elements.js';
import { logicalCriterion } from '../criterion.js';
import { faultsOf } from '../worst-of.js';
import { extremeOfVoid } from './void-extreme.js';

export const wronglyPlacedVoid = logicalCriterion({
  name: 'wrongly_placed_void',
  clause: '7.4.32',
  parent: 'erroneous_manifold_solid_brep',
  codes: [],
  summary: 'A cavity lies where there is no material, so its volume is taken from nothing and the mass is wrong.',
  remedy: 'Delete the stray cavity, or make it a body of its own if it is meant to be material.',
  measures: 'Each solid with voids: whether a void lies outside the outer shell, or inside another void.',
  decisions: [
    'A void is misplaced only if no part of it is on the proper side by more than the uncertainty of the model. One that crosses is left to intersecting_shells_in_solid.',
    'The inside of a shell is the finite region that it bounds, whatever its normals say.',
  ],
  elements: (part) => part.solids,
  applies: (solid) => solid.hasVoids,
  test: ({ outer, voids }, _settings, { epsilon }) => {
    const shells = voids.map(({ shell }) => shell);
    const neighbours = shells.map((): Shell[] => []);
    for (const [i, j] of nearbyPairs(shells, 0)) {
      neighbours[i].push(shells[j]);
      neighbours[j].push(shells[i]);
    }
    return faultsOf(voids.keys(), (index) => {
      const shell = shells[index];
      const isProper =
        reaches(shell, 'inside', outer, epsilon) &&
        neighbours[index].every((other) => reaches(shell, 'outside', other, epsilon));
      return isProper ? undefined : extremeOfVoid(voids[index]);
    });
  },
});
