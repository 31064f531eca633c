import { Undecidable } from '../../errors.js';
import { ArcPiece, pieceOf } from '../../geometry/arcs/arc-piece.js';
import { wholeArc, type Curve } from '../../geometry/curve.js';
import { CompositeCurve } from '../../geometry/curves/composite-curve.js';
import { IsoCurve } from '../../geometry/curves/iso-curve.js';
import { ACROSS, isBounded, type Surface } from '../../geometry/surface.js';
import type { SurfaceElement } from '../../model/geometry-elements.js';
import { cached } from '../cache.js';
import { Domain, type BoundingLoop } from './domain.js';

/** All that a free surface covers, within its boundary curves if it has any. Nothing for an infinite surface. */
export const surfaceDomain = cached((element: SurfaceElement): Domain | undefined => {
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
export function wholeDomain(surface: Surface): Domain {
  return curveBoundedDomain(surface, [], true);
}

/** The region of a surface within some closed curves; with `implicitOuter` they are holes in the whole surface. */
export function curveBoundedDomain(surface: Surface, curves: readonly Curve[], implicitOuter: boolean = false): Domain {
  const loops = curves.map((curve, bound): BoundingLoop => {
    const arcs = (curve instanceof CompositeCurve ? curve.segments : [curve]).map(requireBounded);
    return { bound, markedOuter: false, uses: arcs.map((arc) => ({ arc, rising: true, seam: false })) };
  });
  const sides = implicitOuter && isBounded(surface) ? sidesOf(surface) : [];
  return new Domain(surface, 1, () => loops, implicitOuter ? sides : undefined);
}

function requireBounded(curve: Curve): ArcPiece {
  const arc = wholeArc(curve);
  if (!arc) throw new Undecidable('one of its boundary curves is unbounded');
  return pieceOf(arc);
}

/** The sides that are neither seams nor poles. */
function sidesOf(surface: Surface): ArcPiece[] {
  return (['u', 'v'] as const).flatMap((fixed) => {
    const { start, end, period } = surface[fixed];
    const along = ACROSS[fixed];
    const isPole = (level: number): boolean =>
      surface.poles.some((pole) => pole.fixed === fixed && Math.abs(pole.at - level) <= AT_THE_SIDE * (end - start));
    const levels = period > 0 ? [] : [start, end].filter((level) => !isPole(level));
    const { start: from, end: to } = surface[along];
    return levels.map((level) => new ArcPiece(new IsoCurve(surface, along, level), from, to));
  });
}

/** A pole within this share of the range from a side is that side. */
const AT_THE_SIDE = 1e-8;
