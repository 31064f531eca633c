import { describe, expect, it } from 'vitest';
import { BSplineCurve } from '../../src/geometry/curves/b-spline-curve.js';
import { KnotVector } from '../../src/geometry/spline/knot-vector.js';
import { cross, distanceToSegment, dot, norm, readVector, subtract, type Vec3 } from '../../src/geometry/vector.js';
import { faceDomain } from '../../src/measure/domain/face-domain.js';
import { meshOf, type Mesh } from '../../src/measure/mesh/domain-mesh.js';
import { PlaneGraph } from '../../src/measure/mesh/plane-graph.js';
import { polylineOf } from '../../src/measure/mesh/polyline.js';
import { clipEars, triangulate } from '../../src/measure/mesh/triangulate.js';
import { loadPart } from '../support/load.js';
import { ring, rod, splineFace } from '../support/round-shapes.js';
import { box, cylinder, sphere } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

const QUALITY = { deviation: 0.01, angle: 0.3 };

async function meshesOf(build: (step: StepBuilder) => number) {
  const step = new StepBuilder();
  step.part([build(step)]);
  return (await loadPart(step)).faces.map((face) => meshOf(faceDomain(face), QUALITY));
}

function trianglesOf({ positions, triangles }: Mesh) {
  const corners = triangles.map((vertex) => readVector(positions, 3 * vertex));
  return Array.from({ length: corners.length / 3 }, (_, i) => corners.slice(3 * i, 3 * i + 3));
}

const doubleArea = ([a, b, c]: Vec3[]) => cross(subtract(b, a), subtract(c, a));
const areaOf = (meshes: Mesh[]) => meshes.flatMap(trianglesOf).reduce((sum, t) => sum + norm(doubleArea(t)) / 2, 0);
const volumeOf = (meshes: Mesh[]) =>
  meshes.flatMap(trianglesOf).reduce((sum, t) => sum + dot(t[0], doubleArea(t)) / 6, 0);

describe('the mesh of a solid', () => {
  it.each<[string, (step: StepBuilder) => number, number]>([
    ['a box', (step) => box(step, [2, 3, 4], [5, 5, 5]).solid, 24],
    ['a cylinder with a seam', (step) => cylinder(step, 5, 8).solid, 200 * Math.PI],
    ['a slanting cylinder without one', (step) => step.solid(rod(step, 5, 8, [9, 1, 2], [0.6, 0, 0.8])), 200 * Math.PI],
    ['a sphere', (step) => sphere(step, 6, [1, 2, 3]).solid, 288 * Math.PI],
    ['a torus', (step) => step.solid(ring(step, 10, 3)), 180 * Math.PI ** 2],
  ])('encloses %s, without cracks and facing outward', async (_name, build, volume) => {
    const meshes = await meshesOf(build);
    expect(volumeOf(meshes) / volume).toBeCloseTo(1, 1.7);
    const gap = [0, 1, 2].map((k) => meshes.flatMap(trianglesOf).reduce((sum, t) => sum + doubleArea(t)[k], 0));
    expect(Math.hypot(...gap)).toBeLessThan(1e-6);
    for (const mesh of meshes) {
      expect(mesh.deviation).toBeLessThan(2 * QUALITY.deviation);
      const normalOf = (i: number) => readVector(mesh.normals, 3 * mesh.triangles[3 * i]);
      expect(trianglesOf(mesh).every((t, i) => dot(doubleArea(t), normalOf(i)) > -1e-9)).toBe(true);
    }
  });
});

describe('the mesh of a face', () => {
  it('leaves a hole open', async () => {
    const meshes = await meshesOf((step) => {
      const [outer, inner] = [10, 4].map((radius) => {
        const vertex = step.vertex([radius, 0, 0]);
        return step.edge(vertex, vertex, step.circle(radius));
      });
      return step.sheet([step.face(step.plane(), [step.loop([outer]), step.loop([-inner])])]);
    });
    expect(areaOf(meshes) / (84 * Math.PI)).toBeCloseTo(1, 2);
  });

  it('follows the twist of a saddle, whose parameter lines are straight', async () => {
    const rows = [0, 10].map((x) => [0, 10].map((y): Vec3 => [x, y, (x * y) / 20]));
    const [mesh] = await meshesOf((step) => step.sheet([splineFace(step, [1, 1], rows)]));
    for (const [a, b] of trianglesOf(mesh)) {
      const [x, y, z] = a.map((value, k) => (value + b[k]) / 2);
      expect(Math.abs(z - (x * y) / 20)).toBeLessThan(4 * QUALITY.deviation);
    }
    expect(areaOf([mesh])).toBeGreaterThan(100);
  });
});

describe('triangulation', () => {
  const areaIn = (xy: number[], corners: number[]) => {
    const points = corners.map((i): Vec3 => [xy[2 * i], xy[2 * i + 1], 0]);
    return points.reduce((sum, _, i) => (i % 3 ? sum : sum + norm(doubleArea(points.slice(i, i + 3))) / 2), 0);
  };
  const draw = (graph: PlaneGraph, xy: number[][]) => {
    const points = xy.map(([x, y]) => graph.point(x, y));
    points.forEach((point, i) => graph.toggle(point, points[(i + 1) % points.length]));
    return points;
  };

  it('gives a place the same point again, after others have come beside it', () => {
    const step = 1 / (2 ** 26 - 1);
    const offsets = [0.3, 0.47, 0.52, 0.7];
    for (const [first, second] of offsets.flatMap((a) => offsets.map((b) => [a, b]))) {
      const graph = new PlaneGraph(1);
      const add = (offset: number) => graph.point((1000 + offset) * step, 0);
      const before = [first, second, ...offsets].map(add);
      expect([first, second, ...offsets].map(add)).toEqual(before);
    }
  });

  it('untangles an outline that crosses itself', () => {
    const graph = new PlaneGraph(4);
    draw(graph, [
      [0, 0],
      [4, 4],
      [4, 0],
      [1, 3],
    ]);
    const areas = triangulate(graph)?.map((corners) => areaIn(graph.coordinates, corners));
    // The two lobes meet at (2, 2), and the hull has an area of 12.
    expect(areas?.sort()).toEqual([6, 6]);
  });

  it('merges two copies of a point that round to different lattice cells', () => {
    const graph = new PlaneGraph(32);
    expect(graph.point(80 / 3 - 1e-13, 1)).toBe(graph.point(80 / 3 + 1e-13, 1));
  });

  it('falls back on the largest ring less the others', () => {
    const graph = new PlaneGraph(4);
    const rings = [
      draw(graph, [
        [1, 1],
        [2, 1],
        [2, 2],
      ]),
      draw(graph, [
        [0, 0],
        [4, 0],
        [4, 4],
        [0, 3],
      ]),
    ];
    expect(areaIn(graph.coordinates, clipEars(graph.coordinates, rings))).toBeCloseTo(13.5, 9);
  });
});

it('follows a quartic that crosses its chord at a quarter and at a half', () => {
  const wave = (t: number): Vec3 => [10 * t, 96 * t * (t - 0.25) * (t - 0.5) * (t - 1), 0];
  const net = [0, -3, 8, -9, 0].flatMap((y, i) => [2.5 * i, y, 0, 1]);
  const curve = new BSplineCurve(new KnotVector(4, [0, 0, 0, 0, 0, 1, 1, 1, 1, 1]), net);
  const { points } = polylineOf({ curve, from: 0, to: 1 }, QUALITY);
  for (let t = 0; t <= 1; t += 0.01) {
    const away = Math.min(...points.slice(1).map((end, i) => distanceToSegment(wave(t), points[i], end)));
    expect(away).toBeLessThan(1.5 * QUALITY.deviation);
  }
});
