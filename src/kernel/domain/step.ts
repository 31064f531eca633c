import { Direction } from '../base/direction';
import { Foot, Rectangle, Uv } from '../surfaces/parameter-plane';
import { ArcTrace } from '../traces/arc-trace';

/** Half a smooth step strays a quarter as far; a little more is allowed for. */
const SLACK_OF_HALF: f64 = 0.3;

const foot = new Foot();
const middle = new Uv();

/** A stretch of a lifted loop: its chord from (u0, v0) to (u1, v1), and how far the true path may stray from that. */
export class Step {
  u0: f64 = 0;
  v0: f64 = 0;
  u1: f64 = 0;
  v1: f64 = 0;
  uSlack: f64 = 0;
  vSlack: f64 = 0;
  /** Nothing for a straight link. */
  trace: ArcTrace | null = null;
  /** The trace's parameters at the two ends, and the periods by which the loop has moved the trace. */
  t0: f64 = 0;
  t1: f64 = 0;
  uShift: f64 = 0;
  vShift: f64 = 0;
  private knownLow: Step | null = null;
  private knownHigh: Step | null = null;

  get isStraight(): bool {
    return this.uSlack === 0 && this.vSlack === 0;
  }

  /** The halves of a curved step. They are kept, since each costs a projection. */
  get low(): Step {
    if (!this.knownLow) this.split();
    return this.knownLow as Step;
  }

  get high(): Step {
    if (!this.knownHigh) this.split();
    return this.knownHigh as Step;
  }

  first(direction: Direction): f64 {
    return direction === Direction.U ? this.u0 : this.v0;
  }

  last(direction: Direction): f64 {
    return direction === Direction.U ? this.u1 : this.v1;
  }

  slack(direction: Direction): f64 {
    return direction === Direction.U ? this.uSlack : this.vSlack;
  }

  /** The point of the true path at a fraction of the step's parameter. */
  pointAt(fraction: f64, out: Uv): Uv {
    const trace = this.trace;
    if (!trace || this.isStraight) {
      return out.moveTo(this.u0 + fraction * (this.u1 - this.u0), this.v0 + fraction * (this.v1 - this.v0));
    }
    trace.footAt(this.t0 + fraction * (this.t1 - this.t0), foot);
    return out.moveTo(foot.u + this.uShift, foot.v + this.vShift);
  }

  rectangle(out: Rectangle): Rectangle {
    return out.set(
      Math.min(this.u0, this.u1) - this.uSlack,
      Math.max(this.u0, this.u1) + this.uSlack,
      Math.min(this.v0, this.v1) - this.vSlack,
      Math.max(this.v0, this.v1) + this.vSlack,
    );
  }

  /** Whether the path may come within (uReach, vReach) of a point: by its box, then by its distance from the chord. */
  mayPass(u: f64, v: f64, uReach: f64, vReach: f64): bool {
    const du = this.u1 - this.u0;
    const dv = this.v1 - this.v0;
    const uRoom = this.uSlack + uReach;
    const vRoom = this.vSlack + vReach;
    const uOff = u - (this.u0 + du / 2);
    const vOff = v - (this.v0 + dv / 2);
    if (Math.abs(uOff) > Math.abs(du) / 2 + uRoom || Math.abs(vOff) > Math.abs(dv) / 2 + vRoom) return false;
    return Math.abs(du * vOff - dv * uOff) <= Math.abs(du) * vRoom + Math.abs(dv) * uRoom;
  }

  private split(): void {
    this.pointAt(0.5, middle);
    const low = this.half();
    const high = this.half();
    low.u1 = high.u0 = middle.u;
    low.v1 = high.v0 = middle.v;
    low.t1 = high.t0 = (this.t0 + this.t1) / 2;
    this.knownLow = low;
    this.knownHigh = high;
  }

  /** A copy with the slacks of a half. */
  private half(): Step {
    const half = new Step();
    memory.copy(changetype<usize>(half), changetype<usize>(this), offsetof<Step>());
    half.uSlack = Math.max(SLACK_OF_HALF * this.uSlack, Math.abs(middle.u - (this.u0 + this.u1) / 2) / 2);
    half.vSlack = Math.max(SLACK_OF_HALF * this.vSlack, Math.abs(middle.v - (this.v0 + this.v1) / 2) / 2);
    return half;
  }
}
