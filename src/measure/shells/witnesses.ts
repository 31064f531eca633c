import { boxDiagonal } from '../../geometry/box.js';
import { pointOnCurve } from '../../geometry/curve.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Face, Shell } from '../../model/topology-elements.js';
import { faceDomain } from '../domain/face-domain.js';
import { edgeArc } from '../edge-arc.js';
import { facePoint, pointsAround, type FacePoint } from '../proximity/contact.js';
import { searchShells } from '../proximity/shell-contact.js';
import { skinOf } from '../proximity/skin.js';

const POINTS_PER_FACE = 3;

/** A pair of faces that run together touch in countless places, and these many tell enough. */
const CONTACTS_PER_FACE_PAIR = 8;

/** How far from a contact a face is tried, as shares of its size. */
const RADII = [0.2, 0.03, 3e-3, 3e-4, 3e-5];

export function sizeOfFace(face: Face): number {
  return boxDiagonal(faceDomain(face).box());
}

/** Points well inside each face of a shell. */
export function* facePointsOf(shell: Shell): Generator<FacePoint> {
  for (const face of skinOf(shell).faces) {
    for (const uv of faceDomain(face).interiorPoints(POINTS_PER_FACE)) yield facePoint(face, uv);
  }
}

/** The ends and the middles of the edges of a shell. */
export function* edgePointsOf(shell: Shell): Generator<Vec3> {
  for (const { edge } of skinOf(shell).edges) {
    const { curve, from, to } = edgeArc(edge);
    for (const t of [from, (from + to) / 2, to]) yield pointOnCurve(curve, t);
  }
}

/** The points of one shell at which it is within `epsilon` of another: some for each pair of faces that meet. */
export function contactPointsOf(shell: Shell, other: Shell, epsilon: number): FacePoint[] {
  const own = new Set(skinOf(shell).faces);
  const counts = new Map<string, number>();
  const points: FacePoint[] = [];
  searchShells(shell, other, epsilon, ([first, second]) => {
    const key = `${first.face.id} ${second.face.id}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count <= CONTACTS_PER_FACE_PAIR) points.push(own.has(first.face) ? first : second);
  });
  return points;
}

/** Points of a face all round a contact, from far to near. Where shells cross, some are on either side. */
export function* pointsNear(contacts: readonly FacePoint[]): Generator<FacePoint> {
  for (const share of RADII) {
    for (const contact of contacts) yield* pointsAround(contact, share * sizeOfFace(contact.face));
  }
}
