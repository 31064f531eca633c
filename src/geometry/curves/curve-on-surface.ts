import {
  CURVE_FIRST,
  CURVE_RESULT_SIZE,
  CURVE_SECOND,
  derivativeOfCurve,
  pointOnCurve,
  type Curve,
  type Order,
  type Side,
} from '../curve.js';
import { descendOnCurve } from '../curve-projection.js';
import { breaksBetween, type ParameterRange } from '../parameter-range.js';
import { findRoot } from '../scalar-search.js';
import { SU, SURFACE_RESULT_SIZE, SUU, SUV, SV, SVV, type Direction, type Surface, type Uv } from '../surface.js';
import { NEGLIGIBLE_DISTANCE } from '../tolerances.js';
import { distance, hypot, type Vec3 } from '../vector.js';
import { HostCurve } from './host-curve.js';

const inPlane = new Float64Array(CURVE_RESULT_SIZE);

/** Takes a pcurve's coordinates to the surface's parameters, where the file counts those in other units. */
export interface ParameterScale {
  readonly u: number;
  readonly v: number;
}

const UNSCALED: ParameterScale = { u: 1, v: 1 };

/** The image in space of a curve in a surface's parameter plane: S(p(t)). */
export class CurveOnSurface extends HostCurve {
  readonly range: ParameterRange;
  readonly degree: number;
  private readonly onSurface = new Float64Array(SURFACE_RESULT_SIZE);

  constructor(
    readonly planar: Curve,
    readonly surface: Surface,
    readonly scale: ParameterScale = UNSCALED,
  ) {
    super();
    this.range = planar.range;
    this.degree = Math.max(planar.degree, surface.degree('u'), surface.degree('v')) + 1;
  }

  parametersAt(t: number): Uv {
    this.planar.evaluate(t, 0, inPlane);
    return { u: inPlane[0] * this.scale.u, v: inPlane[1] * this.scale.v };
  }

  evaluate(t: number, order: Order, out: Float64Array, side?: Side): void {
    const { scale, onSurface: s } = this;
    this.planar.evaluate(t, order, inPlane, side);
    const du = inPlane[CURVE_FIRST] * scale.u;
    const dv = inPlane[CURVE_FIRST + 1] * scale.v;
    const ddu = inPlane[CURVE_SECOND] * scale.u;
    const ddv = inPlane[CURVE_SECOND + 1] * scale.v;
    const sideFor = (rate: number): Side | undefined => (side && order > 0 ? (rate * side < 0 ? -1 : 1) : undefined);
    this.surface.evaluate(inPlane[0] * scale.u, inPlane[1] * scale.v, order, s, sideFor(du), sideFor(dv));
    for (let k = 0; k < 3; k++) {
      out[k] = s[k];
      if (order > 0) out[CURVE_FIRST + k] = du * s[SU + k] + dv * s[SV + k];
      if (order < 2) continue;
      const fromSurface = du * du * s[SUU + k] + 2 * du * dv * s[SUV + k] + dv * dv * s[SVV + k];
      out[CURVE_SECOND + k] = fromSurface + ddu * s[SU + k] + ddv * s[SV + k];
    }
  }

  /** Those of the planar curve, and wherever it crosses a break of the surface. */
  breaks(from: number, to: number): number[] {
    const own = this.planar.breaks(from, to);
    const marks = [...own];
    for (let i = 1; i < own.length; i++) {
      const width = (own[i] - own[i - 1]) / this.planar.degree;
      for (let step = 0; step < this.planar.degree; step++) {
        const low = own[i - 1] + step * width;
        this.addCrossings('u', low, low + width, marks);
        this.addCrossings('v', low, low + width, marks);
      }
    }
    return breaksBetween(
      marks.sort((a, b) => a - b),
      0,
      from,
      to,
    );
  }

  /** The image of an unbounded pcurve may wind round its surface for ever, so it is searched near the point's foot. */
  override project(point: Vec3): number {
    if (Number.isFinite(this.range.end - this.range.start)) return super.project(point);
    const { u, v } = this.surface.project(point);
    let best = { t: 0, distance: Infinity };
    for (const uShift of neighbouringTurns(this.surface.u.period)) {
      for (const vShift of neighbouringTurns(this.surface.v.period)) {
        const guess = this.planar.project([(u + uShift) / this.scale.u, (v + vShift) / this.scale.v, 0]);
        const reach = this.searchReach(guess);
        const t = descendOnCurve(this, point, guess, guess - reach, guess + reach);
        const away = distance(point, pointOnCurve(this, t));
        if (away < best.distance - NEGLIGIBLE_DISTANCE) best = { t, distance: away };
      }
    }
    return best.t;
  }

  /** How far the pcurve's parameter can go while the surface's change by about 1. */
  private searchReach(t: number): number {
    const [du, dv] = derivativeOfCurve(this.planar, t);
    return 1 / hypot(du * this.scale.u, dv * this.scale.v);
  }

  private addCrossings(direction: Direction, from: number, to: number, marks: number[]): void {
    const at = (t: number): number => this.parametersAt(t)[direction];
    const first = at(from);
    const last = at(to);
    const lines = this.surface.breaks(direction, Math.min(first, last), Math.max(first, last));
    for (const line of lines.slice(1, -1)) marks.push(findRoot((t) => at(t) - line, from, to));
  }
}

function neighbouringTurns(period: number): number[] {
  return period > 0 ? [0, -period, period] : [0];
}
