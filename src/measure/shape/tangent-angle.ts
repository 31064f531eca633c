import { splitRectangle, SU, SUU, SUV, SV, SVV, type Rectangle, type Uv } from '../../geometry/surface.js';
import { cellsOf } from '../../geometry/surface-cells.js';
import { maximizeOverSurface, type SurfaceSearch } from '../../geometry/surface-search.js';
import { AxialSurface } from '../../geometry/surfaces/axial-surface.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { Extrusion } from '../../geometry/surfaces/extrusion.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { Revolution } from '../../geometry/surfaces/revolution.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { crossLengthAt, dotAt, lengthAt } from '../../geometry/vector.js';
import { advancesSteadily } from './near-pairs.js';
import { covers, type Region } from './region.js';
import { isRegular } from './regularity.js';

export interface FlattestCorner extends Uv {
  /** In radians, 0 to pi / 2. */
  readonly angle: number;
}

/** In radians: a little below the 1e-10 degrees to which a value is promised. */
const NEGLIGIBLE_ANGLE = 1.5e-12;

/** The place at which Su and Sv are most nearly parallel or opposed. An angle above `limit` may be left out. */
export function flattestCorner(region: Region, limit: number): FlattestCorner | undefined {
  const { surface, rectangle } = region;
  const middle = { u: (rectangle.u0 + rectangle.u1) / 2, v: (rectangle.v0 + rectangle.v1) / 2 };
  if (surface instanceof Plane || surface instanceof AxialSurface)
    return { ...region.toElement(middle), angle: Math.PI / 2 };
  let patches: Rectangle[];
  if (surface instanceof BSplineSurface) patches = suspectPatches(surface, rectangle, limit);
  else if (surface instanceof Extrusion) patches = cellsOf(surface, { ...rectangle, v0: middle.v, v1: middle.v });
  else if (surface instanceof Revolution) patches = cellsOf(surface, { ...rectangle, u0: middle.u, u1: middle.u });
  else patches = cellsOf(surface, rectangle);
  // The square is smooth where the angle passes through 0.
  const search: SurfaceSearch = {
    floor: -(limit ** 2),
    noise: 1e-7,
    enough: -(NEGLIGIBLE_ANGLE ** 2),
    task: 'its most nearly parallel tangents',
    clears: (cell) => limit < Math.PI / 2 && isRegular(surface, cell, { curvature: Infinity, sine: Math.sin(limit) }),
  };
  const swept = surface instanceof Extrusion || surface instanceof Revolution;
  const peak = maximizeOverSurface(
    surface,
    patches,
    (d, patch, at) => (swept || covers(region, at) ? -(acuteAngle(d, patch) ** 2) : NaN),
    search,
  );
  return peak && { ...region.toElement(peak), angle: Math.sqrt(Math.abs(peak.value)) };
}

/** The patches whose control nets leave room for an angle within the limit. */
function suspectPatches(surface: BSplineSurface, rectangle: Rectangle, limit: number): Rectangle[] {
  if (limit < Math.PI / 2 && advancesSteadily(surface, rectangle, Math.sin(limit / 2) + Number.EPSILON)) return [];
  const inU = surface.breaks('u', rectangle.u0, rectangle.u1);
  const inV = surface.breaks('v', rectangle.v0, rectangle.v1);
  if (inU.length === 2 && inV.length === 2) return [rectangle];
  const breaks = inU.length > inV.length ? inU : inV;
  const halves = splitRectangle(rectangle, breaks === inU ? 'u' : 'v', breaks[breaks.length >> 1]);
  return halves.flatMap((half) => suspectPatches(surface, half, limit));
}

/** A derivative counts as vanishing where it would do so within this share of its patch. */
const FAINT = 1e-6;

function acuteAngle(d: Float64Array, { u0, u1, v0, v1 }: Rectangle): number {
  const width = u1 - u0;
  const height = v1 - v0;
  const twist = lengthAt(d, SUV);
  const uFloor = Math.max(FAINT * (lengthAt(d, SUU) * width + twist * height), COINCIDENCE / (width || 1));
  const vFloor = Math.max(FAINT * (twist * width + lengthAt(d, SVV) * height), COINCIDENCE / (height || 1));
  if (!(lengthAt(d, SU) > uFloor && lengthAt(d, SV) > vFloor)) return NaN;
  return Math.atan2(crossLengthAt(d, SU, SV), Math.abs(dotAt(d, SU, d, SV)));
}
