import { describe, expect, test } from 'vitest';
import { arcLength } from '../../src/geometry/arc-length.js';
import { distanceToBox } from '../../src/geometry/box.js';
import { pointOnCurve } from '../../src/geometry/curve.js';
import { Circle } from '../../src/geometry/curves/ellipse.js';
import { TrimmedCurve } from '../../src/geometry/curves/trimmed-curve.js';
import { WORLD } from '../../src/geometry/frame.js';
import { loadVerb } from '../../src/geometry/spline/verb.js';
import { distance, readVector } from '../../src/geometry/vector.js';
import { seededRandom } from '../support/random.js';
import { clamped, CURVES, unclamped } from './samples.js';

function evaluate(curve, t) {
  const out = new Float64Array(9);
  curve.evaluate(t, 2, out);
  return out;
}

describe.each(Object.entries(CURVES))('%s', (name, curve) => {
  const random = seededRandom(7);
  const reach = name === 'line' ? 40 : 4;
  const [from, to] = Number.isFinite(curve.range.end) ? [curve.range.start, curve.range.end] : [-reach, reach];
  const dense = Array.from({ length: 3001 }, (_, i) => pointOnCurve(curve, from + ((to - from) * i) / 3000));

  test('derivatives agree with central differences', () => {
    for (let i = 0; i < 20; i++) {
      const [t, h] = [random.between(from, to), 1e-6];
      const [before, here, after] = [t - h, t, t + h].map((at) => evaluate(curve, at));
      for (let k = 0; k < 6; k++) expect((after[k] - before[k]) / (2 * h)).toBeCloseTo(here[k + 3], 4);
    }
  });

  test('no sample is nearer than the projected point', () => {
    for (let i = 0; i < 60; i++) {
      const point = random.point(8);
      const nearest = Math.min(...dense.map((sample) => distance(sample, point)));
      expect(distance(pointOnCurve(curve, curve.project(point)), point)).toBeLessThanOrEqual(nearest + 1e-9);
    }
  });

  test('a point of the curve projects onto itself, and lies in the box of any stretch around it', () => {
    for (let i = 0; i < 60; i++) {
      const [low, t, high] = [0, 1, 2].map(() => random.between(from, to)).sort((a, b) => a - b);
      const point = pointOnCurve(curve, t);
      expect(distance(pointOnCurve(curve, curve.project(point)), point)).toBeLessThan(1e-9);
      expect(distanceToBox(point, curve.box(low, high))).toBeLessThan(1e-12);
    }
  });
});

describe.each(Object.entries({ clamped, unclamped }))('a %s spline', (_, curve) => {
  test('evaluates as verb-nurbs does', () => {
    const controlPoints = Array.from({ length: curve.points.length / 4 }, (_, i) =>
      curve.points.slice(4 * i, 4 * i + 4),
    );
    const data = { degree: curve.degree, knots: curve.knots.knots, controlPoints };
    const random = seededRandom(3);
    for (let i = 0; i < 30; i++) {
      const t = random.between(curve.range.start, curve.range.end);
      loadVerb()
        .eval.Eval.rationalCurveDerivatives(data, t, 2)
        .forEach((wanted, order) => {
          expect(distance(readVector(evaluate(curve, t), 3 * order), wanted)).toBeLessThan(1e-9);
        });
    }
  });

  test('has the same Bezier pieces by knot refinement as by blossoming', () => {
    expect(curve.pieces()).toHaveLength(curve.knots.spanCount);
    for (const { from, to, points } of curve.pieces()) {
      curve.piece(from, to).points.forEach((value, i) => expect(points[i]).toBeCloseTo(value, 10));
    }
  });
});

test('loading verb-nurbs leaves the built-in prototypes as they were', () => {
  loadVerb();
  expect(Object.keys(String.prototype)).toEqual([]);
  expect('window' in globalThis).toBe(false);
});

test('lengths agree with closed forms', () => {
  const parabolaLength = 0.7 * (2 * Math.sqrt(5) + Math.asinh(2));
  expect(arcLength({ curve: CURVES.parabola, from: 0, to: 2 })).toBeCloseTo(parabolaLength, 9);
  expect(arcLength({ curve: CURVES.helix, from: 0, to: 12 })).toBeCloseTo(12 * Math.hypot(0.8 * 3, 0.6), 9);
  expect(arcLength({ curve: CURVES.arc, from: 0, to: CURVES.arc.range.end })).toBeCloseTo(4 * (2 * Math.PI - 4), 12);
});

test('trims a rounded full turn apart mean the whole circle, and trims a hair apart a tiny arc', () => {
  const circle = new Circle(WORLD, 1);
  expect(new TrimmedCurve(circle, 0, 360 * 0.0174532925, true).range.period).toBe(2 * Math.PI);
  expect(new TrimmedCurve(circle, 0, 360 * 0.0174532926, true).range.period).toBe(2 * Math.PI);
  expect(new TrimmedCurve(circle, 1, 1 + 1e-9, true).range.end).toBeCloseTo(1e-9, 14);
});
