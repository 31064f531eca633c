import { vertexValences } from '../../measure/topology/vertex-valence.js';
import { numericCriterion } from '../criterion.js';

export const overUsedVertex = numericCriterion({
  name: 'over_used_vertex',
  clause: '7.4.39',
  parent: 'inapt_topology',
  codes: ['G-SH-OU'],
  summary: 'Very many edges run into one vertex, which brings sliver faces, failing fillets and poor meshes.',
  remedy: 'Merge the faces around the vertex, or cut the tip off with a small face.',
  measures: 'Each vertex: the number of edges that start or end at it.',
  decisions: [
    'A closed edge counts once, and so does a seam. An edge that has collapsed to its vertex does not count.',
    'The edges of all shells and wires of the part are counted together.',
  ],
  threshold: { limit: 'lower', quantity: 'count', default: 10 },
  elements: (part) => part.vertices,
  measure: (vertex, _settings, part) => {
    const { counts, undecided } = vertexValences(part);
    return { value: counts.get(vertex) ?? 0, undecided: undecided.get(vertex) };
  },
});
