import { faceDomain } from '../../measure/domain/face-domain.js';
import { overlapOfDomains } from '../../measure/overlap/overlap.js';
import { pairCriterion } from '../criterion.js';
import { onFace } from '../location.js';
import { AREA_OVERLAP, CONTACT_IS_NO_OVERLAP, overlapDefect } from '../overlap-criterion.js';

export const partlyOverlappingFaces = pairCriterion({
  name: 'partly_overlapping_faces',
  clause: '7.4.118',
  parent: 'topology_related_to_overlapping_geometry',
  codes: ['G-FA-EM'],
  summary: 'Two faces cover each other in part, so they cannot be sewn, and are meshed and machined twice.',
  remedy: 'Trim one face back to the other, or unite the bodies that touch there.',
  measures:
    'Each two faces of a part: the area of the largest connected region in which they are within the tolerance of each other. A face that lies wholly on another is a defect however small it is.',
  decisions: [CONTACT_IS_NO_OVERLAP, 'Faces of different bodies of one part are compared too.'],
  ...AREA_OVERLAP,
  elements: (part) => part.faces,
  box: (face) => faceDomain(face).box(),
  reach: ({ attributes }) => attributes.interference_tolerance,
  measure: (first, second, { threshold, attributes }) =>
    overlapDefect(
      overlapOfDomains(faceDomain(first), faceDomain(second), attributes.interference_tolerance, threshold),
      threshold,
      (at) => onFace(first, at),
      (at) => onFace(second, at),
    ),
});
