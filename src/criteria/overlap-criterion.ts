import type { Uv } from '../geometry/surface.js';
import type { Portion } from '../measure/overlap/overlap.js';
import type { CriterionDescription } from './description.js';
import type { Location } from './location.js';
import type { DefectDetails, Measurement } from './measurement.js';

/** What the criteria on overlapping surfaces, faces and solids have in common. */
export const AREA_OVERLAP = {
  threshold: { limit: 'lower', quantity: 'area', default: 1 },
  attributes: {
    interference_tolerance: { quantity: 'length', default: 0.01, summary: 'Two points this close lie on each other.' },
  },
  accuracy: 'area',
} as const satisfies Partial<CriterionDescription>;

export const CONTACT_IS_NO_OVERLAP =
  'Meeting along an edge, blending or crossing is no overlap: somewhere the normals must be aligned within 5°, at a point more than the tolerance inside a boundary.';

/** Without this, an overlap that is smaller than the threshold would look like a false alarm. */
export function explainIfBelow(value: number, threshold: number): DefectDetails | undefined {
  return value < threshold ? { message: 'One lies wholly on the other, which is a defect at any size.' } : undefined;
}

type Locate = (at: Uv & { readonly index: number }) => Location;

/** The defect that some overlapping portions make, the largest first; nothing if there are none. */
export function overlapDefect(
  portions: readonly Portion[],
  threshold: number,
  onFirst: Locate,
  onSecond: Locate,
): Measurement | undefined {
  if (portions.length === 0) return undefined;
  const extremes = portions.map(({ area, first, second }) => ({
    value: area,
    locations: [onFirst(first), onSecond(second)],
  }));
  return { defect: true, value: portions[0].area, extremes, details: explainIfBelow(portions[0].area, threshold) };
}
