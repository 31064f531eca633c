import { differenceStep, oneSidedDerivative } from '../base/difference-step';
import { Direction } from '../base/direction';
import { Numbers } from '../base/numbers';
import { ParameterRange } from '../base/parameter-range';
import { dot, Vec3 } from '../base/vector';
import { FreeFormSurface } from './free-form-surface';
import { Foot } from './parameter-plane';
import { Surface, SurfaceJet } from './surface';
import { descendFreely } from './surface-descent';

/** Where Su x Sv is below this share of the squared derivatives, its direction is noise. */
const NO_NORMAL: f64 = 1e-12;

/** How far inside, as a share of the range, the normal at a pole is taken. */
const BESIDE_POLE: f64 = 1e-7;

/** Within this share of the offset distance, a point counts as lying on the offset. */
const ON_OFFSET: f64 = 1e-3;

const normal = new Vec3();
const su = new Vec3();

/** S + distance N, with the parameters of the basis. */
export class OffsetSurface extends FreeFormSurface {
  /** One and two steps along u, and then along v. */
  private readonly stepped: SurfaceJet[] = [
    SurfaceJet.create(),
    SurfaceJet.create(),
    SurfaceJet.create(),
    SurfaceJet.create(),
  ];

  constructor(
    readonly basis: Surface,
    readonly distance: f64,
  ) {
    super(basis.u, basis.v, basis.uDegree + 1, basis.vDegree + 1);
  }

  normalSign(v: f64): f64 {
    return this.basis.normalSign(v);
  }

  evaluate(u: f64, v: f64, order: i32, uSide: i32, vSide: i32, out: SurfaceJet): void {
    if (order < 2) return this.evaluateFirst(u, v, order, uSide, vSide, out);
    // The second derivatives would need the basis's third, so the exact first ones are differenced.
    const stepped = this.stepped;
    const du = differenceStep(this, Direction.U, this.u, u, uSide);
    const dv = differenceStep(this, Direction.V, this.v, v, vSide);
    this.evaluateFirst(u + du, v, 1, 0, vSide, stepped[0]);
    this.evaluateFirst(u + 2 * du, v, 1, 0, vSide, stepped[1]);
    this.evaluateFirst(u, v + dv, 1, uSide, 0, stepped[2]);
    this.evaluateFirst(u, v + 2 * dv, 1, uSide, 0, stepped[3]);
    this.evaluateFirst(u, v, 1, uSide, vSide, out);
    oneSidedDerivative(out.su, stepped[0].su, stepped[1].su, du, out.suu);
    oneSidedDerivative(out.sv, stepped[0].sv, stepped[1].sv, du, out.suv);
    oneSidedDerivative(out.sv, stepped[2].sv, stepped[3].sv, dv, out.svv);
  }

  /** A point and its foot on the offset lie on one normal of the basis, so the foot there is the place to start. */
  project(point: Vec3, out: Foot): Foot {
    const away = descendFreely(this, point, 0, this.basis.project(point, out)).distance;
    if (!this.isBounded() || away <= ON_OFFSET * Math.abs(this.distance)) return out;
    const u = out.u;
    const v = out.v;
    return this.search(point, out).distance < away ? out : out.set(u, v, away);
  }

  breaksIn(direction: Direction, from: f64, to: f64): Numbers {
    return this.basis.breaksIn(direction, from, to);
  }

  /** The point, and unless `order` is 0 the first derivatives: those of the unit normal come from Weingarten's equations. */
  private evaluateFirst(u: f64, v: f64, order: i32, uSide: i32, vSide: i32, out: SurfaceJet): void {
    const sign = this.basis.normalSign(v);
    this.basis.evaluate(u, v, order + 1, uSide, vSide, out);
    const x = out.point.x;
    const y = out.point.y;
    const z = out.point.z;
    if (!findNormal(out)) {
      this.basis.evaluate(besidePole(this.u, u), besidePole(this.v, v), order + 1, 0, 0, out);
      findNormal(out);
    }
    const squared = dot(normal, normal);
    const factor: f64 = squared > 0 ? (this.distance * sign) / Math.sqrt(squared) : 0;
    out.point.set(x, y, z).addScaled(normal, factor);
    if (order === 0 || squared === 0) return;
    const e = dot(out.su, out.su);
    const f = dot(out.su, out.sv);
    const g = dot(out.sv, out.sv);
    const l = (factor / squared) * dot(normal, out.suu);
    const m = (factor / squared) * dot(normal, out.suv);
    const n = (factor / squared) * dot(normal, out.svv);
    su.copy(out.su);
    out.su.addScaled(su, m * f - l * g).addScaled(out.sv, l * f - m * e);
    out.sv.addScaled(out.sv, m * f - n * e).addScaled(su, n * f - m * g);
  }
}

/** Sets `normal` to Su x Sv, and says whether it has a direction. */
function findNormal(jet: SurfaceJet): bool {
  const least = NO_NORMAL * (dot(jet.su, jet.su) + dot(jet.sv, jet.sv));
  return dot(normal.setCross(jet.su, jet.sv), normal) > least * least;
}

function besidePole(range: ParameterRange, t: f64): f64 {
  return isFinite(range.width) ? t + BESIDE_POLE * (range.start + range.end - 2 * t) : t + BESIDE_POLE;
}
