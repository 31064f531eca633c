import { Undecidable } from '../../errors.js';
import { dot } from '../../geometry/vector.js';
import type { Edge, Face, OrientedFace, Shell } from '../../model/topology-elements.js';
import { faceDomain } from '../domain/face-domain.js';
import { holesAgreeWithNormal, loopsAgreeWithNormal } from '../domain/loop-orientation.js';
import { edgeArc } from '../edge-arc.js';
import { facePointOfEdge, senseInShell, surfaceNormalAt } from '../proximity/contact.js';
import { DisjointSets } from '../topology/disjoint-sets.js';
import { edgeUses } from '../topology/edge-uses.js';

/** Faces whose normals have at least this cosine at an edge go on from each other there. */
const SMOOTH = 0.9;

/** The faces of a shell in groups, within each of which either all normals point outward or all point inward. */
export function alikeFaces(shell: Shell): OrientedFace[][] {
  const indices = new Map(shell.faces.map(({ face }, index) => [face, index]));
  const trusted = shell.faces.map(({ face }) => liesLeftOfItsLoops(face));
  const sets = new DisjointSets(shell.faces.length);
  edgeUses(shell).forEach((uses, edge) => {
    if (uses.length !== 2 || uses[0].forward === uses[1].forward) return;
    const first = indices.get(uses[0].face) ?? 0;
    const second = indices.get(uses[1].face) ?? 0;
    if (!trusted[first] || !trusted[second] || sets.find(first) === sets.find(second)) return;
    // On a surface that is closed all round, loops bound a face either way and vouch for nothing.
    const ambiguous = uses.some(({ face }) => faceDomain(face).closedAllRound);
    if (!ambiguous || isSmooth(edge, uses[0], uses[1])) sets.join(first, second);
  });
  const groups = new Map<number, OrientedFace[]>();
  shell.faces.forEach((face, index) => {
    if (!groups.get(sets.find(index))?.push(face)) groups.set(sets.find(index), [face]);
  });
  return [...groups.values()];
}

function liesLeftOfItsLoops(face: Face): boolean {
  try {
    return loopsAgreeWithNormal(face) && holesAgreeWithNormal(face);
  } catch (error) {
    if (error instanceof Undecidable) return false;
    throw error;
  }
}

function isSmooth(edge: Edge, first: OrientedFace, second: OrientedFace): boolean {
  const { from, to } = edgeArc(edge);
  const [a, b] = [first, second].map(({ face }) => surfaceNormalAt(facePointOfEdge(face, edge, (from + to) / 2)));
  return senseInShell(first) * senseInShell(second) * dot(a, b) >= SMOOTH;
}
