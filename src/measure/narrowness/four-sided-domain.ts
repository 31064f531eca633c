import { IsoCurve } from '../../geometry/curves/iso-curve.js';
import type { Rectangle, Surface } from '../../geometry/surface.js';
import type { Domain } from '../domain/domain.js';

/** A rectangle of a surface whose four sides are all boundary, even those that are seams or poles. */
export function fourSidedDomain(surface: Surface, rectangle: Rectangle): Domain {
  const { u0, u1, v0, v1 } = rectangle;
  const contains = (u: number, v: number): boolean => u >= u0 && u <= u1 && v >= v0 && v <= v1;
  return {
    surface,
    sense: 1,
    rectangle,
    around: 'u',
    loops: [],
    boundary: [
      ...[v0, v1].map((v) => ({ curve: new IsoCurve(surface, 'u', v), from: u0, to: u1 })),
      ...[u0, u1].map((u) => ({ curve: new IsoCurve(surface, 'v', u), from: v0, to: v1 })),
    ],
    contains,
    classify: (cell) => (contains(cell.u0, cell.v0) && contains(cell.u1, cell.v1) ? 'inside' : 'boundary'),
    box: () => surface.box(rectangle),
    interiorPoints: () => [{ u: (u0 + u1) / 2, v: (v0 + v1) / 2 }],
  };
}
