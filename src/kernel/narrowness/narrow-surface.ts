import { ArcPiece } from '../arcs/arc-piece';
import { ArcSet } from '../arcs/arc-set';
import { Direction } from '../base/direction';
import { Numbers } from '../base/numbers';
import { endsOf } from '../base/parameter-range';
import { heightOver, Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { ControlNet } from '../spline/control-net';
import { controlPoint } from '../spline/control-points';
import { BSplineSurface } from '../surfaces/b-spline-surface';
import { IsoCurve } from '../surfaces/iso-curve';
import { Rectangle } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { TracedArc } from '../traces/arc-trace';
import { longestPolygon } from './band';
import { isNarrow, witnessRadius } from './narrow-domain';

/** Weights may differ from a product by this share through rounding. */
const WEIGHT_ROUNDING: f64 = 1e-9;

const net = new ControlNet();
const middle = new Vec3();
const away = new Vec3();
const chord = new Vec3();
const corner = new Vec3();

/** A rectangle of a surface whose four sides are all boundary, even those that are seams or poles. */
class FourSidedDomain extends Domain {
  constructor(surface: Surface, rectangle: Rectangle) {
    super(surface, rectangle, [], new ArcSet(sidesOf(surface, rectangle)));
  }

  contains(u: f64, v: f64): bool {
    return this.rectangle.holds(u, v);
  }

  interiorPoints(_count: i32): Numbers {
    return endsOf(this.rectangle.uMiddle, this.rectangle.vMiddle);
  }
}

function sidesOf(surface: Surface, rectangle: Rectangle): ArcPiece[] {
  return [
    new TracedArc(new IsoCurve(surface, Direction.U, rectangle.v0), rectangle.u0, rectangle.u1),
    new TracedArc(new IsoCurve(surface, Direction.U, rectangle.v1), rectangle.u0, rectangle.u1),
    new TracedArc(new IsoCurve(surface, Direction.V, rectangle.u0), rectangle.v0, rectangle.v1),
    new TracedArc(new IsoCurve(surface, Direction.V, rectangle.u1), rectangle.v0, rectangle.v1),
  ];
}

/** Whether every point of a bounded surface is within `width` / 2 of one of its four sides. */
export function isNarrowSurface(surface: Surface, width: f64): bool {
  const whole = surface.wholeRectangle(new Rectangle());
  if (surface instanceof BSplineSurface) {
    const isClear = middleIsClear(surface, (surface as BSplineSurface).subNet(whole, net), whole, width);
    net.release();
    if (isClear) return false;
  }
  return isNarrow(new FourSidedDomain(surface, whole), width);
}

/** The same for one patch of a spline. Its control net settles nearly every patch. */
export function isNarrowPatch(surface: BSplineSurface, cell: Rectangle, width: f64): bool {
  const isClear = middleIsClear(surface, surface.patch(cell, net), cell, width);
  // With such weights a cross curve's polygon is a mean of the net's polygons, and so no longer than the longest.
  const isBounded = !isClear && net.hasProductWeights(WEIGHT_ROUNDING);
  const isShort = isBounded && Math.min(longestPolygon(net, true), longestPolygon(net, false)) <= width;
  net.release();
  return !isClear && (isShort || isNarrow(new FourSidedDomain(surface, cell), width));
}

/** Whether the outer polygons of a rectangle's net show that its middle is a witness. */
function middleIsClear(surface: Surface, grid: ControlNet, rectangle: Rectangle, width: f64): bool {
  const radius = witnessRadius(width);
  surface.pointAt(rectangle.uMiddle, rectangle.vMiddle, middle);
  return (
    liesBeyond(grid, false, 0, radius) &&
    liesBeyond(grid, false, grid.rows - 1, radius) &&
    liesBeyond(grid, true, 0, radius) &&
    liesBeyond(grid, true, grid.columns - 1, radius)
  );
}

/** Whether a plane along a polygon's chord, `radius` from the middle, has all of the polygon on its far side. */
function liesBeyond(grid: ControlNet, alongU: bool, line: i32, radius: f64): bool {
  const count = grid.lineCount(!alongU);
  controlPoint(grid.points, grid.indexOn(alongU, line, count - 1), chord);
  chord.addScaled(controlPoint(grid.points, grid.indexOn(alongU, line, 0), corner), -1).normalize();
  controlPoint(grid.points, grid.indexOn(alongU, line, (count - 1) >> 1), away);
  away.addScaled(controlPoint(grid.points, grid.indexOn(alongU, line, count >> 1), corner), 1);
  away.addScaled(middle, -2).reject(chord).normalize();
  for (let i = 0; i < count; i++) {
    if (!(heightOver(controlPoint(grid.points, grid.indexOn(alongU, line, i), corner), middle, away) > radius))
      return false;
  }
  return true;
}
