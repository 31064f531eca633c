import { Undecidable } from '../../errors.js';
import { dot, norm, reject, subtract, type Vec3 } from '../vector.js';
import { principalAxes } from './least-squares.js';

/** How far a point is from a shape. */
export type Deviation = (point: Vec3) => number;

/** The shape of some kind with the least weighted sum of squared deviations. The weights add up to 1. */
export type Fit = (points: readonly Vec3[], weights: readonly number[]) => Deviation;

export const fitLine: Fit = (points, weights) => {
  const { centre, axes } = principalAxes(points, weights);
  return (point) => norm(reject(subtract(point, centre), axes[2]));
};

export const fitPlane: Fit = (points, weights) => {
  const { centre, axes } = principalAxes(points, weights);
  return (point) => Math.abs(dot(subtract(point, centre), axes[0]));
};

/** After so many rounds the two bounds of Lawson's method are within about 1% of each other. */
const LAWSON_ROUNDS = 300;

/** No weight falls below this, so that a point can come back into play. */
const LEAST_WEIGHT = 1e-9;

/**
 * A fit that leaves no residual above the tolerance, by Lawson's reweighting. Nothing once the weighted mean square,
 * which no fit of the kind can undercut with its largest residual, shows that there is none.
 */
export function fitWithin<Shape>(
  count: number,
  tolerance: number,
  fit: (weights: readonly number[]) => { shape: Shape; residuals: readonly number[] },
): Shape | undefined {
  let weights = new Array<number>(count).fill(1 / count);
  for (let round = 0; round < LAWSON_ROUNDS; round++) {
    const { shape, residuals } = fit(weights);
    if (residuals.every((residual) => residual <= tolerance)) return shape;
    const meanSquare = weights.reduce((sum, weight, i) => sum + weight * residuals[i] ** 2, 0);
    if (!(meanSquare <= tolerance ** 2)) return undefined;
    const raised = weights.map((weight, i) => Math.max(weight, LEAST_WEIGHT) * residuals[i]);
    const total = raised.reduce((sum, weight) => sum + weight, 0);
    weights = raised.map((weight) => weight / total);
  }
  return undefined;
}

const MAX_EXCHANGES = 100;

/** Samples are fitted this much more closely than is asked, which leaves room for the points between them. */
export const MARGIN = 0.999;

/**
 * Whether some shape of a kind has all of a curve or surface within the tolerance. It is fitted to a few points, and
 * `findStray` then searches the whole for a point beyond the tolerance, which joins them.
 */
export function isApproximable(
  seeds: readonly Vec3[],
  fit: Fit,
  tolerance: number,
  findStray: (deviation: Deviation) => Vec3 | undefined,
): boolean {
  const points = [...seeds];
  for (let exchange = 0; exchange < MAX_EXCHANGES; exchange++) {
    const deviation = fitWithin(points.length, MARGIN * tolerance, (weights) => {
      const shape = fit(points, weights);
      return { shape, residuals: points.map(shape) };
    });
    if (!deviation) return false;
    const stray = findStray(deviation);
    if (!stray) return true;
    points.push(stray);
  }
  throw new Undecidable('the search for a simpler shape reached its work limit');
}
