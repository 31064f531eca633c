import { kernel, mailbox, takeList } from '../kernel/instance.js';
import { closedRange, type ParameterRange } from '../parameter-range.js';
import { DIRECTIONS, type Pole, type Surface } from '../surface.js';
import { readVector } from '../vector.js';

export interface Sides {
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];
}

/** The kernel lists a pole as its fixed direction, its parameter and its point. */
const POLE_SIZE = 5;

/** Finds which opposite sides of a bounded surface, so far taken as open, meet, and which sides are single points. */
export function examineSides({ address, u, v }: Surface, size: number): Sides {
  const listed = takeList(kernel.examineSidesOfSurface(address, size));
  const poles: Pole[] = [];
  for (let at = 0; at < listed.length; at += POLE_SIZE) {
    poles.push({ fixed: DIRECTIONS[listed[at]], at: listed[at + 1], point: readVector(listed, at + 2) });
  }
  return {
    u: mailbox[0] > 0 ? closedRange(u.start, u.end) : u,
    v: mailbox[1] > 0 ? closedRange(v.start, v.end) : v,
    poles,
  };
}
