import { add, addScaled, perpendicularTo, scale, type Vec3 } from '../../src/geometry/vector.js';
import type { StepBuilder } from './step-builder.js';

/** The closed shell of a whole torus, as one face bounded by a vertex loop. */
export function ring(
  step: StepBuilder,
  major: number,
  minor: number,
  centre: Vec3 = [0, 0, 0],
  axis: Vec3 = [0, 0, 1],
) {
  const across = perpendicularTo(axis);
  const surface = step.toroidalSurface(major, minor, step.placement(centre, axis, across));
  const loop = step.vertexLoop(step.vertex(addScaled(centre, across, major + minor)));
  return step.closedShell([step.face(surface, [loop], { outer: false })]);
}

/** The closed shell of a cylinder without a seam, centred on `centre`. */
export function rod(step: StepBuilder, radius: number, length: number, centre: Vec3, axis: Vec3) {
  const across = perpendicularTo(axis);
  const ends = [-0.5, 0.5].map((share) => addScaled(centre, axis, share * length));
  const [lower, upper] = ends.map((end) => {
    const vertex = step.vertex(add(end, scale(across, radius)));
    return step.edge(vertex, vertex, step.circle(radius, step.placement(end, axis, across)));
  });
  const wall = step.cylindricalSurface(radius, step.placement(ends[0], axis, across));
  return step.closedShell([
    step.face(wall, [step.loop([lower]), step.loop([-upper])], { outer: false }),
    step.face(step.plane(step.placement(ends[0], scale(axis, -1), across)), [step.loop([-lower])]),
    step.face(step.plane(step.placement(ends[1], axis, across)), [step.loop([upper])]),
  ]);
}

/** A face over the whole of a clamped spline surface. */
export function splineFace(
  step: StepBuilder,
  degrees: readonly [number, number],
  rows: readonly (readonly Vec3[])[],
  knots: { uKnots?: number[]; vKnots?: number[] } = {},
) {
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const end = first.length - 1;
  const [a, b, c, d] = [first[0], last[0], last[end], first[end]].map((at) => step.vertex(at));
  const alongU = (j: number) =>
    step.splineCurve(
      degrees[0],
      rows.map((row) => row[j]),
      { knots: knots.uKnots },
    );
  const alongV = (row: readonly Vec3[]) => step.splineCurve(degrees[1], row, { knots: knots.vKnots });
  const sides = [
    step.edge(a, b, alongU(0)),
    step.edge(b, c, alongV(last)),
    -step.edge(d, c, alongU(end)),
    -step.edge(a, d, alongV(first)),
  ];
  return step.face(step.splineSurface(degrees, rows, knots), [step.loop(sides)]);
}
