import { Undecidable } from '../../errors.js';
import { ArcTrace } from '../../geometry/arc-trace.js';
import { wholeArc, type Arc, type Curve } from '../../geometry/curve.js';
import { CompositeCurve } from '../../geometry/curves/composite-curve.js';
import { IsoCurve } from '../../geometry/curves/iso-curve.js';
import { isBounded, type Surface } from '../../geometry/surface.js';
import type { SurfaceElement } from '../../model/geometry-elements.js';
import { cached } from '../cache.js';
import { acrossOf } from './enclosure.js';
import { wraps } from './finish-loop.js';
import { liftLoop } from './lift-loop.js';
import { TrimmedDomain } from './trimmed-domain.js';

/** All that a free surface covers, within its boundary curves if it has any. Nothing for an infinite surface. */
export const surfaceDomain = cached((element: SurfaceElement): TrimmedDomain | undefined => {
  const surface = element.geometry;
  const { boundaries } = element;
  if (!boundaries) return isBounded(surface) ? wholeDomain(surface) : undefined;
  return curveBoundedDomain(
    surface,
    boundaries.curves.map(({ curve }) => curve.geometry),
    boundaries.implicitOuter,
  );
});

/** The whole of a bounded surface. */
export function wholeDomain(surface: Surface): TrimmedDomain {
  return new TrimmedDomain(surface, 1, [], sidesOf(surface));
}

/** The region of a surface within some closed curves; with `implicitOuter` they are holes in the whole surface. */
export function curveBoundedDomain(
  surface: Surface,
  curves: readonly Curve[],
  implicitOuter: boolean = false,
): TrimmedDomain {
  const outlines = curves.map((curve) =>
    (curve instanceof CompositeCurve ? curve.segments : [curve]).map(requireBounded),
  );
  const loops = outlines.map((arcs, index) => {
    const uses = arcs.map((arc) => ({ trace: new ArcTrace(arc, surface), rising: true, seam: false }));
    return liftLoop(surface, uses, 1, index);
  });
  if (!implicitOuter || loops.some(wraps)) return new TrimmedDomain(surface, 1, loops, outlines.flat());
  const whole = wholeDomain(surface);
  return new TrimmedDomain(surface, 1, [...whole.loops, ...loops], [...whole.boundary, ...outlines.flat()]);
}

function requireBounded(curve: Curve): Arc {
  const arc = wholeArc(curve);
  if (!arc) throw new Undecidable('one of its boundary curves is unbounded');
  return arc;
}

/** The sides that are neither seams nor poles. */
function sidesOf(surface: Surface): Arc[] {
  return (['u', 'v'] as const).flatMap((fixed) => {
    const { start, end, period } = surface[fixed];
    const along = acrossOf(fixed);
    const isPole = (level: number): boolean =>
      surface.poles.some((pole) => pole.fixed === fixed && Math.abs(pole.at - level) <= AT_THE_SIDE * (end - start));
    const levels = period > 0 ? [] : [start, end].filter((level) => !isPole(level));
    return levels.map((level) => ({
      curve: new IsoCurve(surface, along, level),
      from: surface[along].start,
      to: surface[along].end,
    }));
  });
}

/** A pole within this share of the range from a side is that side. */
const AT_THE_SIDE = 1e-8;
