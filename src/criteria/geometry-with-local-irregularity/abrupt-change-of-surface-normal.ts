import { findNormalReversal } from '../../measure/shape/normal-reversal.js';
import { occupiedRegions } from '../../measure/shape/occupied.js';
import { isGentleEverywhere } from '../../measure/shape/surface-radius.js';
import { logicalCriterion } from '../criterion.js';
import { onSurface } from '../location.js';
import { faultsOf } from '../worst-of.js';

export const abruptChangeOfSurfaceNormal = logicalCriterion({
  name: 'abrupt_change_of_surface_normal',
  clause: '7.4.66',
  parent: 'geometry_with_local_irregularity',
  codes: ['G-SU-FO'],
  summary: 'A surface folds or pleats: its normal swings round within a very short distance, and its two sides swap.',
  remedy: 'Rebuild the surface from boundary curves that do not double back, or with a smaller offset.',
  measures: 'Each used surface: whether two points that are closer than the distance have normals more than 90° apart.',
  decisions: [
    'The distance is the straight one in space, so it may span a seam or a gap.',
    'Derivatives are in mm per unit of the surface’s parameters, with angles in radians.',
    'An unbounded direction, and a torus that carries faces, are limited to the range that the faces occupy.',
  ],
  attributes: {
    small_vector_tolerance: {
      quantity: 'length',
      default: 0.001,
      summary: 'A point is skipped if a first derivative or the normal is shorter than this.',
    },
    test_point_distance_tolerance: {
      quantity: 'length',
      default: 0.01,
      summary: 'Normals are compared at points closer than this.',
    },
  },
  elements: (part) => part.usedSurfaces,
  test: (surface, { attributes }, part) => {
    const reach = attributes.test_point_distance_tolerance;
    if (isGentleEverywhere(surface.geometry, reach)) return false;
    return faultsOf(occupiedRegions(surface, part), (region) => {
      const pair = findNormalReversal(region, reach, attributes.small_vector_tolerance);
      return pair && { locations: pair.map((at) => onSurface(surface, at)) };
    });
  },
});
