import { maximizePiecewise } from './scalar-search.js';
import {
  splitRectangle,
  SU,
  SURFACE_RESULT_SIZE,
  SUU,
  SUV,
  SV,
  SVV,
  type Direction,
  type Rectangle,
  type Surface,
  type Uv,
} from './surface.js';
import { hypot } from './vector.js';
import { WorkBudget } from './work-budget.js';

export interface SurfacePeak extends Uv {
  readonly value: number;
}

/** Gets an evaluation of order 2 from within a patch, and must not keep it. NaN skips a point. */
export type SurfaceFunction = (derivatives: Float64Array, patch: Rectangle, at: Uv) => number;

export interface SurfaceSearch {
  /** A peak that cannot reach this value needs no refining. */
  readonly floor: number;
  /** Differences below this share of the value are rounding, not peaks. */
  readonly noise: number;
  /** A value that no other could improve on by a digit that matters. The search ends there. */
  readonly enough?: number;
  /** Completes "the search for ...". */
  readonly task: string;
  /** Whether a bound shows that no value on a cell reaches the floor. */
  readonly clears?: (cell: Rectangle) => boolean;
}

/** A sample that is no lower than its neighbours, which lie `du` and `dv` away. */
interface Candidate extends SurfacePeak {
  readonly patch: Rectangle;
  readonly du: number;
  readonly dv: number;
  /** What a peak beside it may reach. */
  readonly hope: number;
}

const EVALUATIONS = 2_000_000;
const EVALUATIONS_PER_PATCH = 5000;

/**
 * The greatest value of `f` on patches within which the surface is smooth: the one search for an extreme over a surface.
 * Every patch is sampled on its own, however small, and more finely where Su x Sv changes fast; then each local maximum
 * that could beat the best is refined. A patch may have no width in one direction. Nothing if `f` is nowhere defined.
 */
export function maximizeOverSurface(
  surface: Surface,
  patches: readonly Rectangle[],
  f: SurfaceFunction,
  search: SurfaceSearch,
): SurfacePeak | undefined {
  const budget = new WorkBudget(EVALUATIONS + EVALUATIONS_PER_PATCH * patches.length, search.task);
  const sampler = new Sampler(surface, f, budget);
  const candidates = patches
    .flatMap((patch) => sampler.candidates(patch, search.clears))
    .sort((a, b) => b.value - a.value);
  let best: Candidate | undefined;
  for (const candidate of candidates) {
    if (best && (candidate.hope < search.floor || candidate.hope <= best.value + search.noise * Math.abs(best.value)))
      continue;
    const refined = candidate.hope < search.floor ? candidate : sampler.climb(candidate);
    if (best && refined.value <= best.value) continue;
    best = refined;
    if (best.value >= search.floor) best = sampler.climb({ ...best, du: POLISH * best.du, dv: POLISH * best.dv });
    if (best.value >= (search.enough ?? Infinity)) break;
  }
  return best && { u: best.u, v: best.v, value: best.value };
}

/** The last climb starts this much closer to the peak, which is then placed to about 1e-10 of its patch. */
const POLISH = 1e-4;

/** A cell is halved while Su x Sv changes from one sample to the next by more than this share of its size and change. */
const ROUGH = 0.3;
const MAX_CELLS_PER_PATCH = 48;

/** How often a climb moves on along a ridge that leads out of its bracket. */
const MAX_MOVES = 12;

class Sampler {
  private readonly derivatives = new Float64Array(SURFACE_RESULT_SIZE);

  constructor(
    private readonly surface: Surface,
    private readonly f: SurfaceFunction,
    private readonly budget: WorkBudget,
  ) {}

  candidates(patch: Rectangle, clears: SurfaceSearch['clears']): Candidate[] {
    const candidates: Candidate[] = [];
    const unresolved: Candidate[] = [];
    const cells = [patch];
    for (const cell of cells) {
      if (clears?.(cell)) continue;
      const { peaks, rough } = this.sample(patch, cell);
      if (rough && cells.length < MAX_CELLS_PER_PATCH) cells.push(...splitRectangle(cell, rough));
      else (rough ? unresolved : candidates).push(...peaks);
    }
    // Where the surface stays rough, samples promise nothing about what lies between them.
    unresolved.sort((a, b) => b.value - a.value);
    return candidates.concat(unresolved.map((peak, rank) => (rank === 0 ? { ...peak, hope: Infinity } : peak)));
  }

  /** Brent's method along v within Brent's method along u, which follows a ridge in any direction. */
  climb(start: Candidate): Candidate {
    const { patch } = start;
    let best = start;
    for (let move = 0; move < MAX_MOVES; move++) {
      const us = [Math.max(patch.u0, best.u - start.du * 2 ** move), Math.min(patch.u1, best.u + start.du * 2 ** move)];
      const vs = [Math.max(patch.v0, best.v - start.dv * 2 ** move), Math.min(patch.v1, best.v + start.dv * 2 ** move)];
      const note = (u: number, v: number): number => {
        const value = this.valueAt(patch, u, v);
        if (value > best.value) best = { ...start, u, v, value };
        return value;
      };
      greatest((u) => greatest((v) => note(u, v), vs), us);
      const leaves = (t: number, bracket: number[], low: number, high: number): boolean =>
        bracket.includes(t) && t > low && t < high;
      if (!leaves(best.u, us, patch.u0, patch.u1) && !leaves(best.v, vs, patch.v0, patch.v1)) break;
    }
    return best;
  }

  private valueAt(patch: Rectangle, u: number, v: number): number {
    this.budget.spend();
    this.surface.evaluate(u, v, 2, this.derivatives, u < patch.u1 ? 1 : -1, v < patch.v1 ? 1 : -1);
    const value = this.f(this.derivatives, patch, { u, v });
    return Number.isNaN(value) ? -Infinity : value;
  }

  private steps(direction: Direction, width: number): number {
    const degree = this.surface.degree(direction);
    return width > 0 ? Math.max(degree + 1, 2 * degree - 2) : 0;
  }

  private sample(
    patch: Rectangle,
    { u0, u1, v0, v1 }: Rectangle,
  ): { peaks: Candidate[]; rough: Direction | undefined } {
    const uSteps = this.steps('u', u1 - u0);
    const vSteps = this.steps('v', v1 - v0);
    const du = (u1 - u0) / (uSteps || 1);
    const dv = (v1 - v0) / (vSteps || 1);
    const uAt = (i: number): number => (i === uSteps ? u1 : u0 + i * du);
    const vAt = (j: number): number => (j === vSteps ? v1 : v0 + j * dv);
    const values: number[] = [];
    const d = this.derivatives;
    let uRoughness = 0;
    let vRoughness = 0;
    for (let i = 0; i <= uSteps; i++) {
      for (let j = 0; j <= vSteps; j++) {
        values.push(this.valueAt(patch, uAt(i), vAt(j)));
        const inU = du * sumOfCrosses(d, SUU, SV, SU, SUV);
        const inV = dv * sumOfCrosses(d, SUV, SV, SU, SVV);
        const whole = sumOfCrosses(d, SU, SV, SU, SU) + inU + inV;
        if (inU > uRoughness * whole) uRoughness = inU / whole;
        if (inV > vRoughness * whole) vRoughness = inV / whole;
      }
    }
    const peaks = gridPeaks(values, vSteps + 1).map(({ i, j, value, hope }) => ({
      u: uAt(i),
      v: vAt(j),
      value,
      patch,
      du,
      dv,
      hope,
    }));
    const rougher = uRoughness > vRoughness ? 'u' : 'v';
    return { peaks, rough: Math.max(uRoughness, vRoughness) > ROUGH ? rougher : undefined };
  }
}

function greatest(f: (t: number) => number, bracket: number[]): number {
  return bracket[1] > bracket[0] ? maximizePiecewise(f, bracket, { samples: 3 }).value : f(bracket[0]);
}

/** |a x b + c x e| of the vectors at these offsets. */
function sumOfCrosses(d: Float64Array, a: number, b: number, c: number, e: number): number {
  return hypot(
    d[a + 1] * d[b + 2] - d[a + 2] * d[b + 1] + d[c + 1] * d[e + 2] - d[c + 2] * d[e + 1],
    d[a + 2] * d[b] - d[a] * d[b + 2] + d[c + 2] * d[e] - d[c] * d[e + 2],
    d[a] * d[b + 1] - d[a + 1] * d[b] + d[c] * d[e + 1] - d[c + 1] * d[e],
  );
}

/** The entries of a grid that no neighbour exceeds. A peak beside one may rise as far as the grid falls from it. */
function gridPeaks(
  values: readonly number[],
  columns: number,
): { i: number; j: number; value: number; hope: number }[] {
  const rows = values.length / columns;
  const peaks = [];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const i = Math.floor(at / columns);
    const j = at % columns;
    let lowest = value;
    let highest = value > -Infinity;
    for (let row = Math.max(0, i - 1); highest && row <= Math.min(rows - 1, i + 1); row++) {
      for (let column = Math.max(0, j - 1); column <= Math.min(columns - 1, j + 1); column++) {
        const other = values[row * columns + column];
        if (other > value || (other === value && row * columns + column < at)) highest = false;
        if (other < lowest && other > -Infinity) lowest = other;
      }
    }
    if (highest) peaks.push({ i, j, value, hope: 2 * value - lowest });
  }
  return peaks;
}
