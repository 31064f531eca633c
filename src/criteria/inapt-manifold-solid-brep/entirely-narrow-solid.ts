import { isNarrowSolid } from '../../measure/narrowness/narrow-solid.js';
import { logicalCriterion } from '../criterion.js';

export const entirelyNarrowSolid = logicalCriterion({
  name: 'entirely_narrow_solid',
  clause: '7.4.121',
  parent: 'inapt_manifold_solid_brep',
  codes: [],
  summary: 'A body is a film or a needle throughout, too thin to mesh or to make.',
  remedy: 'Delete it if a Boolean operation left it behind; otherwise thicken it, or model it as a sheet or a curve.',
  measures: 'Each solid: whether no ball wider than the width tolerance fits anywhere in its material.',
  decisions: [
    'The answer is that for the largest ball, which is sought along every face and at every edge and vertex.',
  ],
  attributes: {
    width_tolerance: { quantity: 'length', default: 0.01, summary: 'The diameter of the ball that must fit.' },
  },
  accuracy: 'length',
  elements: (part) => part.solids,
  test: (solid, { attributes }, part) => isNarrowSolid(solid, attributes.width_tolerance, part.epsilon),
});
