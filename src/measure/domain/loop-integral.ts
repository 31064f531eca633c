import type { ArcTrace } from '../../geometry/arc-trace.js';
import { CURVE_FIRST, CURVE_RESULT_SIZE } from '../../geometry/curve.js';
import { breaksBetween } from '../../geometry/parameter-range.js';
import {
  SU,
  SURFACE_RESULT_SIZE,
  SUU,
  SUV,
  SV,
  SVV,
  type Direction,
  type Foot,
  type Surface,
  type Uv,
} from '../../geometry/surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { integrateVector } from '../../geometry/vector-quadrature.js';
import { dotAt } from '../../geometry/vector.js';
import { stepOf, type Step, type StepPath, type Steps } from './step.js';

/** Several differential forms, each a coefficient times the differential of one parameter. */
export interface Form {
  readonly along: Direction;
  /** An error below this in the integral of the first is of no account. */
  readonly noiseFloor: number;
  coefficients(u: number, v: number, out: Float64Array): void;
}

/** Adds to `total` the integrals of the forms round a loop, on the true paths of its curves. */
export function integrateAlongLoop(surface: Surface, loop: Steps, form: Form, total: Float64Array): void {
  const { stepUses } = loop;
  const { along } = form;
  for (let first = 0, last = 0; first < stepUses.length; first = ++last) {
    const step = stepOf(loop, first);
    if (!step.path) {
      integrateAlongChord(surface, step, form, total);
      continue;
    }
    let still = isStill(step, along);
    while (stepUses[last + 1] === stepUses[first]) {
      last++;
      still &&= isStill(stepOf(loop, last), along);
    }
    if (!still) integrateAlongPath(step.path, step, stepOf(loop, last), form, total);
  }
}

/** A change below this share of the other parameter's is rounding. */
const STILL = 1e-13;

/** Whether the parameter stays constant along the step, so that the form vanishes on it. */
function isStill(step: Step, along: Direction): boolean {
  const du = Math.abs(step.u1 - step.u0) + step.uSlack;
  const dv = Math.abs(step.v1 - step.v0) + step.vSlack;
  return along === 'u' ? du <= STILL * dv : dv <= STILL * du;
}

function integrateAlongChord(surface: Surface, step: Step, form: Form, total: Float64Array): void {
  const { u0, v0, u1, v1 } = step;
  const { along } = form;
  const [from, to] = along === 'u' ? [u0, u1] : [v0, v1];
  if (from === to) return;
  const integrand = (t: number, out: Float64Array): void => {
    const fraction = (t - from) / (to - from);
    form.coefficients(u0 + fraction * (u1 - u0), v0 + fraction * (v1 - v0), out);
  };
  integrateVector(
    integrand,
    surface.breaks(along, Math.min(from, to), Math.max(from, to)),
    to > from ? 1 : -1,
    total,
    form.noiseFloor,
  );
}

/** Along the trace from the start of one step to the end of another, piece by piece. */
function integrateAlongPath(path: StepPath, first: Step, last: Step, form: Form, total: Float64Array): void {
  const { trace, t0, uShift, vShift } = path;
  const t1 = last.path?.t1 ?? path.t1;
  const pointAt = (t: number): Uv => {
    if (t === t0) return { u: first.u0, v: first.v0 };
    if (t === t1) return { u: last.u1, v: last.v1 };
    const { u, v } = trace.footAt(t);
    return { u: u + uShift, v: v + vShift };
  };
  const breaks = breaksBetween(trace.breaks(), 0, Math.min(t0, t1), Math.max(t0, t1));
  if (breaks.length === 2 && trace.surface.poles.length > 0) breaks.splice(1, 0, (t0 + t1) / 2);
  const sign = t1 > t0 ? 1 : -1;
  const reference = new Float64Array(total.length);
  const integrand = (t: number, out: Float64Array): void => {
    const foot = trace.footAt(t);
    const rate = footRate(trace, t, foot, form.along);
    form.coefficients(foot.u + uShift, foot.v + vShift, out);
    for (let k = 0; k < out.length; k++) out[k] = (out[k] - reference[k]) * rate;
  };
  let from = pointAt(breaks[0]);
  for (let i = 1; i < breaks.length; i++) {
    // Beside a pole or a side the foot may swing faster than any rule can follow. So the value at the piece's outer
    // end is taken out and multiplied by the true change of the parameter; what is left is small where it swings.
    const to = pointAt(breaks[i]);
    const outer = 2 * i <= breaks.length ? from : to;
    form.coefficients(outer.u, outer.v, reference);
    for (let k = 0; k < total.length; k++) total[k] += sign * reference[k] * (to[form.along] - from[form.along]);
    integrateVector(integrand, [breaks[i - 1], breaks[i]], sign, total, form.noiseFloor);
    from = to;
  }
}

const c = new Float64Array(CURVE_RESULT_SIZE);
const s = new Float64Array(SURFACE_RESULT_SIZE);

/** How fast a parameter of the foot changes: the derivative of (S - C) . Su = (S - C) . Sv = 0, solved for it. */
function footRate({ arc, surface }: ArcTrace, t: number, { u, v }: Foot, along: Direction): number {
  arc.curve.evaluate(t, 1, c);
  surface.evaluate(u, v, surface instanceof Plane ? 1 : 2, s);
  const uPull = dotAt(c, CURVE_FIRST, s, SU);
  const vPull = dotAt(c, CURVE_FIRST, s, SV);
  if (surface instanceof Plane) return along === 'u' ? uPull : vPull;
  for (let k = 0; k < 3; k++) s[k] -= c[k];
  const uu = dotAt(s, SU, s, SU) + dotAt(s, 0, s, SUU);
  const uv = dotAt(s, SU, s, SV) + dotAt(s, 0, s, SUV);
  const vv = dotAt(s, SV, s, SV) + dotAt(s, 0, s, SVV);
  // Where the curve runs beyond a side of the surface, its foot slides along that side.
  const uHeld = surface.u.period === 0 && (u <= surface.u.start || u >= surface.u.end);
  const vHeld = surface.v.period === 0 && (v <= surface.v.start || v >= surface.v.end);
  if (along === 'u' ? uHeld : vHeld) return 0;
  const alone = along === 'u' ? uPull / uu : vPull / vv;
  const together = (along === 'u' ? vv * uPull - uv * vPull : uu * vPull - uv * uPull) / (uu * vv - uv * uv);
  const rate = uHeld || vHeld ? alone : together;
  return Number.isFinite(rate) ? rate : 0;
}
