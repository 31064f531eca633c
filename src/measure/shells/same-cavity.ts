import { normalOfSurface } from '../../geometry/surface.js';
import { cross, norm } from '../../geometry/vector.js';
import type { Shell } from '../../model/topology-elements.js';
import { pointsAround, surfaceNormalAt, type FacePoint } from '../proximity/contact.js';
import { skinOf } from '../proximity/skin.js';
import { rimEdges } from '../topology/edge-uses.js';
import { reaches } from './shell-placement.js';
import { contactPointsOf, facePointsOf, pointsNear, sizeOfFace } from './witnesses.js';

/** Faces lie against each other only where the sine of the angle of their normals is below this. */
const PARALLEL = 1e-4;

/** The radii of the discs that are tried for a contact over an area, as shares of the size of the smaller face. */
const DISCS = [0.02, 2e-3];

/** More of the eight points round a centre than a line, or one side of it, can hold. */
const MOST_OF_A_DISC = 6;

/** Whether any two of the shells are one, have a face in common, or are two parts of one skin. */
export function shareTopology(shells: readonly Shell[], epsilon: number): boolean {
  const owners = new Map<object, number>();
  return shells.some((shell, index) =>
    [shell, ...shell.faces.map(({ face }) => face), ...rimEdges(shell, epsilon)].some((element) => {
      const owner = owners.get(element) ?? index;
      owners.set(element, index);
      return owner !== index;
    }),
  );
}

/** Whether the regions within two shells overlap, or lie against each other over an area. */
export function encloseOneCavity(first: Shell, second: Shell, epsilon: number): boolean {
  if (reaches(first, 'inside', second, epsilon) || reaches(second, 'inside', first, epsilon)) return true;
  return restsOn(first, second, epsilon) || restsOn(second, first, epsilon);
}

function restsOn(shell: Shell, other: Shell, epsilon: number): boolean {
  const contacts = contactPointsOf(shell, other, epsilon);
  if (contacts.length === 0) return false;
  const { domains, faces } = skinOf(other);
  /** The size of the face that a point lies flat against, if there is one. */
  const sizeBeneath = (point: FacePoint): number | undefined => {
    const foot = domains.nearest(point.point, epsilon);
    if (!foot) return undefined;
    const sine = norm(cross(surfaceNormalAt(point), normalOfSurface(foot.domain.surface, foot.u, foot.v)));
    return sine <= PARALLEL ? sizeOfFace(faces[foot.index]) : undefined;
  };
  for (const centre of [...facePointsOf(shell), ...pointsNear(contacts)]) {
    const size = sizeBeneath(centre);
    if (size === undefined) continue;
    const radii = DISCS.map((share) => Math.max(share * Math.min(size, sizeOfFace(centre.face)), 2 * epsilon));
    const isCovered = (radius: number): boolean =>
      pointsAround(centre, radius).filter((point) => sizeBeneath(point) !== undefined).length >= MOST_OF_A_DISC;
    if (radii.some(isCovered)) return true;
  }
  return false;
}
