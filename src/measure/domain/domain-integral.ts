import { SU, SURFACE_RESULT_SIZE, SV, type Direction, type Surface } from '../../geometry/surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { gaussLegendre } from '../../geometry/quadrature.js';
import { hypot } from '../../geometry/vector.js';
import { integrateVector } from '../../geometry/vector-quadrature.js';
import type { LiftedLoop } from './domain.js';
import { acrossOf, levelOf } from './enclosure.js';
import { wraps } from './finish-loop.js';
import { integrateAlongLoop, type Form } from './loop-integral.js';
import { pointOfLoop } from './loop-placement.js';
import type { TrimmedDomain } from './trimmed-domain.js';

/** A point of a face, then its normal, whose length is the area per unit of du dv; then that length. */
export const NORMAL = 3;
export const AREA_ELEMENT = 6;

/** Writes values per unit of du dv from index 1 on. They may be polynomials of the point, up to degree 2. */
export type Density = (element: Float64Array, out: Float64Array) => void;

/** On a straight meridian the area element is linear, so this many points integrate a quadratic density exactly. */
const POINTS_ON_A_RULING = 2;

/** A step whose cruder estimate errs by less than this share of the loop's area is not refined. */
const NEGLIGIBLE = 2e-8;

/**
 * The area of a domain, followed by the integrals of `count` densities over it. By Green's theorem each is an integral
 * round the loops of an integral across the surface, so no mesh is involved.
 */
export function integrateOverDomain(domain: TrimmedDomain, count: number, density?: Density): Float64Array {
  const { surface, loops } = domain;
  const total = new Float64Array(count + 1);
  const ofLoop = new Float64Array(count + 1);
  const stacked = loops.filter(wraps).sort((a, b) => levelOf(a) - levelOf(b));
  for (const loop of loops) {
    ofLoop.fill(0);
    const level = wraps(loop) ? levelOf(stacked[0]) : undefined;
    integrateAlongLoop(surface, loop, formFor(domain, loop, level, density), ofLoop);
    const weight = wraps(loop)
      ? Math.sign(loop.turns.u + loop.turns.v) * (stacked.indexOf(loop) % 2 === 0 ? -1 : 1)
      : Math.sign(ofLoop[0]) * (isHole(domain, loop) ? -1 : 1);
    for (let k = 0; k <= count; k++) total[k] += weight * ofLoop[k];
  }
  return total;
}

function isHole({ loops, loopSet }: TrimmedDomain, loop: LiftedLoop): boolean {
  if (loops.length === 1 || loop.bound < 0) return false;
  const { u, v } = pointOfLoop(loop);
  return loopSet.contains(u, v, loop);
}

const evaluated = new Float64Array(SURFACE_RESULT_SIZE);
const element = new Float64Array(AREA_ELEMENT + 1);

function evaluateElement(surface: Surface, sense: number, u: number, v: number): void {
  const s = evaluated;
  surface.evaluate(u, v, 1, s);
  const sign = sense * surface.normalSign(v);
  for (let k = 0; k < 3; k++) {
    const next = (k + 1) % 3;
    const last = (k + 2) % 3;
    element[k] = s[k];
    element[NORMAL + k] = sign * (s[SU + next] * s[SV + last] - s[SU + last] * s[SV + next]);
  }
  element[AREA_ELEMENT] = hypot(element[NORMAL], element[NORMAL + 1], element[NORMAL + 2]);
}

/** The integral across is taken at every point of the loop, so it should run the way that has fewer pieces. */
function wavierDirection(surface: Surface, { rectangle: { u0, u1, v0, v1 } }: LiftedLoop): Direction {
  const waviness = (direction: Direction, from: number, to: number): number =>
    surface.degree(direction) * (surface.breaks(direction, from, to).length - 1);
  return surface instanceof Plane || waviness('u', u0, u1) >= waviness('v', v0, v1) ? 'u' : 'v';
}

/** The coefficient at a point is the integral across the surface from a base level, by default the loop's middle. */
function formFor(domain: TrimmedDomain, loop: LiftedLoop, level: number | undefined, density?: Density): Form {
  const { surface, sense } = domain;
  const along = wraps(loop) ? domain.around : wavierDirection(surface, loop);
  const { u0, u1, v0, v1 } = wraps(loop) ? domain.rectangle : loop.rectangle;
  const across = acrossOf(along);
  const { start, end, period } = surface[across];
  const middle = across === 'v' ? (v0 + v1) / 2 : (u0 + u1) / 2;
  const base = level ?? (period > 0 ? middle : Math.min(end, Math.max(start, middle)));
  let held = 0;
  const integrand = (t: number, out: Float64Array): void => {
    if (across === 'v') evaluateElement(surface, sense, held, t);
    else evaluateElement(surface, sense, t, held);
    out[0] = element[AREA_ELEMENT];
    density?.(element, out);
  };
  evaluateElement(surface, sense, (u0 + u1) / 2, (v0 + v1) / 2);
  const noiseFloor =
    NEGLIGIBLE * element[AREA_ELEMENT] * ((!wraps(loop) && Math.abs(loop.area)) || (u1 - u0) * (v1 - v0));
  const floorAcross = noiseFloor / (along === 'u' ? u1 - u0 : v1 - v0);
  const ruled = across === 'v' && (surface instanceof Plane || surface instanceof Cone);
  let value: Float64Array | undefined;
  const coefficients = (u: number, v: number, out: Float64Array): void => {
    held = across === 'v' ? u : v;
    const to = across === 'v' ? v : u;
    for (let k = 0; k < out.length; k++) out[k] = 0;
    if (!ruled)
      return integrateVector(
        integrand,
        surface.breaks(across, Math.min(base, to), Math.max(base, to)),
        Math.sign(to - base),
        out,
        floorAcross,
      );
    const { nodes, weights } = gaussLegendre(density ? POINTS_ON_A_RULING : 1);
    value ??= new Float64Array(out.length);
    for (let i = 0; i < nodes.length; i++) {
      integrand(base + nodes[i] * (to - base), value);
      for (let k = 0; k < out.length; k++) out[k] += weights[i] * (to - base) * value[k];
    }
  };
  return { along, noiseFloor, coefficients };
}
