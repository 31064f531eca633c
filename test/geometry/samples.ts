import { BSplineCurve, polylineCurve } from '../../src/geometry/curves/b-spline-curve.js';
import { CompositeCurve } from '../../src/geometry/curves/composite-curve.js';
import { CurveOnSurface } from '../../src/geometry/curves/curve-on-surface.js';
import { Circle, Ellipse } from '../../src/geometry/curves/ellipse.js';
import { Line } from '../../src/geometry/curves/line.js';
import { OffsetCurve } from '../../src/geometry/curves/offset-curve.js';
import { Hyperbola, Parabola } from '../../src/geometry/curves/open-conics.js';
import { TransformedCurve } from '../../src/geometry/curves/transformed-curve.js';
import { TrimmedCurve } from '../../src/geometry/curves/trimmed-curve.js';
import { toHomogeneous } from '../../src/geometry/spline/control-points.js';
import { KnotVector } from '../../src/geometry/spline/knot-vector.js';
import { BSplineSurface } from '../../src/geometry/surfaces/b-spline-surface.js';
import { CompositeSurface } from '../../src/geometry/surfaces/composite-surface.js';
import { Cone, Cylinder } from '../../src/geometry/surfaces/cone.js';
import { Extrusion } from '../../src/geometry/surfaces/extrusion.js';
import { OffsetSurface } from '../../src/geometry/surfaces/offset-surface.js';
import { Plane } from '../../src/geometry/surfaces/plane.js';
import { Revolution } from '../../src/geometry/surfaces/revolution.js';
import { Sphere, Torus } from '../../src/geometry/surfaces/torus.js';
import { TransformedSurface } from '../../src/geometry/surfaces/transformed-surface.js';
import { TrimmedSurface } from '../../src/geometry/surfaces/trimmed-surface.js';
import { seededRandom } from '../support/random.js';

const random = seededRandom(2024);
const frame = random.frame(3);
const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function wavyCurve(degree, knots) {
  const count = knots.length - degree - 1;
  const points = list(count, (i) => [2 * i - count, random.between(-3, 3), random.between(-3, 3)]);
  const weights = list(count, () => random.between(0.5, 2));
  return new BSplineCurve(new KnotVector(degree, knots), toHomogeneous(points.flat(), weights));
}

function wavySurface(height) {
  const points = list(6, (i) => list(5, (j) => [2 * i - 5, 2 * j - 4, random.between(-height, height)]));
  const weights = list(30, () => random.between(0.8, 1.3));
  const [u, v] = [new KnotVector(3, [0, 0, 0, 0, 0.3, 0.7, 1, 1, 1, 1]), new KnotVector(2, [0, 1, 2, 3, 4.5, 5, 6, 7])];
  return new BSplineSurface(u, v, toHomogeneous(points.flat(2), weights));
}

export const clamped = wavyCurve(3, [0, 0, 0, 0, 1, 1.000001, 2, 2, 3.5, 5, 5, 5, 5]);
export const unclamped = wavyCurve(5, [-3, -2, -1, 0, 1, 2, 3, 4.5, 6, 7, 8, 9, 10, 11, 12]);
export const patch = wavySurface(2);
const gentle = wavySurface(0.2);
const arc = new TrimmedCurve(new Circle(frame, 4), 1, 5, false);

export const CURVES = {
  line: new Line(frame.origin, frame.x),
  circle: new Circle(frame, 4),
  ellipse: new Ellipse(frame, 2, 7),
  parabola: new Parabola(frame, 0.7),
  hyperbola: new Hyperbola(frame, 2, 1),
  clamped,
  unclamped,
  polyline: polylineCurve(list(7, () => random.point(5))),
  arc,
  composite: new CompositeCurve([arc, clamped].map((curve, i) => ({ curve, sameSense: i === 0 }))),
  offset: new OffsetCurve(new Ellipse(frame, 5, 7), 1, frame.z),
  replica: new TransformedCurve(unclamped, { frame, scale: 0.5 }),
  helix: new CurveOnSurface(new TrimmedCurve(new Line([0, 0, 0], [0.8, 0.6, 0]), 0, 12, true), new Cylinder(frame, 3)),
};

const trimmed = new TrimmedSurface(
  new Torus(frame, 5, 2),
  { first: 1, second: 4, sense: false },
  { first: 5, second: 2, sense: true },
);

export const SURFACES = {
  plane: new Plane(frame),
  cylinder: new Cylinder(frame, 3),
  cone: new Cone(frame, 1, 0.5),
  sphere: new Sphere(frame, 4),
  torus: new Torus(frame, 5, 2),
  apple: new Torus(frame, 2, 4, 'outer'),
  lemon: new Torus(frame, 2, 4, 'inner'),
  negativeTorus: new Torus(frame, -2, 4),
  patch,
  extrusion: new Extrusion(unclamped, frame.z),
  revolution: new Revolution(unclamped, [0, 5, 0], [1, 0, 0]),
  offset: new OffsetSurface(gentle, -0.3),
  trimmed,
  composite: new CompositeSurface([[{ surface: patch, uSense: false, vSense: true }]]),
  replica: new TransformedSurface(patch, { frame, scale: 1.5 }),
};
