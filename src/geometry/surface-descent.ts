import type { Side } from './curve.js';
import { clamp, intoRange } from './parameter-range.js';
import { SU, SURFACE_RESULT_SIZE, SUU, SUV, SV, SVV, type Foot, type Rectangle, type Surface } from './surface.js';
import { dotAt, hypot, lengthAt, type Vec3 } from './vector.js';

const s = new Float64Array(SURFACE_RESULT_SIZE);

const MAX_STEPS = 50;

/** Gauss-Newton needs no second derivatives, and converges as fast as Newton for a point close to the surface. */
const GAUSS_NEWTON_STEPS = 4;

/** A step shorter than this, in mm, leaves an error of about its square, and is taken without looking again. */
const FINAL_STEP = 3e-7;

/** A sideways step of this share of the distance changes it by about a thousandth. */
const ROUGH_SHARE = 0.05;

/** The two directions count as dependent when the squared sine of their angle is below this. */
const SINGULAR = 1e-14;

/** Where a descent may go on a whole surface: anywhere in a closed direction. */
export function freeLimits({ u, v }: Surface): Rectangle {
  return {
    u0: u.period > 0 ? -Infinity : u.start,
    u1: u.period > 0 ? Infinity : u.end,
    v0: v.period > 0 ? -Infinity : v.start,
    v1: v.period > 0 ? Infinity : v.end,
  };
}

function inwardSide(t: number, low: number, high: number): Side | undefined {
  return t >= high ? -1 : t <= low ? 1 : undefined;
}

/**
 * The nearest point to `point` that damped Newton steps from (u, v) reach within `limits`. A parameter that is
 * pressed against its limit is held there. The result is not brought back into a closed range. With `roughly`, in
 * mm, a step of that length is the last, and so is one that is short beside the distance.
 */
export function descendOnSurface(
  surface: Surface,
  point: Vec3,
  startU: number,
  startV: number,
  limits: Rectangle,
  roughly: number = 0,
): Foot {
  const { u0, u1, v0, v1 } = limits;
  let u = clamp(startU, u0, u1);
  let v = clamp(startV, v0, v1);
  let bestU = u;
  let bestV = v;
  let least = Infinity;
  let stepLength = Infinity;
  for (let i = 0; i < MAX_STEPS; i++) {
    const order = i < GAUSS_NEWTON_STEPS ? 1 : 2;
    surface.evaluate(u, v, order, s, inwardSide(u, u0, u1), inwardSide(v, v0, v1));
    for (let k = 0; k < 3; k++) s[k] -= point[k];
    const away = lengthAt(s, 0);
    if (!(away <= least * (1 + 4 * Number.EPSILON))) {
      stepLength /= 4;
      if (stepLength < FINAL_STEP) break;
      u = bestU + (u - bestU) / 4;
      v = bestV + (v - bestV) / 4;
      continue;
    }
    bestU = u;
    bestV = v;
    least = away;
    room.uBelow = u - u0;
    room.uAbove = u1 - u;
    room.vBelow = v - v0;
    room.vAbove = v1 - v;
    solveStep(order);
    const du = step[0];
    const dv = step[1];
    const x = du * s[SU] + dv * s[SV];
    const y = du * s[SU + 1] + dv * s[SV + 1];
    const z = du * s[SU + 2] + dv * s[SV + 2];
    u = clamp(u + du, u0, u1);
    v = clamp(v + dv, v0, v1);
    stepLength = hypot(x, y, z);
    const isLast = stepLength < FINAL_STEP || (roughly > 0 && stepLength < Math.max(roughly, ROUGH_SHARE * away));
    if (isLast) return { u, v, distance: hypot(s[0] + x, s[1] + y, s[2] + z) };
  }
  return { u: bestU, v: bestV, distance: least };
}

const step = new Float64Array(2);

/** Below and above each parameter. As arguments these would each be allocated. */
const room = { uBelow: NaN, uAbove: NaN, vBelow: NaN, vAbove: NaN };

/** Minimises the quadratic model of the squared distance, within the room there is. */
function solveStep(order: number): void {
  const { uBelow, uAbove, vBelow, vAbove } = room;
  let uSlope = 0;
  let vSlope = 0;
  let uu = 0;
  let uv = 0;
  let vv = 0;
  for (let k = 0; k < 3; k++) {
    uSlope += s[k] * s[SU + k];
    vSlope += s[k] * s[SV + k];
    uu += s[SU + k] * s[SU + k];
    uv += s[SU + k] * s[SV + k];
    vv += s[SV + k] * s[SV + k];
  }
  if (order === 2) {
    const fullUu = uu + dotAt(s, 0, s, SUU);
    const fullUv = uv + dotAt(s, 0, s, SUV);
    const fullVv = vv + dotAt(s, 0, s, SVV);
    if (fullUu > 0 && fullUu * fullVv > fullUv * fullUv) {
      uu = fullUu;
      uv = fullUv;
      vv = fullVv;
    }
  }
  const determinant = uu * vv - uv * uv;
  const uAlive = uu > SINGULAR * SINGULAR * vv;
  const vAlive = vv > SINGULAR * SINGULAR * uu;
  let du = 0;
  let dv = 0;
  if (uAlive && vAlive && determinant > SINGULAR * uu * vv) {
    du = (uv * vSlope - vv * uSlope) / determinant;
    dv = (uv * uSlope - uu * vSlope) / determinant;
    step[0] = du;
    step[1] = dv;
    if (du >= -uBelow && du <= uAbove && dv >= -vBelow && dv <= vAbove) return;
  }
  // The minimum lies on a limit, or is not unique: hold each parameter in turn, and keep the better outcome.
  const heldU = clamp(du, -uBelow, uAbove);
  const freeV = vAlive ? clamp(-(vSlope + uv * heldU) / vv, -vBelow, vAbove) : 0;
  const heldV = clamp(dv, -vBelow, vAbove);
  const freeU = uAlive ? clamp(-(uSlope + uv * heldV) / uu, -uBelow, uAbove) : 0;
  const holdingU = heldU * (uSlope + (uu * heldU) / 2 + uv * freeV) + freeV * (vSlope + (vv * freeV) / 2);
  const holdingV = freeU * (uSlope + (uu * freeU) / 2 + uv * heldV) + heldV * (vSlope + (vv * heldV) / 2);
  step[0] = holdingU <= holdingV ? heldU : freeU;
  step[1] = holdingU <= holdingV ? freeV : heldV;
}

/** `descendOnSurface` over the whole surface, with the result inside its ranges. */
export function descendFreely(surface: Surface, point: Vec3, u: number, v: number, roughly: number = 0): Foot {
  const foot = descendOnSurface(surface, point, u, v, freeLimits(surface), roughly);
  if (surface.u.period === 0 && surface.v.period === 0) return foot;
  return { u: intoRange(surface.u, foot.u), v: intoRange(surface.v, foot.v), distance: foot.distance };
}
