import { projectOntoPiece } from '../../geometry/approach/piece-to-piece.js';
import { boxOfPoints, distanceToBox } from '../../geometry/box.js';
import { pointOnCurve } from '../../geometry/curve.js';
import type { Uv } from '../../geometry/surface.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { distance, lerp, type Vec3 } from '../../geometry/vector.js';
import type { WorkBudget } from '../../geometry/work-budget.js';
import type { Edge, Face, Shell, Vertex } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { faceDomain } from '../domain/face-domain.js';
import { footOnSurface } from '../nearest/nearest-on-domain.js';
import type { Contact, FacePoint } from './contact.js';
import { piecesOfEdge } from './face-cells.js';
import { lengthInDomain } from './path-in-face.js';
import { skinOf, type Skin } from './skin.js';

/** A place where a path may pass from face to face: a vertex, or a point of an edge. Or one of the path's two ends. */
interface Station {
  readonly point: Vec3;
  readonly faces: Set<Face>;
  readonly edges: Edge[];
  readonly end?: FacePoint;
  /** The length of the shortest path to it that is known. */
  reached: number;
}

/**
 * Whether a path on the shell, no longer than `limit`, joins the two points of a contact. It is sought (by A*) among
 * the paths that cross edges at their vertices or where they are nearest to the contact.
 */
export function areJoinedWithin(skin: Skin, [from, to]: Contact, limit: number, budget: WorkBudget): boolean {
  if (from.face === to.face && lengthInDomain(faceDomain(from.face), from, to) <= limit) return true;
  const terminal = (end: FacePoint, reached: number): Station => {
    return { point: end.point, faces: new Set([end.face]), edges: [], end, reached };
  };
  const goal = terminal(to, Infinity);
  const radius = (limit + distance(from.point, to.point)) / 2;
  const open = new Set([goal, ...stationsNear(skin, lerp(from.point, to.point, 0.5), radius)]);
  const promise = ({ reached, point }: Station): number => reached + distance(point, to.point);
  for (let current: Station | undefined = terminal(from, 0); current;) {
    budget.spend(open.size);
    let next: Station | undefined;
    for (const station of open) {
      const direct = current.reached + distance(current.point, station.point);
      if (direct < station.reached && direct + distance(station.point, to.point) <= limit) {
        station.reached = Math.min(station.reached, current.reached + hop(current, station));
      }
      if (goal.reached <= limit) return true;
      if (promise(station) <= (next ? promise(next) : limit)) next = station;
    }
    if (next) open.delete(next);
    current = next;
  }
  return false;
}

/** The length of the direct way between two stations, along an edge or across a face that they share. */
function hop(from: Station, to: Station): number {
  let least = Infinity;
  for (const face of from.faces) {
    if (!to.faces.has(face)) continue;
    const [known, other] = to.end ? [to, from] : [from, to];
    const domain = faceDomain(face);
    const start = known.end ?? footOnSurface(domain, known.point);
    const end = other.end ?? footFrom(face, start, other.point);
    least = Math.min(least, lengthInDomain(domain, start, end));
  }
  const alongEdge = least === Infinity && from.edges.some((edge) => to.edges.includes(edge));
  return alongEdge ? distance(from.point, to.point) : least;
}

/** A point of a seam has two feet on a surface that only nearly closes; the one on this side is wanted. */
function footFrom(face: Face, start: Uv, point: Vec3): Uv {
  const near = face.surface.geometry.projectFrom(point, start.u, start.v);
  if (near.distance <= COINCIDENCE) return near;
  const nearest = footOnSurface(faceDomain(face), point);
  return near.distance <= 2 * nearest.distance + COINCIDENCE ? near : nearest;
}

function stationsNear(skin: Skin, centre: Vec3, radius: number): Station[] {
  const stations: Station[] = [];
  const atVertices = new Map<Vertex, Station>();
  const addVertex = (vertex: Vertex, faces: readonly Face[], edges: readonly Edge[]): void => {
    if (distance(vertex.point, centre) > radius) return;
    const station = atVertices.get(vertex) ?? { point: vertex.point, faces: new Set(), edges: [], reached: Infinity };
    atVertices.set(vertex, station);
    for (const face of faces) station.faces.add(face);
    station.edges.push(...edges);
  };
  skin.edgeTree.near(boxOfPoints([centre]), radius, (index) => {
    const { edge, faces } = skin.edges[index];
    addVertex(edge.start, faces, [edge]);
    addVertex(edge.end, faces, [edge]);
    for (const piece of piecesOfEdge(edge)) {
      if (distanceToBox(centre, piece.box()) > radius) continue;
      const point = pointOnCurve(piece.curve, projectOntoPiece(piece, centre));
      if (distance(point, centre) <= radius)
        stations.push({ point, faces: new Set(faces), edges: [edge], reached: Infinity });
    }
  });
  for (const [vertex, face] of vertexLoopsOf(skin.shell)) addVertex(vertex, [face], []);
  return [...stations, ...atVertices.values()];
}

const vertexLoopsOf = cached((shell: Shell): (readonly [Vertex, Face])[] =>
  skinOf(shell).faces.flatMap((face) =>
    face.bounds.flatMap(({ loop }) => (loop.vertex ? [[loop.vertex, face] as const] : [])),
  ),
);
