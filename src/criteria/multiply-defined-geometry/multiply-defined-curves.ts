import { anchorOfUnbounded, shiftBetweenUnbounded } from '../../geometry/arcs/unbounded-curves.js';
import { boxOfPoints, grownBox } from '../../geometry/box.js';
import { wholeArc } from '../../geometry/curve.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { norm } from '../../geometry/vector.js';
import { duplicateDistance } from '../arc-pairs.js';
import { pairCriterion } from '../criterion.js';
import { ifWithin } from '../duplicates.js';

/** The anchors of lines that count as parallel may drift apart by this share of their distance from the origin. */
const ANCHOR_DRIFT = 1e-8;

export const multiplyDefinedCurves = pairCriterion({
  name: 'multiply_defined_curves',
  clause: '7.4.72',
  parent: 'multiply_defined_geometry',
  codes: ['G-CU-EM'],
  summary: 'One curve lies on another from end to end, so a profile is cut or meshed twice.',
  remedy: 'Delete one of the two.',
  measures: 'Each pair of curves of a part: the Hausdorff distance between them.',
  decisions: [
    'Only curves that stand by themselves are compared, not those of edges.',
    'An unbounded curve can only duplicate another of the same shape; the value is then the shift between them.',
  ],
  threshold: { limit: 'upper', quantity: 'length', default: 0.001 },
  accuracy: 'length',
  elements: (part) => part.free.curves,
  box: ({ geometry }) => {
    const arc = wholeArc(geometry);
    if (arc) return geometry.box(arc.from, arc.to);
    const anchor = anchorOfUnbounded(geometry);
    return grownBox(boxOfPoints([anchor]), COINCIDENCE + ANCHOR_DRIFT * norm(anchor));
  },
  reach: ({ threshold }) => threshold,
  measure: ({ geometry: first }, { geometry: second }, { threshold }) => {
    const [a, b] = [wholeArc(first), wholeArc(second)];
    if (a && b) return duplicateDistance(a, b, threshold);
    return (a ?? b) ? undefined : ifWithin(shiftBetweenUnbounded(first, second), threshold);
  },
});
