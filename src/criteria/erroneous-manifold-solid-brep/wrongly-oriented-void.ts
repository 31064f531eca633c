import { Undecidable } from '../../errors.js';
import { inwardFacesOf } from '../../measure/shells/inward-faces.js';
import type { Shell } from '../../model/topology-elements.js';
import { logicalCriterion } from '../criterion.js';
import { INWARD_VOID_OPTION } from '../inward-voids.js';
import { faultsOf } from '../worst-of.js';
import { extremeOfVoid } from './void-extreme.js';

export const wronglyOrientedVoid = logicalCriterion({
  name: 'wrongly_oriented_void',
  clause: '7.4.33',
  parent: 'erroneous_manifold_solid_brep',
  codes: [],
  summary: 'A cavity faces the wrong way, so a receiving system may add its volume or import it as a second body.',
  remedy: 'Make the cavity again by subtracting a body, and export again.',
  measures: 'Each solid with voids: whether the normal of a void, as the solid uses it, points away from the cavity.',
  decisions: [
    'A void whose orientation is true is reported, whichever way its faces point.',
    'A void whose orientation is false is reported if all its faces point into the cavity, unless accept_inward_void_shells is set.',
    'A void with only some faces reversed is left to inconsistent_face_and_closed_shell_normals.',
  ],
  options: INWARD_VOID_OPTION,
  elements: (part) => part.solids,
  applies: (solid) => solid.hasVoids,
  test: (solid, { options }, { epsilon }) =>
    faultsOf(solid.voids, (cavity) => {
      const wrong = cavity.orientation || (!options.accept_inward_void_shells && isInsideOut(cavity.shell, epsilon));
      return wrong ? extremeOfVoid(cavity) : undefined;
    }),
});

function isInsideOut(shell: Shell, epsilon: number): boolean {
  const { inward, doubtful } = inwardFacesOf(shell, epsilon);
  if (shell.faces.some(({ face }) => !inward.has(face) && !doubtful.has(face))) return false;
  if (doubtful.size > 0) throw new Undecidable(`rays disagree about which side of shell #${shell.id} is inside`);
  return inward.size > 0;
}
