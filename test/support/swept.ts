import { refs, type StepBuilder } from './step-builder.js';

type Interval = readonly [number, number];

/** A `curve_bounded_surface` in the plane z = 0. Each hole is a closed curve. */
export function sweptRectangle(
  step: StepBuilder,
  [x0, x1]: Interval,
  [y0, y1]: Interval,
  holes: readonly number[] = [],
) {
  const plane = step.plane();
  const boundary = (curve: number, type: string) => step.compositeCurve([step.surfaceCurve(curve, [plane])], { type });
  const outline = step.polyline([
    [x0, y0, 0],
    [x1, y0, 0],
    [x1, y1, 0],
    [x0, y1, 0],
    [x0, y0, 0],
  ]);
  const boundaries = [
    boundary(outline, 'OUTER_BOUNDARY_CURVE'),
    ...holes.map((hole) => boundary(hole, 'BOUNDARY_CURVE')),
  ];
  return step.add(`CURVE_BOUNDED_SURFACE('',#${plane},${refs(boundaries)},.F.)`);
}
