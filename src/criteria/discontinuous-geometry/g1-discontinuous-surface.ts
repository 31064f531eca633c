import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { innerKnotLines, sharpestCrease } from '../../measure/smoothness/knot-lines.js';
import { isSpline, splineSurfaceOf } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';
import { atSurfaceKnot } from '../spline-location.js';
import { worstOf } from '../worst-of.js';

export const g1DiscontinuousSurface = numericCriterion({
  name: 'g1_discontinuous_surface',
  clause: '7.4.44',
  parent: 'discontinuous_geometry',
  codes: ['G-SU-NT'],
  summary: 'A crease runs through a spline surface. Offsets, fillets and meshes all take a face to be smooth inside.',
  remedy: 'Split the face along the crease, or rebuild the surface from smooth curves.',
  measures:
    'Each B-spline surface: the largest angle by which a parameter line turns where it crosses an inner knot line.',
  decisions: ['The whole of each knot line is searched.', 'Seams and poles are not tested.'],
  threshold: { limit: 'lower', quantity: 'angle', default: 3 },
  accuracy: 'angle',
  elements: (part) => part.allSurfaces,
  applies: isSpline,
  measure: (surface, { threshold, screen }) => {
    const spline = splineSurfaceOf(surface);
    return worstOf(innerKnotLines(spline, 0), 'lower', threshold, (line) => {
      const crease = sharpestCrease(spline, line, screen / DEGREES_PER_RADIAN);
      if (!crease) return undefined;
      return {
        value: crease.angle * DEGREES_PER_RADIAN,
        locations: () => [atSurfaceKnot(surface, line.direction, crease.at)],
      };
    });
  },
});
