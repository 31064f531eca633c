import { Box } from '../base/box';
import { Piecewise } from '../base/difference-step';
import { Direction } from '../base/direction';
import { Numbers } from '../base/numbers';
import { ParameterRange } from '../base/parameter-range';
import { distance, Vec3, VECTOR_BYTES, vectorAt } from '../base/vector';

/** A point of a curve with its first two derivatives. */
@unmanaged
export class CurveJet {
  static create(): CurveJet {
    return changetype<CurveJet>(heap.alloc(3 * VECTOR_BYTES));
  }

  get point(): Vec3 {
    return vectorAt(changetype<usize>(this), 0);
  }

  get first(): Vec3 {
    return vectorAt(changetype<usize>(this), 1);
  }

  get second(): Vec3 {
    return vectorAt(changetype<usize>(this), 2);
  }
}

const jet = CurveJet.create();

/** A parametric curve in mm. A side is -1 for the piece below a break, 1 for that above it, and 0 for either. */
export abstract class Curve implements Piecewise {
  /** `degree` is that of its pieces, or of a polynomial about as wavy. It tells how densely to sample a piece. */
  constructor(
    public range: ParameterRange,
    readonly degree: i32,
  ) {}

  /** Writes the derivatives up to `order`. */
  abstract evaluate(t: f64, order: i32, side: i32, out: CurveJet): void;

  /** The parameter, within `range`, of the point of the whole curve that is nearest to `point`. */
  abstract project(point: Vec3): f64;

  /** A borrowed list of rising parameters, both ends included, that cut a stretch into smooth pieces. */
  abstract breaks(from: f64, to: f64): Numbers;

  /** A box that holds the stretch, and shrinks onto it as the stretch gets shorter. */
  abstract box(from: f64, to: f64, out: Box): Box;

  /** It may be looser, for a stretch within one piece, where that is much cheaper. */
  roughBox(from: f64, to: f64, out: Box): Box {
    return this.box(from, to, out);
  }

  breaksIn(_direction: Direction, from: f64, to: f64): Numbers {
    return this.breaks(from, to);
  }

  pointAt(t: f64, side: i32, out: Vec3): Vec3 {
    this.evaluate(t, 0, side, jet);
    return out.copy(jet.point);
  }

  derivativeAt(t: f64, side: i32, out: Vec3): Vec3 {
    this.evaluate(t, 1, side, jet);
    return out.copy(jet.first);
  }

  distanceAt(t: f64, side: i32, point: Vec3): f64 {
    this.evaluate(t, 0, side, jet);
    return distance(jet.point, point);
  }
}

/** A finite stretch of a curve, `from` <= `to`. On a closed curve `to` may lie beyond the end of its range. */
export class Arc {
  constructor(
    readonly curve: Curve,
    readonly from: f64,
    readonly to: f64,
  ) {}

  get middle(): f64 {
    return (this.from + this.to) / 2;
  }

  breaks(): Numbers {
    return this.curve.breaks(this.from, this.to);
  }
}

/** The point of a curve that is nearest to some other point. */
@unmanaged
export class CurveFoot {
  t: f64 = NaN;
  distance: f64 = Infinity;
}
