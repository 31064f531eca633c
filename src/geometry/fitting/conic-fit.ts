import { pointToFrame, type Frame } from '../frame.js';
import { addScaled, cross, distance, dot, hypot, normalize, reject, subtract, type Vec3 } from '../vector.js';
import { principalAxes, solveLeastSquares } from './least-squares.js';
import type { Fit } from './minimax.js';

/** a x^2 + b x y + c y^2 + d x + f = y */
type Conic = readonly [a: number, b: number, c: number, d: number, f: number];

/** The equation is weighted by its gradient, which is known from the round before. */
const GRADIENT_ROUNDS = 3;
const FOOT_STEPS = 5;

/**
 * Fits one branch of a conic, or only a parabola, which a shallow and uneven arc cannot lead astray. A conic that
 * bends more tightly than `sharpest` is taken for a pair of lines, from which every point is infinitely far.
 */
export function conicFit(kind: 'any' | 'parabola', sharpest: number): Fit {
  return (points, weights) => {
    const { centre, axes } = principalAxes(points, weights);
    const frame = frameAtCrown(points, centre, axes[0]);
    const local = points.map((point) => pointToFrame(frame, point));
    const [width, height] = [0, 1].map((k) => local.reduce((most, point) => Math.max(most, Math.abs(point[k])), 0));
    if (!(height > 0)) return () => Infinity;
    const general = kind === 'any' ? 1 : 0;
    const rows = local.map((point) => {
      const x = point[0] / width;
      const y = point[1] / height;
      return [x * x, general * x * y, general * y * y, x, 1, point[1]];
    });
    let conic: Conic = [0, 0, 0, 0, 0];
    for (let round = 0; round < GRADIENT_ROUNDS; round++) {
      const scaled = local.map(
        ([x, y], i) => weights[i] / Math.max(LEAST_GRADIENT, hypot(...gradient(conic, x, y))) ** 2,
      );
      const [a, b, c, d, f] = solveLeastSquares(rows, scaled);
      conic = [a / width ** 2, b / (width * height), c / height ** 2, d / width, f];
    }
    return (point) => {
      const [x, y, z] = pointToFrame(frame, point);
      return hypot(distanceToBranch(conic, x, y, sharpest), z);
    };
  };
}

/** The gradient is 1 at the crown; where it is below this, the conic is as good as singular. */
const LEAST_GRADIENT = 1e-6;

/** In the plane, at the point furthest from the longest chord, with x along that chord and so about along the curve. */
function frameAtCrown(points: readonly Vec3[], centre: Vec3, z: Vec3): Frame {
  const furthest = (measure: (point: Vec3) => number): Vec3 =>
    points.reduce((best, point) => (measure(point) > measure(best) ? point : best));
  const start = furthest((point) => distance(point, centre));
  const end = furthest((point) => distance(point, start));
  const x = normalize(reject(subtract(end, start), z));
  const y = cross(z, x);
  const crown = furthest((point) => Math.abs(dot(subtract(point, start), y)));
  return { origin: addScaled(crown, z, -dot(subtract(crown, centre), z)), x, y, z };
}

function gradient([a, b, c, d]: Conic, x: number, y: number): [number, number] {
  return [2 * a * x + b * y + d, b * x + 2 * c * y - 1];
}

/** To the foot that Newton's method finds, if that is on the branch through the crown. */
function distanceToBranch(conic: Conic, fromX: number, fromY: number, sharpest: number): number {
  const [a, b, c, d, f] = conic;
  let x = fromX;
  let y = fromY;
  let lastStep = 0;
  for (let i = 0; i < FOOT_STEPS; i++) {
    const [gx, gy] = gradient(conic, x, y);
    const step = (a * x * x + b * x * y + c * y * y + d * x + f - y) / (gx * gx + gy * gy);
    [x, y, lastStep] = [x - step * gx, y - step * gy, Math.abs(step) * hypot(gx, gy)];
  }
  // The adjugate of the quadratic part gives the curvature, and on a hyperbola has one sign for gradients of one branch.
  const form = ([p, q]: number[], [r, s]: number[]): number => c * p * r - (b / 2) * (p * s + q * r) + a * q * s;
  const here = gradient(conic, x, y);
  const crown = gradient(conic, 0, 0);
  const hyperbola = b * b > 4 * a * c;
  const sameBranch = !hyperbola || form(here, crown) * form(crown, crown) > 0;
  const blunt = !hyperbola || 2 * Math.abs(form(here, here)) * sharpest < hypot(...here) ** 3;
  return sameBranch && blunt ? hypot(x - fromX, y - fromY) + lastStep : Infinity;
}
