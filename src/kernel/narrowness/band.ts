import { acrossOf, Direction } from '../base/direction';
import { Frame } from '../base/frame';
import { distance, hypot, Vec3 } from '../base/vector';
import { Line } from '../curves/line';
import { Domain } from '../domain/domain';
import { extentOf } from '../domain/extent';
import { ADDED, LiftedLoop } from '../domain/lifted-loop';
import { ControlNet } from '../spline/control-net';
import { controlPoint, weightOf } from '../spline/control-points';
import { BSplineSurface } from '../surfaces/b-spline-surface';
import { Cone } from '../surfaces/cone';
import { Rectangle, Uv } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { Surface } from '../surfaces/surface';
import { Extrusion } from '../surfaces/swept-surfaces';
import { Torus } from '../surfaces/torus';

/** A domain's own rectangle has room to spare, so it rules a band out only if it is this many times too wide. */
const LOOSENESS: f64 = 2;

const SAME_WEIGHT: f64 = 1e-12;

/** More sides than this are not worth trying one by one. */
const FEW_SIDES = 8;

const first = new Vec3();
const second = new Vec3();
const at = new Uv();
const whole = new Rectangle();
const net = new ControlNet();

/**
 * Whether a domain is plainly a band: it is swept by lines no longer than `width` that run from boundary to boundary,
 * so all its points are within half that of the boundary. False says nothing.
 */
export function isBand(domain: Domain, width: f64): bool {
  if (domain.loops.some((loop) => loop.bound === ADDED)) return false;
  if (domain.surface instanceof Plane) return isStraightBand(domain, (domain.surface as Plane).frame, width);
  return isBandAcross(domain, Direction.U, width) || isBandAcross(domain, Direction.V, width);
}

function isBandAcross(domain: Domain, direction: Direction, width: f64): bool {
  const rectangle = domain.rectangle;
  // The first half of the middle line: on a closed surface the ends of the whole line meet.
  domain.pointAt(at.moveAlong(direction, rectangle.low(direction), rectangle.middle(acrossOf(direction))), first);
  if (2 * distance(first, domain.surface.pointAt(rectangle.uMiddle, rectangle.vMiddle, second)) > LOOSENESS * width)
    return false;
  const extent = domain.loops.length > 0 ? extentOf(domain.surface, domain.loops, true) : rectangle;
  return longestLine(domain.surface, extent, direction) <= width;
}

/** A bound on the lengths of the parameter lines that cross a rectangle; infinite if they need not end on a boundary. */
function longestLine(surface: Surface, rectangle: Rectangle, direction: Direction): f64 {
  const from = rectangle.low(direction);
  const to = rectangle.high(direction);
  const period = surface.range(direction).period;
  if (period > 0 && to - from > period / 2) return Infinity;
  for (let i = 0; i < surface.poles.length; i++) {
    const pole = surface.poles[i];
    if (pole.fixed === direction && pole.at > from - (to - from) && pole.at < to + (to - from)) return Infinity;
  }
  if (surface instanceof BSplineSurface) return longestOnSpline(surface as BSplineSurface, rectangle, direction);
  if (direction === Direction.U) return Infinity;
  if (surface instanceof Torus) return (surface as Torus).minorRadius * (to - from);
  if (!(surface instanceof Cone || surface instanceof Extrusion)) return Infinity;
  return distance(surface.pointAt(rectangle.u0, from, first), surface.pointAt(rectangle.u0, to, second));
}

/** A parameter line is no longer than a mean of the rows of the net, if the weights do not change along them. */
function longestOnSpline(surface: BSplineSurface, rectangle: Rectangle, direction: Direction): f64 {
  surface.wholeRectangle(whole);
  if (!whole.holds(rectangle.u0, rectangle.v0) || !whole.holds(rectangle.u1, rectangle.v1)) return Infinity;
  const alongU = direction === Direction.U;
  const longest = hasEvenWeights(surface.subNet(rectangle, net), alongU) ? longestPolygon(net, alongU) : Infinity;
  net.release();
  return longest;
}

function hasEvenWeights(grid: ControlNet, alongU: bool): bool {
  for (let line = 0; line < grid.lineCount(alongU); line++) {
    for (let i = 1; i < grid.lineCount(!alongU); i++) {
      const before = weightOf(grid.points, grid.indexOn(alongU, line, i - 1));
      if (Math.abs(before / weightOf(grid.points, grid.indexOn(alongU, line, i)) - 1) > SAME_WEIGHT) return false;
    }
  }
  return true;
}

export function longestPolygon(grid: ControlNet, alongU: bool): f64 {
  let longest: f64 = 0;
  for (let line = 0; line < grid.lineCount(alongU); line++) {
    let length: f64 = 0;
    for (let i = 1; i < grid.lineCount(!alongU); i++) {
      controlPoint(grid.points, grid.indexOn(alongU, line, i - 1), first);
      length += distance(first, controlPoint(grid.points, grid.indexOn(alongU, line, i), second));
    }
    longest = Math.max(longest, length);
  }
  return longest;
}

/** Whether a polygon lies within `width` across one of its sides. */
function isStraightBand(domain: Domain, plane: Frame, width: f64): bool {
  const sides = domain.boundary.pieces;
  if (sides.length > FEW_SIDES) return false;
  if (!domain.loops.every((loop) => loop.uses.every((use) => use.trace.arc.curve instanceof Line))) return false;
  for (let side = 0; side < sides.length; side++) {
    if (!(sides[side].curve instanceof Line)) continue;
    const along = plane.localVector((sides[side].curve as Line).direction, first);
    if (widthAcross(domain.loops, along) < width * hypot(along.x, along.y)) return true;
  }
  return false;
}

function widthAcross(loops: LiftedLoop[], along: Vec3): f64 {
  let least: f64 = Infinity;
  let most: f64 = -Infinity;
  for (let i = 0; i < loops.length; i++) {
    for (let corner = 0; corner <= loops[i].stepCount; corner++) {
      const offset = along.x * loops[i].v(corner) - along.y * loops[i].u(corner);
      least = Math.min(least, offset);
      most = Math.max(most, offset);
    }
  }
  return most - least;
}
