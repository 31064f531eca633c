import { Undecidable } from '../../errors.js';
import type { Vec3 } from '../../geometry/vector.js';
import { BrokenEntity, type OrBroken } from '../broken.js';
import type { CurveElement } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import type { BuiltCurve, Scope } from './scope.js';

export function lineThrough(_from: Vec3, _to: Vec3): OrBroken<BuiltCurve> {
  return new BrokenEntity(0, 'line', 'cannot be evaluated yet');
}

export function buildCurve(_element: CurveElement, _curve: Instance, _scope: Scope): BuiltCurve {
  throw new Undecidable('curves are not built yet');
}
