import { approachesToCell } from '../../geometry/approach/piece-to-cell.js';
import { ArcPiece } from '../../geometry/arcs/arc-piece.js';
import { boxCentre, boxDiagonal } from '../../geometry/box.js';
import type { BoxTest } from '../../geometry/box-tree.js';
import type { Line } from '../../geometry/curves/line.js';
import { pointToFrame, vectorToFrame } from '../../geometry/frame.js';
import { SU, SURFACE_RESULT_SIZE, SV, type Surface, type Uv } from '../../geometry/surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { Sphere } from '../../geometry/surfaces/torus.js';
import { addScaled, cross, distance, dot, norm, normalize, readVector } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { cellsOfDomain } from '../proximity/face-cells.js';

interface Hit extends Uv {
  readonly t: number;
}

/** A ray this close to a surface, in mm, is on it. */
const ON_SURFACE = 1e-8;

/** A ray grazes a surface when the sine of their angle is below this. */
const GRAZING = 0.02;

/** Hits this close along a ray, in mm, are one. */
export const SAME_HIT = (2 * ON_SURFACE) / GRAZING;

/** Faces gape or overlap along their edges, so a hit counts only this far (in mm) from them, or less on a small face. */
const EDGE_MARGIN = 0.01;
const EDGE_MARGIN_OF_SIZE = 1e-3;

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** How far along a ray it passes through a domain. Nothing if it grazes the surface, or hits it near an edge. */
export function crossingsOf(ray: Line, domain: Domain): number[] | undefined {
  const { surface } = domain;
  const margin = Math.min(EDGE_MARGIN, EDGE_MARGIN_OF_SIZE * boxDiagonal(domain.box()));
  const crossings: number[] = [];
  for (const { t, u, v } of hitsOn(ray, domain)) {
    if (t < -SAME_HIT || crossings.some((known) => Math.abs(known - t) <= SAME_HIT)) continue;
    const inside = domain.contains(u, v);
    surface.evaluate(u, v, 1, result);
    const su = readVector(result, SU);
    const sv = readVector(result, SV);
    if (inside && Math.abs(dot(normalize(cross(su, sv)), ray.direction)) < GRAZING) return undefined;
    // Where the ray starts, it is known which face it is on.
    if (t > SAME_HIT && !isAlikeAround(domain, u, v, margin / norm(su), margin / norm(sv), inside)) return undefined;
    if (inside) crossings.push(t);
  }
  return crossings;
}

function isAlikeAround(domain: Domain, u: number, v: number, du: number, dv: number, inside: boolean): boolean {
  if (!Number.isFinite(du + dv)) return false;
  return [-du, du].every((x) => [-dv, dv].every((y) => domain.contains(u + x, v + y) === inside));
}

function hitsOn(ray: Line, domain: Domain): Hit[] {
  const { surface } = domain;
  const roots = closedFormRoots(ray, surface);
  if (roots) return roots.map((t) => ({ t, ...surface.project(addScaled(ray.origin, ray.direction, t)) }));
  const to = distance(ray.origin, boxCentre(domain.box())) + boxDiagonal(domain.box());
  const piece = new ArcPiece(ray, -SAME_HIT, to);
  const { cells, tree } = cellsOfDomain(domain);
  const hits: Hit[] = [];
  tree.search(passedBy(ray), (index) => {
    for (const { t, foot } of approachesToCell(piece, cells[index], ON_SURFACE)) hits.push({ t, ...foot });
  });
  return hits;
}

/** Where a line meets a plane, a cylinder, a cone or a sphere. */
function closedFormRoots(line: Line, surface: Surface): number[] | undefined {
  if (!(surface instanceof Plane || surface instanceof Cone || surface instanceof Sphere)) return undefined;
  const [x, y, z] = pointToFrame(surface.frame, line.origin);
  const [dx, dy, dz] = vectorToFrame(surface.frame, line.direction);
  if (surface instanceof Plane) return [-z / dz].filter(Number.isFinite);
  if (surface instanceof Sphere) {
    return quadraticRoots(1, x * dx + y * dy + z * dz, x * x + y * y + z * z - surface.radius ** 2);
  }
  const radius = surface.radius + z * surface.slope;
  const rate = dz * surface.slope;
  return quadraticRoots(dx * dx + dy * dy - rate * rate, x * dx + y * dy - radius * rate, x * x + y * y - radius ** 2);
}

/** Of a t^2 + 2 b t + c, in the form that does not cancel. */
function quadraticRoots(a: number, b: number, c: number): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
  return [q / a, c / q].filter(Number.isFinite);
}

/** Whether a ray passes through a box, or by it within the margin that edges get. */
export function passedBy({ origin, direction }: Line): BoxTest {
  return (boxes, offset) => {
    let enters = 0;
    let leaves = Infinity;
    for (let axis = 0; axis < 3; axis++) {
      const low = (boxes[offset + axis] - EDGE_MARGIN - origin[axis]) / direction[axis];
      const high = (boxes[offset + axis + 3] + EDGE_MARGIN - origin[axis]) / direction[axis];
      enters = Math.max(enters, Math.min(low, high));
      leaves = Math.min(leaves, Math.max(low, high));
    }
    return enters <= leaves;
  };
}
