import { clamp, UNBOUNDED } from '../base/parameter-range';
import { dot, norm, Vec3 } from '../base/vector';
import { Foot, Rectangle, Uv } from './parameter-plane';
import { Surface, SurfaceJet } from './surface';

const MAX_STEPS = 50;

/** Gauss-Newton needs no second derivatives, and converges as fast as Newton for a point close to the surface. */
const GAUSS_NEWTON_STEPS = 4;

/** A step shorter than this, in mm, leaves an error of about its square, and is taken without looking again. */
const FINAL_STEP: f64 = 3e-7;

/** A sideways step of this share of the distance changes it by about a thousandth. */
const ROUGH_SHARE: f64 = 0.05;

/** The two directions count as dependent when the squared sine of their angle is below this. */
const SINGULAR: f64 = 1e-14;

const jet = SurfaceJet.create();
const offset = new Vec3();
const move = new Vec3();
const step = new Uv();
/** Where a step may lead, counted from its start. */
const room = new Rectangle();
const everywhere = new Rectangle();

/** Where a descent may go on a whole surface: anywhere in a closed direction. */
export function freeLimits(surface: Surface, out: Rectangle): Rectangle {
  const u = surface.u.period > 0 ? UNBOUNDED : surface.u;
  const v = surface.v.period > 0 ? UNBOUNDED : surface.v;
  return out.set(u.start, u.end, v.start, v.end);
}

function inwardSide(t: f64, low: f64, high: f64): i32 {
  return t >= high ? -1 : t <= low ? 1 : 0;
}

/**
 * Moves a foot to the nearest point to `point` that damped Newton steps reach within `limits`. A parameter that is
 * pressed against its limit is held there. The result is not brought back into a closed range. With `roughly`, in
 * mm, a step of that length is the last, and so is one that is short beside the distance.
 */
export function descendOnSurface(surface: Surface, point: Vec3, limits: Rectangle, roughly: f64, foot: Foot): Foot {
  let u = clamp(foot.u, limits.u0, limits.u1);
  let v = clamp(foot.v, limits.v0, limits.v1);
  let stepLength: f64 = Infinity;
  foot.set(u, v, Infinity);
  for (let i = 0; i < MAX_STEPS; i++) {
    const order = i < GAUSS_NEWTON_STEPS ? 1 : 2;
    surface.evaluate(u, v, order, inwardSide(u, limits.u0, limits.u1), inwardSide(v, limits.v0, limits.v1), jet);
    const away = norm(offset.setDifference(jet.point, point));
    if (!(away <= foot.distance * (1 + 4 * f64.EPSILON))) {
      stepLength /= 4;
      if (stepLength < FINAL_STEP) break;
      u = foot.u + (u - foot.u) / 4;
      v = foot.v + (v - foot.v) / 4;
      continue;
    }
    foot.set(u, v, away);
    room.setMoved(limits, -u, -v);
    solveStep(order);
    stepLength = norm(move.copy(jet.su).scale(step.u).addScaled(jet.sv, step.v));
    u = clamp(u + step.u, limits.u0, limits.u1);
    v = clamp(v + step.v, limits.v0, limits.v1);
    const isLast = stepLength < FINAL_STEP || (roughly > 0 && stepLength < Math.max(roughly, ROUGH_SHARE * away));
    if (isLast) return foot.set(u, v, norm(offset.addScaled(move, 1)));
  }
  return foot;
}

/** Sets `step` to the minimum of the quadratic model of the squared distance, within the room there is. */
function solveStep(order: i32): void {
  const uSlope = dot(offset, jet.su);
  const vSlope = dot(offset, jet.sv);
  let uu = dot(jet.su, jet.su);
  let uv = dot(jet.su, jet.sv);
  let vv = dot(jet.sv, jet.sv);
  if (order === 2) {
    const fullUu = uu + dot(offset, jet.suu);
    const fullUv = uv + dot(offset, jet.suv);
    const fullVv = vv + dot(offset, jet.svv);
    if (fullUu > 0 && fullUu * fullVv > fullUv * fullUv) {
      uu = fullUu;
      uv = fullUv;
      vv = fullVv;
    }
  }
  const determinant = uu * vv - uv * uv;
  const uAlive = uu > SINGULAR * SINGULAR * vv;
  const vAlive = vv > SINGULAR * SINGULAR * uu;
  step.moveTo(0, 0);
  if (uAlive && vAlive && determinant > SINGULAR * uu * vv) {
    step.moveTo((uv * vSlope - vv * uSlope) / determinant, (uv * uSlope - uu * vSlope) / determinant);
    if (room.holds(step.u, step.v)) return;
  }
  // The minimum lies on a limit, or is not unique: hold each parameter in turn, and keep the better outcome.
  const heldU = clamp(step.u, room.u0, room.u1);
  const freeV: f64 = vAlive ? clamp(-(vSlope + uv * heldU) / vv, room.v0, room.v1) : 0;
  const heldV = clamp(step.v, room.v0, room.v1);
  const freeU: f64 = uAlive ? clamp(-(uSlope + uv * heldV) / uu, room.u0, room.u1) : 0;
  const holdingU = heldU * (uSlope + (uu * heldU) / 2 + uv * freeV) + freeV * (vSlope + (vv * freeV) / 2);
  const holdingV = freeU * (uSlope + (uu * freeU) / 2 + uv * heldV) + heldV * (vSlope + (vv * heldV) / 2);
  if (holdingU <= holdingV) step.moveTo(heldU, freeV);
  else step.moveTo(freeU, heldV);
}

/** `descendOnSurface` over the whole surface, with the result inside its ranges. */
export function descendFreely(surface: Surface, point: Vec3, roughly: f64, foot: Foot): Foot {
  descendOnSurface(surface, point, freeLimits(surface, everywhere), roughly, foot);
  if (surface.hasPeriod()) foot.moveTo(surface.u.fit(foot.u), surface.v.fit(foot.v));
  return foot;
}
