import { eigenpairs, momentMatrix, product, solveLeastSquares } from '../../geometry/fitting/least-squares.js';
import { frameFromAxes, type Frame } from '../../geometry/frame.js';
import { normalOfSurface, pointOnSurface, type Surface, type Uv } from '../../geometry/surface.js';
import { add, addScaled, cross, ORIGIN, readVector, subtract, type Vec3 } from '../../geometry/vector.js';

/**
 * Axes, as the z of frames, that the normal lines at some points come nearest to meeting; the likeliest first. A line of
 * direction d and moment m meets the normal n at p when d . (p x n) + m . n = 0. A sphere suits all three.
 */
export function likelyAxes(surface: Surface, places: readonly Uv[]): Frame[] {
  const points = places.map(({ u, v }) => pointOnSurface(surface, u, v));
  const normals = places.map(({ u, v }) => normalOfSurface(surface, u, v));
  const centre = points.reduce((sum, point) => addScaled(sum, point, 1 / points.length), ORIGIN);
  const moments = points.map((point, i) => cross(subtract(point, centre), normals[i]));
  // The best m is linear in d, so it is found for each coordinate of d and eliminated.
  const momentFor = [0, 1, 2].map((k) => solveLeastSquares(normals.map((normal, i) => [...normal, -moments[i][k]])));
  const residuals = normals.map((normal, i) => moments[i].map((moment, k) => moment + product(normal, momentFor[k])));
  return eigenpairs(momentMatrix(residuals)).map(({ vector }) => {
    const direction = readVector(vector, 0);
    const moment = momentFor.reduce((sum: Vec3, part, k) => addScaled(sum, readVector(part, 0), direction[k]), ORIGIN);
    return frameFromAxes(add(centre, cross(direction, moment)), direction);
  });
}
