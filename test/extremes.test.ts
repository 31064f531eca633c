import { expect, test } from 'vitest';
import { derivativeOfCurve, pointOnCurve, type Side } from '../src/geometry/curve.js';
import { distance, norm, scale } from '../src/geometry/vector.js';
import { inspect } from '../src/index.js';
import { edgeArc } from '../src/measure/edge-arc.js';
import { loadModel } from './support/load.js';
import { PLANTED_CASES } from './support/planted.js';
import * as at from './support/remeasure.js';

const SIDES: Side[] = [-1, 1];
const facesOn = (shell, edge) =>
  shell.faces.filter(({ face }) => face.bounds.some(({ loop }) => loop.edges.some((use) => use.edge === edge)));

function distanceTo(element, point): number {
  switch (element.kind) {
    case 'vertex':
      return distance(element.point, point);
    case 'curve':
      return distance(pointOnCurve(element.geometry, element.geometry.project(point)), point);
    case 'surface':
      return element.geometry.project(point).distance;
    case 'edge':
      return at.distanceToEdge(element, point);
    case 'loop':
      return Math.min(...element.edges.map(({ edge }) => at.distanceToEdge(edge, point)));
    case 'face':
      return at.distanceToFace(element, point);
    default:
      return Math.min(...element.faces.map(({ face }) => at.distanceToFace(face, point)));
  }
}

/** By number. An oriented edge, a bound and a void stand for what they wrap. */
async function elementsOf(text: string) {
  const elements = new Map();
  for (const part of (await loadModel(text)).parts.map((handle) => handle.load())) {
    const { vertices, edges, loops, faces, shells, solids, allCurves, allSurfaces } = part;
    for (const element of [vertices, edges, loops, faces, shells, solids, allCurves, allSurfaces].flat()) {
      elements.set(element.id, element);
    }
    for (const use of loops.flatMap((loop) => loop.edges)) elements.set(use.id, use.edge);
    for (const bound of faces.flatMap((face) => face.bounds)) elements.set(bound.id, bound.loop);
    for (const cavity of solids.flatMap((solid) => solid.voids)) elements.set(cavity.id, cavity.shell);
  }
  return elements;
}

/** The ends and the directions of travel of the two uses that meet where `edge` starts, nearest to the point. */
function jointOf(loop, edge, point) {
  const endOf = (use, side: Side) => {
    const { curve, from, to, rising } = edgeArc(use.edge);
    const forward = rising === use.orientation;
    const [t, inward] = forward === side > 0 ? [from, 1] : [to, -1];
    const tangent = derivativeOfCurve(curve, t + inward * 1e-10 * (to - from));
    return { point: pointOnCurve(curve, t), tangent: scale(tangent, forward ? 1 : -1) };
  };
  const joints = loop.edges.flatMap((use, i) =>
    use.edge === edge ? [[endOf(loop.edges.at(i - 1), -1), endOf(use, 1)]] : [],
  );
  return joints.sort((a, b) => distance(a[1].point, point) - distance(b[1].point, point))[0];
}

const between = ({ points }) => [distance(points[0], points[1])];
const crease = ({ inspected, element, points }) => {
  const [a, b] = facesOn(inspected, element).map(({ face, orientation }) =>
    scale(at.faceNormal(face, points[0]), orientation ? 1 : -1),
  );
  return [at.degreesBetween(a, b)];
};
const jumpAt = (curve, t, entry) =>
  at.curvatureJump(at.curvatureOf(curve, t, -1), at.curvatureOf(curve, t, 1), entry.flat_curvature_radius_tolerance);

/** The readings at an extreme's points, of which one must be its value. At a knot there is one for each side or direction. */
const READINGS = {
  gap_between_vertex_and_edge: between,
  gap_between_vertex_and_base_surface: between,
  gap_between_edge_and_base_surface: between,
  gap_between_pcurves_related_to_an_edge: between,
  gap_between_faces_related_to_an_edge: ({ inspected, element, points }) =>
    between({ points: facesOn(inspected, element).map(({ face }) => at.footOn(face.surface.geometry, points[0])) }),
  gap_between_adjacent_edges_in_loop: ({ inspected, element, points }) =>
    between({ points: jointOf(inspected, element, points[0]).map(({ point }) => point) }),
  steep_angle_between_adjacent_edges: ({ inspected, element, points }) => {
    const [arriving, leaving] = jointOf(inspected, element, points[0]);
    return [at.degreesBetween(arriving.tangent, leaving.tangent)];
  },
  g1_discontinuity_between_adjacent_faces: crease,
  steep_angle_between_adjacent_faces: crease,
  g1_discontinuous_curve: ({ element: { geometry }, points }) => [
    at.cornerAngle(geometry, at.parameterOf(geometry, points[0])),
  ],
  g1_discontinuous_surface: ({ element, points }) =>
    at.linesThrough(element.geometry, points[0]).map(({ curve, t }) => at.cornerAngle(curve, t)),
  g2_discontinuous_curve: ({ element: { geometry }, points, entry }) => [
    jumpAt(geometry, at.parameterOf(geometry, points[0]), entry),
  ],
  g2_discontinuous_surface: ({ element, points, entry }) =>
    at.linesThrough(element.geometry, points[0]).map(({ curve, t }) => jumpAt(curve, t, entry)),
  g2_discontinuity_between_adjacent_faces: ({ inspected, element, points, entry }) => {
    const [first, second] = facesOn(inspected, element).map(({ face, orientation }) =>
      at
        .principalCurvatures(face.surface.geometry, points[0])
        .map((curvature) => (face.sameSense === orientation ? curvature : -curvature))
        .sort((a, b) => a - b),
    );
    const ratios = first.map((k, i) => {
      const [angle, ratio] = at.curvatureJump([k, 0, 0], [second[i], 0, 0], entry.flat_curvature_radius_tolerance);
      return angle > 90 ? 2 : ratio;
    });
    return [[NaN, Math.max(...ratios)]];
  },
  curve_with_small_curvature_radius: ({ element: { geometry }, points }) =>
    SIDES.map((side) => 1 / norm(at.curvatureOf(geometry, at.parameterOf(geometry, points[0]), side))),
  surface_with_small_curvature_radius: ({ element, points }) =>
    SIDES.map((side) => 1 / Math.max(...at.principalCurvatures(element.geometry, points[0], side).map(Math.abs))),
  zero_surface_normal: ({ element, points }) => {
    const [su, sv] = at.linesThrough(element.geometry, points[0]).map(({ curve, t }) => derivativeOfCurve(curve, t));
    return [at.degreesBetween(su, sv), 180 - at.degreesBetween(su, sv)];
  },
  short_length_curve_segment: ({ element: { geometry }, points }) => {
    const knots = geometry.breaks(geometry.range.start, geometry.range.end);
    const starts = knots.slice(0, -1).filter((t) => distance(pointOnCurve(geometry, t), points[0]) < 1e-9);
    return starts.map((t) => at.polygonLength(geometry, t, knots[knots.indexOf(t) + 1]));
  },
};

/** A pair is maximised by its parts, so its place need give only one of them. */
function agrees(reading, value): boolean {
  if (Array.isArray(value)) return value.some((part, i) => part > 0 && agrees(reading[i], part));
  return Math.abs(reading - value) <= 1e-5 * value + 1e-6;
}

const WITH_DEFECTS = PLANTED_CASES.filter(({ expected }) => expected.length > 0);

test('every reading is tried on a planted case', () => {
  expect(WITH_DEFECTS.map(({ criteria }) => criteria[0].criterion)).toEqual(
    expect.arrayContaining(Object.keys(READINGS)),
  );
});

test.each(WITH_DEFECTS)(
  'the extremes of $name lie on their elements, and measure there as reported',
  async (planted) => {
    const { requirement, results } = await inspect(Buffer.from(planted.text, 'latin1'), { criteria: planted.criteria });
    const [entry, { defects }] = [requirement.criteria[0], results[0]];
    const reading = READINGS[entry.criterion];
    expect(defects.length).toBeGreaterThan(0);
    for (const defect of defects) {
      if (reading) expect(defect.extremes.length).toBeGreaterThan(0);
      if (defect.extremes.length === 0) continue;
      const elements = await elementsOf(planted.text);
      for (const { elements: ids, points, value } of defect.extremes) {
        const owners = points.map((_, i) => elements.get(ids[i] ?? ids[0]));
        // The foot of a point that has strayed from its face may be outside the face.
        const bases = owners.map((owner) =>
          entry.criterion.startsWith('gap_') && owner.kind === 'face' ? owner.surface : owner,
        );
        points.forEach((point, i) => expect(distanceTo(bases[i], point)).toBeLessThan(1e-6));

        const reach = entry.interference_tolerance ?? entry.test_point_distance_tolerance;
        if (reach !== undefined) expect(distance(points[0], points[1])).toBeLessThanOrEqual(Number(reach) + 1e-9);
        if (entry.criterion === 'abrupt_change_of_surface_normal') {
          const [first, second] = points.map((point) => at.normalsAt(owners[0].geometry, point));
          expect(Math.max(...first.flatMap((a) => second.map((b) => at.degreesBetween(a, b))))).toBeGreaterThan(90);
        }
        if (!reading) continue;
        const readings = reading({ inspected: elements.get(defect.elements[0]), element: owners[0], points, entry });
        expect(
          readings.some((each) => agrees(each, value)),
          `${value} among ${JSON.stringify(readings)}`,
        ).toBe(true);
      }
    }
  },
);
