import { nearestTurn } from '../../geometry/parameter-range.js';
import { pointOnSurface, type Surface, type Uv } from '../../geometry/surface.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { distance } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { nearestOnBoundary } from '../nearest/boundary.js';

const CHORDS = 6;

/** A path leaves its face when its middle is outside by this share of its length. */
const CLEAR_OF_THE_FACE = 0.2;

function between(from: Uv, to: Uv, share: number): Uv {
  return { u: from.u + share * (to.u - from.u), v: from.v + share * (to.v - from.v) };
}

function nearestCopy(surface: Surface, { u, v }: Uv, near: Uv): Uv {
  return { u: nearestTurn(u, near.u, surface.u.period), v: nearestTurn(v, near.v, surface.v.period) };
}

/** The length on a surface of the straight line between two pairs of parameters, the short way round. */
export function lengthOnSurface(surface: Surface, from: Uv, to: Uv): number {
  const end = nearestCopy(surface, to, from);
  let last = pointOnSurface(surface, from.u, from.v);
  let length = 0;
  for (let i = 1; i <= CHORDS; i++) {
    const { u, v } = between(from, end, i / CHORDS);
    const point = pointOnSurface(surface, u, v);
    length += distance(last, point);
    last = point;
  }
  return length;
}

/** The same within a domain: infinite if the line jumps a slit or a hole. */
export function lengthInDomain(domain: Domain, from: Uv, to: Uv): number {
  const { surface } = domain;
  const length = lengthOnSurface(surface, from, to);
  if (length <= COINCIDENCE) return length;
  const { u, v } = between(from, nearestCopy(surface, to, from), 0.5);
  if (domain.covers({ u, v })) return length;
  return nearestOnBoundary(domain, pointOnSurface(surface, u, v), CLEAR_OF_THE_FACE * length) ? length : Infinity;
}
