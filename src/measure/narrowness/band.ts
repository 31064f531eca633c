import { Line } from '../../geometry/curves/line.js';
import { controlPoint } from '../../geometry/spline/control-points.js';
import { subNet } from '../../geometry/spline/sub-net.js';
import { DIRECTIONS, pointOnSurface, type Direction, type Rectangle, type Surface } from '../../geometry/surface.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Extrusion } from '../../geometry/surfaces/extrusion.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { Torus } from '../../geometry/surfaces/torus.js';
import { distance, dot } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { extentOf, tightRectangle } from '../domain/extent.js';

/**
 * Whether a domain is plainly a band: it is swept by lines no longer than `width` that run from boundary to boundary,
 * so all its points are within half that of the boundary. False says nothing.
 */
export function isBand(domain: Domain, width: number): boolean {
  const { surface, loops } = domain;
  if (loops.some(({ bound }) => bound < 0)) return false;
  if (surface instanceof Plane) return isStraightBand(domain, surface, width);
  return DIRECTIONS.some((direction) => {
    if (chordAcross(surface, domain.rectangle, direction) > LOOSENESS * width) return false;
    const extent = loops.length > 0 ? extentOf(surface, loops, tightRectangle) : domain.rectangle;
    return longestLine(surface, extent, direction) <= width;
  });
}

/** A domain's own rectangle has room to spare, so it rules a band out only if it is this many times too wide. */
const LOOSENESS = 2;

/** Of the first half of the middle line, doubled: on a closed surface the ends of the whole line meet. */
function chordAcross(surface: Surface, { u0, u1, v0, v1 }: Rectangle, direction: Direction): number {
  const u = (u0 + u1) / 2;
  const v = (v0 + v1) / 2;
  const side = direction === 'u' ? pointOnSurface(surface, u0, v) : pointOnSurface(surface, u, v0);
  return 2 * distance(side, pointOnSurface(surface, u, v));
}

/** A bound on the lengths of the parameter lines that cross a rectangle; infinite if they need not end on a boundary. */
function longestLine(surface: Surface, rectangle: Rectangle, direction: Direction): number {
  const [from, to] = direction === 'u' ? [rectangle.u0, rectangle.u1] : [rectangle.v0, rectangle.v1];
  const { period } = surface[direction];
  if (period > 0 && to - from > period / 2) return Infinity;
  const margin = to - from;
  if (surface.poles.some(({ fixed, at }) => fixed === direction && at > from - margin && at < to + margin)) {
    return Infinity;
  }
  if (surface instanceof BSplineSurface) return longestPolygon(surface, rectangle, direction);
  if (direction === 'u') return Infinity;
  if (surface instanceof Torus) return surface.minorRadius * (to - from);
  if (!(surface instanceof Cone || surface instanceof Extrusion)) return Infinity;
  return distance(pointOnSurface(surface, rectangle.u0, from), pointOnSurface(surface, rectangle.u0, to));
}

/** A parameter line is no longer than a mean of the rows of the net, if the weights do not change along them. */
function longestPolygon(surface: BSplineSurface, rectangle: Rectangle, direction: Direction): number {
  const { u, v } = surface;
  if (rectangle.u0 < u.start || rectangle.u1 > u.end || rectangle.v0 < v.start || rectangle.v1 > v.end) return Infinity;
  const { rows, columns, points } = subNet(surface, rectangle);
  const [lines, lineStride, count, stride] =
    direction === 'u' ? [columns, 1, rows, columns] : [rows, columns, columns, 1];
  let longest = 0;
  for (let line = 0; line < lines; line++) {
    let length = 0;
    for (let i = 1, at = line * lineStride; i < count; i++, at += stride) {
      if (Math.abs(points[4 * at + 3] / points[4 * (at + stride) + 3] - 1) > SAME_WEIGHT) return Infinity;
      length += distance(controlPoint(points, at), controlPoint(points, at + stride));
    }
    longest = Math.max(longest, length);
  }
  return longest;
}

const SAME_WEIGHT = 1e-12;

/** More sides than this are not worth trying one by one. */
const FEW_SIDES = 8;

/** Whether a polygon lies within `width` across one of its sides. */
function isStraightBand({ boundary, loops }: Domain, { frame }: Plane, width: number): boolean {
  if (boundary.length > FEW_SIDES) return false;
  if (!loops.every(({ stepUses }) => stepUses.every((use) => !use || use.trace.arc.curve instanceof Line)))
    return false;
  return boundary.some(({ curve }) => {
    if (!(curve instanceof Line)) return false;
    const alongU = dot(curve.direction, frame.x);
    const alongV = dot(curve.direction, frame.y);
    let least = Infinity;
    let most = -Infinity;
    for (const { points } of loops) {
      for (let at = 0; at < points.length; at += 2) {
        const offset = alongU * points[at + 1] - alongV * points[at];
        least = Math.min(least, offset);
        most = Math.max(most, offset);
      }
    }
    return most - least < width * Math.sqrt(alongU * alongU + alongV * alongV);
  });
}
