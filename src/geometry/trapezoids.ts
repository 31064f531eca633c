import type { Box } from './box.js';
import { BoxTree } from './box-tree.js';
import type { Uv } from './surface.js';
import type { WorkBudget } from './work-budget.js';

/** A straight cut in a parameter plane. */
export type Cut = readonly [from: Uv, to: Uv];

/** What lies between two values of u, above one straight line and below another. */
export interface Trapezoid {
  readonly u0: number;
  readonly u1: number;
  /** The values of v at u0 and at u1. */
  readonly low0: number;
  readonly low1: number;
  readonly high0: number;
  readonly high1: number;
}

export interface Decomposition {
  readonly trapezoids: readonly Trapezoid[];
  /** The indices of the trapezoids that share some of a side. */
  readonly neighbours: readonly (readonly [number, number])[];
}

/** The point at the shares `s` of a trapezoid's width and `t` of its height there. */
export function pointOfTrapezoid({ u0, u1, low0, low1, high0, high1 }: Trapezoid, s: number, t: number): Uv {
  const low = low0 + s * (low1 - low0);
  return { u: u0 + s * (u1 - u0), v: low + t * (high0 + s * (high1 - high0) - low) };
}

/** A cut that runs towards rising u. */
interface Ramp {
  readonly from: Uv;
  readonly to: Uv;
  /** Its v in the middle of the current slab. */
  level: number;
  above: Gap | undefined;
}

/** A trapezoid whose far side the sweep has not yet reached. */
interface Gap {
  readonly index: number;
  readonly start: number;
  readonly low: Ramp;
  readonly high: Ramp;
  /** The far end of the last slab that it crosses. */
  end: number;
}

/** Values of u are rounded to this share of their spread, so that a cut which is upright but for rounding is upright. */
const GRAIN = 2 ** -32;

/**
 * Splits the plane between the cuts into trapezoids that no cut enters, by a sweep along u. The cuts may cross, repeat
 * each other or end anywhere, so that outlines need be neither closed nor oriented.
 */
export function decomposeIntoTrapezoids(cuts: readonly Cut[], budget: WorkBudget): Decomposition {
  const { ramps, walls, stops } = prepare(cuts, budget);
  const gaps: Gap[] = [];
  const neighbours: [number, number][] = [];
  let [active, previous]: [Ramp[], Gap[]] = [[], []];
  for (let stop = 1, waiting = 0; stop < stops.length; stop++) {
    const start = stops[stop - 1];
    const end = stops[stop];
    active = active.filter((ramp) => ramp.to.u > start);
    while (waiting < ramps.length && ramps[waiting].from.u <= start) active.push(ramps[waiting++]);
    budget.spend(active.length);
    for (const ramp of active) ramp.level = levelAt(ramp, (start + end) / 2);
    active.sort((a, b) => a.level - b.level);
    const current: Gap[] = [];
    const firstNew = gaps.length;
    for (let i = 1; i < active.length; i++) {
      const low = active[i - 1];
      const high = active[i];
      let gap = low.above;
      if (gap?.high !== high || gap.end !== start || isWalled(gap, walls.get(start))) {
        gap = low.above = { index: gaps.length, start, low, high, end };
        gaps.push(gap);
      }
      gap.end = end;
      const below = current.at(-1);
      if (below && Math.max(below.index, gap.index) >= firstNew) neighbours.push([below.index, gap.index]);
      current.push(gap);
    }
    linkAcross(previous, current, start, neighbours);
    previous = current;
  }
  return { trapezoids: gaps.map(trapezoidOf), neighbours };
}

interface Sweep {
  /** In the order in which they start. */
  readonly ramps: Ramp[];
  /** The upright cuts, by their u. */
  readonly walls: Map<number, Cut[]>;
  /** Every u at which a cut starts, ends or crosses another, rising. */
  readonly stops: number[];
}

function prepare(cuts: readonly Cut[], budget: WorkBudget): Sweep {
  const least = cuts.reduce((u, [a, b]) => Math.min(u, a.u, b.u), Infinity);
  const grain = GRAIN * (cuts.reduce((u, [a, b]) => Math.max(u, a.u, b.u), least) - least) || 1;
  const rounded = (u: number): number => least + Math.round((u - least) / grain) * grain;
  const ramps: Ramp[] = [];
  const walls = new Map<number, Cut[]>();
  const stops = new Set<number>();
  for (const cut of cuts) {
    const [from, to] = cut.map(({ u, v }) => ({ u: rounded(u), v })).sort((a, b) => a.u - b.u);
    stops.add(from.u).add(to.u);
    if (from.u < to.u) ramps.push({ from, to, level: NaN, above: undefined });
    else
      walls
        .set(from.u, walls.get(from.u) ?? [])
        .get(from.u)
        ?.push(cut);
  }
  const boxOf = ({ from, to }: Ramp): Box => [from.u, Math.min(from.v, to.v), 0, to.u, Math.max(from.v, to.v), 0];
  new BoxTree(ramps.map(boxOf)).selfPairs(0, (first, second) => {
    budget.spend();
    const u = crossingOf(ramps[first], ramps[second]);
    if (u !== undefined) stops.add(rounded(u));
  });
  return { ramps: ramps.sort((a, b) => a.from.u - b.from.u), walls, stops: [...stops].sort((a, b) => a - b) };
}

function levelAt({ from, to }: Ramp, u: number): number {
  return from.v + ((u - from.u) / (to.u - from.u)) * (to.v - from.v);
}

function crossingOf(a: Ramp, b: Ramp): number | undefined {
  const start = Math.max(a.from.u, b.from.u);
  const end = Math.min(a.to.u, b.to.u);
  const before = levelAt(a, start) - levelAt(b, start);
  const after = levelAt(a, end) - levelAt(b, end);
  return before * after < 0 ? start + ((end - start) * before) / (before - after) : undefined;
}

function isWalled({ low, high, end }: Gap, walls: readonly Cut[] | undefined): boolean {
  if (!walls) return false;
  const bottom = levelAt(low, end);
  const top = levelAt(high, end);
  return walls.some(([a, b]) => Math.max(a.v, b.v) > bottom && Math.min(a.v, b.v) < top);
}

/** Pairs the gaps that end at `u` with those that start there and face them. Both lists rise in v. */
function linkAcross(before: readonly Gap[], after: readonly Gap[], u: number, neighbours: [number, number][]): void {
  const ended = before.filter((gap) => gap.end === u);
  const started = after.filter((gap) => gap.start === u);
  for (let i = 0, j = 0; i < ended.length && j < started.length;) {
    const endedTop = levelAt(ended[i].high, u);
    const startedTop = levelAt(started[j].high, u);
    const bottom = Math.max(levelAt(ended[i].low, u), levelAt(started[j].low, u));
    if (Math.min(endedTop, startedTop) > bottom) neighbours.push([ended[i].index, started[j].index]);
    if (endedTop < startedTop) i++;
    else j++;
  }
}

function trapezoidOf({ start, end, low, high }: Gap): Trapezoid {
  return {
    u0: start,
    u1: end,
    low0: levelAt(low, start),
    low1: levelAt(low, end),
    high0: levelAt(high, start),
    high1: levelAt(high, end),
  };
}
