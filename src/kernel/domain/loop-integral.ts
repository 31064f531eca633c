import { Direction } from '../base/direction';
import { borrow, giveBack, NO_NUMBERS, Numbers } from '../base/numbers';
import { breaksBetween, ParameterRange } from '../base/parameter-range';
import { dot, Vec3 } from '../base/vector';
import { CurveJet } from '../curves/curve';
import { addMultiple, VectorIntegrand } from '../search/vector-quadrature';
import { Foot, Uv } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { Surface, SurfaceJet } from '../surfaces/surface';
import { ArcTrace } from '../traces/arc-trace';
import { LiftedLoop } from './lifted-loop';
import { Step } from './step';

/** A change below this share of the other parameter's is rounding. */
const STILL: f64 = 1e-13;

const onCurve = CurveJet.create();
const onSurface = SurfaceJet.create();
const offset = new Vec3();
const foot = new Foot();
const step = new Step();
const final = new Step();
const from = new Uv();
const to = new Uv();

/** Integrates several differential forms round a loop. Each is a coefficient times the differential of `along`. */
export abstract class LoopIntegral extends VectorIntegrand {
  along: Direction = Direction.U;
  /** An error below this in the integral of the first is of no account. */
  noiseFloor: f64 = 0;
  private reference: Numbers = NO_NUMBERS;

  constructor(protected readonly surface: Surface) {
    super();
  }

  protected abstract coefficients(u: f64, v: f64, out: Numbers): void;

  /** Adds the integrals to `total`, on the true paths of the loop's curves. */
  addLoop(loop: LiftedLoop, total: Numbers): void {
    this.reference = borrow().resize(total.length);
    for (let first = 0, last = 0; first < loop.stepCount; first = ++last) {
      const trace = loop.readStep(first, step).trace;
      if (!trace) {
        this.addChord(total);
        continue;
      }
      let still = this.isStill(loop.readStep(first, final));
      while (loop.useOf(last + 1) === loop.useOf(first)) still = this.isStill(loop.readStep(++last, final)) && still;
      if (!still) this.addPath(trace, total);
    }
    giveBack(this.reference);
  }

  write(t: f64, out: Numbers): void {
    const trace = step.trace;
    if (!trace) {
      step.pointAt((t - step.first(this.along)) / (step.last(this.along) - step.first(this.along)), foot);
      return this.coefficients(foot.u, foot.v, out);
    }
    const rate = footRate(trace, t, trace.footAt(t, foot), this.along);
    this.coefficients(foot.u + step.uShift, foot.v + step.vShift, out);
    for (let k = 0; k < out.length; k++) out[k] = (out[k] - this.reference[k]) * rate;
  }

  /** Whether the parameter stays constant along the step, so that the form vanishes on it. */
  private isStill(part: Step): bool {
    const du = Math.abs(part.u1 - part.u0) + part.uSlack;
    const dv = Math.abs(part.v1 - part.v0) + part.vSlack;
    return this.along === Direction.U ? du <= STILL * dv : dv <= STILL * du;
  }

  private addChord(total: Numbers): void {
    const first = step.first(this.along);
    const last = step.last(this.along);
    if (first === last) return;
    const breaks = this.surface.breaksIn(this.along, Math.min(first, last), Math.max(first, last));
    this.addPieces(breaks, last > first ? 1 : -1, total, this.noiseFloor);
  }

  /** Along the trace from the start of `step` to the end of `final`, piece by piece. */
  private addPath(trace: ArcTrace, total: Numbers): void {
    const marks = trace.breaks();
    const breaks = breaksBetween(marks, 0, Math.min(step.t0, final.t1), Math.max(step.t0, final.t1));
    giveBack(marks);
    if (breaks.length === 2 && trace.surface.poles.length > 0) {
      breaks.push(breaks[1]);
      breaks[1] = (step.t0 + final.t1) / 2;
    }
    const sign: f64 = final.t1 > step.t0 ? 1 : -1;
    pointOnPath(trace, breaks[0], to);
    for (let i = 1; i < breaks.length; i++) {
      // Beside a pole or a side the foot may swing faster than any rule can follow. So the value at the piece's outer
      // end is taken out and multiplied by the true change of the parameter; what is left is small where it swings.
      from.moveTo(to.u, to.v);
      pointOnPath(trace, breaks[i], to);
      const outer = 2 * i <= breaks.length ? from : to;
      this.coefficients(outer.u, outer.v, this.reference);
      addMultiple(total, this.reference, sign * (to.along(this.along) - from.along(this.along)));
      this.addPiece(breaks[i - 1], breaks[i], sign, total, this.noiseFloor);
    }
    giveBack(breaks);
  }
}

function pointOnPath(trace: ArcTrace, t: f64, out: Uv): Uv {
  if (t === step.t0) return out.moveTo(step.u0, step.v0);
  if (t === final.t1) return out.moveTo(final.u1, final.v1);
  trace.footAt(t, foot);
  return out.moveTo(foot.u + step.uShift, foot.v + step.vShift);
}

function isHeld(range: ParameterRange, t: f64): bool {
  return range.period === 0 && (t <= range.start || t >= range.end);
}

/** How fast a parameter of the foot changes: the derivative of (S - C) . Su = (S - C) . Sv = 0, solved for it. */
function footRate(trace: ArcTrace, t: f64, at: Uv, along: Direction): f64 {
  const surface = trace.surface;
  const alongU = along === Direction.U;
  trace.arc.curve.evaluate(t, 1, 0, onCurve);
  surface.evaluate(at.u, at.v, 2, 0, 0, onSurface);
  const uPull = dot(onCurve.first, onSurface.su);
  const vPull = dot(onCurve.first, onSurface.sv);
  if (surface instanceof Plane) return alongU ? uPull : vPull;
  offset.setDifference(onSurface.point, onCurve.point);
  const uu = dot(onSurface.su, onSurface.su) + dot(offset, onSurface.suu);
  const uv = dot(onSurface.su, onSurface.sv) + dot(offset, onSurface.suv);
  const vv = dot(onSurface.sv, onSurface.sv) + dot(offset, onSurface.svv);
  // Where the curve runs beyond a side of the surface, its foot slides along that side.
  const uHeld = isHeld(surface.u, at.u);
  const vHeld = isHeld(surface.v, at.v);
  if (alongU ? uHeld : vHeld) return 0;
  const alone = alongU ? uPull / uu : vPull / vv;
  const together = (alongU ? vv * uPull - uv * vPull : uu * vPull - uv * uPull) / (uu * vv - uv * uv);
  const rate = uHeld || vHeld ? alone : together;
  return isFinite(rate) ? rate : 0;
}
