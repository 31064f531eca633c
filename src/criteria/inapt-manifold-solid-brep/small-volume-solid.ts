import { solidProperties } from '../../measure/mass-properties.js';
import { hasMoreVolumeThan } from '../../measure/volume-bound.js';
import { numericCriterion } from '../criterion.js';

export const smallVolumeSolid = numericCriterion({
  name: 'small_volume_solid',
  clause: '7.4.120',
  parent: 'inapt_manifold_solid_brep',
  codes: ['G-SO-TI'],
  summary: 'A solid is tiny. It is usually debris from a Boolean operation, and upsets meshing and part counts.',
  remedy: 'Delete the body, and look at the operation that left it.',
  measures: 'Each solid: the volume within its outer shell, less that of its voids.',
  decisions: [
    'Each shell counts by the size of its volume, so one that is inside out does not make a solid look small.',
    'A shell that is open, or has a reversed face, encloses no volume; its solid is not inspected.',
  ],
  threshold: { limit: 'upper', quantity: 'volume', default: 1e-6 },
  accuracy: 'volume',
  elements: (part) => part.solids,
  measure: (solid, { screen }, part) =>
    hasMoreVolumeThan(solid, screen, part.epsilon) ? undefined : solidProperties(solid).volume,
});
