import { Box } from '../base/box';
import { Direction } from '../base/direction';
import { keep, Numbers } from '../base/numbers';
import { BSplineCurve } from '../curves/b-spline-curve';
import { CurveJet } from '../curves/curve';
import { FreeFormCurve } from '../curves/free-form-curve';
import { BSplineSurface } from './b-spline-surface';
import { Rectangle } from './parameter-plane';
import { Surface, SurfaceJet } from './surface';

const jet = SurfaceJet.create();
const line = new Rectangle();

function splineAlong(surface: BSplineSurface, along: Direction, fixed: f64): BSplineCurve {
  return new BSplineCurve(surface.range(along), surface.knots(along), keep(surface.isoPoints(along, fixed)));
}

/** The curve of a surface along which one parameter runs while the other stays at `fixed`. */
export class IsoCurve extends FreeFormCurve {
  /** The same curve with control points of its own, if the surface is a spline. */
  readonly spline: BSplineCurve | null;

  constructor(
    readonly surface: Surface,
    readonly along: Direction,
    readonly fixed: f64,
  ) {
    super(surface.range(along), surface.degree(along));
    this.spline = surface instanceof BSplineSurface ? splineAlong(surface as BSplineSurface, along, fixed) : null;
  }

  evaluate(t: f64, order: i32, side: i32, out: CurveJet): void {
    const spline = this.spline;
    if (spline) return spline.evaluate(t, order, side, out);
    const alongU = this.along === Direction.U;
    if (alongU) this.surface.evaluate(t, this.fixed, order, side, 0, jet);
    else this.surface.evaluate(this.fixed, t, order, 0, side, jet);
    out.point.copy(jet.point);
    out.first.copy(alongU ? jet.su : jet.sv);
    out.second.copy(alongU ? jet.suu : jet.svv);
  }

  breaks(from: f64, to: f64): Numbers {
    return this.surface.breaksIn(this.along, from, to);
  }

  box(from: f64, to: f64, out: Box): Box {
    const spline = this.spline;
    if (spline) return spline.box(from, to, out);
    return this.surface.box(line.setAlong(this.along, from, to, this.fixed, this.fixed), out);
  }
}
