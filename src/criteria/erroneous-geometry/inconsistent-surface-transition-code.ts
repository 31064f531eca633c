import { Undecidable } from '../../errors.js';
import { DIRECTIONS } from '../../geometry/surface.js';
import { CompositeSurface } from '../../geometry/surfaces/composite-surface.js';
import { surfaceJointFault } from '../../measure/smoothness/transitions.js';
import { logicalCriterion } from '../criterion.js';
import { TRANSITION_ATTRIBUTES } from '../curvature-jumps.js';
import { faultsOf } from '../worst-of.js';

export const inconsistentSurfaceTransitionCode = logicalCriterion({
  name: 'inconsistent_surface_transition_code',
  clause: '7.4.23',
  parent: 'erroneous_geometry',
  codes: ['G-SU-LG'],
  summary:
    'A joint between the patches of a composite surface is less smooth than the file declares, so offsets tear and machining leaves marks.',
  remedy: 'Match the patches along the joint, or export them as separate faces.',
  measures:
    'Each rectangular composite surface: along every joint the gap, the angle between the tangent planes and the change of curvature, as far as its transition code promises them. A surface that is coded as open must not close.',
  decisions: [
    'Each point of a joint is compared with the nearest point of the other patch’s side, both ways round.',
    'Tangents are compared without their components along the joint.',
    'Sides that have shrunk to one point do not close a surface.',
    'A difference that equals its tolerance passes.',
  ],
  attributes: TRANSITION_ATTRIBUTES,
  elements: (part) => part.allSurfaces,
  applies: (surface) => surface.patches !== undefined,
  test: ({ id, geometry, patches = [] }, { attributes }) => {
    if (!(geometry instanceof CompositeSurface)) throw new Undecidable('its patches do not form a surface');
    const joints = patches.flatMap((row, i) =>
      row.flatMap((_, j) => DIRECTIONS.map((direction) => ({ direction, i, j }))),
    );
    return faultsOf(joints, ({ direction, i, j }) => {
      const next = direction === 'u' ? { u: (i + 1) % patches.length, v: j } : { u: i, v: (j + 1) % patches[i].length };
      const code = patches[i][j][`${direction}Transition`];
      if (code === 'discontinuous' && next[direction] > 0) return undefined;
      const after = geometry.patches[next.u][next.v];
      const point = surfaceJointFault(geometry.patches[i][j], after, direction, code, attributes);
      const type = 'rectangular_composite_surface_transition_locator';
      return (
        point && { locations: [{ element: id, point, locator: { type, direction, uIndex: i + 1, vIndex: j + 1 } }] }
      );
    });
  },
});
