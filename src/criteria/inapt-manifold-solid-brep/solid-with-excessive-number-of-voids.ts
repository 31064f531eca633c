import { numericCriterion } from '../criterion.js';

export const solidWithExcessiveNumberOfVoids = numericCriterion({
  name: 'solid_with_excessive_number_of_voids',
  clause: '7.4.124',
  parent: 'inapt_manifold_solid_brep',
  codes: ['G-SO-VO'],
  summary: 'A solid has closed cavities, which are seldom meant: they cannot be seen, machined or moulded.',
  remedy: 'Delete the cavities, or open them to the outside.',
  measures: 'Each solid: the number of voids that it lists.',
  threshold: { limit: 'lower', quantity: 'count', default: 1 },
  elements: (part) => part.solids,
  measure: (solid) => solid.voids.length,
});
