import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import earcut from 'earcut';
import type { PlaneGraph } from './plane-graph.js';

/** Cutting segments where they cross moves them a little, which can make new crossings. */
const MAX_ATTEMPTS = 3;

/** Anticlockwise triangles as indices of points, parted in two so that each segment has one kind on either side. */
export type TwoColouring = readonly [number[], number[]];

/** Fills the convex hull of the graph. Nothing if its segments cannot be untangled. */
export function triangulate(graph: PlaneGraph): TwoColouring | undefined {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const triangles = constrainedDelaunay(graph);
    if (triangles) return triangles;
    graph.untangle();
  }
  return undefined;
}

/** Nothing if segments cross or pass through points, or if all points are in line. */
function constrainedDelaunay(graph: PlaneGraph): TwoColouring | undefined {
  const delaunay = new Delaunator(Float64Array.from(graph.coordinates));
  let constraints: Constrainautor;
  try {
    constraints = new Constrainautor(delaunay, graph.segments);
  } catch {
    return undefined;
  }
  const { triangles, halfedges } = delaunay;
  const coloured: TwoColouring = [[], []];
  const colours = new Int8Array(triangles.length / 3).fill(-1);
  const waiting = [0];
  colours[0] = 0;
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    coloured[colours[next]].push(triangles[3 * next], triangles[3 * next + 2], triangles[3 * next + 1]);
    for (let side = 3 * next; side < 3 * next + 3; side++) {
      const neighbour = Math.floor(halfedges[side] / 3);
      if (neighbour < 0 || colours[neighbour] >= 0) continue;
      colours[neighbour] = constraints.isConstrained(side) ? 1 - colours[next] : colours[next];
      waiting.push(neighbour);
    }
  }
  return coloured;
}

/** A rough filling that takes any input: the largest ring of points, less the others. */
export function clipEars(coordinates: readonly number[], rings: readonly (readonly number[])[]): number[] {
  const area = (ring: readonly number[]): number =>
    ring.reduce((sum, from, i) => {
      const to = ring[(i + 1) % ring.length];
      return sum + coordinates[2 * from] * coordinates[2 * to + 1] - coordinates[2 * to] * coordinates[2 * from + 1];
    }, 0);
  const largestFirst = [...rings].sort((a, b) => Math.abs(area(b)) - Math.abs(area(a)));
  const points = largestFirst.flat();
  let start = 0;
  const holeStarts = largestFirst.slice(0, -1).map((ring) => (start += ring.length));
  const flat = points.flatMap((point) => [coordinates[2 * point], coordinates[2 * point + 1]]);
  return earcut(flat, holeStarts).map((corner) => points[corner]);
}
