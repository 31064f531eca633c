import { isBounded } from '../../geometry/surface.js';
import { domainArea } from '../../measure/area.js';
import { surfaceDomain } from '../../measure/domain/surface-domain.js';
import { isSurelyLarger } from '../../measure/splines/patch-area.js';
import { numericCriterion } from '../criterion.js';

export const smallAreaSurface = numericCriterion({
  name: 'small_area_surface',
  clause: '7.4.52',
  parent: 'nearly_degenerate_geometry',
  codes: ['G-SU-TI'],
  summary: 'A surface is a speck that a receiving system may drop, leaving a hole.',
  remedy: 'Remove the surface and extend its neighbours, or rebuild the feature that left it.',
  measures: 'Each used surface that is finite: the area of all of it.',
  decisions: [
    'Spheres, tori and revolutions of a bounded curve are measured whole, and a curve-bounded surface within its boundaries.',
  ],
  threshold: { limit: 'upper', quantity: 'area', default: 0.0001 },
  accuracy: 'area',
  elements: (part) => part.usedSurfaces,
  measure: (surface, { screen }) => {
    const { geometry, boundaries } = surface;
    if (!boundaries && (!isBounded(geometry) || isSurelyLarger(geometry, screen))) return undefined;
    const domain = surfaceDomain(surface);
    return domain && domainArea(domain);
  },
});
