import { describe, expect, test } from 'vitest';
import { pointFromFrame, frameFromAxes } from '../../src/geometry/frame.js';
import { faceArea } from '../../src/measure/area.js';
import { faceDomain } from '../../src/measure/domain/face-domain.js';
import { loopsAgreeWithNormal } from '../../src/measure/domain/loop-orientation.js';
import { misplacedBounds } from '../../src/measure/domain/loop-placement.js';
import { loadPart } from '../support/load.js';
import { seededRandom } from '../support/random.js';
import { StepBuilder } from '../support/step-builder.js';

const { PI, SQRT1_2, SQRT2, acos, cos, sin, sqrt } = Math;
const [O, X, Y, Z] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A whole circle as one edge, anticlockwise about its axis. */
function ring(step, radius, centre = O, axis = Z, reference = [0.6, 0.8, 0]) {
  const vertex = step.vertex(pointFromFrame(frameFromAxes(centre, axis, reference), [radius, 0, 0]));
  return step.edge(vertex, vertex, step.circle(radius, step.placement(centre, axis, reference)));
}

const meridian = (step, from, to, longitude) =>
  step.edge(from, to, step.circle(5, step.placement(O, [sin(longitude), -cos(longitude), 0], Z)));

function lune(step, angle) {
  const [south, north] = [step.vertex([0, 0, -5]), step.vertex([0, 0, 5])];
  const first = meridian(step, south, north, 1);
  return step.face(step.sphericalSurface(5), [
    step.loop([angle === 2 * PI ? first : meridian(step, south, north, 1 + angle), -first]),
  ]);
}

function coneSector(step, angle, apexError = 0) {
  const [apex, a, b] = [
    [apexError, 0, 0],
    [3, 0, 3],
    [3 * cos(angle), 3 * sin(angle), 3],
  ].map((at) => step.vertex(at));
  const rim = step.edge(a, b, step.circle(3, step.placement([0, 0, 3])));
  return step.face(step.conicalSurface(0, PI / 4), [step.loop([step.edge(apex, b), -rim, step.edge(a, apex)])]);
}

/** A sphere of radius 5 as a rational spline: closed in u, with a pole at each end of v. */
function splineSphere(step, transposed) {
  const around = [
    [1, 0],
    [1, 1],
    [0, 1],
    [-1, 1],
    [-1, 0],
    [-1, -1],
    [0, -1],
    [1, -1],
    [1, 0],
  ];
  const up = [
    [0, -5],
    [5, -5],
    [5, 0],
    [5, 5],
    [0, 5],
  ];
  const weight = (i) => (i % 2 === 0 ? 1 : SQRT1_2);
  const rows = around.map(([x, y]) => up.map(([r, z]) => [r * x, r * y, z]));
  const weights = around.map((_, i) => up.map((_, j) => weight(i) * weight(j)));
  const [uKnots, vKnots] = [
    [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
    [0, 0, 0, 1, 1, 2, 2, 2],
  ];
  const flip = (grid) => grid[0].map((_, j) => grid.map((row) => row[j]));
  if (!transposed) return step.splineSurface([2, 2], rows, { uKnots, vKnots, weights });
  return step.splineSurface([2, 2], flip(rows), { uKnots: vKnots, vKnots: uKnots, weights: flip(weights) });
}

const along = (axis, by) => axis.map((value) => value * by);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const TILTED = [2 / 3, 1 / 3, 2 / 3];
const SPHERE = 100 * PI;
const CAP = 20 * PI;

/** How to build the face, its area, and if it is simple to say, which points of its surface it covers. */
const FACES = {
  'a thin ring': [
    (s) => s.face(s.plane(), [s.loop([-ring(s, 99.999)]), s.loop([ring(s, 100)])], { outer: false }),
    PI * (100 ** 2 - 99.999 ** 2),
  ],
  'a disc with a hole': [
    (s) => s.face(s.plane(), [s.loop([ring(s, 5)]), s.loop([-ring(s, 2, [1, 1, 0])])]),
    21 * PI,
    ([x, y]) => Math.hypot(x, y) < 5 && Math.hypot(x - 1, y - 1) > 2,
  ],
  'a seamless cylinder': [
    (s) => s.face(s.cylindricalSurface(2), [s.loop([-ring(s, 2, [0, 0, 3])]), s.loop([ring(s, 2, O, Z, Y)])]),
    12 * PI,
    ([, , z]) => z > 0 && z < 3,
  ],
  'a cone within one circle': [
    (s) => s.face(s.conicalSurface(0, PI / 4), [s.loop([-ring(s, 3, [0, 0, 3])])]),
    9 * SQRT2 * PI,
    ([, , z]) => z > 0 && z < 3,
  ],
  'a narrow sector of a cone': [(s) => coneSector(s, 0.5), (9 * SQRT2 * 0.5) / 2],
  'a wide sector of a cone': [(s) => coneSector(s, 5), (9 * SQRT2 * 5) / 2],
  'a sector whose vertex is beside the apex': [(s) => coneSector(s, 5, -1e-7), (9 * SQRT2 * 5) / 2],
  'a lune': [(s) => lune(s, 1), 50],
  'a wide lune': [(s) => lune(s, 5), 250],
  'a sphere cut by a seam': [(s) => lune(s, 2 * PI), SPHERE, () => true],
  'a hemisphere whose rim passes through the poles': [
    (s) => s.face(s.sphericalSurface(5), [s.loop([ring(s, 5, O, X, [0, 1, 2])])]),
    SPHERE / 2,
    ([x]) => x > 0,
  ],
  'a seamless band of a torus': [
    (s) => s.face(s.toroidalSurface(5, 1), [s.loop([ring(s, 5, [0, 0, -1])]), s.loop([-ring(s, 5, [0, 0, 1])])]),
    2 * PI * (5 * PI + 2),
    ([x, y]) => Math.hypot(x, y) > 5,
  ],
  'the other band': [
    (s) => s.face(s.toroidalSurface(5, 1), [s.loop([-ring(s, 5, [0, 0, -1])]), s.loop([ring(s, 5, [0, 0, 1])])]),
    2 * PI * (5 * PI - 2),
    ([x, y]) => Math.hypot(x, y) < 5,
  ],
  'an elbow': [
    (s) =>
      s.face(s.toroidalSurface(5, 1), [s.loop([ring(s, 1, [5, 0, 0], Y, Z)]), s.loop([ring(s, 1, [0, 5, 0], X, Z)])]),
    5 * PI ** 2,
    ([x, y]) => x > 0 && y > 0,
  ],
  'the lemon of a torus with a negative radius': [
    (s) => s.face(s.toroidalSurface(-3, 5), [s.loop([ring(s, 2)])]),
    2 * PI * 5 * (sqrt(25 - 9) - 3 * acos(3 / 5)),
  ],
};

for (const [kind, sphere, sameSense] of [
  ['sphere', (s) => s.sphericalSurface(5), true],
  ['spline sphere', (s) => splineSphere(s, false), true],
  ['transposed spline sphere', (s) => splineSphere(s, true), false],
]) {
  for (const [place, axis] of Object.entries({ pole: Z, seam: X, slant: TILTED })) {
    const rim = (s) => ring(s, 4, along(axis, 3), axis);
    const inCap = (point) => dot(point, axis) > 3;
    FACES[`a cap at the ${place} of a ${kind}`] = [
      (s) => s.face(sphere(s), [s.loop([rim(s)])], { sameSense }),
      CAP,
      inCap,
    ];
    FACES[`the rest of that ${kind} (${place})`] = [
      (s) => s.face(sphere(s), [s.loop([-rim(s)])], { sameSense }),
      SPHERE - CAP,
      (point) => !inCap(point),
    ];
  }
}

async function faceOf(build) {
  const step = new StepBuilder();
  step.part([step.sheet([build(step)])]);
  return (await loadPart(step)).faces[0];
}

describe.each(Object.entries(FACES))('%s', (_, [build, area, covers]) => {
  test('has its area, and a sound orientation', async () => {
    const face = await faceOf(build);
    expect(Math.abs(faceArea(face) / area - 1)).toBeLessThan(1e-7);
    expect(loopsAgreeWithNormal(face)).toBe(true);
  });

  test('holds its interior points, and the points that it should', async () => {
    const domain = faceDomain(await faceOf(build));
    const inside = domain.interiorPoints(3);
    expect(inside).toHaveLength(3);
    for (const { u, v } of inside)
      expect(domain.classify({ u0: u - 1e-6, u1: u + 1e-6, v0: v - 1e-6, v1: v + 1e-6 })).toBe('inside');
    const random = seededRandom(23);
    const out = new Float64Array(18);
    for (let i = 0; covers && i < 200; i++) {
      const { u, v } = domain.surface.project(random.point(7));
      domain.surface.evaluate(u, v, 0, out);
      expect(domain.contains(u, v)).toBe(covers([...out]));
    }
  });
});

test('a cylinder within one circle has no finite area', async () => {
  const face = await faceOf((s) => s.face(s.cylindricalSurface(2), [s.loop([ring(s, 2)])]));
  expect(() => faceArea(face)).toThrow('no finite region');
});

test.each([69, 69.5, 69.99])(
  'a round plate of radius 70 with a many-sided hole of radius %d is sound',
  async (radius) => {
    const sides = 100;
    const face = await faceOf((s) => {
      const angles = Array.from({ length: sides }, (_, i) => (-2 * PI * i) / sides);
      const corners = angles.map((angle) => s.vertex([radius * cos(angle), radius * sin(angle), 0]));
      const hole = s.loop(corners.map((corner, i) => s.edge(corner, corners[(i + 1) % sides])));
      return s.face(s.plane(), [s.loop([ring(s, 70)]), hole], { outer: false });
    });
    expect(loopsAgreeWithNormal(face)).toBe(true);
    expect(misplacedBounds(face, 1e-6)).toEqual([]);
    expect(faceArea(face)).toBeCloseTo(PI * 70 ** 2 - (sides / 2) * radius ** 2 * sin((2 * PI) / sides), 4);
  },
);
