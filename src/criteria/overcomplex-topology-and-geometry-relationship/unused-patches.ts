import { pointOnSurface, type Direction } from '../../geometry/surface.js';
import { spansUsedByFace, splineUnder } from '../../measure/used-spans.js';
import type { Face } from '../../model/topology-elements.js';
import { numericCriterion } from '../criterion.js';
import type { Extreme } from '../measurement.js';

export const unusedPatches = numericCriterion({
  name: 'unused_patches',
  clause: '7.4.105',
  parent: 'overcomplex_topology_and_geometry_relationship',
  codes: ['G-SU-UN'],
  summary:
    'A face uses a small part of its surface. The rest is dead weight, and may be wild where an offset reaches it.',
  remedy: 'Shrink the surface to the face.',
  measures: 'Each face on a B-spline surface: the rows and columns of patches that lie outside the box around it.',
  decisions: [
    'Rows and columns are added. A strip is used when the box covers more than a thousandth of it.',
    'Each face is judged alone, even if others use the rest of its surface.',
  ],
  threshold: { limit: 'lower', quantity: 'count', default: 50 },
  elements: (part) => part.faces,
  applies: (face) => face.surface.knots !== undefined,
  measure: (face, { screen }) => {
    const { uKnots, vKnots } = splineUnder(face);
    if (uKnots.spanCount - 1 + (vKnots.spanCount - 1) < screen) return undefined;
    const extremes = [...unusedStrips(face, 'u'), ...unusedStrips(face, 'v')];
    return { value: extremes.length, extremes };
  },
});

function unusedStrips(face: Face, direction: Direction): Extreme[] {
  const surface = splineUnder(face);
  const { breaks } = surface.knots(direction);
  const written = face.surface.knots?.[direction].knots ?? breaks;
  const centre = { u: (surface.u.start + surface.u.end) / 2, v: (surface.v.start + surface.v.end) / 2 };
  return spansUsedByFace(face)[direction].flatMap((used, span) => {
    if (used) return [];
    const middle = (breaks[span] + breaks[span + 1]) / 2;
    const [u, v] = direction === 'u' ? [middle, centre.v] : [centre.u, middle];
    const locator = {
      type: 'b_spline_surface_strip',
      direction,
      index: written.lastIndexOf(breaks[span]) + 1,
    } as const;
    return [{ value: 1, locations: [{ element: face.surface.id, point: pointOnSurface(surface, u, v), locator }] }];
  });
}
