import { ArcPiece } from '../arcs/arc-piece';
import { objectAt, piecesIn } from '../arguments';
import { post, postRecord } from '../base/mailbox';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { integrateOverDomain } from '../domain/domain-integral';
import { Enclosure } from '../domain/enclosure';
import { extentOf } from '../domain/extent';
import { liftLoop } from '../domain/lift-loop';
import { LiftedLoop, LoopUse } from '../domain/lifted-loop';
import { holesAgreeWithNormal, loopsAgreeWithNormal } from '../domain/loop-orientation';
import { misplacedLoops } from '../domain/loop-placement';
import { Coverage } from '../domain/loop-set';
import { Step } from '../domain/step';
import { TrimmedDomain } from '../domain/trimmed-domain';
import { besideBoundary, footOfBoundary, nearestOnBoundary } from '../nearest/boundary';
import { footOnSurface, nearestOnDomain } from '../nearest/nearest-on-domain';
import { Foot, Rectangle, Uv } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { Flanks } from '../surfaces/surface-step';
import { TracedArc } from '../traces/arc-trace';

const target = new Vec3();
const cell = new Rectangle();
const at = new Uv();
const foot = new Foot();
const flanks = new Flanks();
const step = new Step();

/**
 * `outline` has, for each loop, its position among the bounds, whether it is marked as outer and how many uses it has;
 * and after that, for each use, the address of its arc, whether it rises and whether it is a seam. With `withinSides`
 * the loops are holes in the whole surface, unless one of them wraps. `sides` are the arcs that then bound it too.
 */
export function newDomain(surface: Surface, sense: f64, outline: Numbers, withinSides: bool, sides: Numbers): Domain {
  let loops: LiftedLoop[] = [];
  let boundary: ArcPiece[] = [];
  for (let start = 0; start < outline.length; start += 3 + 3 * outline.integerAt(start + 2)) {
    const uses = new StaticArray<LoopUse>(outline.integerAt(start + 2));
    for (let i = 0, use = start + 3; i < uses.length; i++, use += 3) {
      const arc = objectAt<TracedArc>(outline, use);
      uses[i] = new LoopUse(arc.traceOn(surface), outline[use + 1] !== 0, outline[use + 2] !== 0);
      if (!uses[i].seam) boundary.push(arc);
    }
    loops.push(liftLoop(surface, new LiftedLoop(uses, outline.integerAt(start), outline[start + 1] !== 0), sense));
  }
  giveBack(outline);
  if (withinSides && !loops.some((loop) => loop.wraps)) {
    if (loops.length > 0) loops = new Enclosure(surface, [], sense).loops.concat(loops);
    boundary = piecesIn(sides).concat(boundary);
  } else giveBack(sides);
  return new TrimmedDomain(surface, sense, new Enclosure(surface, loops, sense), boundary);
}

/** Posts its rectangle, how many arcs bound it, and whether it is closed all round. */
export function factsOfDomain(domain: TrimmedDomain): void {
  postRecord(0, domain.rectangle);
  post(4, domain.boundary.pieces.length);
  post(5, domain.enclosure.closedAllRound ? 1 : 0);
}

export function boxOfDomain(domain: Domain): void {
  postRecord(0, domain.box);
}

export function tightRectangleOfDomain(domain: Domain): void {
  postRecord(0, extentOf(domain.surface, domain.loops, true));
}

export function loopCountOfDomain(domain: Domain): i32 {
  return domain.loops.length;
}

/**
 * For each corner of a loop its u and v, the use that the step from it follows, and the parameters of that use's curve
 * at the step's ends. Posts the loop's rectangle, and its position among the bounds.
 */
export function cornersOfLoop(domain: Domain, index: i32): Numbers {
  const loop = domain.loops[index];
  const corners = borrow();
  for (let corner = 0; corner <= loop.stepCount; corner++) {
    if (corner < loop.stepCount) loop.readStep(corner, step);
    corners.push(loop.u(corner));
    corners.push(loop.v(corner));
    corners.push(loop.useOf(corner));
    corners.push(step.t0);
    corners.push(step.t1);
  }
  postRecord(0, loop.rectangle);
  post(4, loop.bound);
  return corners;
}

export function domainContains(domain: Domain, u: f64, v: f64): bool {
  return domain.contains(u, v);
}

export function domainCovers(domain: Domain, u: f64, v: f64): bool {
  return domain.covers(at.moveTo(u, v));
}

export function classifyCell(domain: TrimmedDomain, u0: f64, u1: f64, v0: f64, v1: f64): Coverage {
  return domain.loopSet.classify(cell.set(u0, u1, v0, v1));
}

export function interiorPointsOfDomain(domain: Domain, count: i32): Numbers {
  return domain.interiorPoints(count);
}

export function areaOfDomain(domain: TrimmedDomain): f64 {
  const integrals = integrateOverDomain(domain, null);
  const area = integrals[0];
  giveBack(integrals);
  return area;
}

export function momentsOfDomain(domain: TrimmedDomain, x: f64, y: f64, z: f64): Numbers {
  return integrateOverDomain(domain, target.set(x, y, z));
}

export function outerLoopsAgree(domain: TrimmedDomain): bool {
  return loopsAgreeWithNormal(domain);
}

export function holesAgree(domain: TrimmedDomain): bool {
  return holesAgreeWithNormal(domain);
}

export function misplacedBounds(domain: TrimmedDomain, epsilon: f64): Numbers {
  const loops = misplacedLoops(domain, epsilon);
  const bounds = borrow();
  for (let i = 0; i < loops.length; i++) bounds.push(loops[i].bound);
  return bounds;
}

export function footOfBoundaryArc(domain: Domain, arc: TracedArc, t: f64): void {
  postRecord(0, footOfBoundary(domain, arc, t, foot));
}

/** Posts the two feet. */
export function flanksOfBoundaryArc(domain: Domain, arc: TracedArc, t: f64, length: f64): void {
  besideBoundary(domain, arc, t, length, flanks);
  postRecord(0, flanks.left);
  postRecord(3, flanks.right);
}

export function findNearestOnBoundary(domain: Domain, x: f64, y: f64, z: f64, limit: f64): bool {
  const found = nearestOnBoundary(domain, target.set(x, y, z), limit, foot);
  postRecord(0, foot);
  return found;
}

export function findFootOnSurface(domain: Domain, x: f64, y: f64, z: f64): void {
  postRecord(0, footOnSurface(domain, target.set(x, y, z), Infinity, 0, foot));
}

export function findNearestOnDomain(domain: Domain, x: f64, y: f64, z: f64, limit: f64): Coverage {
  const coverage = nearestOnDomain(domain, target.set(x, y, z), limit, foot);
  postRecord(0, foot);
  return coverage;
}
