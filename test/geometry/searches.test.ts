import { expect, test } from 'vitest';
import { boxesMeet, boxOfPoints, distanceToBox } from '../../src/geometry/box.js';
import { BoxTree } from '../../src/geometry/box-tree.js';
import { gaussLegendre, integrate } from '../../src/geometry/quadrature.js';
import { findRoot, maximizePiecewise } from '../../src/geometry/scalar-search.js';
import { add } from '../../src/geometry/vector.js';
import { seededRandom } from '../support/random.js';

const random = seededRandom(17);
const boxes = Array.from({ length: 300 }, () => random.point(10)).map((at) =>
  boxOfPoints([at, add(at, random.point(2))]),
);

test('a box tree finds the pairs that a double loop finds, each once', () => {
  const wanted = boxes.flatMap((a, i) => boxes.flatMap((b, j) => (i < j && boxesMeet(a, b, 0.5) ? [`${i} ${j}`] : [])));
  const found = [];
  new BoxTree(boxes).selfPairs(0.5, (i, j) => void found.push(`${Math.min(i, j)} ${Math.max(i, j)}`));
  expect(wanted.length).toBeGreaterThan(20);
  expect(found.sort()).toEqual(wanted.sort());
});

test('a box tree finds the nearest box', () => {
  const tree = new BoxTree(boxes);
  for (let i = 0; i < 30; i++) {
    const point = random.point(15);
    const nearest = tree.nearest(point, Infinity, (item) => distanceToBox(point, boxes[item]));
    expect(nearest).toBe(Math.min(...boxes.map((box) => distanceToBox(point, box))));
  }
});

test('a Gauss rule is exact up to its degree', () => {
  for (const count of [1, 2, 5, 12]) {
    const { nodes, weights } = gaussLegendre(count);
    expect(nodes.reduce((sum, t, i) => sum + weights[i] * t ** (2 * count - 1), 0)).toBeCloseTo(1 / (2 * count), 14);
  }
});

test('an integral converges across a kink', () => {
  const area = integrate((t) => Math.abs(t - 0.3), [0, 1], { relative: 1e-10, absolute: 0 });
  expect(area).toBeCloseTo((0.3 ** 2 + 0.7 ** 2) / 2, 9);
});

test('a peak in a piece a millionth of the range wide is found', () => {
  const [from, width] = [0.4, 1e-6];
  const f = (t) => (t > from && t < from + width ? 2 * Math.sin((Math.PI * (t - from)) / width) ** 2 : Math.sin(3 * t));
  expect(maximizePiecewise(f, [0, from, from + width, 1], { samples: 8 }).value).toBeCloseTo(2, 9);
});

test('a root is found to rounding', () => {
  expect(findRoot((t) => t ** 3 - 2, 0, 10)).toBeCloseTo(Math.cbrt(2), 11);
});
