import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { occupiedRegions } from '../../measure/shape/occupied.js';
import { isElementary } from '../../measure/shape/surface-self-contact.js';
import { flattestCorner } from '../../measure/shape/tangent-angle.js';
import { numericCriterion } from '../criterion.js';
import { onSurface } from '../location.js';
import { worstOf } from '../worst-of.js';

export const zeroSurfaceNormal = numericCriterion({
  name: 'zero_surface_normal',
  clause: '7.4.65',
  parent: 'geometry_with_local_irregularity',
  codes: ['G-SU-DP'],
  summary:
    'Somewhere the two parameter directions of a surface are nearly parallel, so it has no reliable normal and offsets fail.',
  remedy: 'Rebuild the surface larger, with four true corners, and trim it to shape.',
  measures: 'Each used surface: how near the angle between its u and v directions comes to 0° or to 180°.',
  decisions: [
    'The value lies between 0° and 90°: a corner of 179° measures 1°.',
    'A pole has no angle and is skipped.',
    'An unbounded direction is limited to the range that the faces occupy.',
  ],
  threshold: { limit: 'upper', quantity: 'angle', default: 1 },
  accuracy: 'angle',
  elements: (part) => part.usedSurfaces,
  measure: (surface, { threshold, screen }, part) => {
    if (screen < 90 && isElementary(surface.geometry)) return undefined;
    return worstOf(occupiedRegions(surface, part), 'upper', threshold, (region) => {
      const corner = flattestCorner(region, screen / DEGREES_PER_RADIAN);
      return corner && { value: corner.angle * DEGREES_PER_RADIAN, locations: () => [onSurface(surface, corner)] };
    });
  },
});
