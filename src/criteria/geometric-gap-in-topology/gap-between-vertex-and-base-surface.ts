import { forEachVertex } from '../../measure/topology/connectedness.js';
import type { Vertex } from '../../model/topology-elements.js';
import { numericCriterion } from '../criterion.js';
import { atEntity, onFace } from '../location.js';
import { worstOf } from '../worst-of.js';

export const gapBetweenVertexAndBaseSurface = numericCriterion({
  name: 'gap_between_vertex_and_base_surface',
  clause: '7.4.97',
  parent: 'geometric_gap_in_topology',
  codes: ['G-FA-VG'],
  summary: 'A corner of a face lies off its surface, so a stricter system cannot sew the face in.',
  remedy: 'Extend the surface or trim the face again, with a finer modelling tolerance.',
  measures: 'Each face: the largest distance from one of its vertices to its untrimmed surface.',
  decisions: ['The vertices of holes and of vertex loops count, and so do the points of a poly loop.'],
  threshold: { limit: 'lower', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.faces,
  measure: (face, { threshold, screen }) => {
    const surface = face.surface.geometry;
    const vertices = new Set<Vertex>();
    forEachVertex(face, (vertex) => vertices.add(vertex));
    return worstOf(vertices, 'lower', threshold, (vertex) => {
      const foot = surface.project(vertex.point);
      if (foot.distance < screen) return undefined;
      return { value: foot.distance, locations: () => [atEntity(vertex, vertex.point), onFace(face, foot)] };
    });
  },
});
