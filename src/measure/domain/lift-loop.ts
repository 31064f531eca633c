import { Undecidable } from '../../errors.js';
import { boxDiagonal } from '../../geometry/box.js';
import { nearestTurn } from '../../geometry/parameter-range.js';
import { pointOnSurface, type Pole, type Surface, type Uv } from '../../geometry/surface.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { SAMPLE_SIZE, U, V } from '../../geometry/trace-sampling.js';
import { distance } from '../../geometry/vector.js';
import { sharedPiece } from '../arc-piece.js';
import type { LiftedLoop, LiftedUse } from './domain.js';
import { finishLoop, NO_TURNS, polylineArea, wraps } from './finish-loop.js';

/** Consecutive curves whose feet agree to this share of their parameters need no link between them. */
const SAME_POINT = 1e-12;

/** A joint this near to a pole, as a share of the size of the curve that ends there, may be meant to lie on it. */
const AT_POLE = 1e-3;

/** A loop between two poles with less than this share of the whole area is a seam, there and back. */
const NO_WIDTH = 1e-7;

/** A link at a pole, which may be any number of turns longer than it seems. */
interface PoleLink {
  readonly step: number;
  readonly pole: Pole;
}

class LoopLifter {
  readonly points: number[] = [];
  readonly stepUses: (LiftedUse | undefined)[] = [];
  readonly stepSamples: number[] = [];
  private readonly poleLinks: PoleLink[] = [];
  private latest: LiftedUse | undefined = undefined;

  constructor(private readonly surface: Surface) {}

  follow(use: LiftedUse): void {
    const { samples, jumps } = use.trace;
    const stride = use.rising ? SAMPLE_SIZE : -SAMPLE_SIZE;
    const first = use.rising ? 0 : samples.length - SAMPLE_SIZE;
    const start = this.linkTo(samples[first + U], samples[first + V]);
    const uShift = start.u - samples[first + U];
    const vShift = start.v - samples[first + V];
    this.latest = use;
    for (let at = first + stride; at >= 0 && at < samples.length; at += stride) {
      const lower = Math.min(at, at - stride);
      const jump = jumps.length > 0 && jumps.includes(lower / SAMPLE_SIZE);
      if (jump) this.notePole();
      this.addStep(samples[at + U] + uShift, samples[at + V] + vShift, jump ? undefined : use, lower);
    }
  }

  /** Links the end to the start, and returns the turns that the loop has made. */
  close(orientation: (v: number) => number): Uv {
    const { points, surface } = this;
    const end = this.linkTo(points[0], points[1]);
    points[points.length - 2] = end.u;
    points[points.length - 1] = end.v;
    const turnsOf = (offset: number, period: number): number => (period > 0 ? Math.round(offset / period) + 0 : 0);
    const turns = { u: turnsOf(end.u - points[0], surface.u.period), v: turnsOf(end.v - points[1], surface.v.period) };
    const [link] = this.poleLinks;
    const free = link?.pole.fixed === 'u' ? 'v' : 'u';
    if (!link || surface[free].period === 0) return wraps({ turns }) ? turns : NO_TURNS;
    this.lengthen(link, -turns[free]);
    const opposite = this.poleLinks.find(({ pole }) => pole !== link.pole);
    if (opposite) this.encloseLeftSide(link, opposite, orientation((link.pole.at + opposite.pole.at) / 2));
    return { ...turns, [free]: 0 };
  }

  /** A loop through two poles bounds a lune on either side of it: takes the one on its left. */
  private encloseLeftSide(first: PoleLink, second: PoleLink, orientation: number): void {
    const turn = (count: number): number => {
      this.lengthen(first, count);
      this.lengthen(second, -count);
      return orientation * polylineArea(this.points);
    };
    const before = turn(0);
    const change = turn(1) - before;
    const wholes = Math.ceil(before / Math.abs(change) - NO_WIDTH) - 1;
    turn(-1 - Math.sign(change) * wholes);
  }

  private lengthen({ step, pole }: PoleLink, turns: number): void {
    const [offset, period] = pole.fixed === 'v' ? [0, this.surface.u.period] : [1, this.surface.v.period];
    for (let at = 2 * (step + 1) + offset; at < this.points.length; at += 2) this.points[at] += turns * period;
  }

  /** Goes on to the copy of (u, v) that is nearest to the end so far, and returns that copy. */
  private linkTo(u: number, v: number): Uv {
    const { points, surface } = this;
    if (points.length === 0) {
      points.push(u, v);
      return { u, v };
    }
    const lastU = points[points.length - 2];
    const lastV = points[points.length - 1];
    const next = { u: nearestTurn(u, lastU, surface.u.period), v: nearestTurn(v, lastV, surface.v.period) };
    const apart =
      Math.abs(next.u - lastU) + Math.abs(next.v - lastV) > SAME_POINT * (Math.abs(lastU) + Math.abs(lastV) + 1);
    if (this.notePole() || apart) this.addStep(next.u, next.v, undefined, 0);
    return next;
  }

  /** Notes the step that is about to be added as a link at a pole, if the end so far lies at one. */
  private notePole(): boolean {
    const { points, surface, latest } = this;
    if (surface.poles.length === 0 || !latest) return false;
    const end = { u: points[points.length - 2], v: points[points.length - 1] };
    const point = pointOnSurface(surface, end.u, end.v);
    const { arc, largestDistance } = latest.trace;
    const reach = COINCIDENCE + 2 * largestDistance + AT_POLE * boxDiagonal(sharedPiece(arc).box());
    const offset = ({ fixed, at }: Pole): number =>
      Math.abs(nearestTurn(at, end[fixed], surface[fixed].period) - end[fixed]);
    const [pole] = surface.poles
      .filter((near) => distance(near.point, point) <= reach)
      .sort((a, b) => offset(a) - offset(b));
    if (pole) this.poleLinks.push({ step: this.stepUses.length, pole });
    return pole !== undefined;
  }

  private addStep(u: number, v: number, use: LiftedUse | undefined, sample: number): void {
    this.points.push(u, v);
    this.stepUses.push(use);
    this.stepSamples.push(sample);
  }
}

/**
 * Lays the traces of a loop end to end in the parameter plane. A loop that reaches a pole is closed along the pole's
 * line, so only one that keeps clear of the poles can wrap. `sense` is that of the face.
 */
export function liftLoop(surface: Surface, uses: readonly LiftedUse[], sense: number, bound: number): LiftedLoop {
  const lifter = new LoopLifter(surface);
  for (const use of uses) lifter.follow(use);
  const turns = lifter.close((v) => sense * surface.normalSign(v));
  if (turns.u !== 0 && turns.v !== 0)
    throw new Undecidable('one of its loops winds round the surface in both directions');
  // The copies drop the spare room of arrays that have grown.
  const steps = {
    points: lifter.points.slice(),
    stepUses: lifter.stepUses.slice(),
    stepSamples: lifter.stepSamples.slice(),
  };
  return finishLoop(surface, steps, turns, bound);
}
