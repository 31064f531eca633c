import { boxesMeet } from '../../geometry/box.js';
import { WorkBudget } from '../../geometry/work-budget.js';
import type { Shell } from '../../model/topology-elements.js';
import { meetOnlyUpToEdges } from './closed-forms.js';
import type { Contact, VisitContact } from './contact.js';
import { searchEdgeAndFace, searchEdges, type ContactSearch } from './edge-contacts.js';
import { searchInteriors } from './interior-contacts.js';
import { skinOf, type Skin } from './skin.js';

const BASE_STEPS = 2_000_000;
const STEPS_PER_FACE = 5_000;

/** A distance that equals the tolerance counts, whatever rounding has done to it. */
export function inclusive(tolerance: number): number {
  return tolerance * (1 + 1e-9) + 1e-12;
}

export function budgetFor(faceCount: number, task: string): WorkBudget {
  return new WorkBudget(BASE_STEPS + STEPS_PER_FACE * faceCount, task);
}

/**
 * Visits places where two shells are within `tolerance`, at least one if there is any. The nearest points of two faces
 * are on two edges, on an edge and inside a face, or inside both faces, and each kind has its own search.
 * The points of a contact come in either order.
 */
export function searchShells(first: Shell, second: Shell, tolerance: number, visit: VisitContact): boolean {
  const a = skinOf(first);
  const b = skinOf(second);
  const reach = inclusive(tolerance);
  if (!boxesMeet(a.domains.box(), b.domains.box(), reach)) return false;
  if (!a.domains.tree().pairsWith(b.domains.tree(), reach, () => true)) return false;
  const budget = budgetFor(a.faces.length + b.faces.length, 'a contact between shells');
  const search: ContactSearch = { tolerance: reach, budget, visit };
  const searchFaces = (i: number, j: number): boolean =>
    !meetOnlyUpToEdges(a.domains.domains[i], b.domains.domains[j], false) &&
    searchInteriors(a.faces[i], b.faces[j], search);
  return (
    searchEdgesOnFaces(a, b, search) ||
    searchEdgesOnFaces(b, a, search) ||
    a.edgeTree.pairsWith(b.edgeTree, reach, (i, j) => searchEdges(a.edges[i], b.edges[j], search)) ||
    a.domains.tree().pairsWith(b.domains.tree(), reach, searchFaces)
  );
}

function searchEdgesOnFaces(a: Skin, b: Skin, search: ContactSearch): boolean {
  return a.edgeTree.pairsWith(b.domains.tree(), search.tolerance, (i, j) =>
    searchEdgeAndFace(a.edges[i], b.faces[j], search),
  );
}

export interface ShellContact {
  /** The point on the first shell comes first. */
  readonly contact: Contact | undefined;
  /** Why a contact may have been missed. */
  readonly undecided: string | undefined;
}

/** One place where two shells are within `tolerance`. */
export function contactOfShells(first: Shell, second: Shell, tolerance: number): ShellContact {
  let contact: Contact | undefined;
  searchShells(first, second, tolerance, ([p, q]) => {
    contact = skinOf(first).faces.includes(p.face) ? [p, q] : [q, p];
    return true;
  });
  return { contact, undecided: skinOf(first).undecided ?? skinOf(second).undecided };
}
