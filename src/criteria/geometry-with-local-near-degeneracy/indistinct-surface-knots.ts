import { ACROSS, DIRECTIONS, uvOf } from '../../geometry/surface.js';
import { knotsOf, listsKnots } from '../../measure/splines/spline-of.js';
import { knotGaps } from '../../measure/splines/written-knots.js';
import { numericCriterion } from '../criterion.js';
import { atSurfaceKnot } from '../spline-location.js';
import { worstOf } from '../worst-of.js';

export const indistinctSurfaceKnots = numericCriterion({
  name: 'indistinct_surface_knots',
  clause: '7.4.59',
  parent: 'geometry_with_local_near_degeneracy',
  codes: ['G-SU-IK'],
  summary: 'Two knots of a spline surface are nearly equal. A receiving system may merge them, or reject the surface.',
  remedy: 'Refit the surface, or remove one of the two knots.',
  measures:
    'Each B-spline surface with knots: the smallest difference between neighbours in its list of u knots or of v knots.',
  decisions: [
    'The difference is taken as written: it is neither scaled to the range nor converted.',
    'A value that is listed twice gives 0. The locator names the lower knot.',
  ],
  threshold: { limit: 'upper', quantity: 'parameter', default: 1e-6 },
  elements: (part) => part.allSurfaces,
  applies: listsKnots,
  measure: (surface, { threshold, screen }) => {
    const written = knotsOf(surface);
    const gaps = DIRECTIONS.flatMap((direction) =>
      knotGaps(written[direction], screen).map((gap) => ({ direction, ...gap })),
    );
    return worstOf(gaps, 'upper', threshold, ({ direction, index, knot, width }) => {
      const { knots } = written[ACROSS[direction]];
      const middle = uvOf(direction, knot, (knots[0] + knots[knots.length - 1]) / 2);
      return { value: width, locations: () => [atSurfaceKnot(surface, direction, middle, index)] };
    });
  },
});
