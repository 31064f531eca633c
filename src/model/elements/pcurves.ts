import type { Pcurve } from '../topology-elements.js';
import type { Scope } from './scope.js';

/** The pcurves of an edge's geometry: itself if it is one, or those of a `surface_curve`. */
export function readPcurves(scope: Scope, geometry: number): Pcurve[] {
  const { entities } = scope;
  const candidates = entities.is(geometry, 'surface_curve')
    ? entities.read(geometry, 'surface_curve').references(2)
    : [geometry];
  const isPcurve = (id: number): boolean => (id === geometry ? entities.is(id, 'pcurve') : !entities.is(id, 'surface'));
  return candidates.filter(isPcurve).map((id) => ({
    id,
    surface: scope.surface(entities.read(id, 'pcurve').reference(1)),
    image: scope.curve(id).geometry,
  }));
}
