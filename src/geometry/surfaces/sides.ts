import { closedRange, type ParameterRange } from '../parameter-range.js';
import { ACROSS, pointOnSurface, type Direction, type Pole, type Surface } from '../surface.js';
import { COINCIDENCE } from '../tolerances.js';
import { distance, type Vec3 } from '../vector.js';

/** Exporters close a surface or collapse a side only as exactly as they round: to about this share of its size. */
const RELATIVE_COINCIDENCE = 1e-6;

/** A direction is closed, and not merely narrow, if between its sides it gets this many tolerances away from them. */
const LEAST_OPENING = 10;

export interface Sides {
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];
}

/** Finds which opposite sides of a bounded surface, so far taken as open, meet, and which sides are single points. */
export function examineSides(surface: Surface, size: number): Sides {
  const tolerance = Math.max(COINCIDENCE, RELATIVE_COINCIDENCE * size);
  const poles: Pole[] = [];
  const [u, v] = (['u', 'v'] as const).map((fixed) => {
    const { start, end } = surface[fixed];
    const along = surface[ACROSS[fixed]];
    const at = (value: number, t: number): Vec3 =>
      fixed === 'u' ? pointOnSurface(surface, value, t) : pointOnSurface(surface, t, value);
    const everywhere = (holds: (t: number) => boolean): boolean =>
      holds(along.end) && holds((along.start + along.end) / 2) && probesAlong(surface, ACROSS[fixed]).every(holds);
    const opens = (): boolean =>
      !everywhere((t) => distance(at(start, t), at((start + end) / 2, t)) <= LEAST_OPENING * tolerance);
    for (const value of [start, end]) {
      const point = at(value, along.start);
      if (everywhere((t) => distance(point, at(value, t)) <= tolerance)) poles.push({ fixed, at: value, point });
    }
    const bothPoles = poles.filter((pole) => pole.fixed === fixed).length === 2;
    const closed = !bothPoles && everywhere((t) => distance(at(start, t), at(end, t)) <= tolerance) && opens();
    return closed ? closedRange(start, end) : surface[fixed];
  });
  return { u, v, poles };
}

/** Enough parameters in each piece to pin down a polynomial of the direction's degree. */
function probesAlong(surface: Surface, direction: Direction): number[] {
  const breaks = surface.breaks(direction, surface[direction].start, surface[direction].end);
  const count = surface.degree(direction);
  return breaks
    .slice(1)
    .flatMap((to, i) => Array.from({ length: count }, (_, k) => breaks[i] + ((to - breaks[i]) * k) / count));
}
