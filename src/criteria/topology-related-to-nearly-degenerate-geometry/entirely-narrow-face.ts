import { faceDomain } from '../../measure/domain/face-domain.js';
import { isNarrow } from '../../measure/narrowness/narrow-domain.js';
import { logicalCriterion } from '../criterion.js';

export const entirelyNarrowFace = logicalCriterion({
  name: 'entirely_narrow_face',
  clause: '7.4.90',
  parent: 'topology_related_to_nearly_degenerate_geometry',
  codes: ['G-FA-NA'],
  summary: 'A face is a sliver from end to end, and its sides merge in a system with a coarser tolerance.',
  remedy: 'Remove the sliver and extend its neighbours to meet, or align the features that left it between them.',
  measures: 'Each face: whether all its points are within half the width tolerance of its edges, in a straight line.',
  decisions: ['Seams, vertex loops and collapsed edges are not boundary, so the side of a thin wire is not narrow.'],
  attributes: {
    width_tolerance: { quantity: 'length', default: 0.01, summary: 'The greatest width at which a face is a sliver.' },
  },
  accuracy: 'length',
  elements: (part) => part.faces,
  test: (face, { attributes }) => isNarrow(faceDomain(face), attributes.width_tolerance),
});
