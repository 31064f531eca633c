import { modulo } from '../../geometry/parameter-range.js';
import { findRoot } from '../../geometry/scalar-search.js';
import type { Rectangle, Uv } from '../../geometry/surface.js';
import { acrossOf } from './enclosure.js';
import type { LoopSet } from './loop-set.js';
import { isStraight, pointOfStep } from './step.js';

/** Successive multiples of the golden ratio spread evenly, and meet no symmetry of the face. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const FIRST_LINE = 0.49;
/** The share of the width, at either side, in which no line is laid. */
const MARGIN = 0.08;
const SPARE_LINES = 12;
const CROSSING_RESOLUTION = 1e-9;

/** Lays lines across the rectangle, and takes from each the middle of its longest stretch inside the loops. */
export function findInteriorPoints(set: LoopSet, rectangle: Rectangle, count: number): Uv[] {
  const { u0, u1, v0, v1 } = rectangle;
  const [from, to, low, high] = set.around === 'u' ? [u0, u1, v0, v1] : [v0, v1, u0, u1];
  const found: { point: Uv; length: number }[] = [];
  for (let line = 0; line < count + SPARE_LINES && found.length < count; line++) {
    const at = from + (to - from) * (MARGIN + (1 - 2 * MARGIN) * modulo(FIRST_LINE + line * GOLDEN, 1));
    const levels = crossingLevels(set, at, low, high);
    const stretches = levels.slice(1).map((level, i) => ({
      point: set.around === 'u' ? { u: at, v: (level + levels[i]) / 2 } : { u: (level + levels[i]) / 2, v: at },
      length: level - levels[i],
    }));
    const longest = stretches
      .sort((a, b) => b.length - a.length)
      .find(({ point, length }) => length > 0 && set.contains(point.u, point.v));
    if (longest) found.push(longest);
  }
  return found.sort((a, b) => b.length - a.length).map(({ point }) => point);
}

/** The rising levels at which the loops cross a line, with the line's own ends. */
function crossingLevels(set: LoopSet, at: number, low: number, high: number): number[] {
  const { around } = set;
  const across = acrossOf(around);
  const lineAt = (place: number, from: number, to: number): Rectangle =>
    around === 'u' ? { u0: place, u1: place, v0: from, v1: to } : { u0: from, u1: to, v0: place, v1: place };
  const levels = [low, high];
  set.visitLoops(lineAt(at, low, high), false, (loop, uShift, vShift) => {
    const [place, levelShift] = around === 'u' ? [at + uShift, vShift] : [at + vShift, uShift];
    set.visitSteps(loop, lineAt(place, -Infinity, Infinity), (step) => {
      const [first, last] = around === 'u' ? [step.u0, step.u1] : [step.v0, step.v1];
      if (first <= place === last <= place) return;
      const offset = (t: number): number => (t === 0 ? first : t === 1 ? last : pointOfStep(step, t)[around]) - place;
      const fraction = isStraight(step)
        ? (place - first) / (last - first)
        : findRoot(offset, 0, 1, CROSSING_RESOLUTION);
      const level = pointOfStep(step, fraction)[across] - levelShift;
      if (level > low && level < high) levels.push(level);
    });
  });
  return levels.sort((a, b) => a - b);
}
