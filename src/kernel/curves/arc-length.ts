import { giveBack } from '../base/numbers';
import { NEGLIGIBLE_DISTANCE } from '../base/tolerances';
import { norm, Vec3 } from '../base/vector';
import { Integrand } from '../search/quadrature';
import { Curve } from './curve';
import { Circle } from './ellipse';
import { TrimmedCurve } from './host-curve';
import { Line } from './line';

const RELATIVE_ACCURACY: f64 = 1e-7;

/** Below this, rounding is all that an error estimate sees. */
const FINEST_RELATIVE_ACCURACY: f64 = 1e-13;

const derivative = new Vec3();

class Speed extends Integrand {
  curve: Curve = new Line(new Vec3(), new Vec3());

  at(t: f64, _side: i32): f64 {
    return norm(this.curve.derivativeAt(t, 0, derivative));
  }
}

const speed = new Speed();

/** In mm, good to 1e-7 of itself, or to `accuracy` if that is finer. */
export function arcLength(curve: Curve, from: f64, to: f64, accuracy: f64 = Infinity): f64 {
  if (curve instanceof Line) return to - from;
  if (curve instanceof Circle) return (curve as Circle).radius * (to - from);
  if (curve instanceof TrimmedCurve) {
    const trimmed = curve as TrimmedCurve;
    return arcLength(trimmed.basis, trimmed.lowOnBasis(from, to), trimmed.highOnBasis(from, to), accuracy);
  }
  const breaks = curve.breaks(from, to);
  speed.curve = curve;
  let length = speed.integrate(breaks, RELATIVE_ACCURACY, NEGLIGIBLE_DISTANCE);
  if (accuracy < RELATIVE_ACCURACY * length) length = speed.integrate(breaks, FINEST_RELATIVE_ACCURACY, accuracy);
  giveBack(breaks);
  return length;
}
