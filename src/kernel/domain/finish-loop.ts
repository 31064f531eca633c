import { borrow, giveBack, keep, Numbers } from '../base/numbers';
import { Rectangle } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { LiftedLoop } from './lifted-loop';
import { LoopIntegral } from './loop-integral';
import { Step } from './step';

/** An area below this share of the loop's rectangle has no sign that can be trusted. */
const NO_AREA: f64 = 1e-11;

const step = new Step();
const extent = new Rectangle();

/** The area that a loop encloses in the parameter plane. */
class PlaneArea extends LoopIntegral {
  level: f64 = 0;

  protected coefficients(_u: f64, v: f64, out: Numbers): void {
    out[0] = this.level - v;
  }
}

/** Gives a polyline its rectangle and its area. Where the chords leave the area's sign in doubt, it is integrated. */
export function finishLoop(surface: Surface, loop: LiftedLoop): LiftedLoop {
  const rectangle = loop.rectangle;
  let doubt: f64 = 0;
  loop.corners = keep(loop.corners);
  for (let i = 0; i < loop.stepCount; i++) {
    rectangle.include(loop.readStep(i, step).rectangle(extent));
    loop.mostSlack.moveTo(Math.max(loop.mostSlack.u, step.uSlack), Math.max(loop.mostSlack.v, step.vSlack));
    doubt += Math.abs(step.u1 - step.u0) * step.vSlack + Math.abs(step.v1 - step.v0) * step.uSlack;
  }
  loop.area = loop.polylineArea();
  if (Math.abs(loop.area) <= doubt && !loop.wraps) loop.area = exactArea(surface, loop);
  if (Math.abs(loop.area) <= NO_AREA * rectangle.area) loop.area = 0;
  return loop;
}

function exactArea(surface: Surface, loop: LiftedLoop): f64 {
  const integral = new PlaneArea(surface);
  const total = borrow().resize(1).fill(0);
  integral.level = loop.rectangle.vMiddle;
  integral.noiseFloor = NO_AREA * loop.rectangle.area;
  integral.addLoop(loop, total);
  const area = total[0];
  giveBack(total);
  return area;
}
