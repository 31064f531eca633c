import { overlapOfSets } from '../../measure/overlap/overlap.js';
import { solidBoundary } from '../../measure/solid-boundary.js';
import { pairCriterion } from '../criterion.js';
import { onFace } from '../location.js';
import { AREA_OVERLAP, CONTACT_IS_NO_OVERLAP, overlapDefect } from '../overlap-criterion.js';

export const partlyOverlappingSolids = pairCriterion({
  name: 'partly_overlapping_solids',
  clause: '7.4.123',
  parent: 'inapt_manifold_solid_brep',
  codes: [],
  summary:
    'Two bodies of one part share a piece of their skin: they were meant to be one, or one is an old version of the other.',
  remedy: 'Unite them, delete the old one, or make them separate components of an assembly.',
  measures:
    'Each two solids of a part: the area of the largest connected region, over any number of faces, in which their boundaries are within the tolerance of each other.',
  decisions: [
    CONTACT_IS_NO_OVERLAP,
    'This is no clash test: a body inside another, or piercing it, is not reported.',
    'A region over several faces is located on the two faces with the largest share of it.',
  ],
  ...AREA_OVERLAP,
  elements: (part) => part.solids,
  box: (solid) => solidBoundary(solid).domains.box(),
  reach: ({ attributes }) => attributes.interference_tolerance,
  measure: (first, second, { threshold, attributes }) => {
    const [a, b] = [solidBoundary(first), solidBoundary(second)];
    return overlapDefect(
      overlapOfSets(a.domains, b.domains, attributes.interference_tolerance, threshold),
      threshold,
      (at) => onFace(a.faces[at.index], at),
      (at) => onFace(b.faces[at.index], at),
    );
  },
});
