import { borrow, giveBack, keep, Numbers } from '../base/numbers';
import { Rectangle } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { largestLoop, LiftedLoop } from './lifted-loop';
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
  loop.corners = keep(loop.corners);
  for (let i = 0; i < loop.stepCount; i++) {
    rectangle.include(loop.readStep(i, step).rectangle(extent));
    loop.mostSlack.moveTo(Math.max(loop.mostSlack.u, step.uSlack), Math.max(loop.mostSlack.v, step.vSlack));
    loop.areaDoubt += Math.abs(step.u1 - step.u0) * step.vSlack + Math.abs(step.v1 - step.v0) * step.uSlack;
  }
  loop.area = loop.polylineArea();
  if (Math.abs(loop.area) <= loop.areaDoubt) makeAreaExact(surface, loop);
  if (Math.abs(loop.area) <= NO_AREA * rectangle.area) loop.area = 0;
  return loop;
}

/** On a thin ring the chords of the outer loop may enclose less than those of the inner, so close rivals are integrated. */
export function settleLargestLoop(surface: Surface, loops: LiftedLoop[]): void {
  if (loops.length < 2) return;
  const largest = largestLoop(loops);
  const atLeast = Math.abs(largest.area) - largest.areaDoubt;
  for (let i = 0; i < loops.length; i++) {
    if (loops[i] === largest || Math.abs(loops[i].area) + loops[i].areaDoubt < atLeast) continue;
    makeAreaExact(surface, loops[i]);
    makeAreaExact(surface, largest);
  }
}

function makeAreaExact(surface: Surface, loop: LiftedLoop): void {
  if (loop.wraps || loop.areaDoubt === 0) return;
  const integral = new PlaneArea(surface);
  const total = borrow().resize(1).fill(0);
  integral.level = loop.rectangle.vMiddle;
  integral.noiseFloor = NO_AREA * loop.rectangle.area;
  integral.addLoop(loop, total);
  loop.area = total[0];
  loop.areaDoubt = 0;
  giveBack(total);
}
