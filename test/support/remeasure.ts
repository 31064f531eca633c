import { type Curve, derivativeOfCurve, pointOnCurve, type Side } from '../../src/geometry/curve.js';
import { IsoCurve } from '../../src/geometry/curves/iso-curve.js';
import { type Direction, normalOfSurface, pointOnSurface, type Surface } from '../../src/geometry/surface.js';
import {
  angleBetween,
  cross,
  distance,
  dot,
  norm,
  readVector,
  reject,
  scale,
  normalize,
  type Vec3,
} from '../../src/geometry/vector.js';
import { faceDomain } from '../../src/measure/domain/face-domain.js';
import { edgeArc } from '../../src/measure/edge-arc.js';
import type { Edge, Face } from '../../src/model/topology-elements.js';

// Textbook formulas at one given point. They share the evaluation of curves and surfaces with the product, but no search.

export const degreesBetween = (a: Vec3, b: Vec3) => (angleBetween(a, b) * 180) / Math.PI;

export function footOn(surface: Surface, point: Vec3) {
  const { u, v } = surface.project(point);
  return pointOnSurface(surface, u, v);
}

export function distanceToEdge(edge: Edge, point: Vec3) {
  const { curve, from, to } = edgeArc(edge);
  const t = curve.project(point);
  const within = [t, t + curve.range.period].filter((each) => each >= from && each <= to);
  return Math.min(...[from, to, ...within].map((each) => distance(pointOnCurve(curve, each), point)));
}

/** A point counts as on the face if its foot is inside it, or is also the foot of the nearest point of an edge. */
export function distanceToFace(face: Face, point: Vec3) {
  const surface = face.surface.geometry;
  const { u, v, distance: height } = surface.project(point);
  if (faceDomain(face).contains(u, v)) return height;
  const edges = face.bounds.flatMap(({ loop }) => loop.edges.map(({ edge }) => edge));
  return Math.min(...edges.map((edge) => distanceToEdge(edge, point)));
}

export function faceNormal(face: Face, point: Vec3) {
  const { u, v } = face.surface.geometry.project(point);
  return scale(normalOfSurface(face.surface.geometry, u, v), face.sameSense ? 1 : -1);
}

/** A fold lays several sheets of a surface through one point, so descend to it from every patch. */
export function normalsAt(surface: Surface, point: Vec3) {
  const starts = (direction: Direction) => {
    const { start, end } = surface[direction];
    const breaks = Number.isFinite(end - start) ? surface.breaks(direction, start, end) : [-1, 1];
    return breaks
      .slice(1)
      .flatMap((to, i) => [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => breaks[i] + share * (to - breaks[i])));
  };
  const feet = starts('u').flatMap((u) => starts('v').map((v) => surface.projectFrom(point, u, v)));
  return feet.filter((foot) => foot.distance < 1e-7).map(({ u, v }) => normalOfSurface(surface, u, v));
}

export function curvatureOf(curve: Curve, t: number, side: Side) {
  const jet = new Float64Array(9);
  curve.evaluate(t, 2, jet, side);
  const [first, second] = [readVector(jet, 3), readVector(jet, 6)];
  return scale(reject(second, normalize(first)), 1 / dot(first, first));
}

/** The parameter of a point, put exactly on the knot that it is at. */
export function parameterOf(curve: Curve, point: Vec3) {
  const t = curve.project(point);
  const { start, end } = curve.range;
  const breaks = Number.isFinite(end - start) ? curve.breaks(start, end) : [];
  return breaks.find((knot) => distance(pointOnCurve(curve, knot), point) < 1e-9) ?? t;
}

/** The two parameter lines through a point, each with the point's parameter on it. */
export function linesThrough(surface: Surface, point: Vec3) {
  const at = surface.project(point);
  return (['u', 'v'] as Direction[]).map((direction) => {
    const curve = new IsoCurve(surface, direction, direction === 'u' ? at.v : at.u);
    return { curve, t: parameterOf(curve, point) };
  });
}

/** From the chords of a short step each way, so that a derivative may vanish. */
export function cornerAngle(curve: Curve, t: number) {
  const tangent = (side: Side) => {
    const exact = derivativeOfCurve(curve, t, side);
    return norm(exact) > 1e-9 ? exact : derivativeOfCurve(curve, t + side * 1e-7);
  };
  return degreesBetween(tangent(-1), tangent(1));
}

export function curvatureJump(before: Vec3, after: Vec3, flatRadius: number) {
  const [a, b] = [norm(before), norm(after)];
  const flatSides = [a, b].filter((curvature) => curvature * flatRadius < 1).length;
  if (flatSides > 0) return [0, flatSides === 1 ? 2 : 0];
  return [degreesBetween(before, after), (2 * Math.abs(a - b)) / (a + b)];
}

/** H ± sqrt(H² - K), the larger first, signed by the surface normal. */
export function principalCurvatures(surface: Surface, point: Vec3, side: Side = 1) {
  const [{ t: u }, { t: v }] = linesThrough(surface, point);
  const jet = new Float64Array(18);
  surface.evaluate(u, v, 2, jet, side, side);
  const [su, sv, suu, suv, svv] = [3, 6, 9, 12, 15].map((at) => readVector(jet, at));
  const normal = scale(normalize(cross(su, sv)), surface.normalSign(v));
  const [e, f, g] = [dot(su, su), dot(su, sv), dot(sv, sv)];
  const [l, m, n] = [suu, suv, svv].map((second) => dot(second, normal));
  const mean = (e * n - 2 * f * m + g * l) / (2 * (e * g - f * f));
  const spread = Math.sqrt(Math.max(0, mean * mean - (l * n - m * m) / (e * g - f * f)));
  return [mean + spread, mean - spread];
}

export function polygonLength(curve: Curve, from: number, to: number, steps = 4000) {
  const points = Array.from({ length: steps + 1 }, (_, i) => pointOnCurve(curve, from + ((to - from) * i) / steps));
  return points.slice(1).reduce((sum, point, i) => sum + distance(point, points[i]), 0);
}
