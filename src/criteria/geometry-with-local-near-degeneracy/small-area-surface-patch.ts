import { cellsOf } from '../../geometry/surface-cells.js';
import { wholeRectangle } from '../../geometry/surface.js';
import { assuredArea, patchArea } from '../../measure/splines/patch-area.js';
import { isSpline, splineSurfaceOf } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';
import { atPatch } from '../spline-location.js';
import { worstOf } from '../worst-of.js';

export const smallAreaSurfacePatch = numericCriterion({
  name: 'small_area_surface_patch',
  clause: '7.4.56',
  parent: 'geometry_with_local_near_degeneracy',
  codes: ['G-SU-TI'],
  summary: 'One patch of a spline surface is tiny, and degenerates when the surface is split or refitted.',
  remedy: 'Refit the surface with fewer patches of even size.',
  measures: 'Each B-spline surface: the area of its smallest patch.',
  decisions: ['Every patch counts, even one that no face uses.'],
  threshold: { limit: 'upper', quantity: 'area', default: 2.5e-5 },
  accuracy: 'area',
  elements: (part) => part.allSurfaces,
  applies: isSpline,
  measure: (surface, { threshold, screen, accuracy }) => {
    const spline = splineSurfaceOf(surface);
    return worstOf(cellsOf(spline, wholeRectangle(spline)), 'upper', threshold, (patch) => {
      if (assuredArea(spline, patch) > screen) return undefined;
      return {
        value: patchArea(spline, patch, accuracy),
        locations: () => [atPatch(surface, { u: patch.u0, v: patch.v0 })],
      };
    });
  },
});
