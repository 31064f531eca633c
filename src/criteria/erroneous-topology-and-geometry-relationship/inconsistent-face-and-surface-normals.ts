import { loopsAgreeWithNormal } from '../../measure/domain/loop-orientation.js';
import { logicalCriterion } from '../criterion.js';

export const inconsistentFaceAndSurfaceNormals = logicalCriterion({
  name: 'inconsistent_face_and_surface_normals',
  clause: '7.4.26',
  parent: 'erroneous_topology_and_geometry_relationship',
  codes: ['G-FA-IT'],
  summary: 'The boundary of a face runs the wrong way for its normal, so it imports inside out or as its complement.',
  remedy: 'Reverse the face or trim it again, and export anew.',
  measures: 'Each face: whether its outer loop runs counter-clockwise when seen from the side of its normal.',
  decisions: [
    'The outer loop is the one that encloses most, whichever is marked. The direction of holes is not judged.',
    'Two loops round a cylinder must each have the other on their left; one round a cone must have the apex there.',
    'On a sphere or a torus either direction bounds a face. Only a loop with a seam, or the single marked outer loop of a torus face, can be wrong.',
  ],
  elements: (part) => part.faces,
  test: (face) => !loopsAgreeWithNormal(face),
});
