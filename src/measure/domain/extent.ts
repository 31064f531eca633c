import { nearestTurn, type ParameterRange } from '../../geometry/parameter-range.js';
import { refinePeak } from '../../geometry/scalar-search.js';
import type { Direction, Rectangle, Surface } from '../../geometry/surface.js';
import type { LiftedLoop } from './domain.js';
import { largestLoop } from './enclosure.js';
import { wraps } from './finish-loop.js';
import { hullOf } from './loop-set.js';
import { isStraight, pointOfStep, stepOf } from './step.js';

/** The rectangle that some loops take up, each at the turn nearest to the main one, within the surface's ranges. */
export function extentOf(
  surface: Surface,
  loops: readonly LiftedLoop[],
  rectangleOf: (loop: LiftedLoop) => Rectangle = (loop) => loop.rectangle,
): Rectangle {
  const wrapping = loops.filter(wraps);
  const main = hullOf(
    (wrapping.length > 0 ? wrapping : [largestLoop(loops)]).map((loop) => ({ rectangle: rectangleOf(loop) })),
  );
  const shift = (low: number, high: number, middle: number, { period }: ParameterRange): number =>
    nearestTurn((low + high) / 2, middle, period) - (low + high) / 2;
  const moved = loops
    .filter((loop) => !wraps(loop))
    .map((loop) => {
      const { u0, u1, v0, v1 } = rectangleOf(loop);
      const du = shift(u0, u1, (main.u0 + main.u1) / 2, surface.u);
      const dv = shift(v0, v1, (main.v0 + main.v1) / 2, surface.v);
      return { rectangle: { u0: u0 + du, u1: u1 + du, v0: v0 + dv, v1: v1 + dv } };
    });
  const hull = hullOf([{ rectangle: main }, ...moved]);
  const [u0, u1] = limited(hull.u0, hull.u1, wrapping[0]?.turns.u ? wrapping[0].points[0] : undefined, surface.u);
  const [v0, v1] = limited(hull.v0, hull.v1, wrapping[0]?.turns.v ? wrapping[0].points[1] : undefined, surface.v);
  return { u0, u1, v0, v1 };
}

function limited(
  low: number,
  high: number,
  wrapStart: number | undefined,
  { start, end, period }: ParameterRange,
): number[] {
  if (period === 0) return [Math.max(low, start), Math.min(high, end)];
  if (wrapStart !== undefined) return [wrapStart, wrapStart + period];
  const excess = Math.max(0, high - low - period);
  return [low + excess / 2, high - excess / 2];
}

/** The rectangle of a loop with nothing to spare. */
export function tightRectangle(loop: LiftedLoop): Rectangle {
  return {
    u0: -farthest(loop, 'u', -1),
    u1: farthest(loop, 'u', 1),
    v0: -farthest(loop, 'v', -1),
    v1: farthest(loop, 'v', 1),
  };
}

function farthest(loop: LiftedLoop, direction: Direction, sign: number): number {
  let best = -Infinity;
  for (let at = direction === 'u' ? 0 : 1; at < loop.points.length; at += 2)
    best = Math.max(best, sign * loop.points[at]);
  loop.stepUses.forEach((_, index) => {
    const step = stepOf(loop, index);
    const [first, last, slack] = direction === 'u' ? [step.u0, step.u1, step.uSlack] : [step.v0, step.v1, step.vSlack];
    if (isStraight(step) || Math.max(sign * first, sign * last) + slack <= best) return;
    const reach = (fraction: number): number => sign * pointOfStep(step, fraction)[direction];
    best = Math.max(best, refinePeak(reach, 0, 1, { t: 0.5, value: reach(0.5) }, PEAK_RESOLUTION).value);
  });
  return best;
}

/** The extreme then errs by a millionth of the step's bulge. */
const PEAK_RESOLUTION = 1e-3;
