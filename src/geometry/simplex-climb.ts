export interface Summit {
  readonly at: readonly number[];
  readonly value: number;
}

export interface Climb {
  /** The size of the first simplex along each coordinate. */
  readonly steps: readonly number[];
  /** The climb ends when the values in its simplex agree to this. */
  readonly resolution: number;
  /** Or as soon as a value exceeds this. */
  readonly enough: number;
}

type Objective = (at: readonly number[]) => number;

const MAX_MOVES = 200;
const MAX_RESTARTS = 4;

/** A restart is this much smaller and faces the other way, which frees a simplex that has collapsed on a ridge. */
const RESTART_SCALE = -0.5;

/**
 * A local maximum by the method of Nelder and Mead. It needs no derivatives, so it serves for distances to a set,
 * whose maxima lie on ridges. `f` is -Infinity where the climb must not go.
 */
export function climbBySimplex(f: Objective, start: Summit, climb: Climb): Summit {
  let best = start;
  for (let run = 0; run <= MAX_RESTARTS && best.value <= climb.enough; run++) {
    const next = runSimplex(f, best, { ...climb, steps: climb.steps.map((step) => step * RESTART_SCALE ** run) });
    const gain = next.value - best.value;
    best = next;
    if (run > 0 && gain <= climb.resolution) break;
  }
  return best;
}

function runSimplex(f: Objective, start: Summit, { steps, resolution, enough }: Climb): Summit {
  const visit = (at: readonly number[]): Summit => ({ at, value: f(at) });
  const toward = (from: readonly number[], to: readonly number[], share: number): Summit =>
    visit(from.map((x, k) => x + share * (to[k] - x)));
  const byHeight = (a: Summit, b: Summit): number => (a.value > b.value ? -1 : a.value < b.value ? 1 : 0);
  const last = steps.length;
  let simplex = [start, ...steps.map((step, axis) => visit(start.at.map((x, k) => (k === axis ? x + step : x))))];
  for (let move = 0; move < MAX_MOVES; move++) {
    simplex.sort(byHeight);
    const best = simplex[0];
    const worst = simplex[last];
    if (best.value > enough || best.value - worst.value <= resolution) break;
    const kept = simplex.slice(0, last);
    const centre = best.at.map((_, k) => kept.reduce((sum, corner) => sum + corner.at[k], 0) / last);
    const reflected = toward(centre, worst.at, -1);
    if (reflected.value > simplex[last - 1].value) {
      const expanded = reflected.value > best.value ? toward(centre, worst.at, -2) : reflected;
      simplex[last] = expanded.value > reflected.value ? expanded : reflected;
      continue;
    }
    const contracted = toward(centre, worst.at, reflected.value > worst.value ? -0.5 : 0.5);
    if (contracted.value > Math.max(worst.value, reflected.value)) simplex[last] = contracted;
    else simplex = simplex.map((corner) => (corner === best ? best : toward(best.at, corner.at, 0.5)));
  }
  return simplex.sort(byHeight)[0];
}
