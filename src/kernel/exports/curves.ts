import { collectFrame, collectVector } from '../arguments';
import { Box } from '../base/box';
import { Direction } from '../base/direction';
import { MAILBOX, postRecord } from '../base/mailbox';
import { Numbers } from '../base/numbers';
import { ParameterRange } from '../base/parameter-range';
import { Vec3 } from '../base/vector';
import { arcLength } from '../curves/arc-length';
import { BSplineCurve } from '../curves/b-spline-curve';
import { closeIfEndsMeet } from '../curves/closure';
import { Curve, CurveJet } from '../curves/curve';
import { descendOnCurve } from '../curves/curve-projection';
import { Circle, Ellipse } from '../curves/ellipse';
import { HostCurve, TrimmedCurve } from '../curves/host-curve';
import { Line } from '../curves/line';
import { OffsetCurve } from '../curves/offset-curve';
import { FlattenedCurve, MeridianCurve } from '../curves/section-curves';
import { KnotVector } from '../spline/knot-vector';
import { IsoCurve } from '../surfaces/iso-curve';
import { Surface } from '../surfaces/surface';

const point = new Vec3();
const box = new Box();

export function newLine(): Curve {
  return new Line(collectVector(0), collectVector(1));
}

export function newEllipse(semiAxis1: f64, semiAxis2: f64): Curve {
  return new Ellipse(collectFrame(), semiAxis1, semiAxis2);
}

export function newCircle(radius: f64): Curve {
  return new Circle(collectFrame(), radius);
}

export function newKnotVector(degree: i32, knots: Numbers): KnotVector {
  return new KnotVector(degree, knots);
}

export function newBSplineCurve(range: ParameterRange, knots: KnotVector, points: Numbers): Curve {
  return new BSplineCurve(range, knots, points);
}

export function pieceOfBSplineCurve(curve: BSplineCurve, from: f64, to: f64): Numbers {
  return curve.piece(from, to);
}

export function newOffsetCurve(basis: Curve, offset: f64): Curve {
  return new OffsetCurve(basis, offset, collectVector(0));
}

export function newFlattenedCurve(basis: Curve): Curve {
  return new FlattenedCurve(basis, collectVector(0));
}

export function newMeridianCurve(basis: Curve): Curve {
  return new MeridianCurve(basis, collectFrame());
}

export function newIsoCurve(surface: Surface, along: Direction, fixed: f64): Curve {
  return new IsoCurve(surface, along, fixed);
}

export function newHostCurve(id: i32, range: ParameterRange, degree: i32): Curve {
  return new HostCurve(id, range, degree);
}

export function newTrimmedCurve(id: i32, range: ParameterRange, basis: Curve, start: f64, sense: f64): Curve {
  return new TrimmedCurve(id, range, basis, start, sense);
}

export function closeCurve(curve: Curve): bool {
  return closeIfEndsMeet(curve);
}

export function evaluateCurve(curve: Curve, t: f64, order: i32, side: i32): void {
  curve.evaluate(t, order, side, changetype<CurveJet>(MAILBOX));
}

export function projectOntoCurve(curve: Curve, x: f64, y: f64, z: f64): f64 {
  return curve.project(point.set(x, y, z));
}

export function breaksOfCurve(curve: Curve, from: f64, to: f64): Numbers {
  return curve.breaks(from, to);
}

export function boxOfCurve(curve: Curve, from: f64, to: f64): void {
  postRecord(0, curve.box(from, to, box));
}

/** These two ask a curve of the host's for nothing but its points and breaks. */
export function searchHostCurve(curve: HostCurve, x: f64, y: f64, z: f64, guess: f64): f64 {
  return curve.search(point.set(x, y, z), guess);
}

export function sampleBoxOfHostCurve(curve: HostCurve, from: f64, to: f64): void {
  postRecord(0, curve.boxOfPieces(from, to, box));
}

export function descendCurve(curve: Curve, x: f64, y: f64, z: f64, start: f64, low: f64, high: f64): f64 {
  return descendOnCurve(curve, point.set(x, y, z), start, low, high);
}

export function lengthOfCurve(curve: Curve, from: f64, to: f64, accuracy: f64): f64 {
  return arcLength(curve, from, to, accuracy);
}

export function newRange(start: f64, end: f64, period: f64): ParameterRange {
  return new ParameterRange(start, end, period);
}
