import { Plane } from '../../geometry/surfaces/plane.js';
import { scale } from '../../geometry/vector.js';
import type { Face, OrientedFace, Shell } from '../../model/topology-elements.js';
import { faceDomain } from '../domain/face-domain.js';
import { facePoint, senseInShell, surfaceNormalAt } from '../proximity/contact.js';
import type { Skin } from '../proximity/skin.js';
import { closedSkinOf, liesToward } from '../rays/containment.js';
import { alikeFaces } from './face-groups.js';

export interface InwardFaces {
  /** The faces whose normals point into the region that the shell bounds. */
  readonly inward: ReadonlySet<Face>;
  /** Those on which the rays do not agree. */
  readonly doubtful: ReadonlySet<Face>;
}

/** Once a ray has found a normal pointing inward, either verdict needs this many more rays than the other. */
const LEAD = 3;
const MAX_VOTES = 15;

/** @throws Undecidable if the shell has no inside. */
export function inwardFacesOf(shell: Shell, epsilon: number): InwardFaces {
  const skin = closedSkinOf(shell, epsilon);
  const inward = new Set<Face>();
  const doubtful = new Set<Face>();
  for (const group of alikeFaces(shell)) {
    const verdict = pointsInward(skin, group);
    if (verdict !== false) for (const { face } of group) (verdict ? inward : doubtful).add(face);
  }
  return { inward, doubtful };
}

function pointsInward(skin: Skin, group: readonly OrientedFace[]): boolean | undefined {
  let balance = 0;
  let cast = 0;
  for (const vote of votesOf(skin, group)) {
    if (cast++ === 0 && !vote) return false;
    balance += vote ? 1 : -1;
    if (Math.abs(balance) === LEAD) return balance > 0;
  }
  return undefined;
}

/** One ray from each of several points, on different faces if there are enough, the simplest faces first. */
function* votesOf(skin: Skin, group: readonly OrientedFace[]): Generator<boolean> {
  const isSimple = ({ face }: OrientedFace): boolean =>
    face.bounds.length === 1 && face.surface.geometry instanceof Plane;
  const voters = [...group.filter(isSimple), ...group.filter((face) => !isSimple(face))].slice(0, MAX_VOTES);
  const pointsPerFace = Math.ceil(MAX_VOTES / voters.length);
  for (const oriented of voters) {
    for (const uv of faceDomain(oriented.face).interiorPoints(pointsPerFace)) {
      const start = facePoint(oriented.face, uv);
      const vote = liesToward(skin, start, scale(surfaceNormalAt(start), senseInShell(oriented)));
      if (vote !== undefined) yield vote;
    }
  }
}
