import { acrossOf } from '../base/direction';
import { undecidable } from '../base/host';
import { nearestTurn } from '../base/parameter-range';
import { COINCIDENCE } from '../base/tolerances';
import { distance, Vec3 } from '../base/vector';
import { Uv } from '../surfaces/parameter-plane';
import { Pole, Surface } from '../surfaces/surface';
import { ArcTrace } from '../traces/arc-trace';
import { SAMPLE_SIZE, SAMPLE_U, SAMPLE_V } from '../traces/trace-sampling';
import { finishLoop } from './finish-loop';
import { LiftedLoop, LINK } from './lifted-loop';

/** Consecutive curves whose feet agree to this share of their parameters need no link between them. */
const SAME_POINT: f64 = 1e-12;

/** A joint this near to a pole, as a share of the size of the curve that ends there, may be meant to lie on it. */
const AT_POLE: f64 = 1e-3;

/** A loop between two poles with less than this share of the whole area is a seam, there and back. */
const NO_WIDTH: f64 = 1e-7;

/** A link at a pole, which may be any number of turns longer than it seems. */
class PoleLink {
  constructor(
    readonly step: i32,
    readonly pole: Pole,
  ) {}
}

const next = new Uv();
const point = new Vec3();

/**
 * Lays the traces of a loop end to end in the parameter plane. A loop that reaches a pole is closed along the pole's
 * line, so only one that keeps clear of the poles can wrap. `sense` is that of the face.
 */
export function liftLoop(surface: Surface, loop: LiftedLoop, sense: f64): LiftedLoop {
  const lifter = new LoopLifter(surface, loop);
  for (let index = 0; index < loop.uses.length; index++) lifter.follow(index);
  lifter.close(sense);
  if (loop.turns.u !== 0 && loop.turns.v !== 0)
    undecidable('one of its loops winds round the surface in both directions');
  return finishLoop(surface, loop);
}

class LoopLifter {
  /** The first link at a pole, and the first at another pole. */
  private link: PoleLink | null = null;
  private opposite: PoleLink | null = null;
  private latest: ArcTrace | null = null;

  constructor(
    private readonly surface: Surface,
    private readonly loop: LiftedLoop,
  ) {}

  follow(index: i32): void {
    const use = this.loop.uses[index];
    const samples = use.trace.samples;
    const stride = use.rising ? SAMPLE_SIZE : -SAMPLE_SIZE;
    const first = use.rising ? 0 : samples.length - SAMPLE_SIZE;
    this.linkTo(samples[first + SAMPLE_U], samples[first + SAMPLE_V]);
    const uShift = next.u - samples[first + SAMPLE_U];
    const vShift = next.v - samples[first + SAMPLE_V];
    this.latest = use.trace;
    for (let at = first + stride; at >= 0 && at < samples.length; at += stride) {
      const lower = min(at, at - stride);
      const jump = use.trace.jumps.includes(lower);
      if (jump) this.notePole();
      this.loop.addCorner(samples[at + SAMPLE_U] + uShift, samples[at + SAMPLE_V] + vShift, jump ? LINK : index, lower);
    }
  }

  /** Links the end to the start, and counts the turns that the loop has made. */
  close(sense: f64): void {
    const loop = this.loop;
    const surface = this.surface;
    this.linkTo(loop.u(0), loop.v(0));
    loop.moveCorner(loop.stepCount, next.u, next.v);
    loop.turns.moveTo(turnsIn(next.u - loop.u(0), surface.u.period), turnsIn(next.v - loop.v(0), surface.v.period));
    const link = this.link;
    if (!link) return;
    const free = acrossOf(link.pole.fixed);
    if (surface.range(free).period === 0) return;
    this.lengthen(link, -loop.turns.along(free));
    loop.turns.moveAlong(free, 0, loop.turns.along(link.pole.fixed));
    const opposite = this.opposite;
    if (opposite)
      this.encloseLeftSide(link, opposite, sense * surface.normalSign((link.pole.at + opposite.pole.at) / 2));
  }

  /** A loop through two poles bounds a lune on either side of it: takes the one on its left. */
  private encloseLeftSide(first: PoleLink, second: PoleLink, orientation: f64): void {
    const before = orientation * this.loop.polylineArea();
    this.lengthen(first, 1);
    this.lengthen(second, -1);
    const change = orientation * this.loop.polylineArea() - before;
    const wholes = Math.ceil(before / Math.abs(change) - NO_WIDTH) - 1;
    const turns = -1 - Math.sign(change) * wholes;
    this.lengthen(first, turns);
    this.lengthen(second, -turns);
  }

  private lengthen(link: PoleLink, turns: f64): void {
    const free = acrossOf(link.pole.fixed);
    this.loop.shift(link.step + 1, free, turns * this.surface.range(free).period);
  }

  /** Goes on to the copy of (u, v) that is nearest to the end so far, and leaves that copy in `next`. */
  private linkTo(u: f64, v: f64): void {
    const loop = this.loop;
    next.moveTo(u, v);
    if (loop.stepCount >= 0) {
      const lastU = loop.u(loop.stepCount);
      const lastV = loop.v(loop.stepCount);
      this.surface.moveNear(next, lastU, lastV);
      const apart = Math.abs(next.u - lastU) + Math.abs(next.v - lastV);
      if (!this.notePole() && !(apart > SAME_POINT * (Math.abs(lastU) + Math.abs(lastV) + 1))) return;
    }
    loop.addCorner(next.u, next.v);
  }

  /** Notes the step that is about to be added as a link at a pole, if the end so far lies at one. */
  private notePole(): bool {
    const pole = this.poleAtEnd();
    if (!pole) return false;
    const link = this.link;
    if (!link) this.link = new PoleLink(this.loop.stepCount, pole);
    else if (!this.opposite && pole !== link.pole) this.opposite = new PoleLink(this.loop.stepCount, pole);
    return true;
  }

  private poleAtEnd(): Pole | null {
    const poles = this.surface.poles;
    const latest = this.latest;
    if (poles.length === 0 || !latest) return null;
    const end = this.loop.stepCount;
    const reach = COINCIDENCE + 2 * latest.largestDistance + AT_POLE * latest.arc.box.diagonal;
    this.surface.pointAt(this.loop.u(end), this.loop.v(end), point);
    let nearest: Pole | null = null;
    let least: f64 = Infinity;
    for (let i = 0; i < poles.length; i++) {
      const level = this.loop.along(end, poles[i].fixed);
      const offset = Math.abs(nearestTurn(poles[i].at, level, this.surface.range(poles[i].fixed).period) - level);
      if (!(distance(poles[i].point, point) <= reach && offset < least)) continue;
      nearest = poles[i];
      least = offset;
    }
    return nearest;
  }
}

function turnsIn(offset: f64, period: f64): f64 {
  return period > 0 ? Math.round(offset / period) + 0 : 0;
}
