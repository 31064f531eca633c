import { acrossOf, Direction } from '../base/direction';
import { ParameterRange } from '../base/parameter-range';
import { PeakSearch } from '../search/peak-search';
import { Rectangle, Uv } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { largestLoop, LiftedLoop, wrappingLoops } from './lifted-loop';
import { Step } from './step';

/** The extreme then errs by a millionth of the step's bulge. */
const PEAK_RESOLUTION: f64 = 1e-3;

const step = new Step();
const at = new Uv();
const tight = new Rectangle();
const moved = new Rectangle();

/**
 * The rectangle that some loops take up, each at the turn nearest to the main one, within the surface's ranges.
 * Unless it `isTight` it has a little to spare.
 */
export function extentOf(surface: Surface, loops: LiftedLoop[], isTight: bool): Rectangle {
  const wrapping = wrappingLoops(loops);
  const hull = new Rectangle();
  for (let i = 0; i < wrapping.length; i++) hull.include(rectangleOf(wrapping[i], isTight));
  const main = wrapping.length > 0 ? wrapping[0] : largestLoop(loops);
  if (!main.wraps) hull.include(rectangleOf(main, isTight));
  const uMiddle = hull.uMiddle;
  const vMiddle = hull.vMiddle;
  for (let i = 0; i < loops.length; i++) {
    if (loops[i].wraps || loops[i] === main) continue;
    const own = rectangleOf(loops[i], isTight);
    surface.moveNear(at.moveTo(own.uMiddle, own.vMiddle), uMiddle, vMiddle);
    hull.include(moved.setMoved(own, at.u - own.uMiddle, at.v - own.vMiddle));
  }
  limit(hull, Direction.U, surface.u, main);
  limit(hull, Direction.V, surface.v, main);
  return hull;
}

function limit(hull: Rectangle, direction: Direction, range: ParameterRange, main: LiftedLoop): void {
  let low = hull.low(direction);
  let high = hull.high(direction);
  if (range.period === 0) {
    low = Math.max(low, range.start);
    high = Math.min(high, range.end);
  } else if (main.turns.along(direction) !== 0) {
    low = main.along(0, direction);
    high = low + range.period;
  } else {
    const excess = Math.max(0, high - low - range.period);
    low += excess / 2;
    high -= excess / 2;
  }
  hull.setAlong(direction, low, high, hull.low(acrossOf(direction)), hull.high(acrossOf(direction)));
}

function rectangleOf(loop: LiftedLoop, isTight: bool): Rectangle {
  if (!isTight) return loop.rectangle;
  const u0 = -reach.farthest(loop, Direction.U, -1);
  const v0 = -reach.farthest(loop, Direction.V, -1);
  return tight.set(u0, reach.farthest(loop, Direction.U, 1), v0, reach.farthest(loop, Direction.V, 1));
}

/** How far the true path of a loop gets in one sense of one parameter. */
class Reach extends PeakSearch {
  private direction: Direction = Direction.U;
  private sign: f64 = 1;

  farthest(loop: LiftedLoop, direction: Direction, sign: f64): f64 {
    this.direction = direction;
    this.sign = sign;
    this.resolution = PEAK_RESOLUTION;
    this.value = -Infinity;
    for (let i = 0; i <= loop.stepCount; i++) this.value = Math.max(this.value, sign * loop.along(i, direction));
    for (let i = 0; i < loop.stepCount; i++) {
      if (loop.readStep(i, step).isStraight) continue;
      const hope = Math.max(sign * step.first(direction), sign * step.last(direction)) + step.slack(direction);
      if (hope > this.value) this.refinePeak(0, 1, 0.5, this.at(0.5, 0));
    }
    return this.value;
  }

  at(fraction: f64, _side: i32): f64 {
    return this.sign * step.pointAt(fraction, at).along(this.direction);
  }
}

const reach = new Reach();
