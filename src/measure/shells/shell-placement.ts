import { Undecidable } from '../../errors.js';
import type { Box } from '../../geometry/box.js';
import { BoxTree } from '../../geometry/box-tree.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Shell } from '../../model/topology-elements.js';
import { skinOf } from '../proximity/skin.js';
import { locateInShell } from '../rays/containment.js';
import { contactPointsOf, edgePointsOf, facePointsOf, pointsNear } from './witnesses.js';

/** Whether some part of a shell is on the given side of another, by more than `epsilon`. */
export function reaches(shell: Shell, side: 'inside' | 'outside', other: Shell, epsilon: number): boolean {
  const isThere = (point: Vec3): boolean => locateInShell(other, point, epsilon) === side;
  for (const { point } of facePointsOf(shell)) if (isThere(point)) return true;
  const undecided = skinOf(shell).undecided ?? skinOf(other).undecided;
  if (undecided !== undefined) throw new Undecidable(undecided);
  // A face that does not meet the other shell is wholly on one side of it.
  const contacts = contactPointsOf(shell, other, epsilon);
  if (contacts.length === 0) return false;
  for (const point of edgePointsOf(shell)) if (isThere(point)) return true;
  for (const { point } of pointsNear(contacts)) if (isThere(point)) return true;
  return false;
}

/** The pairs of shells, as rising indices, that may come within `reach`. A shell with an unknown part may be anywhere. */
export function nearbyPairs(shells: readonly Shell[], reach: number): [number, number][] {
  const pairs: [number, number][] = [];
  if (shells.length < 2) return pairs;
  new BoxTree(shells.map(boxOfShell)).selfPairs(reach, (i, j) => void pairs.push(i < j ? [i, j] : [j, i]));
  return pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

export function boxOfShell(shell: Shell): Readonly<Box> {
  const { domains, undecided } = skinOf(shell);
  return undecided === undefined ? domains.box() : [-Infinity, -Infinity, -Infinity, Infinity, Infinity, Infinity];
}
