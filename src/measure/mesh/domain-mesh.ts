import type { ParameterRange } from '../../geometry/parameter-range.js';
import { normalOfSurface, pointOnSurface, type Rectangle, type Uv } from '../../geometry/surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { distance, dot, lerp, readVector, scale, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { liftedLoopsOf } from '../domain/lifted-loops.js';
import { Chart } from './chart.js';
import { gridOver, type MeshQuality } from './grid.js';
import { outlineOf } from './outline.js';
import { clipEars, triangulate, type TwoColouring } from './triangulate.js';

export type { MeshQuality };

export interface Mesh {
  /** x, y and z of each vertex. Those on an edge lie on its `polylineOf`. */
  readonly positions: number[];
  /** The unit face normal at each vertex. */
  readonly normals: number[];
  /** u and v of each vertex. */
  readonly parameters: number[];
  /** Three vertices each, anticlockwise seen from where the face normal points. */
  readonly triangles: number[];
  /** The largest distance, in mm, of the centre of a triangle from the surface. */
  readonly deviation: number;
}

/** This many of the largest triangles of each colour are asked whether they are inside. */
const VOTERS = 3;

/** A normal is taken this share of the way into its triangle, which gives it a direction at a pole. */
const INWARD = 1e-4;

/** Triangles that cover a face, or a bounded surface. */
export function meshOf(domain: Domain, quality: MeshQuality): Mesh {
  const { surface } = domain;
  const rectangle = meshedRectangle(domain);
  if (!(rectangle.u1 > rectangle.u0 && rectangle.v1 > rectangle.v0)) return emptyMesh();
  const chart = new Chart(gridOver(surface, rectangle, quality));
  const rings: number[][] = [];
  for (const loop of liftedLoopsOf(domain)) {
    const outline = outlineOf(surface, loop, quality);
    const extent = loop.rectangle;
    for (const u of shifts(surface.u, extent.u0, extent.u1, rectangle.u0, rectangle.u1)) {
      for (const v of shifts(surface.v, extent.v0, extent.v1, rectangle.v0, rectangle.v1)) {
        rings.push(chart.draw(outline, { u, v }));
      }
    }
  }
  chart.addNodes();
  const coloured = triangulate(chart.graph);
  const triangles = coloured ? insideOf(coloured, chart, domain) : clipEars(chart.graph.coordinates, rings);
  return liftIntoSpace(triangles, chart, domain);
}

function emptyMesh(): Mesh {
  return { positions: [], normals: [], parameters: [], triangles: [], deviation: 0 };
}

/** The domain's rectangle, as far as the surface goes. A plane's is made square, so that its triangles are not skewed. */
function meshedRectangle(domain: Domain): Rectangle {
  if (!(domain.surface instanceof Plane)) return domain.rectangle;
  const { u0, u1, v0, v1 } = domain.rectangle;
  const side = Math.max(u1 - u0, v1 - v0);
  return { u0: u0 - side, u1: u0 + 2 * side, v0: v0 - side, v1: v0 + 2 * side };
}

/** The whole periods by which a loop between `low` and `high` can be moved to touch the stretch to be meshed. */
function shifts({ period }: ParameterRange, low: number, high: number, from: number, to: number): number[] {
  if (period === 0) return [0];
  const found: number[] = [];
  for (let turn = Math.floor((from - high) / period); turn <= Math.ceil((to - low) / period); turn++) {
    found.push(turn * period);
  }
  return found;
}

/** Small triangles may lie between a chord and its curve, so the large ones decide, by area. */
function insideOf(coloured: TwoColouring, chart: Chart, domain: Domain): number[] {
  const { coordinates } = chart.graph;
  const [first, second] = coloured.map((triangles) => {
    const voters: { area: number; centre: Uv }[] = [];
    for (let at = 0; at < triangles.length; at += 3) {
      const a = 2 * triangles[at];
      const b = 2 * triangles[at + 1];
      const c = 2 * triangles[at + 2];
      const x = coordinates[a];
      const y = coordinates[a + 1];
      const bx = coordinates[b] - x;
      const by = coordinates[b + 1] - y;
      const cx = coordinates[c] - x;
      const cy = coordinates[c + 1] - y;
      const area = bx * cy - by * cx;
      if (voters.length === VOTERS && area <= voters[VOTERS - 1].area) continue;
      voters.push({ area, centre: chart.parametersAt(x + (bx + cx) / 3, y + (by + cy) / 3) });
      voters.sort((p, q) => q.area - p.area).splice(VOTERS);
    }
    return voters.reduce((sum, { area, centre }) => sum + (domain.contains(centre.u, centre.v) ? area : -area), 0);
  });
  return coloured[first >= second ? 0 : 1];
}

function liftIntoSpace(corners: readonly number[], chart: Chart, { surface, sense }: Domain): Mesh {
  const { positions, normals, parameters, triangles } = emptyMesh();
  const { coordinates } = chart.graph;
  const vertices = new Map<number, number>();
  const normalAt = (u: number, v: number): Vec3 => scale(normalOfSurface(surface, u, v), sense);
  let deviation = 0;
  for (let at = 0; at < corners.length; at += 3) {
    const points = corners.slice(at, at + 3);
    const uvs = points.map((point) => chart.parametersAt(coordinates[2 * point], coordinates[2 * point + 1]));
    const centre = { u: (uvs[0].u + uvs[1].u + uvs[2].u) / 3, v: (uvs[0].v + uvs[1].v + uvs[2].v) / 3 };
    const triangle = points.map((point, k) => {
      const known = vertices.get(point);
      if (known !== undefined) return known;
      const { u, v } = uvs[k];
      positions.push(...(chart.places.get(point) ?? pointOnSurface(surface, u, v)));
      normals.push(...normalAt(u + INWARD * (centre.u - u), v + INWARD * (centre.v - v)));
      parameters.push(u, v);
      vertices.set(point, vertices.size);
      return vertices.size - 1;
    });
    const [a, b, c] = triangle.map((vertex) => readVector(positions, 3 * vertex));
    if (Math.min(distance(a, b), distance(b, c), distance(c, a)) <= NEGLIGIBLE_DISTANCE) continue;
    triangles.push(...(sense * surface.normalSign(centre.v) > 0 ? triangle : triangle.reverse()));
    const offset = subtract(lerp(lerp(a, b, 1 / 2), c, 1 / 3), pointOnSurface(surface, centre.u, centre.v));
    deviation = Math.max(deviation, Math.abs(dot(offset, normalAt(centre.u, centre.v))));
  }
  return { positions, normals, parameters, triangles, deviation };
}
