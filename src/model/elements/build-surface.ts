import { Undecidable } from '../../errors.js';
import type { Frame } from '../../geometry/frame.js';
import { BrokenEntity, type OrBroken } from '../broken.js';
import type { SurfaceElement } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import type { Units } from '../units.js';
import type { BuiltSurface, Scope } from './scope.js';

export function planeAt(_frame: Frame, _units: Units): OrBroken<BuiltSurface> {
  return new BrokenEntity(0, 'plane', 'cannot be evaluated yet');
}

export function buildSurface(_element: SurfaceElement, _surface: Instance, _scope: Scope): BuiltSurface {
  throw new Undecidable('surfaces are not built yet');
}
