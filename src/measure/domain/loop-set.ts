import type { Box } from '../../geometry/box.js';
import { BoxTree } from '../../geometry/box-tree.js';
import type { Direction, Rectangle, Surface } from '../../geometry/surface.js';
import { U_SLACK, V_SLACK } from '../../geometry/trace-sampling.js';
import type { Coverage, LiftedLoop } from './domain.js';
import { wraps } from './finish-loop.js';
import { mayPass, rectangleOfStep, splitStep, stepOf, type Step } from './step.js';

/** Up to these numbers, looking at every loop or step is quicker than building a tree. */
const FEW_LOOPS = 8;
const FEW_STEPS = 40;
const MANY_STEPS_FOR_A_RAY = 400;

/** After this many halvings a step is as straight as rounding allows. */
const MAX_HALVINGS = 20;

/** Straying sideways by less than this share of the loop's rectangle is rounding. */
const NO_STRAYING = 1e-11;

/** Moves a query off the exact start of a wrapping loop or a seam, where rounding could count it twice. */
const OFF_THE_SEAM = Math.SQRT2 * 1e-12;

/** Gets a loop and the shift, by whole periods, that brings the query onto it. Returns true to stop. */
type VisitLoop = (loop: LiftedLoop, uShift: number, vShift: number) => boolean | void;

function toBox({ u0, u1, v0, v1 }: Rectangle): Box {
  return [u0, v0, 0, u1, v1, 0];
}

/** Answers where points and cells of the parameter plane lie among some loops. */
export class LoopSet {
  private loopTree: BoxTree | undefined = undefined;
  private stepTrees: Map<LiftedLoop, BoxTree> | undefined = undefined;
  private keptSteps: Map<LiftedLoop, Map<number, Step>> | undefined = undefined;
  private hull: Rectangle | undefined = undefined;

  constructor(
    readonly surface: Surface,
    readonly loops: readonly LiftedLoop[],
    readonly around: Direction,
  ) {}

  /** The even-odd rule over all the loops, or all but one. */
  contains(u: number, v: number, except?: LiftedLoop): boolean {
    const { loops, surface } = this;
    let inside = false;
    if (loops.length <= FEW_LOOPS && surface.u.period === 0 && surface.v.period === 0) {
      for (let index = 0; index < loops.length; index++) {
        const { u0, u1, v0, v1 } = loops[index].rectangle;
        if (u < u0 || u > u1 || v < v0 || v > v1 || loops[index] === except) continue;
        inside = inside !== this.crossesOddly(loops[index], u, v);
      }
      return inside;
    }
    return this.containsAnyCopy(u, v, except);
  }

  private containsAnyCopy(u: number, v: number, except: LiftedLoop | undefined): boolean {
    let inside = false;
    this.visitEnclosing(u, v, (loop) => void (inside = inside !== (loop !== except)));
    return inside;
  }

  /**
   * Visits each loop once for each copy of the point from which a ray across the closed direction crosses it an odd
   * number of times: the loops around the point, and the wrapping loops above it.
   */
  visitEnclosing(exactU: number, exactV: number, visit: (loop: LiftedLoop) => void): void {
    const u = exactU + OFF_THE_SEAM * this.surface.u.period;
    const v = exactV + OFF_THE_SEAM * this.surface.v.period;
    this.visitLoops({ u0: u, u1: u, v0: v, v1: v }, true, (loop, uShift, vShift) => {
      if (this.crossesOddly(loop, u + uShift, v + vShift)) visit(loop);
    });
  }

  private crossesOddly(loop: LiftedLoop, u: number, v: number): boolean {
    const { around } = this;
    const { points, stepUses, stepSamples, rectangle } = loop;
    let odd = false;
    if (stepUses.length > MANY_STEPS_FOR_A_RAY) {
      const ray = { u0: u, u1: around === 'u' ? u : Infinity, v0: v, v1: around === 'u' ? Infinity : v };
      this.visitSteps(loop, ray, (step) => void (odd = odd !== crossesRay(step, u, v, around, rectangle, 0)));
      return odd;
    }
    const along = around === 'u' ? 0 : 1;
    const place = around === 'u' ? u : v;
    const level = around === 'u' ? v : u;
    for (let i = 0, at = 0; i < stepUses.length; i++, at += 2) {
      const samples = stepUses[i]?.trace.samples;
      const slack = samples ? samples[stepSamples[i] + U_SLACK + along] : 0;
      const first = points[at + along] - place;
      const last = points[at + 2 + along] - place;
      if ((first > slack && last > slack) || (first < -slack && last < -slack)) continue;
      const levelSlack = samples ? samples[stepSamples[i] + V_SLACK - along] : 0;
      const firstLevel = points[at + 1 - along] - level;
      const lastLevel = points[at + 3 - along] - level;
      const isClear = Math.min(firstLevel, lastLevel) > levelSlack || Math.max(firstLevel, lastLevel) < -levelSlack;
      const crosses =
        isClear || slack + levelSlack === 0
          ? first <= 0 !== last <= 0 && firstLevel + (first / (first - last)) * (lastLevel - firstLevel) > 0
          : crossesRay(this.keptStep(loop, i), u, v, around, rectangle, 0);
      odd = odd !== crosses;
    }
    return odd;
  }

  /** A search asks about many points beside the same few steps, and each halving of one costs a projection. */
  private keptStep(loop: LiftedLoop, index: number): Step {
    this.keptSteps ??= new Map();
    let steps = this.keptSteps.get(loop);
    if (!steps) this.keptSteps.set(loop, (steps = new Map<number, Step>()));
    let step = steps.get(index);
    if (!step) steps.set(index, (step = stepOf(loop, index)));
    return step;
  }

  classify(cell: Rectangle, except?: LiftedLoop): Coverage {
    const u = (cell.u0 + cell.u1) / 2;
    const v = (cell.v0 + cell.v1) / 2;
    const uReach = cell.u1 - u;
    const vReach = cell.v1 - v;
    const touched = this.visitLoops(cell, false, (loop, uShift, vShift) => {
      const moved = { u0: cell.u0 + uShift, u1: cell.u1 + uShift, v0: cell.v0 + vShift, v1: cell.v1 + vShift };
      const touches = (step: Step): boolean => touchesCell(step, u + uShift, v + vShift, uReach, vReach, 0);
      return loop !== except && this.visitSteps(loop, moved, touches);
    });
    return touched ? 'boundary' : this.contains(u, v, except) ? 'inside' : 'outside';
  }

  /** Visits the loops whose rectangles meet a copy of the query. With `fromBelow`, wrapping loops reach down for ever. */
  visitLoops(query: Rectangle, fromBelow: boolean, visit: VisitLoop): boolean {
    const { loops, around } = this;
    const hull = (this.hull ??= hullOf(loops));
    const uPeriod = this.surface.u.period;
    const vPeriod = this.surface.v.period;
    const firstTurn = (low: number, high: number, period: number): number =>
      period > 0 ? Math.ceil((low - high) / period) : 0;
    const uLast = -firstTurn(query.u0, hull.u1, uPeriod);
    const vLast = -firstTurn(query.v0, hull.v1, vPeriod);
    for (let i = firstTurn(hull.u0, query.u1, uPeriod); i <= uLast; i++) {
      for (let j = firstTurn(hull.v0, query.v1, vPeriod); j <= vLast; j++) {
        const du = i * uPeriod;
        const dv = j * vPeriod;
        const offer = (index: number): boolean => {
          const { u0, u1, v0, v1 } = loops[index].rectangle;
          const open = fromBelow && wraps(loops[index]);
          if (query.u0 + du > u1 || (query.u1 + du < u0 && !(open && around === 'v'))) return false;
          if (query.v0 + dv > v1 || (query.v1 + dv < v0 && !(open && around === 'u'))) return false;
          return visit(loops[index], du, dv) === true;
        };
        if (loops.length <= FEW_LOOPS) {
          for (let index = 0; index < loops.length; index++) if (offer(index)) return true;
        } else {
          this.loopTree ??= new BoxTree(
            loops.map((loop) => toBox(wraps(loop) ? this.beyondHull(hull) : loop.rectangle)),
          );
          if (this.loopTree.near([query.u0 + du, query.v0 + dv, 0, query.u1 + du, query.v1 + dv, 0], 0, offer))
            return true;
        }
      }
    }
    return false;
  }

  /** Visits at least those steps of a loop that may meet the query. */
  visitSteps(loop: LiftedLoop, query: Rectangle, visit: (step: Step) => boolean | void): boolean {
    const count = loop.stepUses.length;
    if (count <= FEW_STEPS) {
      for (let i = 0; i < count; i++) if (visit(stepOf(loop, i)) === true) return true;
      return false;
    }
    this.stepTrees ??= new Map();
    const tree =
      this.stepTrees.get(loop) ?? new BoxTree(loop.stepUses.map((_, i) => toBox(rectangleOfStep(stepOf(loop, i)))));
    this.stepTrees.set(loop, tree);
    return tree.near(toBox(query), 0, (i) => visit(stepOf(loop, i)));
  }

  private beyondHull(hull: Rectangle): Rectangle {
    return this.around === 'u' ? { ...hull, v0: -Number.MAX_SAFE_INTEGER } : { ...hull, u0: -Number.MAX_SAFE_INTEGER };
  }
}

export function hullOf(loops: readonly { readonly rectangle: Rectangle }[]): Rectangle {
  let { u0, u1, v0, v1 } = loops[0].rectangle;
  for (const { rectangle } of loops) {
    u0 = Math.min(u0, rectangle.u0);
    u1 = Math.max(u1, rectangle.u1);
    v0 = Math.min(v0, rectangle.v0);
    v1 = Math.max(v1, rectangle.v1);
  }
  return { u0, u1, v0, v1 };
}

/** Whether the ray crosses the step an odd number of times. The chord decides once the point is clear of the slack. */
function crossesRay(step: Step, u: number, v: number, around: Direction, loop: Rectangle, halvings: number): boolean {
  if (halvings < MAX_HALVINGS && mayPass(step, u, v, 0, 0) && !keepsToChord(step, loop)) {
    const halves = splitStep(step);
    return (
      crossesRay(halves[0], u, v, around, loop, halvings + 1) !==
      crossesRay(halves[1], u, v, around, loop, halvings + 1)
    );
  }
  const { u0, v0, u1, v1 } = step;
  if (around === 'u') return u0 <= u !== u1 <= u && v0 + ((u - u0) / (u1 - u0)) * (v1 - v0) > v;
  return v0 <= v !== v1 <= v && u0 + ((v - v0) / (v1 - v0)) * (u1 - u0) > u;
}

/** Whether the path strays only along its chord, as a parameter line does when it is run at an uneven speed. */
function keepsToChord({ u0, v0, u1, v1, uSlack, vSlack }: Step, loop: Rectangle): boolean {
  const du = Math.abs(u1 - u0);
  const dv = Math.abs(v1 - v0);
  return du * vSlack + dv * uSlack <= NO_STRAYING * (du * (loop.v1 - loop.v0) + dv * (loop.u1 - loop.u0));
}

function touchesCell(step: Step, u: number, v: number, uReach: number, vReach: number, halvings: number): boolean {
  if (!mayPass(step, u, v, uReach, vReach)) return false;
  if ((step.uSlack <= uReach / 2 && step.vSlack <= vReach / 2) || halvings === MAX_HALVINGS) return true;
  const holdsAnEnd = Math.abs(step.u0 - u) <= uReach && Math.abs(step.v0 - v) <= vReach;
  return holdsAnEnd || splitStep(step).some((half) => touchesCell(half, u, v, uReach, vReach, halvings + 1));
}
