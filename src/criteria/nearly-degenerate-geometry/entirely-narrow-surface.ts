import { isBoundedSurface } from '../../measure/bounded-surface.js';
import { surfaceDomain } from '../../measure/domain/surface-domain.js';
import { isNarrow, isNarrowSurface } from '../../measure/narrowness/narrow-domain.js';
import { logicalCriterion } from '../criterion.js';

export const entirelyNarrowSurface = logicalCriterion({
  name: 'entirely_narrow_surface',
  clause: '7.4.53',
  parent: 'nearly_degenerate_geometry',
  codes: ['G-SU-NA'],
  summary: 'A surface is a sliver from end to end, and its long sides merge in a system with a coarser tolerance.',
  remedy: 'Delete it and extend its neighbours, or rebuild it wider and trim it.',
  measures:
    'Each bounded surface: whether all its points are within half the width tolerance of its boundary, in a straight line.',
  decisions: [
    'All four sides are boundary, even a seam or a pole. A curve-bounded surface has its boundary curves instead.',
  ],
  attributes: {
    width_tolerance: {
      quantity: 'length',
      default: 0.005,
      summary: 'The greatest width at which a surface is a sliver.',
    },
  },
  accuracy: 'length',
  elements: (part) => part.usedSurfaces,
  applies: isBoundedSurface,
  test: (surface, { attributes: { width_tolerance: width } }) => {
    const trimmed = surface.boundaries && surfaceDomain(surface);
    return trimmed ? isNarrow(trimmed, width) : isNarrowSurface(surface.geometry, width);
  },
});
