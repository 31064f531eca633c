import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { curvatureJumpAcross, innerKnotLines } from '../../measure/smoothness/knot-lines.js';
import { isSpline, splineSurfaceOf } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';
import { FLAT_RADIUS, worstJumps, type JumpPlace } from '../curvature-jumps.js';
import type { Measurement } from '../measurement.js';
import { atSurfaceKnot } from '../spline-location.js';

export const g2DiscontinuousSurface = numericCriterion({
  name: 'g2_discontinuous_surface',
  clause: '7.4.46',
  parent: 'discontinuous_geometry',
  codes: ['G-SU-NS'],
  summary: 'The curvature of a spline surface jumps along a line, which kinks the highlights on a polished part.',
  remedy: 'Rebuild the surface with continuous curvature, or split the face along the jump.',
  measures:
    'Each B-spline surface, on the parameter lines that cross an inner knot line: the angle between the directions to the two centres of curvature, and the difference of the radii over their mean.',
  decisions: [
    'The curvature is that of the crossing parameter line as a curve in space, not a principal curvature.',
    'Two flat sides measure [0, 0], and a flat side against a curved one [0, 2]. Radii within 0.1% of each other never fall on both sides of the flat limit.',
    'The largest angle and the largest ratio may come from different places.',
    'Seams and poles are not tested.',
  ],
  threshold: { limit: 'lower', quantity: 'angle', default: 10 },
  threshold2: { limit: 'lower', quantity: 'ratio', default: 0.5 },
  attributes: { flat_curvature_radius_tolerance: FLAT_RADIUS },
  accuracy: 'ratio',
  elements: (part) => part.allSurfaces,
  applies: isSpline,
  measure: (surface, settings) => {
    const spline = splineSurfaceOf(surface);
    const flatRadius = settings.attributes.flat_curvature_radius_tolerance;
    const measureAbove = (share: number): Measurement | undefined => {
      const floors = [(share * settings.threshold) / DEGREES_PER_RADIAN, share * settings.threshold2] as const;
      const places = innerKnotLines(spline, 2).map((line): JumpPlace => {
        const { at, jump } = curvatureJumpAcross(spline, line, flatRadius, floors);
        return { jump, location: () => atSurfaceKnot(surface, line.direction, at) };
      });
      return worstJumps(places, settings);
    };
    const rough = measureAbove(1);
    return rough?.defect || settings.screen < settings.threshold ? measureAbove(NEGLIGIBLE_SHARE) : rough;
  },
});

/** A reported pair is refined down to this share of the thresholds, so that its harmless half is right too. */
const NEGLIGIBLE_SHARE = 1e-6;
