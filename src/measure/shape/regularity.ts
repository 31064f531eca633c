import type { BezierPatch } from '../../geometry/spline/control-points.js';
import { boundsOfPatch, halvesOfPatch, type PatchBounds } from '../../geometry/spline/patch-bounds.js';
import type { Rectangle, Surface } from '../../geometry/surface.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { OffsetSurface } from '../../geometry/surfaces/offset-surface.js';

/** How well behaved a piece of surface must be to be of no interest. */
export interface Regularity {
  /** Every principal curvature is smaller in size. */
  readonly curvature: number;
  /** The sine of the angle between Su and Sv is greater everywhere. */
  readonly sine: number;
}

/** Beyond these, halving costs more than the samples that it may save. */
const MAX_HALVINGS = 6;
const MAX_PIECES = 24;

/** Whether control nets prove that a cell of a spline, or of its offset, is that regular. False proves nothing. */
export function isRegular(surface: Surface, cell: Rectangle, wanted: Regularity): boolean {
  const [spline, offset] = surface instanceof OffsetSurface ? [surface.basis, surface.distance] : [surface, 0];
  if (!(spline instanceof BSplineSurface) || !(wanted.curvature > 0 && wanted.sine < 1)) return false;
  let piecesLeft = MAX_PIECES;
  const holds = (patch: BezierPatch, halvings: number): boolean => {
    const bounds = boundsOfPatch(patch);
    if (meets(bounds, Math.abs(offset), wanted)) return true;
    if (halvings === MAX_HALVINGS || (piecesLeft -= 2) < 0) return false;
    return halvesOfPatch(patch, bounds.loose).every((half) => holds(half, halvings + 1));
  };
  return holds(spline.patch(cell), 0);
}

/** An offset stretches the tangents by 1 - k d along each principal direction, and divides the curvature by that. */
function meets({ curvature, sine }: PatchBounds, offset: number, wanted: Regularity): boolean {
  const stretch = offset > 0 ? curvature * offset : 0;
  return curvature < wanted.curvature * (1 - stretch) && sine * (1 - stretch) > wanted.sine * (1 + stretch);
}
