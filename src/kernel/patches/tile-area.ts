import { Numbers } from '../base/numbers';
import { crossLength, dot, heightOver, Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { cosineBetween } from '../overlap/contact';
import { Uv } from '../surfaces/parameter-plane';
import { Surface, SurfaceJet } from '../surfaces/surface';
import { Trapezoid } from './trapezoids';

/** Nearer than this to a centre of curvature the first order says nothing. */
const LEAST_SPREAD: f64 = 0.5;

const jet = SurfaceJet.create();
const at = new Uv();
const offset = new Vec3();
const normal = new Vec3();

/** The area in space of a trapezoid that lies within one smooth cell of a surface, by a rule for each direction. */
export function areaOfTrapezoid(surface: Surface, trapezoid: Trapezoid, across: Numbers, up: Numbers): f64 {
  let area: f64 = 0;
  for (let i = 0; i < across.length; i += 2) {
    let mean: f64 = 0;
    for (let j = 0; j < up.length; j += 2) {
      trapezoid.pointAt(across[i], up[j], at);
      surface.evaluate(at.u, at.v, 1, 0, 0, jet);
      mean += up[j + 1] * crossLength(jet.su, jet.sv);
    }
    area += across[i + 1] * (trapezoid.high(at.u) - trapezoid.low(at.u)) * mean;
  }
  return (trapezoid.u1 - trapezoid.u0) * area;
}

/**
 * The area on the target that faces a unit of area on the source. At a height h over a surface of mean curvature H,
 * areas are 1 - 2 H h times as large, to first order.
 */
export function facingArea(source: Domain, point: Uv, target: Domain, foot: Uv): f64 {
  const cosine = Math.abs(cosineBetween(source, point, target, foot));
  source.pointAt(point, offset);
  target.surface.evaluate(foot.u, foot.v, 2, 0, 0, jet);
  const squared = dot(normal.setCross(jet.su, jet.sv), normal);
  normal.normalize();
  const inU = dot(jet.suu, normal) * dot(jet.sv, jet.sv);
  const inV = dot(jet.svv, normal) * dot(jet.su, jet.su);
  const twiceMean = (inU - 2 * dot(jet.suv, normal) * dot(jet.su, jet.sv) + inV) / squared;
  const spread = 1 - twiceMean * heightOver(offset, jet.point, normal);
  return spread > LEAST_SPREAD ? cosine / spread : cosine;
}
