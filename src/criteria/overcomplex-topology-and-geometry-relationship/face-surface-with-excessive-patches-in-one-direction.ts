import { spansUsedByFace, splineUnder } from '../../measure/used-spans.js';
import { numericCriterion } from '../criterion.js';

export const faceSurfaceWithExcessivePatchesInOneDirection = numericCriterion({
  name: 'face_surface_with_excessive_patches_in_one_direction',
  clause: '7.4.104',
  parent: 'overcomplex_topology_and_geometry_relationship',
  codes: [],
  summary: 'A face is spread over very many patches, which makes it heavy and often wavy.',
  remedy: 'Refit the surface with fewer patches, or at a coarser tolerance.',
  measures: 'Each face on a B-spline surface: the spans that the box around it uses, in the direction that has more.',
  decisions: ['A span is used when the box covers more than a thousandth of it.'],
  threshold: { limit: 'lower', quantity: 'count', default: 200 },
  elements: (part) => part.faces,
  applies: (face) => face.surface.knots !== undefined,
  measure: (face, { screen }) => {
    const { uKnots, vKnots } = splineUnder(face);
    if (Math.max(uKnots.spanCount, vKnots.spanCount) < screen) return undefined;
    const { u, v } = spansUsedByFace(face);
    return Math.max(u.filter(Boolean).length, v.filter(Boolean).length);
  },
});
