import { SU, SURFACE_RESULT_SIZE, SV, type Rectangle, type Surface, type Uv } from '../../geometry/surface.js';
import { norm, readVector } from '../../geometry/vector.js';
import type { Face } from '../../model/topology-elements.js';
import type { LiftedLoop } from './domain.js';
import { hasSeam, largestLoop, levelOf } from './enclosure.js';
import { faceDomain } from './face-domain.js';
import { wraps } from './finish-loop.js';
import { LoopSet } from './loop-set.js';
import { pointOfStep, stepOf } from './step.js';
import type { TrimmedDomain } from './trimmed-domain.js';

/** Where along each step a loop is tried before it is called misplaced. The middle settles a sound one at once. */
const FRACTIONS = [0.5, 0, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875];

/** The loops of a face that lie outside its outer loop or inside a hole, by more than `epsilon` or merely touching. */
export function misplacedLoops(face: Face, epsilon: number): LiftedLoop[] {
  if (face.bounds.filter(({ loop }) => loop.edges.length > 0).length < 2) return [];
  const domain = faceDomain(face);
  const { surface, loops, around } = domain;
  const written = loops.filter(({ bound }) => bound >= 0);
  const wrapping = written.filter(wraps).sort((a, b) => levelOf(a) - levelOf(b));
  const hasNoOutside =
    domain.closedAllRound && !written.some(hasSeam) && (surface.poles.length > 0 || wrapping.length === 0);
  if (hasNoOutside) return separatingLoops(domain, written);
  if (wrapping.length > 2) return wrapping.slice(1, -1);
  const rim = wrapping.length > 0 ? loops.filter(wraps) : [outerLoop(face, written)];
  const holes = written.filter((loop) => !rim.includes(loop));
  if (holes.length === 0) return [];
  const rimSet = new LoopSet(surface, rim, around);
  const holeSet = new LoopSet(surface, holes, around);
  return holes.filter((hole) => {
    const nowhere = (holds: (cell: Rectangle) => boolean): boolean =>
      !somePoint(hole, (point) => holds(cellAround(surface, point, epsilon)));
    if (nowhere((cell) => rimSet.classify(cell) === 'inside')) return true;
    return holesAround(holeSet, hole, epsilon).some((other) => {
      const otherSet = new LoopSet(surface, [other], around);
      return nowhere((cell) => otherSet.classify(cell) === 'outside');
    });
  });
}

function outerLoop(face: Face, loops: readonly LiftedLoop[]): LiftedLoop {
  const marked = loops.filter(({ bound }) => face.bounds[bound].outer);
  return marked.length === 1 ? marked[0] : largestLoop(loops);
}

/** A point of a loop that is not a vertex, where another loop is least likely to touch it. */
export function pointOfLoop(loop: LiftedLoop): Uv {
  return pointOfStep(stepOf(loop, Math.max(0, loop.stepUses.findIndex(Boolean))), Math.SQRT1_2);
}

function holesAround(holes: LoopSet, hole: LiftedLoop, epsilon: number): LiftedLoop[] {
  const found = new Set<LiftedLoop>();
  holes.visitLoops(cellAround(holes.surface, pointOfLoop(hole), epsilon), false, (other) => void found.add(other));
  found.delete(hole);
  return [...found];
}

function somePoint(loop: LiftedLoop, holds: (point: Uv) => boolean): boolean {
  return FRACTIONS.some((fraction) =>
    loop.stepUses.some((use, index) => use && holds(pointOfStep(stepOf(loop, index), fraction))),
  );
}

const derivatives = new Float64Array(SURFACE_RESULT_SIZE);

/** The rectangle that reaches about `radius` mm from a point. */
function cellAround(surface: Surface, { u, v }: Uv, radius: number): Rectangle {
  surface.evaluate(u, v, 1, derivatives);
  const [du, dv] = [SU, SV].map((at) => radius / Math.max(radius, norm(readVector(derivatives, at))));
  return { u0: u - du, u1: u + du, v0: v - dv, v1: v + dv };
}

/** On a surface with no outside, the loops that have others on both their sides. */
function separatingLoops({ surface, around }: TrimmedDomain, loops: readonly LiftedLoop[]): LiftedLoop[] {
  if (loops.length < 3) return [];
  const set = new LoopSet(surface, loops, around);
  const enclosed = new Map<LiftedLoop, number>();
  for (const loop of loops) {
    const { u, v } = pointOfLoop(loop);
    const odd = new Set<LiftedLoop>();
    set.visitEnclosing(u, v, (other) => void (odd.delete(other) || odd.add(other)));
    odd.delete(loop);
    for (const other of odd) enclosed.set(other, (enclosed.get(other) ?? 0) + 1);
  }
  return loops.filter((loop) => enclosed.has(loop) && enclosed.get(loop) !== loops.length - 1);
}
