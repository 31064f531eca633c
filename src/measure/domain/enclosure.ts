import { Undecidable } from '../../errors.js';
import { modulo, nearestTurn } from '../../geometry/parameter-range.js';
import { isBounded, wholeRectangle, type Direction, type Surface } from '../../geometry/surface.js';
import type { LiftedLoop } from './domain.js';
import { addedLoop, finishLoop, NO_TURNS, polylineArea, wraps } from './finish-loop.js';

/** Two wrapping loops closer than this share of a period are one circle, with the whole torus between. */
const SAME_LEVEL = 1e-9;

/** The stretch of a surface, across its closed direction, that some loops lie in: between poles, or to its ends. */
interface Sheet {
  readonly low: number;
  readonly high: number;
  readonly lowIsPole: boolean;
  readonly highIsPole: boolean;
}

/** Loops that enclose a finite region by the even-odd rule, and what the surface under them is like. */
export interface Enclosure {
  readonly loops: readonly LiftedLoop[];
  readonly around: Direction;
  /** Both sides of every loop are finite, as on a sphere or a torus. */
  readonly closedAllRound: boolean;
  /** 1 if a loop that has the region on its left runs counter-clockwise in (u, v), else -1. */
  readonly orientation: number;
}

export function acrossOf(around: Direction): Direction {
  return around === 'u' ? 'v' : 'u';
}

/** By parts, the mean of the other parameter along a wrapping loop. Loops that do not cross lie in the order of their levels. */
export function levelOf({ points, turns }: LiftedLoop): number {
  const du = points[points.length - 2] - points[0];
  const dv = points[points.length - 1] - points[1];
  return turns.u !== 0 ? points[1] - polylineArea(points) / du : points[0] + polylineArea(points) / dv;
}

/** Whether the left of a wrapping loop is the side of rising level. */
export function facesUp({ turns }: LiftedLoop, orientation: number): boolean {
  return (turns.u - turns.v) * orientation > 0;
}

export function hasSeam(loop: LiftedLoop): boolean {
  return loop.stepUses.some((use) => use?.seam);
}

export function largestLoop(loops: readonly LiftedLoop[]): LiftedLoop {
  return loops.reduce((largest, loop) => (Math.abs(loop.area) > Math.abs(largest.area) ? loop : largest));
}

/** Adds the lines along poles and sides that a face's own loops leave unsaid. */
export function enclose(surface: Surface, loops: readonly LiftedLoop[], sense: number): Enclosure {
  const around = aroundOf(surface, loops);
  if (loops.length === 0) return wholeSurface(surface, around, sense);
  const across = acrossOf(around);
  const { u0, u1, v0, v1 } = loops[0].rectangle;
  const orientation = sense * surface.normalSign((v0 + v1) / 2);
  if (surface[around].period === 0) return { loops, around, closedAllRound: false, orientation };
  const sheet = sheetAt(surface, across, across === 'v' ? (v0 + v1) / 2 : (u0 + u1) / 2);
  const ring = surface[across].period > 0 && !sheet.lowIsPole;
  const closedAllRound = ring || (sheet.lowIsPole && sheet.highIsPole);
  const wrapping = loops.filter(wraps);
  const line = (level: number): LiftedLoop => lineAround(surface, around, level);
  const enclosure = (all: readonly LiftedLoop[]): Enclosure => ({ loops: all, around, closedAllRound, orientation });
  if (wrapping.length === 0) {
    const largest = largestLoop(loops);
    const onlyHoles = closedAllRound && largest.area * orientation < 0 && !hasSeam(largest);
    return enclosure(onlyHoles ? [...loops, line(sheet.low), line(sheet.high)] : loops);
  }
  if (wrapping.length % 2 === 0) return enclosure(ring ? stackOnRing(surface, loops, across, orientation) : loops);
  const lowest = wrapping.reduce((a, b) => (levelOf(b) < levelOf(a) ? b : a));
  const upward = sheet.lowIsPole === sheet.highIsPole ? facesUp(lowest, orientation) : sheet.highIsPole;
  const level = upward ? sheet.high : sheet.low;
  if (wrapping.length > 1 && !Number.isFinite(level)) return enclosure(loops);
  if (wrapping.length === 1 && (ring || !Number.isFinite(level)))
    throw new Undecidable('its loops enclose no finite region');
  return enclosure([...loops, line(level)]);
}

function aroundOf(surface: Surface, loops: readonly LiftedLoop[]): Direction {
  const inU = loops.some(({ turns }) => turns.u !== 0);
  const inV = loops.some(({ turns }) => turns.v !== 0);
  if (inU && inV) throw new Undecidable('its loops wind round the surface in different directions');
  return inV || (surface.u.period === 0 && surface.v.period > 0) ? 'v' : 'u';
}

function wholeSurface(surface: Surface, around: Direction, sense: number): Enclosure {
  if (!isBounded(surface)) throw new Undecidable('it has no boundary, and its surface is infinite');
  const { u0, u1, v0, v1 } = wholeRectangle(surface);
  if (surface[around].period === 0) {
    const loop = addedLoop(surface, [u0, v0, u1, v0, u1, v1, u0, v1, u0, v0], NO_TURNS);
    return { loops: [loop], around, closedAllRound: false, orientation: sense };
  }
  const { start, end, period } = surface[acrossOf(around)];
  const loops = [lineAround(surface, around, start), lineAround(surface, around, end)];
  return { loops, around, closedAllRound: period > 0 || surface.poles.length > 1, orientation: sense };
}

function lineAround(surface: Surface, around: Direction, level: number): LiftedLoop {
  const { start, end } = surface[around];
  if (around === 'u') return addedLoop(surface, [start, level, end, level], { u: 1, v: 0 });
  return addedLoop(surface, [level, start, level, end], { u: 0, v: 1 });
}

function sheetAt(surface: Surface, across: Direction, level: number): Sheet {
  const { start, end, period } = surface[across];
  const poles = surface.poles.filter(({ fixed }) => fixed === across).map(({ at }) => nearestTurn(at, level, period));
  const copies = period > 0 ? poles.flatMap((at) => [at - period, at, at + period]) : poles;
  const below = copies.filter((at) => at < level);
  const above = copies.filter((at) => at >= level);
  return {
    low: below.length > 0 ? Math.max(...below) : start,
    high: above.length > 0 ? Math.min(...above) : end,
    lowIsPole: below.length > 0,
    highIsPole: above.length > 0,
  };
}

/** On a torus either of two wrapping loops may be the lower: it is the one that has the region above it. */
function stackOnRing(
  surface: Surface,
  loops: readonly LiftedLoop[],
  across: Direction,
  orientation: number,
): LiftedLoop[] {
  const { period } = surface[across];
  const wrapping = loops.filter(wraps);
  const lower = wrapping.find((loop) => facesUp(loop, orientation)) ?? wrapping[0];
  const base = levelOf(lower) + SAME_LEVEL * period;
  return loops.map((loop) => {
    if (loop === lower || !wraps(loop)) return loop;
    const turns = Math.round((base + modulo(levelOf(loop) - base, period) - levelOf(loop)) / period);
    const points = loop.points.map((value, i) => (i % 2 === (across === 'u' ? 0 : 1) ? value + turns * period : value));
    return finishLoop(surface, { ...loop, points }, loop.turns, loop.bound);
  });
}
