import { gaussLegendre, integrate } from '../../geometry/quadrature.js';
import { SU, SURFACE_RESULT_SIZE, SV, wholeRectangle, type Rectangle, type Surface } from '../../geometry/surface.js';
import { cellsOf } from '../../geometry/surface-cells.js';
import { cross, norm, readVector } from '../../geometry/vector.js';

const result = new Float64Array(SURFACE_RESULT_SIZE);

function areaDensity(surface: Surface, u: number, v: number): number {
  surface.evaluate(u, v, 1, result);
  return norm(cross(readVector(result, SU), readVector(result, SV)));
}

/** An estimate clears an area only if it is this many times the limit. */
const SAFETY_FACTOR = 10;

/** An area that a smooth cell comfortably exceeds. It rests on the least sample, which crowded weights cannot inflate. */
export function assuredArea(surface: Surface, { u0, u1, v0, v1 }: Rectangle): number {
  const { nodes } = gaussLegendre(2);
  let least = Infinity;
  for (const s of nodes) {
    for (const t of nodes) least = Math.min(least, areaDensity(surface, u0 + s * (u1 - u0), v0 + t * (v1 - v0)));
  }
  return (least * (u1 - u0) * (v1 - v0)) / SAFETY_FACTOR;
}

/** Held against the cruder of the quadrature's two estimates. */
const RELATIVE_ACCURACY = 1e-7;

/** In mm²: below this, the area of a collapsed patch is rounding. */
const NEGLIGIBLE_AREA = 1e-11;

/** The area of a rectangle within which the surface is smooth. */
export function patchArea(surface: Surface, { u0, u1, v0, v1 }: Rectangle, accuracy: number = Infinity): number {
  const areaTo = (relative: number): number => {
    const alongV = { relative, absolute: NEGLIGIBLE_AREA / (u1 - u0) };
    const strip = (u: number): number => integrate((v) => areaDensity(surface, u, v), [v0, v1], alongV);
    return integrate(strip, [u0, u1], { relative, absolute: NEGLIGIBLE_AREA });
  };
  const area = areaTo(RELATIVE_ACCURACY);
  return accuracy >= RELATIVE_ACCURACY * area ? area : areaTo(Math.max(FINEST_ACCURACY, accuracy / area));
}

const FINEST_ACCURACY = 1e-11;

/** Whether a few patches of a bounded surface are enough to show that its area is above a limit. */
export function isSurelyLarger(surface: Surface, limit: number): boolean {
  let area = 0;
  return cellsOf(surface, wholeRectangle(surface)).some((cell) => (area += assuredArea(surface, cell)) > limit);
}
