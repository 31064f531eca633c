import { occupiedRegions } from '../../measure/shape/occupied.js';
import { findSurfaceSelfContact, isElementary } from '../../measure/shape/surface-self-contact.js';
import { logicalCriterion } from '../criterion.js';
import { onSurface } from '../location.js';
import { faultsOf } from '../worst-of.js';

export const selfIntersectingSurface = logicalCriterion({
  name: 'self_intersecting_surface',
  clause: '7.4.49',
  parent: 'self_intersecting_geometry',
  codes: ['G-SU-IS'],
  summary:
    'A surface passes through or grazes itself, which makes intersections and Boolean operations on it ambiguous.',
  remedy: 'Rebuild the surface with a smaller offset, a gentler sweep path or a smaller profile.',
  measures:
    'Each used surface: whether two of its points are within the tolerance of each other in space, while the way between them on the surface is longer than the factor times that tolerance.',
  decisions: [
    'The way may cross a seam or pass through a pole. Closure is judged from the geometry, not from flags.',
    'Planes, cylinders, cones, spheres and tori are sound.',
    'An unbounded direction is limited to the range that the faces occupy.',
  ],
  attributes: {
    geodesic_separation_factor: {
      quantity: 'ratio',
      default: 1000,
      summary: 'Two points are different places if the way between them is this many tolerances long.',
    },
    interference_tolerance: { quantity: 'length', default: 0.01, summary: 'Places this close in space touch.' },
  },
  accuracy: 'length',
  elements: (part) => part.usedSurfaces,
  test: (surface, { attributes }, part) =>
    !isElementary(surface.geometry) &&
    faultsOf(occupiedRegions(surface, part), (region) => {
      const pair = findSurfaceSelfContact(
        region,
        attributes.interference_tolerance,
        attributes.geodesic_separation_factor,
      );
      return pair && { locations: pair.map((at) => onSurface(surface, at)) };
    }),
});
