import { pointOnCurve, wholeArc, type Arc } from '../../geometry/curve.js';
import { intoRange } from '../../geometry/parameter-range.js';
import type { CurveElement } from '../../model/geometry-elements.js';
import { overlapOfArcs } from '../arc-pairs.js';
import { pairCriterion } from '../criterion.js';
import type { Location } from '../location.js';

function allOf({ geometry: curve }: CurveElement): Arc {
  return { curve, from: curve.range.start, to: curve.range.end };
}

function portionOf(element: CurveElement, { curve, from, to }: Arc): Location {
  const [start, end] = [from, to].map((t) => element.fileParameter(intoRange(curve.range, t)));
  const point = pointOnCurve(curve, (from + to) / 2);
  return { element: element.id, point, locator: { type: 'trimmed_curve', from: start, to: end } };
}

export const partlyOverlappingCurves = pairCriterion({
  name: 'partly_overlapping_curves',
  clause: '7.4.75',
  parent: 'overlapping_geometry',
  codes: ['G-CU-EM'],
  summary: 'Two curves run together for a stretch, so a contour made of them doubles back or branches.',
  remedy: 'Trim one curve back to where the other ends, or join them into one.',
  measures:
    'Each pair of curves of a part: the longest connected stretch of one that is within the tolerance of the other. A curve that lies wholly on another is a defect at any threshold.',
  decisions: [
    'Only bounded curves that stand by themselves are compared, not those of edges.',
    'A stretch runs on for one tolerance past the end of the other curve.',
  ],
  threshold: { limit: 'lower', quantity: 'length', default: 1 },
  attributes: {
    interference_tolerance: { quantity: 'length', default: 0.001, summary: 'Points this close count as one.' },
  },
  accuracy: 'length',
  elements: (part) => part.free.curves,
  applies: ({ geometry }) => wholeArc(geometry) !== undefined,
  box: ({ geometry }) => geometry.box(geometry.range.start, geometry.range.end),
  reach: ({ attributes }) => attributes.interference_tolerance,
  measure: (first, second, { threshold, attributes }) =>
    overlapOfArcs(allOf(first), allOf(second), { threshold, tolerance: attributes.interference_tolerance }, (a, b) => [
      portionOf(first, a),
      portionOf(second, b),
    ]),
});
