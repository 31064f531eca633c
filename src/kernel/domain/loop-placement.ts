import { giveBack, sortRecords } from '../base/numbers';
import { norm } from '../base/vector';
import { Rectangle, Uv } from '../surfaces/parameter-plane';
import { Surface, SurfaceJet } from '../surfaces/surface';
import { largestLoop, LiftedLoop, LINK, stackedLoops, wrappingLoops, writtenLoops } from './lifted-loop';
import { COPY_SIZE, Coverage, LoopSet } from './loop-set';
import { Step } from './step';
import { TrimmedDomain } from './trimmed-domain';

/** Where along each step a loop is tried before it is called misplaced. The middle settles a sound one at once. */
const FRACTIONS: StaticArray<f64> = [0.5, 0, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875];

const step = new Step();
const at = new Uv();
const cell = new Rectangle();
const jet = SurfaceJet.create();

/** The loops that lie outside the outer loop or inside a hole, by more than `epsilon` or merely touching. */
export function misplacedLoops(domain: TrimmedDomain, epsilon: f64): LiftedLoop[] {
  const surface = domain.surface;
  const around = domain.enclosure.around;
  const written = writtenLoops(domain.loops);
  const wrapping = stackedLoops(written);
  const isClosed = domain.enclosure.closedAllRound && !written.some((loop) => loop.hasSeam);
  if (isClosed && (surface.poles.length > 0 || wrapping.length === 0)) {
    return separatingLoops(new LoopSet(surface, written, around));
  }
  if (wrapping.length > 2) return wrapping.slice(1, -1);
  const misplaced: LiftedLoop[] = [];
  if (written.length === 0) return misplaced;
  const rim = wrapping.length > 0 ? wrappingLoops(domain.loops) : [outerLoop(written)];
  const holes: LiftedLoop[] = [];
  for (let i = 0; i < written.length; i++) if (!rim.includes(written[i])) holes.push(written[i]);
  const rimSet = new LoopSet(surface, rim, around);
  const holeSet = new LoopSet(surface, holes, around);
  for (let i = 0; i < holes.length; i++) {
    const isWithinRim = liesSomewhere(holes[i], Coverage.Inside, rimSet, epsilon);
    if (!isWithinRim || liesInAnother(holes[i], holeSet, epsilon)) misplaced.push(holes[i]);
  }
  return misplaced;
}

function outerLoop(loops: LiftedLoop[]): LiftedLoop {
  const marked = loops.filter((loop) => loop.markedOuter);
  return marked.length === 1 ? marked[0] : largestLoop(loops);
}

/** A point of a loop that is not a vertex, where another loop is least likely to touch it. */
export function pointOfLoop(loop: LiftedLoop, out: Uv): Uv {
  let index = 0;
  while (index < loop.stepCount && loop.useOf(index) === LINK) index++;
  return loop.readStep(index < loop.stepCount ? index : 0, step).pointAt(Math.SQRT1_2, out);
}

function liesInAnother(hole: LiftedLoop, holes: LoopSet, epsilon: f64): bool {
  const copies = holes.copiesNear(cellAround(holes.surface, pointOfLoop(hole, at), epsilon), false);
  let isInside: bool = false;
  for (let copy = 0; copy < copies.length && !isInside; copy += COPY_SIZE) {
    const other = holes.loops[copies.integerAt(copy)];
    if (other === hole) continue;
    isInside = !liesSomewhere(hole, Coverage.Outside, new LoopSet(holes.surface, [other], holes.around), epsilon);
  }
  giveBack(copies);
  return isInside;
}

/** Whether some point of a loop is well on one side of some others. */
function liesSomewhere(loop: LiftedLoop, side: Coverage, others: LoopSet, epsilon: f64): bool {
  for (let k = 0; k < FRACTIONS.length; k++) {
    for (let index = 0; index < loop.stepCount; index++) {
      if (loop.useOf(index) === LINK) continue;
      loop.readStep(index, step).pointAt(FRACTIONS[k], at);
      if (others.classify(cellAround(others.surface, at, epsilon)) === side) return true;
    }
  }
  return false;
}

/** The rectangle that reaches about `radius` mm from a point. */
function cellAround(surface: Surface, centre: Uv, radius: f64): Rectangle {
  surface.evaluate(centre.u, centre.v, 1, 0, 0, jet);
  const du = radius / Math.max(radius, norm(jet.su));
  const dv = radius / Math.max(radius, norm(jet.sv));
  return cell.set(centre.u - du, centre.u + du, centre.v - dv, centre.v + dv);
}

/** On a surface with no outside, the loops that have others on both their sides. */
function separatingLoops(set: LoopSet): LiftedLoop[] {
  const loops = set.loops;
  const separating: LiftedLoop[] = [];
  if (loops.length < 3) return separating;
  const enclosed = new StaticArray<i32>(loops.length);
  for (let index = 0; index < loops.length; index++) {
    pointOfLoop(loops[index], at);
    const around = set.enclosing(at.u, at.v);
    sortRecords(around, 1);
    for (let i = 0; i < around.length; i++) {
      // Two copies of one loop cancel.
      if (i + 1 < around.length && around[i + 1] === around[i]) i++;
      else if (around.integerAt(i) !== index) enclosed[around.integerAt(i)]++;
    }
    giveBack(around);
  }
  for (let i = 0; i < loops.length; i++)
    if (enclosed[i] > 0 && enclosed[i] !== loops.length - 1) separating.push(loops[i]);
  return separating;
}
