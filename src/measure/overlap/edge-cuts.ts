import type { ArcPiece } from '../../geometry/arcs/arc-piece.js';
import { boxesMeet, type Box } from '../../geometry/box.js';
import { pointOnCurve } from '../../geometry/curve.js';
import { nearestTurn } from '../../geometry/parameter-range.js';
import type { Foot, Rectangle, Uv } from '../../geometry/surface.js';
import type { Cut } from '../../geometry/trapezoids.js';
import { distance, type Vec3 } from '../../geometry/vector.js';
import type { WorkBudget } from '../../geometry/work-budget.js';
import type { Domain } from '../domain/domain.js';
import { boundaryNear, footOfBoundary } from '../nearest/boundary.js';
import { footOnSurface } from '../nearest/nearest-on-domain.js';
import { pointAt } from './contact.js';

/** Where an overlap may be: a rectangle of the host's parameter plane, and a box in space. */
export interface Window {
  readonly host: Domain;
  readonly rectangle: Rectangle;
  readonly box: Readonly<Box>;
  readonly tolerance: number;
  readonly budget: WorkBudget;
}

/** A cut may stray from its edge by this share of the tolerance, */
const STRAYING = 1 / 4;

/** but need not keep closer than this share of the length of the edge's piece, which bounds the number of cuts. */
const FINEST_STRAYING = 1e-5;

interface Mark extends Foot {
  readonly t: number;
  /** On the edge, and its foot on the host. */
  readonly point: Vec3;
  readonly image: Vec3;
}

/** The edges of a domain that pass through a window, as straight cuts in the host's parameter plane. */
export function edgeCuts(domain: Domain, window: Window): Cut[] {
  const cuts: Cut[] = [];
  const reach = window.tolerance + domain.gap;
  for (const arc of boundaryNear(domain, window.box, reach)) {
    const breaks = arc.curve.breaks(arc.from, arc.to);
    for (let i = 1; i < breaks.length; i++) {
      if (!boxesMeet(arc.curve.box(breaks[i - 1], breaks[i]), window.box, reach)) continue;
      cutPiece(markerOf(domain, arc, window.host), breaks[i - 1], breaks[i], window, cuts);
    }
  }
  return cuts;
}

function markerOf(domain: Domain, arc: ArcPiece, host: Domain): (t: number) => Mark {
  const isExact = domain.gap === 0;
  return (t) => {
    if (domain === host) {
      const { u, v } = footOfBoundary(host, arc, t);
      const point = pointAt(host, { u, v });
      return { t, u, v, distance: 0, point, image: point };
    }
    const point = isExact ? pointOnCurve(arc.curve, t) : pointAt(domain, footOfBoundary(domain, arc, t));
    const foot = footOnSurface(host, point);
    return { t, u: foot.u, v: foot.v, distance: foot.distance, point, image: pointAt(host, foot) };
  };
}

function cutPiece(markAt: (t: number) => Mark, from: number, to: number, window: Window, cuts: Cut[]): void {
  const { host, tolerance, budget } = window;
  const first = markAt(from);
  const last = markAt(to);
  const allowed = Math.max(STRAYING * tolerance, FINEST_STRAYING * distance(first.point, last.point));
  const follow = (start: Mark, end: Mark, trusted: boolean): void => {
    budget.spend();
    const middle = markAt((start.t + end.t) / 2);
    const length = distance(start.point, middle.point) + distance(middle.point, end.point);
    if (trusted && middle.distance > length + tolerance) return;
    const centre = beside(middle, start, host);
    const finish = beside(end, start, host);
    const straight = trusted && strayingOf([start, finish], centre, middle.image, host) <= allowed;
    if (straight || (trusted && length <= allowed)) return addCut([start, finish], window, cuts);
    follow(start, middle, true);
    follow(middle, end, true);
  };
  // The middle alone would not show that an S-shaped piece is bent.
  follow(first, last, false);
}

/** The copy of a point, whole periods away, that is next to another. */
function beside({ u, v }: Uv, reference: Uv, { surface }: Domain): Uv {
  return { u: nearestTurn(u, reference.u, surface.u.period), v: nearestTurn(v, reference.v, surface.v.period) };
}

/** How far, in space, a point of an edge is from a cut, at the place along the cut that its parameters suggest. */
function strayingOf([from, to]: Cut, at: Uv, image: Vec3, host: Domain): number {
  const along = (share: number): number =>
    distance(image, pointAt(host, { u: from.u + share * (to.u - from.u), v: from.v + share * (to.v - from.v) }));
  const shares = [(at.u - from.u) / (to.u - from.u), (at.v - from.v) / (to.v - from.v)];
  return Math.min(along(0.5), ...shares.filter((share) => Math.abs(share - 0.5) < 0.25).map(along));
}

/** Adds each copy of a cut, whole periods apart, that touches the window. */
function addCut([from, to]: Cut, { host, rectangle }: Window, cuts: Cut[]): void {
  const { u, v } = host.surface;
  for (const du of shiftsInto(from.u, to.u, rectangle.u0, rectangle.u1, u.period)) {
    for (const dv of shiftsInto(from.v, to.v, rectangle.v0, rectangle.v1, v.period)) {
      cuts.push([
        { u: from.u + du, v: from.v + dv },
        { u: to.u + du, v: to.v + dv },
      ]);
    }
  }
}

function shiftsInto(a: number, b: number, low: number, high: number, period: number): number[] {
  const least = low - Math.max(a, b);
  const most = high - Math.min(a, b);
  if (period === 0) return least <= 0 && most >= 0 ? [0] : [];
  const shifts: number[] = [];
  for (let turn = Math.ceil(least / period); turn * period <= most; turn++) shifts.push(turn * period);
  return shifts;
}
