import { Undecidable } from '../../errors.js';
import { pointOnCurve } from '../../geometry/curve.js';
import { CompositeCurve } from '../../geometry/curves/composite-curve.js';
import { curveJointFails } from '../../measure/smoothness/transitions.js';
import { logicalCriterion } from '../criterion.js';
import { TRANSITION_ATTRIBUTES } from '../curvature-jumps.js';
import { faultsOf } from '../worst-of.js';

export const inconsistentCurveTransitionCode = logicalCriterion({
  name: 'inconsistent_curve_transition_code',
  clause: '7.4.22',
  parent: 'erroneous_geometry',
  codes: ['G-CU-LG'],
  summary:
    'A joint of a composite curve is less smooth than the file declares, so a sweep or a tool path along it may break.',
  remedy: 'Close the gap or match the tangents at the joint, or export the pieces as separate curves.',
  measures:
    'Each composite curve: at every joint the gap, the angle between the tangents and the change of curvature, as far as its transition code promises them. A curve that is coded as open must not close.',
  decisions: [
    'A difference that equals its tolerance passes.',
    'An inner joint coded `discontinuous` is not judged.',
    'Segments on a surface are measured in space.',
  ],
  attributes: TRANSITION_ATTRIBUTES,
  elements: (part) => part.allCurves,
  applies: (curve) => curve.segments !== undefined,
  test: ({ id, geometry, segments = [] }, { attributes }) => {
    if (!(geometry instanceof CompositeCurve)) throw new Undecidable('its segments do not form a curve');
    return faultsOf(segments.entries(), ([at, { transition }]) => {
      const next = (at + 1) % segments.length;
      if (transition === 'discontinuous' && next > 0) return undefined;
      const before = geometry.segments[at];
      if (!curveJointFails(before, geometry.segments[next], transition, attributes)) return undefined;
      const locator = { type: 'composite_curve_transition_locator', index: at + 1 } as const;
      return { locations: [{ element: id, point: pointOnCurve(before, before.range.end, -1), locator }] };
    });
  },
});
