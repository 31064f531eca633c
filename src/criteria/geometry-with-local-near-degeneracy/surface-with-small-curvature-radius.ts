import { occupiedRegions } from '../../measure/shape/occupied.js';
import { isGentleEverywhere, tightestPoint } from '../../measure/shape/surface-radius.js';
import { numericCriterion } from '../criterion.js';
import { onSurface } from '../location.js';
import { worstOf } from '../worst-of.js';

export const surfaceWithSmallCurvatureRadius = numericCriterion({
  name: 'surface_with_small_curvature_radius',
  clause: '7.4.61',
  parent: 'geometry_with_local_near_degeneracy',
  codes: ['G-SU-CR'],
  summary: 'A surface bends so tightly that shelling, offsetting and machining fail there.',
  remedy: 'Enlarge the radius, or rebuild the surface without the pinch.',
  measures: 'Each used surface: its smallest principal radius of curvature, convex or concave.',
  decisions: [
    'Each side of a knot line is measured by itself, so a crease is not a radius of 0. The apex of a cone is.',
    'The search keeps a thousandth of a patch away from where the normal vanishes.',
    'An unbounded direction, and a torus that carries faces, are limited to the range that the faces occupy.',
  ],
  threshold: { limit: 'upper', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.usedSurfaces,
  measure: (surface, { threshold, screen }, part) => {
    if (isGentleEverywhere(surface.geometry, screen)) return undefined;
    return worstOf(occupiedRegions(surface, part), 'upper', threshold, (region) => {
      const point = tightestPoint(region, screen);
      return point && { value: point.radius, locations: () => [onSurface(surface, point)] };
    });
  },
});
