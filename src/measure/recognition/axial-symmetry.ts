import { Undecidable } from '../../errors.js';
import { boxDiagonal } from '../../geometry/box.js';
import { product, solveLeastSquares } from '../../geometry/fitting/least-squares.js';
import { fitWithin, MARGIN } from '../../geometry/fitting/minimax.js';
import { frameFromAxes, pointFromFrame, vectorFromFrame, type Frame } from '../../geometry/frame.js';
import { boxOfControlPoints } from '../../geometry/spline/control-points.js';
import { cellsOf } from '../../geometry/surface-cells.js';
import { maximizeOverSurface } from '../../geometry/surface-search.js';
import { wholeRectangle, type Uv } from '../../geometry/surface.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { readVector } from '../../geometry/vector.js';
import { likelyAxes } from './axis-guess.js';
import { followParallel, meridianGauge, runOut, type Parallel, type Pass } from './parallels.js';
import { isPlanar, spreadOver } from './simple-shapes.js';

/** Some circle about the axis must bow by this many tolerances, or an extrusion would pass as turned about a far axis. */
const LEAST_BOW = 10;

const NORMAL_SAMPLES = 9;
const FIRST_PARALLELS = 3;
const CENTRE = (FIRST_PARALLELS ** 2 - 1) / 2;
const MAX_ROUNDS = 40;

/** Whether some surface of revolution has the whole surface within the tolerance, and no plane has. */
export function isAxiSymmetric(surface: BSplineSurface, tolerance: number): boolean {
  if (isPlanar(surface, tolerance)) return false;
  return likelyAxes(surface, innerGrid(surface, NORMAL_SAMPLES)).some((axis) => turnsAbout(surface, axis, tolerance));
}

/** Off the sides, where there may be no normal. */
function innerGrid(surface: BSplineSurface, count: number): Uv[] {
  const inV = spreadOver(surface.vKnots, count + 2).slice(1, -1);
  return spreadOver(surface.uKnots, count + 2)
    .slice(1, -1)
    .flatMap((u) => inV.map((v) => ({ u, v })));
}

/**
 * A surface is near a revolution when it runs true along every circle about the axis, which needs no profile to be fitted.
 * The axis is improved on a few circles; then the whole surface is searched for one that runs out, which joins them.
 * A point that is within the tolerance of the revolution of one meridian needs no circle of its own.
 */
function turnsAbout(surface: BSplineSurface, guess: Frame, tolerance: number): boolean {
  const size = boxDiagonal(boxOfControlPoints(surface.points));
  const starts = innerGrid(surface, FIRST_PARALLELS);
  let axis = guess;
  let corrections = 0;
  const follow = (start: Uv): Parallel => followParallel(surface, axis, start, size, 2 * tolerance);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const parallels = starts.map(follow);
    if (parallels.some((parallel) => runOut(parallel) > tolerance)) {
      const better = ++corrections <= MAX_CORRECTIONS && correctedAxis(axis, parallels, size, tolerance);
      if (!better) return false;
      axis = better;
      continue;
    }
    let bow = Math.max(...parallels.map((parallel) => parallel.bow));
    const heightOverMeridian = meridianGauge(surface, axis, starts[CENTRE], 2 * tolerance);
    let stray: Uv | undefined;
    const runOutAt = (derivatives: Float64Array, _patch: unknown, at: Uv): number => {
      if (stray) return NaN;
      const height = bow >= LEAST_BOW * tolerance ? heightOverMeridian(readVector(derivatives, 0)) : Infinity;
      if (height <= tolerance) return height;
      const parallel = follow(at);
      bow = Math.max(bow, parallel.bow);
      if (runOut(parallel) > tolerance) stray = at;
      return runOut(parallel);
    };
    const search = { floor: tolerance, noise: 1e-3, task: 'an axis of symmetry' };
    maximizeOverSurface(surface, cellsOf(surface, wholeRectangle(surface)), runOutAt, search);
    if (!stray) return bow >= LEAST_BOW * tolerance;
    starts.push(stray);
    corrections = 0;
  }
  throw new Undecidable('the search for an axis of symmetry reached its work limit');
}

/** A correction is linear, so one that has not settled after this many is heading nowhere. */
const MAX_CORRECTIONS = 4;

/** Keeps a correction short in a direction that the parallels do not fix, as any tilt is on a sphere. */
const STIFFNESS = 1e-6;

/** The axis, shifted and tilted so that to first order the parallels run true; nothing if no axis near it will do. */
function correctedAxis(
  axis: Frame,
  parallels: readonly Parallel[],
  size: number,
  tolerance: number,
): Frame | undefined {
  // How fast the surface rises under a pass as the axis moves along x or y, or leans that way.
  const rowOf = ({ point: [x, y, z], normal: [nx, ny, nz], height }: Pass): number[] => [
    nx,
    ny,
    (nx * z - nz * x) / size,
    (ny * z - nz * y) / size,
    -height,
  ];
  const groups = parallels.map(({ passes }) => passes.map(rowOf));
  const restraints = [0, 1, 2, 3].map((k) => [0, 1, 2, 3, 4].map((column) => (column === k ? STIFFNESS : 0)));
  const move = fitWithin(groups.flat().length, MARGIN * tolerance, (weights) => {
    let first = 0;
    const rows = groups.flatMap((group) => centred(group, weights.slice(first, (first += group.length))));
    const shape = solveLeastSquares([...rows, ...restraints], [...weights, 1, 1, 1, 1]);
    return { shape, residuals: rows.map((row) => Math.abs(product(shape, row) - row[shape.length])) };
  });
  if (!move) return undefined;
  const origin = pointFromFrame(axis, [move[0], move[1], 0]);
  return frameFromAxes(origin, vectorFromFrame(axis, [move[2] / size, move[3] / size, 1]));
}

/** Each parallel may lie at any height, so only the differences from its weighted mean count. */
function centred(rows: readonly number[][], weights: readonly number[]): number[][] {
  const total = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  const mean = rows[0].map((_, k) => rows.reduce((sum, row, i) => sum + weights[i] * row[k], 0) / total);
  return rows.map((row) => row.map((value, k) => value - mean[k]));
}
