import { Undecidable } from '../../errors.js';
import { distanceToBox } from '../../geometry/box.js';
import { Line } from '../../geometry/curves/line.js';
import { addScaled, normalize, type Vec3 } from '../../geometry/vector.js';
import type { Shell } from '../../model/topology-elements.js';
import type { FacePoint } from '../proximity/contact.js';
import { skinOf, type Skin } from '../proximity/skin.js';
import { rimEdges } from '../topology/edge-uses.js';
import { cached } from '../cache.js';
import { crossingsOf, passedBy, SAME_HIT } from './face-crossings.js';

export type Containment = 'inside' | 'outside' | 'on';

const MAX_CASTS = 24;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A ray from a face leans from the normal by up to this tangent. */
const LEAN = 0.7;

/** Directions all over the sphere, none of them along an axis or a diagonal, where the edges of parts tend to lie. */
const DIRECTIONS = Array.from({ length: MAX_CASTS }, (_, i): Vec3 => {
  const z = 2 * (((i + 1) * Math.SQRT2) % 1) - 1;
  const radius = Math.sqrt(1 - z * z);
  return [radius * Math.cos((i + 1) * GOLDEN_ANGLE), radius * Math.sin((i + 1) * GOLDEN_ANGLE), z];
});

const rimChecks = cached((_shell: Shell) => new Map<number, boolean>());

/** The skin of a shell that has an inside. @throws Undecidable if it has a rim, or a face that cannot be measured. */
export function closedSkinOf(shell: Shell, epsilon: number): Skin {
  const hasRim = rimChecks(shell).get(epsilon) ?? rimEdges(shell, epsilon).length > 0;
  rimChecks(shell).set(epsilon, hasRim);
  if (hasRim) throw new Undecidable(`shell #${shell.id} is not closed, so it has no inside`);
  const skin = skinOf(shell);
  if (skin.undecided !== undefined) throw new Undecidable(skin.undecided);
  return skin;
}

/** Where a point is, of the finite region that a shell bounds, whatever its normals say. `on` is within `epsilon`. */
export function locateInShell(shell: Shell, point: Vec3, epsilon: number): Containment {
  const skin = closedSkinOf(shell, epsilon);
  if (distanceToBox(point, skin.domains.box()) > epsilon) return 'outside';
  if (skin.domains.nearest(point, epsilon)) return 'on';
  for (const direction of DIRECTIONS) {
    const count = countCrossings(skin, new Line(point, direction));
    if (count !== undefined) return count % 2 === 1 ? 'inside' : 'outside';
  }
  throw new Undecidable(`every ray grazes shell #${shell.id} or hits one of its edges`);
}

/** Whether the region that a skin bounds lies on one side of a point of it. Nothing if no ray gets through cleanly. */
export function liesToward(skin: Skin, start: FacePoint, side: Vec3): boolean | undefined {
  for (const lean of DIRECTIONS) {
    const count = countCrossings(skin, new Line(start.point, normalize(addScaled(side, lean, LEAN))), start);
    if (count !== undefined) return count % 2 === 1;
  }
  return undefined;
}

function countCrossings({ faces, domains }: Skin, ray: Line, start?: FacePoint): number | undefined {
  let count = 0;
  const spoiled = domains.tree().search(passedBy(ray), (index) => {
    const crossings = crossingsOf(ray, domains.domains[index]);
    if (!crossings) return true;
    const ahead = crossings.filter((t) => t > SAME_HIT).length;
    count += ahead;
    return ahead < crossings.length && faces[index] !== start?.face;
  });
  return spoiled ? undefined : count;
}
