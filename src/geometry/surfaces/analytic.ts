import type { Surface } from '../surface.js';
import { AxialSurface } from './axial-surface.js';
import { Plane } from './plane.js';

/** A plane, cylinder, cone, sphere or torus, whose feet have closed forms. */
export function isAnalytic(surface: Surface): boolean {
  return surface instanceof Plane || surface instanceof AxialSurface;
}
