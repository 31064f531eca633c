import { describe, expect, test } from 'vitest';
import { addScaled, normalize, type Vec3 } from '../src/geometry/vector.js';
import { inspect } from '../src/index.js';
import { clusteredKnots, PEAK_SHARE, pimpledPlate } from './support/pimples.js';
import { seededRandom } from './support/random.js';
import { inMetres, move } from './support/rewrite.js';
import { ring, rod, splineFace } from './support/round-shapes.js';
import { box, cylinder, polygons, sphere } from './support/shapes.js';
import { StepBuilder } from './support/step-builder.js';

const SIZE = 100;
// prettier-ignore
const square = (z = 0, from = 0, to = SIZE): Vec3[] => [[from, from, z], [to, from, z], [to, to, z], [from, to, z]];
const flatFace = (step: StepBuilder, corners: Vec3[]) => polygons(step, corners, [corners.map((_, i) => i)]).faces[0];
const outline = (step: StepBuilder, corners: Vec3[]) => {
  const vertices = corners.map((at) => step.vertex(at));
  return step.loop(vertices.map((vertex, i) => step.edge(vertex, vertices[(i + 1) % vertices.length])));
};

// Each defect is a few thousandths of its element wide, at a random place, in a model that is turned and moved.
describe.each([11, 12, 13])('seed %d', (seed) => {
  const random = seededRandom(seed * 7919);
  const [x, y, width] = [random.between(10, 90), random.between(10, 90), random.between(0.02, 0.1)];
  const frame = random.frame(300);

  async function values(build: (step: StepBuilder) => number[], entry) {
    const step = new StepBuilder();
    step.part(build(step));
    const moved = move(step.text(), frame);
    const { results } = await inspect(Buffer.from(seed % 2 ? inMetres(moved) : moved), { criteria: [entry] });
    expect(results[0].not_inspected).toEqual([]);
    return results[0].defects.map(({ value }) => value ?? true);
  }
  const near = (value: number, share = 1e-5) => expect.closeTo(value, -Math.log10(2 * share * value));
  const plate = (step: StepBuilder, height: number, z = 0) => {
    const { rows, knots } = pimpledPlate(SIZE, { x, y, width, height }, z);
    return {
      surface: () => step.splineSurface([3, 3], rows, knots),
      face: () => splineFace(step, [3, 3], rows, knots),
    };
  };
  const surfaceOnly = (height: number) => (step: StepBuilder) => [step.geometricSet([plate(step, height).surface()])];
  const bumpedLine = (step: StepBuilder, height: number) => {
    const { knots, positions, raised } = clusteredKnots(SIZE, x, width);
    const points = positions.map((at, i) => [at, 0, i === raised ? height / PEAK_SHARE : 0]);
    return step.splineCurve(3, points, { knots });
  };

  test('a dent in a surface under a straight edge is a gap', async () => {
    // prettier-ignore
    const corners: Vec3[] = [[0, y, 0], [SIZE, y, 0], [SIZE, SIZE, 0], [0, SIZE, 0]];
    const sheet = (step) => [step.sheet([step.face(plate(step, width / 10).surface(), [outline(step, corners)])])];
    const entry = { criterion: 'gap_between_edge_and_base_surface', threshold: width / 20 };
    expect(await values(sheet, entry)).toEqual([near(width / 10)]);
  });

  test('a pimple has the radius of its top, and is neither flat nor a copy of the plate', async () => {
    // The second derivative of the basis function at its middle is -2 / width².
    const height = width / 100;
    const radius = (PEAK_SHARE * width ** 2) / (2 * height);
    const tight = { criterion: 'surface_with_small_curvature_radius', threshold: 1.1 * radius };
    expect(await values(surfaceOnly(height), tight)).toEqual([near(radius, 1e-4)]);
    const flat = { criterion: 'high_degree_planar_surface', threshold: 3, approximation_tolerance: 0.001 };
    expect(await values(surfaceOnly(0.0025), flat)).toEqual([]);
    expect(await values(surfaceOnly(0.0015), flat)).toEqual([3]);
    const twins = (step) => [step.sheet([plate(step, 0.004).face()]), step.sheet([flatFace(step, square())])];
    expect(await values(twins, { criterion: 'multiply_defined_faces', threshold: 0.01 })).toEqual([near(0.004, 3e-3)]);
    expect(await values(twins, { criterion: 'multiply_defined_faces', threshold: 0.0035 })).toEqual([]);
  });

  test.each([
    [0.0005, [true]],
    [-0.01, [true]],
    [0.002, []],
  ])('a pimple that ends %d mm below the middle of another face', async (gap, found) => {
    const faces = (step) => [plate(step, 0.05 - gap).face(), flatFace(step, square(0.05))];
    const entry = { interference_tolerance: 0.001 };
    const apart = (step) => faces(step).map((face) => step.sheet([face]));
    expect(await values(apart, { criterion: 'intersecting_connected_face_sets', ...entry })).toEqual(found);
    const together = (step) => [step.sheet(faces(step))];
    expect(await values(together, { criterion: 'self_intersecting_shell', ...entry })).toEqual(found);
  });

  test('the flanks of a needle face opposite ways', async () => {
    const entry = { criterion: 'abrupt_change_of_surface_normal', test_point_distance_tolerance: width };
    expect(await values(surfaceOnly(5 * width), entry)).toEqual([true]);
    expect(await values(surfaceOnly(width / 2), entry)).toEqual([]);
  });

  test('a bump in a curve is measured', async () => {
    const height = width / 100;
    const curves = (step) => [step.geometricSet([bumpedLine(step, height), bumpedLine(step, 0)])];
    const radius = (PEAK_SHARE * width ** 2) / (2 * height);
    const tight = { criterion: 'curve_with_small_curvature_radius', threshold: 1.1 * radius };
    expect(await values(curves, tight)).toEqual([near(radius, 1e-4)]);
    expect(await values(curves, { criterion: 'multiply_defined_curves', threshold: 0.002 })).toEqual([
      near(height, 1e-3),
    ]);
    const straight = { criterion: 'high_degree_linear_curve', threshold: 3, approximation_tolerance: 0.4 * height };
    expect(await values(curves, straight)).toEqual([3]);
  });

  test('a short crease between faces that are otherwise tangent', async () => {
    // A ruled surface rises from the shared edge to a bumped line 1 mm away, so its slope there is the bump's height.
    const sheet = (step: StepBuilder) => {
      const { knots, positions, raised } = clusteredKnots(SIZE, x, width);
      const rows = positions.map((at, i): Vec3[] => [
        [at, 0, 0],
        [at, 1, i === raised ? 0.1 / PEAK_SHARE : 0],
      ]);
      // prettier-ignore
      const [a, b, c, d, e, f] = [[0, 0], [SIZE, 0], [SIZE, 1], [0, 1], [0, -5], [SIZE, -5]].map(([px, py]) => step.vertex([px, py, 0]));
      const shared = step.edge(a, b);
      const far = step.edge(
        d,
        c,
        step.splineCurve(
          3,
          rows.map((row) => row[1]),
          { knots },
        ),
      );
      const ruled = step.face(step.splineSurface([3, 1], rows, { uKnots: knots }), [
        step.loop([shared, step.edge(b, c), -far, step.edge(d, a)]),
      ]);
      const flat = step.face(step.plane(), [step.loop([-shared, step.edge(a, e), step.edge(e, f), step.edge(f, b)])]);
      return [step.sheet([ruled, flat])];
    };
    const entry = { criterion: 'g1_discontinuity_between_adjacent_faces', threshold: 1 };
    expect(await values(sheet, entry)).toEqual([near((Math.atan(0.1) * 180) / Math.PI)]);
  });

  test('a speck lies on a plate, and a patch on a cylinder across its seam', async () => {
    const entry = { criterion: 'partly_overlapping_faces', threshold: 1, interference_tolerance: 0.001 };
    const speck = (step) => [
      step.sheet([plate(step, 0).face()]),
      step.sheet([flatFace(step, square(0.0005, x, x + 0.1))]),
    ];
    expect(await values(speck, entry)).toEqual([near(0.01, 0.05)]);
    const patch = (step: StepBuilder) => {
      const corner = (turn: number, z: number) => step.vertex([20 * Math.cos(turn), 20 * Math.sin(turn), z]);
      const [a, b, c, d] = [corner(-0.03, y), corner(0.02, y), corner(0.02, y + 2), corner(-0.03, y + 2)];
      const level = (z: number) => step.circle(20, step.placement([0, 0, z]));
      const loop = step.loop([
        step.edge(a, b, level(y)),
        step.edge(b, c),
        -step.edge(d, c, level(y + 2)),
        step.edge(d, a),
      ]);
      const surface = step.cylindricalSurface(20, step.placement([0, 0, 0], [0, 0, 1], [0, 1, 0]));
      return [cylinder(step, 20, SIZE).solid, step.sheet([step.face(surface, [loop])])];
    };
    expect(await values(patch, entry)).toEqual([near(2, 0.005)]);
  });

  test.each([
    [0.0009, [true]],
    [0.0011, []],
  ])('round bodies that pass at %d mm, far from any edge', async (gap, found) => {
    const entry = { criterion: 'intersecting_connected_face_sets', interference_tolerance: 0.001 };
    const turn = x / 10;
    const outward: Vec3 = [Math.cos(turn), Math.sin(turn), 0];
    const slanted = normalize([-Math.sin(turn), Math.cos(turn), y / 50]);
    const beside = (reach: number) => addScaled([0, 0, 0], outward, reach + gap);
    const pairs: ((step: StepBuilder) => number[])[] = [
      (step) => [rod(step, 7, 60, [0, 0, 0], [0, 0, 1]), rod(step, 3, 40, beside(10), slanted)],
      (step) => [ring(step, 20, 4), sphere(step, 5, beside(29)).shell],
      (step) => [ring(step, 20, 4), rod(step, 3, 40, beside(27), slanted)],
      (step) => [ring(step, 20, 4), ring(step, 9, 2, beside(35), slanted)],
      (step) => [box(step, [SIZE, SIZE, 1], [0, 0, -1]).shell, ring(step, 6, 2, [x, y, 8 + gap], outward)],
    ];
    for (const pair of pairs) {
      expect(await values((step) => pair(step).map((shell) => step.solid(shell)), entry)).toEqual(found);
    }
  });

  test.each([
    [0.004, [true]],
    [0.0065, []],
  ])('a sliver with one bulge of %d mm', async (bulge, found) => {
    // The strip is 0.005 wide, and its bulge so gentle that it holds a ball of nearly its whole width.
    const sheet = (step: StepBuilder) => {
      const { knots, positions, raised } = clusteredKnots(SIZE, x, width);
      const side = positions.map((at, i) => [at, 0.005 + (i === raised ? bulge / PEAK_SHARE : 0), 0]);
      // prettier-ignore
      const [a, b, c, d] = [[0, 0], [SIZE, 0], [SIZE, 0.005], [0, 0.005]].map(([px, py]) => step.vertex([px, py, 0]));
      const loop = step.loop([
        step.edge(a, b),
        step.edge(b, c),
        -step.edge(d, c, step.splineCurve(3, side, { knots })),
        step.edge(d, a),
      ]);
      return [step.sheet([step.face(step.plane(), [loop])])];
    };
    expect(await values(sheet, { criterion: 'entirely_narrow_face', width_tolerance: 0.01 })).toEqual(found);
  });

  test('a small loop in a long curve, and in the surface ruled from it', async () => {
    const { knots, positions, raised } = clusteredKnots(SIZE, x, width);
    // The three middle control points run backwards over a rise, which ties a loop about 1 mm across.
    const shifts = { [raised - 1]: [1.5, 0.6], [raised]: [0, 1.2], [raised + 1]: [-1.5, 0.6] };
    const points = (py: number) =>
      positions.map((at, i): Vec3 => [at + (shifts[i]?.[0] ?? 0), py, shifts[i]?.[1] ?? 0]);
    const curve = (step) => [step.geometricSet([step.splineCurve(3, points(0), { knots })])];
    const tolerance = { interference_tolerance: 0.001 };
    const ofCurve = { criterion: 'self_intersecting_curve', arc_length_separation_factor: 500, ...tolerance };
    expect(await values(curve, ofCurve)).toEqual([true]);
    const rows = points(0).map((point, i) => [point, points(SIZE)[i]]);
    const surface = (step) => [step.geometricSet([step.splineSurface([3, 1], rows, { uKnots: knots })])];
    const ofSurface = { criterion: 'self_intersecting_surface', geodesic_separation_factor: 500, ...tolerance };
    expect(await values(surface, ofSurface)).toEqual([true]);
  });

  test('the directions of curvature part for a moment, where both nearly vanish', async () => {
    // Across the knot the curvature vectors are (0, ±0.001, 0.02 (x' - x)): opposite at x, and alike a little beyond.
    const surface = (step: StepBuilder) => {
      const rows = [-2, -1, 0, 1, 2].map((across) =>
        [0, SIZE].map((along): Vec3 => {
          const end = Math.abs(across) === 2 ? 2 : 0;
          return [across, along + end * 0.001 * Math.sign(across), end * 0.02 * (along - x)];
        }),
      );
      return [step.geometricSet([step.splineSurface([2, 1], rows, { uKnots: [0, 0, 0, 1, 1, 2, 2, 2] })])];
    };
    const entry = { criterion: 'g2_discontinuous_surface', threshold: 90, threshold_2: 1.9 };
    expect(await values(surface, entry)).toEqual([[near(180), expect.closeTo(0, 6)]]);
  });
});
