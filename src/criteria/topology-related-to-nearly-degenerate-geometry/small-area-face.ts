import { faceArea, hasMoreAreaThan } from '../../measure/area.js';
import { faceDomain } from '../../measure/domain/face-domain.js';
import { numericCriterion } from '../criterion.js';

export const smallAreaFace = numericCriterion({
  name: 'small_area_face',
  clause: '7.4.89',
  parent: 'topology_related_to_nearly_degenerate_geometry',
  codes: ['G-FA-TI'],
  summary: 'A face is so small that it may vanish or turn over in translation, and it breaks offsets and meshes.',
  remedy: 'Remove the face and extend its neighbours, or rebuild the feature that left it.',
  measures: 'Each face: the area of its surface within its loops, holes taken out.',
  decisions: [
    'The loops are the 3D edges projected onto the surface. On a sphere or a torus the face is on their left; elsewhere it is the finite side.',
  ],
  threshold: { limit: 'upper', quantity: 'area', default: 1e-4 },
  accuracy: 'area',
  elements: (part) => part.faces,
  measure: (face, { screen }) => (hasMoreAreaThan(faceDomain(face), screen) ? undefined : faceArea(face)),
});
