import type { Edge, Face, Shell, Vertex } from '../../model/topology-elements.js';
import { isCollapsed } from '../edge-arc.js';
import { DisjointSets } from './disjoint-sets.js';
import { edgeUses } from './edge-uses.js';

/** Visits every vertex of a face, those of vertex loops included, most of them more than once. */
export function forEachVertex(face: Face, visit: (vertex: Vertex) => void): void {
  for (const { loop } of face.bounds) {
    if (loop.vertex) visit(loop.vertex);
    for (const { edge } of loop.edges) {
      visit(edge.start);
      visit(edge.end);
    }
  }
}

/** Whether each face of the shell can be reached from each other through common vertices. */
export function isConnected(shell: Shell): boolean {
  const faces = [...new Set(shell.faces.map(({ face }) => face))];
  const groups = new DisjointSets(faces.length);
  const firstFaceAt = new Map<Vertex, number>();
  let groupCount = faces.length;
  faces.forEach((face, index) => {
    forEachVertex(face, (vertex) => {
      const first = firstFaceAt.get(vertex);
      if (first === undefined) firstFaceAt.set(vertex, index);
      else if (groups.join(first, index)) groupCount--;
    });
  });
  return groupCount <= 1;
}

/** The vertices at which the faces fall into several fans, none of which shares an edge there with another. */
export function pinchedVertices(shell: Shell, epsilon: number): Vertex[] {
  const uses = edgeUses(shell);
  const edgesAt = new Map<Vertex, Edge[]>();
  const add = (vertex: Vertex, edge: Edge): void => {
    if (!edgesAt.get(vertex)?.push(edge)) edgesAt.set(vertex, [edge]);
  };
  for (const edge of uses.keys()) {
    add(edge.start, edge);
    if (edge.end !== edge.start) add(edge.end, edge);
  }
  const tips = facesByVertexLoop(shell);
  const isPinched = (vertex: Vertex): boolean => {
    const joints = (tips.get(vertex) ?? []).map((face) => [face]);
    for (const edge of edgesAt.get(vertex) ?? []) {
      const faces = (uses.get(edge) ?? []).map(({ face }) => face);
      if (isCollapsed(edge, epsilon)) for (const face of faces) joints.push([face]);
      else joints.push(faces);
    }
    return joints.length > 1 && countFans(joints) > 1;
  };
  return [...new Set([...edgesAt.keys(), ...tips.keys()])].filter(isPinched);
}

function facesByVertexLoop(shell: Shell): Map<Vertex, Face[]> {
  const tips = new Map<Vertex, Face[]>();
  for (const { face } of shell.faces) {
    for (const { loop } of face.bounds) {
      if (loop.vertex && !tips.get(loop.vertex)?.push(face)) tips.set(loop.vertex, [face]);
    }
  }
  return tips;
}

/** Each joint holds faces together; two joints with a face in common are in one fan. */
function countFans(joints: readonly (readonly Face[])[]): number {
  const fans = new DisjointSets(joints.length);
  const firstJointOf = new Map<Face, number>();
  let count = joints.length;
  joints.forEach((faces, index) => {
    for (const face of faces) {
      const first = firstJointOf.get(face);
      if (first === undefined) firstJointOf.set(face, index);
      else if (fans.join(first, index)) count--;
    }
  });
  return count;
}
