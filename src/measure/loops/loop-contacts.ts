import { Undecidable } from '../../errors.js';
import type { ArcPiece } from '../../geometry/arcs/arc-piece.js';
import { ArcSet } from '../../geometry/arcs/arc-set.js';
import { ApproachSearch, type Approach } from '../../geometry/arcs/closest-approach.js';
import { selfContacts, type Strand } from '../../geometry/arcs/self-contact.js';
import { Circle } from '../../geometry/curves/ellipse.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { distance } from '../../geometry/vector.js';
import { unlessBroken } from '../../model/broken.js';
import type { Part } from '../../model/part.js';
import type { Edge, Face, Loop, OrientedEdge } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { edgeArc } from '../edge-arc.js';
import { DisjointSets } from '../topology/disjoint-sets.js';
import { endVertex, extendedEdges, startVertex } from '../topology/joints.js';

/** A point on each of two edges, or two on one. */
export interface EdgeContact extends Approach {
  readonly firstEdge: Edge;
  readonly secondEdge: Edge;
}

export interface ContactTolerance {
  readonly reach: number;
  readonly accuracy: number | undefined;
}

/** The kernel counts in 32 bits. */
const MOST_STEPS = 2 ** 31 - 1;

/** Steps of the search: enough for two curved edges that run side by side, and then some for each edge. */
export function contactSteps(edgeCount: number): number {
  return Math.min(MOST_STEPS, 2_000_000 + 2000 * edgeCount);
}

/** In mm. Nearly every loop has no contact even at these figures, which answers any milder question at no cost. */
const ROOMY = { reach: 0.01, horizon: 0.5, accuracy: undefined };

const roomyLoops = cached<Part, Map<Loop, boolean>>(() => new Map());

function isRoomy(loop: Loop, part: Part): boolean {
  const known = roomyLoops(part);
  let roomy = known.get(loop);
  if (roomy === undefined) {
    roomy = unlessBroken(() => searchLoop(closedUses(loop, part.epsilon, 0), ROOMY))?.length === 0;
    known.set(loop, roomy);
  }
  return roomy;
}

/** For each pair of edges of a loop, the closest points that are within reach, but `factor` reaches apart along it. */
export function contactsWithinLoop(
  loop: Loop,
  { reach, accuracy }: ContactTolerance,
  factor: number,
  part: Part,
): EdgeContact[] {
  const horizon = reach * factor;
  if (reach <= ROOMY.reach && horizon >= ROOMY.horizon && isRoomy(loop, part)) return [];
  return searchLoop(closedUses(loop, part.epsilon, reach), { reach, horizon, accuracy });
}

function searchLoop(
  uses: readonly OrientedEdge[],
  search: ContactTolerance & { readonly horizon: number },
): EdgeContact[] {
  const { reach, horizon, accuracy } = search;
  // On a circle no arc is longer than this many chords.
  if (uses.length === 1 && uses[0].edge.curve.geometry instanceof Circle && horizon >= (reach * Math.PI) / 2) return [];
  const { edges, strands } = strandsOf(uses);
  return selfContacts(strands, horizon, { reach, accuracy, steps: contactSteps(uses.length) }).map((contact) => ({
    ...contact,
    firstEdge: edges[contact.firstStrand],
    secondEdge: edges[contact.secondStrand],
  }));
}

/** Its edges but for the collapsed ones. @throws Undecidable if it is open by more than `epsilon` and `reach`. */
function closedUses(loop: Loop, epsilon: number, reach: number): OrientedEdge[] {
  const uses = extendedEdges(loop, epsilon);
  for (let at = 0; at < uses.length; at++) {
    const arrival = endVertex(uses[at]);
    const departure = startVertex(uses[(at + 1) % uses.length]);
    if (arrival !== departure && distance(arrival.point, departure.point) > Math.max(epsilon, reach)) {
      throw new Undecidable(`the loop is open after its edge #${uses[at].edge.id}`);
    }
  }
  return uses;
}

/** Joint i is where use i starts. The two uses of a seam are one strand, which ties their joints together. */
function strandsOf(uses: readonly OrientedEdge[]): { edges: Edge[]; strands: Strand[] } {
  const joints = new DisjointSets(uses.length);
  const next = (at: number): number => (at + 1) % uses.length;
  const unpaired = new Map<Edge, number>();
  const kept: number[] = [];
  uses.forEach(({ edge, orientation }, at) => {
    const earlier = unpaired.get(edge);
    if (earlier === undefined || uses[earlier].orientation === orientation) {
      unpaired.set(edge, at);
      kept.push(at);
      return;
    }
    joints.join(earlier, next(at));
    joints.join(next(earlier), at);
    unpaired.delete(edge);
  });
  const strands = kept.map((at): Strand => {
    const arc = edgeArc(uses[at].edge);
    const forward = arc.rising === uses[at].orientation;
    const startNode = joints.find(forward ? at : next(at));
    return { piece: arc, startNode, endNode: joints.find(forward ? next(at) : at) };
  });
  return { edges: kept.map((at) => uses[at].edge), strands };
}

/** For each pair of loops of a face that come within reach, their closest points. Closest first. */
export function contactsBetweenLoops(
  face: Face,
  { reach, accuracy }: ContactTolerance,
  epsilon: number,
): EdgeContact[] {
  const bounds = face.bounds.filter(({ loop }) => loop.type !== 'vertex_loop');
  if (bounds.length < 2) return [];
  const uses: OrientedEdge[] = [];
  const owners: number[] = [];
  bounds.forEach(({ loop }, index) => {
    for (const use of extendedEdges(loop, epsilon)) {
      uses.push(use);
      owners.push(index);
    }
  });
  const pieces: ArcPiece[] = uses.map(({ edge }) => edgeArc(edge));
  const search = new ApproachSearch({ reach, accuracy, steps: contactSteps(uses.length) });
  const closest = new Map<number, EdgeContact>();
  const pairOf = (i: number, j: number): number => owners[i] * bounds.length + owners[j];
  const compare = (i: number, j: number): void => {
    const known = closest.get(pairOf(i, j))?.distance ?? Infinity;
    const approach = known > NEGLIGIBLE_DISTANCE ? search.closest(pieces[i], pieces[j]) : undefined;
    if (!approach || approach.distance >= known) return;
    closest.set(pairOf(i, j), { ...approach, firstEdge: uses[i].edge, secondEdge: uses[j].edge });
  };
  const isForward = (i: number): boolean => uses[i].orientation === bounds[owners[i]].orientation;
  const isSeam = (i: number, j: number): boolean => uses[i].edge === uses[j].edge && isForward(i) !== isForward(j);
  new ArcSet(pieces).forEachNearPair(reach + NEGLIGIBLE_DISTANCE, (i, j) => {
    if (owners[i] !== owners[j] && !isSeam(i, j)) compare(i, j);
  });
  return [...closest.values()].sort((a, b) => a.distance - b.distance);
}
