import { Undecidable } from '../../errors.js';
import { derivativeOfCurve } from '../../geometry/curve.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { cross, distance, norm, type Vec3 } from '../../geometry/vector.js';
import type { Edge, Face, Shell, Vertex } from '../../model/topology-elements.js';
import { loopsAgreeWithNormal } from '../domain/loop-orientation.js';
import { edgeArc } from '../edge-arc.js';
import { isClosedAndOriented } from '../topology/edge-uses.js';
import { meetOnlyUpToEdges } from './closed-forms.js';
import { facePointOfEdge, footNearby, pointsAround, senseInShell, surfaceNormalAt, type Contact } from './contact.js';
import { searchEdgeAndFace, searchEdges, type ContactSearch } from './edge-contacts.js';
import { searchInteriors } from './interior-contacts.js';
import { foldsAlong, foldsAt } from './knife-edges.js';
import { joinedByEdges, joinedBySurface } from './neighbours.js';
import { facesOneWay, mayBeOpposed } from './normal-spread.js';
import { areJoinedWithin } from './path-on-shell.js';
import { budgetFor, inclusive } from './shell-contact.js';
import { skinOf, type Skin, type SkinEdge } from './skin.js';

export interface SelfContacts {
  /** One for each offending pair of faces. */
  readonly contacts: readonly Contact[];
  readonly undecided: string | undefined;
}

/** Places where a shell is within `tolerance` of itself, though further than `factor` times that along itself. */
export function selfContactsOf(shell: Shell, tolerance: number, factor: number): SelfContacts {
  const skin = skinOf(shell);
  const search = new SelfSearch(skin, tolerance, factor);
  let { undecided } = skin;
  try {
    search.run();
  } catch (error) {
    if (!(error instanceof Undecidable)) throw error;
    undecided ??= error.message;
  }
  return { contacts: [...search.found.values()], undecided };
}

/** How far from a fold a wedge is tried, in path limits. Just beyond a half, the way there and back is too long. */
const PROBES = [0.505, 0.75, 1.5, 4];

/** Curved faces may close in on each other behind an opening that is wider, by this many radians, than a straight one. */
const CURVED_WEDGE = 0.2;

function pairKey(a: Face, b: Face): string {
  return a.id < b.id ? `${a.id} ${b.id}` : `${b.id} ${a.id}`;
}

/** Whether the normal of each face's surface is that of the shell; nothing unless the shell has one side throughout. */
function sensesInClosedShell({ shell, undecided }: Skin): Map<Face, boolean> | undefined {
  if (undecided !== undefined || !isClosedAndOriented(shell, COINCIDENCE)) return undefined;
  try {
    if (!shell.faces.every(({ face }) => loopsAgreeWithNormal(face))) return undefined;
  } catch (error) {
    if (error instanceof Undecidable) return undefined;
    throw error;
  }
  return new Map(shell.faces.map((oriented) => [oriented.face, senseInShell(oriented) > 0]));
}

class SelfSearch {
  readonly found = new Map<string, Contact>();
  private readonly search: ContactSearch;
  private readonly pathLimit: number;
  /** The widest opening, in radians, of a wedge that may be a defect. */
  private readonly wedge: number;
  private readonly edgesAt = new Map<Vertex, SkinEdge[]>();
  private readonly sharedEdges = new Map<string, Edge[]>();
  /** Of each face, in a shell that is closed and has all its faces turned alike. */
  private readonly senses: ReadonlyMap<Face, boolean> | undefined;

  constructor(
    private readonly skin: Skin,
    tolerance: number,
    factor: number,
  ) {
    this.pathLimit = tolerance * factor;
    this.senses = sensesInClosedShell(skin);
    this.wedge = Math.min(Math.PI, 2 * Math.asin(Math.min(1, 1 / factor)) + CURVED_WEDGE);
    this.search = {
      tolerance: inclusive(tolerance),
      budget: budgetFor(skin.faces.length, 'a contact of the shell with itself'),
      visit: (contact) => this.examine(contact),
      excuses: (edge, point, faces) => this.isAtVertexOf(faces, edge, point),
    };
  }

  run(): void {
    const { search } = this;
    const { faces, edges, edgeTree, domains } = this.skin;
    for (const edge of edges) for (const end of new Set([edge.edge.start, edge.edge.end])) this.noteEnd(end, edge);
    this.edgesAt.forEach((meeting, vertex) => {
      for (const fold of foldsAt(this.skin.shell, vertex, meeting, this.wedge)) this.probeAround(fold);
    });
    for (const { edge, faces: own } of edges) {
      own.forEach((first, i) => own.slice(i + 1).forEach((second) => this.searchFolds(edge, first, second)));
    }
    edgeTree.pairsWith(domains.tree(), search.tolerance, (i, j) => {
      if (!edges[i].faces.includes(faces[j])) searchEdgeAndFace(edges[i], faces[j], search);
    });
    edgeTree.selfPairs(search.tolerance, (i, j) => void searchEdges(edges[i], edges[j], search));
    domains.tree().selfPairs(search.tolerance, (i, j) => this.searchFaces(i, j));
    for (const face of faces) {
      if (!isAnalytic(face.surface.geometry) && !facesOneWay(face))
        searchInteriors(face, face, search, joinedBySurface);
    }
  }

  private noteEnd(vertex: Vertex, edge: SkinEdge): void {
    // A list that is made to size takes a fraction of the room of one that has grown.
    this.edgesAt.set(vertex, (this.edgesAt.get(vertex) ?? []).concat(edge));
  }

  /** Whether a point of an edge is so near a vertex that it shares with the faces that the way through that is short. */
  private isAtVertexOf(faces: readonly Face[], edge: Edge, point: Vec3): boolean {
    const isShortWay = (vertex: Vertex): boolean =>
      2 * distance(vertex.point, point) + this.search.tolerance <= this.pathLimit &&
      (this.edgesAt.get(vertex) ?? []).some((meeting) => meeting.faces.some((face) => faces.includes(face)));
    return isShortWay(edge.start) || isShortWay(edge.end);
  }

  private searchFolds(edge: Edge, first: Face, second: Face): void {
    const key = pairKey(first, second);
    if (!this.sharedEdges.get(key)?.push(edge)) this.sharedEdges.set(key, [edge]);
    for (const t of foldsAlong(this.skin.shell, edge, first, second, this.wedge)) {
      const contact = [facePointOfEdge(first, edge, t), facePointOfEdge(second, edge, t)] as const;
      this.probeAround(contact, derivativeOfCurve(edgeArc(edge).curve, t));
    }
  }

  private searchFaces(i: number, j: number): void {
    const { shell, faces, domains } = this.skin;
    const key = pairKey(faces[i], faces[j]);
    const shared = this.sharedEdges.get(key);
    if (this.found.has(key) || meetOnlyUpToEdges(domains.domains[i], domains.domains[j], shared !== undefined)) return;
    if (!this.mayMeetInside(faces[i], faces[j])) return;
    searchInteriors(faces[i], faces[j], this.search, shared && joinedByEdges(shell, faces[i], faces[j], shared));
  }

  /**
   * A contact that reaches no edge is a touch or a closed crossing, and either has a pair of collinear normals
   * (Sederberg's loop test). In a closed shell they are opposed, or else a third sheet lies between and touches too.
   */
  private mayMeetInside(first: Face, second: Face): boolean {
    const { senses } = this;
    if (!senses) return mayBeOpposed(first, second, 1) || mayBeOpposed(first, second, -1);
    return mayBeOpposed(first, second, senses.get(first) === senses.get(second) ? 1 : -1);
  }

  /** A contact with a short way round may be the rim of a foil, which goes on to where the way is long. */
  private examine(contact: Contact): void {
    if (this.offends(contact)) return;
    const [first, second] = contact;
    const sine = norm(cross(surfaceNormalAt(first), surfaceNormalAt(second)));
    if (first.face !== second.face && Math.asin(Math.min(1, sine)) <= this.wedge) this.probeAround(contact);
  }

  private probeAround([first, second]: Contact, along?: Vec3): void {
    if (this.found.has(pairKey(first.face, second.face))) return;
    for (const share of PROBES) {
      for (const probe of pointsAround(first, share * this.pathLimit, along)) {
        const opposite = footNearby(second, probe.point, this.search.tolerance);
        if (opposite && this.offends([probe, opposite])) return;
      }
    }
  }

  /** Keeps the contact if it is the first defect of its two faces. */
  private offends(contact: Contact): boolean {
    const key = pairKey(contact[0].face, contact[1].face);
    if (this.found.has(key)) return true;
    if (areJoinedWithin(this.skin, contact, this.pathLimit, this.search.budget)) return false;
    this.found.set(key, contact);
    return true;
  }
}
