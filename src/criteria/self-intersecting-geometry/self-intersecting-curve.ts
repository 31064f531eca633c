import { contactWithinCurve } from '../../measure/loops/curve-contact.js';
import { logicalCriterion } from '../criterion.js';
import { onCurve } from '../location.js';

export const selfIntersectingCurve = logicalCriterion({
  name: 'self_intersecting_curve',
  clause: '7.4.48',
  parent: 'self_intersecting_geometry',
  codes: ['G-CU-IS'],
  summary: 'A curve crosses or all but touches itself, so what it bounds has no clear inside.',
  remedy: 'Draw the curve again without the loop, or reduce the offset that made it.',
  measures: 'Each curve: whether two of its points are close in space but far apart along it.',
  decisions: [
    'A curve is closed if its ends are within the tolerance, whatever its flags say. The way along it is then the shorter one.',
    'A composite curve is one curve. Lines, conics and their trims always pass.',
    'Of an unbounded curve, the stretch that its edges occupy is searched.',
  ],
  attributes: {
    arc_length_separation_factor: {
      quantity: 'ratio',
      default: 100,
      summary: 'Points count only if they are further apart along the curve than this many tolerances.',
    },
    interference_tolerance: { quantity: 'length', default: 0.01, summary: 'Points this close count as one.' },
  },
  accuracy: 'length',
  elements: (part) => part.usedCurves,
  test: (curve, { attributes, accuracy }, part) => {
    const tolerance = { reach: attributes.interference_tolerance, accuracy };
    const contact = contactWithinCurve(curve, tolerance, attributes.arc_length_separation_factor, part);
    return contact ? [{ locations: [onCurve(curve, contact.first), onCurve(curve, contact.second)] }] : false;
  },
});
