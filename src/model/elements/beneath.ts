import { unlessBroken } from '../broken.js';
import type { BasicGeometry, CurveElement, SurfaceElement } from '../geometry-elements.js';
import { classifyItem } from '../item-class.js';
import { FileDirection, FilePlacement, FilePoint } from './points.js';
import type { Scope } from './scope.js';

export interface CurvesAndSurfaces {
  readonly curves: readonly CurveElement[];
  readonly surfaces: readonly SurfaceElement[];
}

/** The given elements and all that they are made from. A set's iterator also visits what is added on the way. */
export function withGeometryBeneath(used: CurvesAndSurfaces): CurvesAndSurfaces {
  const curves = new Set(used.curves);
  const surfaces = new Set(used.surfaces);
  for (const surface of surfaces) {
    unlessBroken(() => {
      const { basis, profile } = surface;
      if (basis) surfaces.add(basis);
      if (profile) curves.add(profile);
      surface.patches?.flat().forEach((patch) => surfaces.add(patch.surface));
      surface.boundaries?.curves.forEach(({ curve }) => curves.add(curve));
    });
  }
  for (const curve of curves) {
    unlessBroken(() => {
      const { basis } = curve;
      if (basis) curves.add(basis);
      curve.segments?.forEach((segment) => curves.add(segment.curve));
    });
  }
  return { curves: [...curves], surfaces: [...surfaces] };
}

export interface ScopedItems {
  readonly scope: Scope;
  readonly items: readonly number[];
}

/** Beneath these there is nothing but points, directions and placements. */
const WITHOUT_PCURVES = [
  'cartesian_point',
  'b_spline_curve',
  'b_spline_surface',
  'line',
  'conic',
  'elementary_surface',
];

/** Visits each entity that the shape items reach, without entering other representations or the `leaves`. */
function visitReached(
  roots: readonly ScopedItems[],
  leaves: readonly string[],
  visit: (scope: Scope, id: number) => void,
): void {
  const seen = new Set<number>();
  for (const { scope, items } of roots) {
    const { entities } = scope;
    const pending = items.filter((id) => ['body', 'wire', 'mark'].includes(classifyItem(entities, id))).reverse();
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (seen.has(id) || entities.is(id, 'representation')) continue;
      seen.add(id);
      visit(scope, id);
      if (leaves.some((type) => entities.is(id, type))) continue;
      for (const next of entities.step.referencesOf(id).reverse()) pending.push(next);
    }
  }
}

/** `free` are the elements that exist already, and that must keep their identity. */
export function readDefiningGeometry(
  roots: readonly ScopedItems[],
  free: BasicGeometry,
  positioning: ReadonlySet<number>,
): BasicGeometry {
  const points = [...free.points];
  const directions = [...free.directions];
  const placements = [...free.placements];
  const known = new Set([...points, ...directions, ...placements].map(({ id }) => id));
  visitReached(roots, ['cartesian_point'], (scope, id) => {
    const is = (type: string): boolean => scope.entities.is(id, type);
    if (known.has(id)) return;
    if (is('cartesian_point')) points.push(new FilePoint(id, scope));
    else if (is('direction')) directions.push(new FileDirection(id, scope));
    else if (is('axis1_placement') || is('axis2_placement_3d'))
      placements.push(new FilePlacement(id, scope, positioning.has(id)));
  });
  return { points, directions, placements };
}

/** The curves within the pcurves that the items reach, and those that they are made from. */
export function readParameterSpaceCurves(roots: readonly ScopedItems[]): CurveElement[] {
  const curves = new Set<CurveElement>();
  if (roots.length === 0 || !roots[0].scope.entities.any('pcurve')) return [];
  visitReached(roots, WITHOUT_PCURVES, (scope, id) => {
    const { entities } = scope;
    if (!entities.is(id, 'pcurve')) return;
    const items = unlessBroken(() =>
      entities.read(entities.read(id, 'pcurve').reference(2), 'representation').references(1),
    );
    for (const item of items ?? []) curves.add(scope.parameterSpace.curve(item));
  });
  const all = withGeometryBeneath({ curves: [...curves], surfaces: [] }).curves;
  return all.filter(({ type }) => /b_spline|uniform|bezier|composite|^curve$/.test(type));
}
