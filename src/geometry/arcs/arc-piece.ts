import { boxCorners, boxOfPoints, type Box } from '../box.js';
import { derivativeOfCurve, pointOnCurve, type Arc, type Curve } from '../curve.js';
import { BSplineCurve } from '../curves/b-spline-curve.js';
import { Circle, Ellipse } from '../curves/ellipse.js';
import { IsoCurve } from '../curves/iso-curve.js';
import { Line } from '../curves/line.js';
import { TrimmedCurve } from '../curves/trimmed-curve.js';
import { turnOffset } from '../parameter-range.js';
import type { ControlPoints } from '../spline/control-points.js';
import { NEGLIGIBLE_DISTANCE } from '../tolerances.js';
import { angleBetween, distance, distanceToSegment, hypot, subtract, type Vec3 } from '../vector.js';

/** How far a stretch of a curve can depart from its chord. */
interface Straying {
  /** No point is further than this from the chord. */
  readonly sag: number;
  /** No tangent makes a larger angle than this, in radians, with the chord. */
  readonly spread: number;
}

const STRAIGHT: Straying = { sag: 0, spread: 0 };

/** An arc seen as a capsule about its chord, which splits on demand into two tighter ones. */
export class ArcPiece implements Arc, Straying {
  readonly chord: number;
  readonly sag: number;
  readonly spread: number;
  private knownBox: Box | undefined = undefined;
  private parts: readonly [ArcPiece, ArcPiece] | undefined = undefined;

  constructor(
    readonly curve: Curve,
    readonly from: number,
    readonly to: number,
    readonly start: Vec3 = pointOnCurve(curve, from, 1),
    readonly end: Vec3 = pointOnCurve(curve, to, -1),
  ) {
    const { sag, spread } = to > from ? strayingOf(curve, from, to, start, end) : STRAIGHT;
    this.chord = distance(start, end);
    this.sag = sag;
    this.spread = spread;
  }

  /** No two of its points are further apart. */
  get size(): number {
    return this.chord + 2 * this.sag;
  }

  /** Split at its middle break if it has any, so that corners and tiny spans come to stand alone. */
  halves(): readonly [ArcPiece, ArcPiece] {
    if (this.parts) return this.parts;
    const { curve, from, to } = this;
    const breaks = curve instanceof Ellipse ? [] : curve.breaks(from, to);
    const cut = breaks.length > 2 ? breaks[breaks.length >> 1] : (from + to) / 2;
    const before = pointOnCurve(curve, cut, -1);
    const after = breaks.length > 2 ? pointOnCurve(curve, cut, 1) : before;
    this.parts = [new ArcPiece(curve, from, cut, this.start, before), new ArcPiece(curve, cut, to, after, this.end)];
    return this.parts;
  }

  box(): Readonly<Box> {
    return (this.knownBox ??= this.sag > 0 ? this.curve.box(this.from, this.to) : boxOfPoints([this.start, this.end]));
  }

  /** Whether it may come within `reach` of a point. It is split until that is sure, or in doubt by less than `doubt`. */
  mayReach(point: Vec3, reach: number, doubt: number): boolean {
    const toChord = distanceToSegment(point, this.start, this.end);
    if (toChord - this.sag > reach) return false;
    if (toChord + this.sag <= reach || !(2 * this.sag > doubt) || !this.isDivisible()) return true;
    const halves = this.halves();
    return halves[0].mayReach(point, reach, doubt) || halves[1].mayReach(point, reach, doubt);
  }

  hasInnerBreaks(): boolean {
    return !(this.curve instanceof Ellipse) && this.curve.breaks(this.from, this.to).length > 2;
  }

  isDivisible(): boolean {
    const middle = (this.from + this.to) / 2;
    return this.from < middle && middle < this.to;
  }
}

export function pieceOf({ curve, from, to }: Arc): ArcPiece {
  return new ArcPiece(curve, from, to);
}

function strayingOf(curve: Curve, from: number, to: number, start: Vec3, end: Vec3): Straying {
  if (curve instanceof Line) return STRAIGHT;
  if (curve instanceof Ellipse) return strayingOfEllipse(curve, from, to, subtract(end, start));
  const spline = curve instanceof IsoCurve ? curve.asSpline() : curve;
  if (spline instanceof BSplineCurve) return strayingOfPolygon(controlPolygon(spline, from, to), start, end);
  if (!(curve instanceof TrimmedCurve)) return sampledStraying(curve, from, to, start, end);
  const [low, high] = curve.trim.basisStretch(from, to);
  return curve.trim.sense > 0
    ? strayingOf(curve.basis, low, high, start, end)
    : strayingOf(curve.basis, low, high, end, start);
}

function strayingOfEllipse(curve: Ellipse, from: number, to: number, chord: Vec3): Straying {
  const half = (to - from) / 2;
  const sag = Math.max(Math.abs(curve.semiAxis1), Math.abs(curve.semiAxis2)) * 2 * Math.sin(half / 2) ** 2;
  if (curve instanceof Circle) return { sag, spread: half };
  if (half > Math.PI / 2) return { sag, spread: Math.PI };
  const tilt = (t: number): number => angleBetween(derivativeOfCurve(curve, t), chord);
  return { sag, spread: Math.max(tilt(from), tilt(to)) };
}

/** Control points whose hull holds the stretch, and whose legs span its tangents. */
function controlPolygon(curve: BSplineCurve, from: number, to: number): ControlPoints {
  const { knots, range, degree, points } = curve;
  const offset = turnOffset(range, from, 1);
  if (turnOffset(range, to, -1) !== offset) return [...points, ...points];
  const first = knots.spanAt(from - offset, 1);
  const last = knots.spanAt(to - offset, -1);
  if (first >= last) return curve.piece(from, to).points;
  return points.slice(4 * knots.firstControlPoints[first], 4 * (knots.firstControlPoints[last] + degree + 1));
}

function strayingOfPolygon(points: ControlPoints, start: Vec3, end: Vec3): Straying {
  const chord = distance(start, end);
  const inverse = chord > 0 ? 1 / chord : 0;
  const ux = (end[0] - start[0]) * inverse;
  const uy = (end[1] - start[1]) * inverse;
  const uz = (end[2] - start[2]) * inverse;
  let sag = 0;
  let leastCosine = 1;
  let px = 0;
  let py = 0;
  let pz = 0;
  for (let at = 0; at < points.length; at += 4) {
    const x = points[at] / points[at + 3] - start[0];
    const y = points[at + 1] / points[at + 3] - start[1];
    const z = points[at + 2] / points[at + 3] - start[2];
    const along = Math.min(chord, Math.max(0, x * ux + y * uy + z * uz));
    sag = Math.max(sag, hypot(x - along * ux, y - along * uy, z - along * uz));
    const leg = hypot(x - px, y - py, z - pz);
    if (at > 0 && leg > NEGLIGIBLE_DISTANCE) {
      leastCosine = Math.min(leastCosine, ((x - px) * ux + (y - py) * uy + (z - pz) * uz) / leg);
    }
    px = x;
    py = y;
    pz = z;
  }
  return { sag, spread: Math.acos(Math.max(-1, leastCosine)) };
}

/** Sampled departures are widened by this factor for what lies between the samples. */
const BETWEEN_SAMPLES = 1.5;

/** Samples are trusted once their tangents keep within this angle of the chord, in radians. */
const GENTLE_SPREAD = 0.5;

function sampledStraying(curve: Curve, from: number, to: number, start: Vec3, end: Vec3): Straying {
  if (curve.breaks(from, to).length === 2) {
    const chord = subtract(end, start);
    const steps = curve.degree + 1;
    let spread = 0;
    for (let i = 0; i <= steps; i++) {
      const tangent = derivativeOfCurve(curve, from + ((to - from) * i) / steps, i === steps ? -1 : 1);
      spread = Math.max(spread, BETWEEN_SAMPLES * angleBetween(tangent, chord));
    }
    const length = distance(start, end);
    if (spread < GENTLE_SPREAD && length > 0) return { sag: (length / 2) * Math.tan(spread), spread };
  }
  const sag = Math.max(...boxCorners(curve.box(from, to)).map((corner) => distanceToSegment(corner, start, end)));
  return { sag, spread: Math.PI };
}
