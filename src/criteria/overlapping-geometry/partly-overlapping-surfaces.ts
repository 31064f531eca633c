import { surfaceDomain } from '../../measure/domain/surface-domain.js';
import { overlapOfDomains } from '../../measure/overlap/overlap.js';
import { pairCriterion } from '../criterion.js';
import { onSurface } from '../location.js';
import { AREA_OVERLAP, CONTACT_IS_NO_OVERLAP, overlapDefect } from '../overlap-criterion.js';

export const partlyOverlappingSurfaces = pairCriterion({
  name: 'partly_overlapping_surfaces',
  clause: '7.4.76',
  parent: 'overlapping_geometry',
  codes: ['G-SU-EM'],
  summary: 'Two surfaces cover each other in part, so the skin is double there and cannot be sewn.',
  remedy: 'Trim one surface back to the other.',
  measures:
    'Each two free, bounded surfaces of a part: the area of the largest connected region in which they are within the tolerance of each other. A surface that lies wholly on another is a defect however small it is.',
  decisions: [
    CONTACT_IS_NO_OVERLAP,
    'The surfaces under faces are not compared. A whole sphere or torus counts as bounded.',
  ],
  ...AREA_OVERLAP,
  elements: (part) => part.free.surfaces,
  applies: (surface) => surfaceDomain(surface) !== undefined,
  box: (surface) => surfaceDomain(surface)?.box(),
  reach: ({ attributes }) => attributes.interference_tolerance,
  measure: (first, second, { threshold, attributes }) => {
    const [a, b] = [surfaceDomain(first), surfaceDomain(second)];
    const portions = a && b ? overlapOfDomains(a, b, attributes.interference_tolerance, threshold) : [];
    return overlapDefect(
      portions,
      threshold,
      (at) => onSurface(first, at),
      (at) => onSurface(second, at),
    );
  },
});
