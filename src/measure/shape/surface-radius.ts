import { largestPrincipalCurvature } from '../../geometry/curvature.js';
import { clamp, nearestTurn } from '../../geometry/parameter-range.js';
import { cellsOf } from '../../geometry/surface-cells.js';
import { maximizeOverSurface, type SurfaceFunction } from '../../geometry/surface-search.js';
import {
  pointOnSurface,
  SU,
  SURFACE_RESULT_SIZE,
  SUU,
  SUV,
  SV,
  SVV,
  uvOf,
  type Pole,
  type Rectangle,
  type Surface,
  type Uv,
} from '../../geometry/surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Extrusion } from '../../geometry/surfaces/extrusion.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { Revolution } from '../../geometry/surfaces/revolution.js';
import { Torus } from '../../geometry/surfaces/torus.js';
import { FULL_TURN, NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { crossLengthAt, distance, dotAt, lengthAt, readVector } from '../../geometry/vector.js';
import { EVALUATION_NOISE, tightestBend, UNBOUNDED_GROWTH } from './curve-radius.js';
import { covers, type Region } from './region.js';
import { isRegular } from './regularity.js';

export interface TightestPoint extends Uv {
  readonly radius: number;
}

/** The place of least principal radius, in the element's parameters. One above `limit` may be left out. */
export function tightestPoint(region: Region, limit: number): TightestPoint | undefined {
  const point = tightestOn(region, limit / region.scale);
  return point && { ...region.toElement(point), radius: point.radius * region.scale };
}

function tightestOn(region: Region, limit: number): TightestPoint | undefined {
  const { surface, rectangle } = region;
  const { u0, u1, v0, v1 } = rectangle;
  const u = (u0 + u1) / 2;
  if (surface instanceof Plane) return undefined;
  if (surface instanceof Cone) {
    const v = clamp(surface.poles[0]?.at ?? (v0 + v1) / 2, v0, v1);
    const radius = v === surface.poles[0]?.at ? 0 : Math.abs(surface.radius + v * surface.slope);
    return { u, v, radius: radius / Math.cos(surface.semiAngle) };
  }
  if (surface instanceof Torus) return { u, ...tightestOnTorus(surface, v0, v1) };
  if (surface instanceof Extrusion) {
    const bend = tightestBend({ curve: surface.section, from: u0, to: u1 }, limit);
    return bend && { u: bend.t, v: (v0 + v1) / 2, radius: bend.radius };
  }
  const patches = cellsOf(surface, surface instanceof Revolution ? { u0: u, u1: u, v0, v1 } : rectangle);
  const apex = surface.poles.map((pole) => apexAt(surface, pole, patches)).find((at) => at !== undefined);
  if (apex) return { ...apex, radius: 0 };
  const curvature: SurfaceFunction = (d, patch, at) =>
    !isBesidePole(surface, patch, at) && (surface instanceof Revolution || covers(region, at))
      ? trustedCurvature(d, patch)
      : NaN;
  const peak = maximizeOverSurface(surface, patches, curvature, {
    floor: 1 / limit,
    noise: 1e-7,
    enough: 1 / NEGLIGIBLE_DISTANCE,
    task: 'its tightest bend',
    clears: (cell) => isRegular(surface, cell, { curvature: 1 / limit, sine: 0 }),
  });
  return peak && peak.value > 0 ? { u: peak.u, v: peak.v, radius: 1 / peak.value } : undefined;
}

/** Along the parallels the radius is |R / cos v + r|, which is least at a pole, at an equator or at an end. */
function tightestOnTorus(torus: Torus, from: number, to: number): { v: number; radius: number } {
  const { majorRadius, minorRadius } = torus;
  const middle = (from + to) / 2;
  let best = { v: middle, radius: minorRadius };
  if (majorRadius === 0) return best;
  const pole = torus.poles.find(({ at }) => at >= from && at <= to);
  if (pole) return { v: pole.at, radius: 0 };
  for (const v of [from, to, nearestTurn(0, middle, FULL_TURN), nearestTurn(Math.PI, middle, FULL_TURN)]) {
    const radius = Math.abs(majorRadius / Math.cos(v) + minorRadius);
    if (v >= from && v <= to && radius < best.radius) best = { v, radius };
  }
  return best;
}

/** Where Su x Sv would vanish within this share of a patch, the fundamental forms show mostly the file's rounding. */
const BESIDE_POLE = 1e-3;

function isBesidePole({ poles }: Surface, { u0, u1, v0, v1 }: Rectangle, at: Uv): boolean {
  return poles.some(
    (pole) => Math.abs(at[pole.fixed] - pole.at) < BESIDE_POLE * (pole.fixed === 'u' ? u1 - u0 : v1 - v0),
  );
}

function trustedCurvature(d: Float64Array, patch: Rectangle): number {
  // Half the derivatives of EG - F^2, which is |Su x Sv|^2.
  const e = dotAt(d, SU, d, SU);
  const f = dotAt(d, SU, d, SV);
  const g = dotAt(d, SV, d, SV);
  const suSuv = dotAt(d, SU, d, SUV);
  const svSuv = dotAt(d, SV, d, SUV);
  const uRate = g * dotAt(d, SU, d, SUU) + e * svSuv - f * (dotAt(d, SV, d, SUU) + suSuv);
  const vRate = e * dotAt(d, SV, d, SVV) + g * suSuv - f * (dotAt(d, SU, d, SVV) + svSuv);
  const fading = Math.abs(uRate) * (patch.u1 - patch.u0) + Math.abs(vRate) * (patch.v1 - patch.v0);
  return crossLengthAt(d, SU, SV) ** 2 > BESIDE_POLE * fading ? curvatureAboveNoise(d, patch) : NaN;
}

/** `doubt` is what the file's own rounding may have moved a point, in mm. */
function curvatureAboveNoise(d: Float64Array, patch: Rectangle, doubt: number = 0): number {
  const narrowness =
    dotAt(d, SU, d, SU) / (patch.v1 - patch.v0) ** 2 + dotAt(d, SV, d, SV) / (patch.u1 - patch.u0 || 1) ** 2;
  const unrest = EVALUATION_NOISE * lengthAt(d, 0) + doubt;
  const noise = (SECOND_DERIVATIVE_GAIN * unrest * narrowness) / crossLengthAt(d, SU, SV) ** 2;
  return Math.max(0, largestPrincipalCurvature(d) - noise);
}

/** Differentiating twice magnifies rounding by about the squared degree. */
const SECOND_DERIVATIVE_GAIN = 10;

/** At an apex the normal turns by at least this, in radians, over a step as long as the distance to it. */
const POINTED = 0.01;

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** The parameters of a pole towards which the curvature grows without bound, as it does on a cone. */
function apexAt(surface: Surface, pole: Pole, patches: readonly Rectangle[]): Uv | undefined {
  for (const patch of patches) {
    const [low, high, middle] =
      pole.fixed === 'u'
        ? [patch.u0, patch.u1, (patch.v0 + patch.v1) / 2]
        : [patch.v0, patch.v1, (patch.u0 + patch.u1) / 2];
    if (pole.at < low || pole.at > high) continue;
    const inward = pole.at - low < high - pole.at ? high - low : low - high;
    // A pole that rounding has left slightly open twists the surface beside it, which makes no apex.
    const corners = pole.fixed === 'u' ? [patch.v0, patch.v1] : [patch.u0, patch.u1];
    const [first, last] = corners.map((t) => uvOf(pole.fixed, pole.at, t));
    const opening = distance(pointOnSurface(surface, first.u, first.v), pointOnSurface(surface, last.u, last.v));
    const curvatureAt = (share: number): number => {
      const { u, v } = uvOf(pole.fixed, pole.at + share * inward, middle);
      surface.evaluate(u, v, 2, result);
      return curvatureAboveNoise(result, patch, opening);
    };
    const further = curvatureAt(BESIDE_POLE);
    const pointed = further * distance(readVector(result, 0), pole.point) > POINTED;
    if (pointed && curvatureAt(BESIDE_POLE / 10) > UNBOUNDED_GROWTH * further) return uvOf(pole.fixed, pole.at, middle);
  }
  return undefined;
}

/** Whether it is an elementary surface with no radius as small as the limit, whatever part of it is used. */
export function isGentleEverywhere(surface: Surface, limit: number): boolean {
  if (surface instanceof Cone) return surface.slope === 0 && Math.abs(surface.radius) > limit;
  if (surface instanceof Torus) return tightestOnTorus(surface, surface.v.start, surface.v.end).radius > limit;
  return surface instanceof Plane;
}
