import { add, angleBetween, normalize, ORIGIN, scale, type Vec3 } from '../../geometry/vector.js';
import type { Face } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { faceDomain } from '../domain/face-domain.js';
import { cellsOfDomain } from './face-cells.js';

/** Normals that stay this far, in radians, from being opposed belong to sheets that cannot fold onto each other. */
export const FOLD_MARGIN = 0.3;

/** Surface normals within `spread` radians of `axis`, and the narrower cones that make it up. */
interface NormalCone {
  readonly axis: Vec3;
  readonly spread: number;
  readonly parts: readonly NormalCone[];
}

const NO_PARTS: readonly NormalCone[] = [];

/** Over the cells that the face reaches. Neighbouring cells face alike, so the list is simply halved. */
const conesOfFace = cached((face: Face): NormalCone =>
  coneAround(
    cellsOfDomain(faceDomain(face)).cells.map((cell) => ({
      axis: scale(cell.shape.normal, cell.surface.normalSign(cell.at(0.5, 0.5).v)),
      spread: cell.shape.spread,
      parts: NO_PARTS,
    })),
  ),
);

function coneAround(cones: readonly NormalCone[]): NormalCone {
  if (cones.length === 1) return cones[0];
  const axis = normalize(cones.reduce((sum, cone) => add(sum, cone.axis), ORIGIN));
  const reach = (cone: NormalCone): number =>
    axis.some(Boolean) ? angleBetween(cone.axis, axis) + cone.spread : Math.PI;
  const half = cones.length >> 1;
  const parts = half > 0 ? [coneAround(cones.slice(0, half)), coneAround(cones.slice(half))] : NO_PARTS;
  return { axis, spread: cones.reduce((widest, cone) => Math.max(widest, reach(cone)), 0), parts };
}

/** Whether the normals of a face keep well within a half-space, so that it cannot bend back to itself. */
export function facesOneWay(face: Face): boolean {
  return conesOfFace(face).spread < Math.PI / 2 - FOLD_MARGIN;
}

/** Whether some surface normal of one face may be opposed to one of the other's, taken `sense` times. */
export function mayBeOpposed(first: Face, second: Face, sense: 1 | -1): boolean {
  const opposes = (a: NormalCone, b: NormalCone): boolean => {
    const between = angleBetween(a.axis, b.axis);
    if ((sense > 0 ? between : Math.PI - between) + a.spread + b.spread < Math.PI - FOLD_MARGIN) return false;
    if (b.parts.length > 0 && (b.spread > a.spread || a.parts.length === 0))
      return b.parts.some((part) => opposes(a, part));
    return a.parts.length === 0 || a.parts.some((part) => opposes(part, b));
  };
  return opposes(conesOfFace(first), conesOfFace(second));
}
