import { describe, expect, test } from 'vitest';
import { Undecidable } from '../../src/errors.js';
import { pointOnCurve } from '../../src/geometry/curve.js';
import { polylineCurve } from '../../src/geometry/curves/b-spline-curve.js';
import { emptyKernelBeyond, kernel } from '../../src/geometry/kernel/instance.js';
import { integrate } from '../../src/geometry/quadrature.js';
import { findRoot, maximizePiecewise } from '../../src/geometry/scalar-search.js';
import { seededRandom } from '../support/random.js';
import { CURVES, SURFACES } from './samples.js';

const empty = () => emptyKernelBeyond(0);

describe('emptying the heap changes no digit', () => {
  const points = Array.from({ length: 12 }, (_, seed) => seededRandom(seed).point(6));

  test.each(Object.entries(CURVES))('of the curve %s', (_, curve) => {
    const answersAt = (point) => [curve.project(point), curve.box(0.2, 0.9), curve.range.period];
    const kept = points.map(answersAt);
    expect(points.map((point) => (empty(), answersAt(point)))).toEqual(kept);
  });

  test.each(Object.entries(SURFACES))('of the surface %s', (_, surface) => {
    const answersAt = (point) => {
      const foot = surface.project(point);
      return [foot, surface.box({ u0: foot.u, u1: foot.u, v0: foot.v, v1: foot.v })];
    };
    const kept = points.map(answersAt);
    expect(points.map((point) => (empty(), answersAt(point)))).toEqual(kept);
  });
});

test('the heap is emptied only beyond the allowance, and never under a running search', () => {
  const { clamped } = CURVES;
  pointOnCurve(clamped, 1);
  const used = kernel.bytesInUse();
  emptyKernelBeyond(used);
  expect(kernel.bytesInUse()).toBe(used);
  expect(findRoot((t) => (empty(), t * t - 2), 0, 2)).toBeCloseTo(Math.SQRT2, 12);
  expect(kernel.bytesInUse()).toBeGreaterThanOrEqual(used);
  empty();
  expect(kernel.bytesInUse()).toBe(0);
});

test('asking a surface the same again takes no more room', () => {
  const ask = () => Object.values(SURFACES).forEach((surface) => surface.project([1, 2, 3]));
  ask();
  ask();
  const used = kernel.bytesInUse();
  for (let i = 0; i < 50; i++) ask();
  expect(kernel.bytesInUse()).toBe(used);
});

test('a curve too large for the first memory is read back whole', () => {
  const count = 200_000;
  const before = kernel.memory.buffer.byteLength;
  const zigzag = polylineCurve(Array.from({ length: count }, (_, i) => [i, i % 2, 0]));
  expect(kernel.memory.buffer.byteLength).toBeGreaterThan(before);
  expect(zigzag.breaks(0, count - 1)).toHaveLength(count);
  expect(pointOnCurve(zigzag, count - 1.5)).toEqual([count - 1.5, 0.5, 0]);
});

test('searches nest, and one that fails inside another leaves it intact', () => {
  const fails = () => integrate(() => NaN, [0, 1], { relative: 1e-9, absolute: 0 });
  const ridge = (u) => {
    expect(fails).toThrow(new Undecidable('an integral over it did not converge'));
    return maximizePiecewise((v) => 3 - (u - 0.3) ** 2 - (v - u) ** 2, [0, 1], { samples: 5 }).value;
  };
  const { t, value } = maximizePiecewise(ridge, [0, 0.5, 1], { samples: 5 });
  expect(t).toBeCloseTo(0.3, 5);
  expect(value).toBeCloseTo(3, 10);
});
