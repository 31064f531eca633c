import type { SurfaceElement } from '../model/geometry-elements.js';

const OTHER_BOUNDED_TYPES = ['rectangular_trimmed_surface', 'curve_bounded_surface', 'rectangular_composite_surface'];

/** Whether it is a `bounded_surface` of ISO 10303-42. A sphere or a torus is not, though it is finite. */
export function isBoundedSurface(surface: SurfaceElement): boolean {
  return OTHER_BOUNDED_TYPES.includes(surface.type) || surface.knots !== undefined;
}
