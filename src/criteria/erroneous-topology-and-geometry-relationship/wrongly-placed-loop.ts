import { misplacedBounds } from '../../measure/domain/loop-placement.js';
import { logicalCriterion } from '../criterion.js';
import { atEntity } from '../location.js';
import { positionOf } from '../position.js';

export const wronglyPlacedLoop = logicalCriterion({
  name: 'wrongly_placed_loop',
  clause: '7.4.29',
  parent: 'erroneous_topology_and_geometry_relationship',
  codes: [],
  summary: 'A hole lies outside its face or inside another hole, so a receiving system drops it or splits the face.',
  remedy: 'Delete the stray hole, or trim the face again.',
  measures: 'Each face: whether an inner loop lies outside the outer loop or inside another inner loop.',
  decisions: [
    'A loop with any point clearly on its proper side is not misplaced; if it crosses, that is for intersecting_loops_in_face.',
    'The outer loop is the one marked so if exactly one is, else the largest. Two loops round a cylinder bound a band, and a third is misplaced.',
    'A seamless face on a sphere or a torus has no outside, so there a loop is misplaced only if it separates two others.',
  ],
  accuracy: 'length',
  elements: (part) => part.faces,
  test: (face, _settings, { epsilon }) =>
    misplacedBounds(face, epsilon).map((bound) => ({
      locations: [atEntity(bound, positionOf(bound.loop))],
    })),
});
