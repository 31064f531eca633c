import { ArcPiece } from '../arcs/arc-piece';
import { Direction } from '../base/direction';
import { borrow, giveBack, Numbers, sortRecords } from '../base/numbers';
import { breaksBetween } from '../base/parameter-range';
import { Vec3 } from '../base/vector';
import { Arc, Curve } from '../curves/curve';
import { findRoot, ScalarFunction } from '../search/scalar-function';
import { Foot } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { SAMPLE_SIZE, SAMPLE_T, SAMPLE_U, SAMPLE_V, TraceSamples } from './trace-sampling';

/** How exactly the crossing of a knot line is placed, as a share of a step. */
const CROSSING_RESOLUTION: f64 = 1e-4;

/** A step that moves less than this share of the range runs along a knot line, and only noise crosses it. */
const ALONG_THE_LINE: f64 = 1e-8;

const point = new Vec3();
const foot = new Foot();

/**
 * The path that the feet of an arc take over a surface, without jumps of a period. The feet are followed from one to
 * the next, so a distance here is never below that to the whole surface, and equals it unless another sheet is nearer.
 */
export class ArcTrace extends TraceSamples {
  /** The same arc on another surface. */
  next: ArcTrace | null = null;
  /** Kept by `sampledGap`. */
  knownGap: f64 = NaN;
  private knownBreaks: Numbers | null = null;

  /** The foot of the curve's point at `t`, next to the samples around it. */
  footAt(t: f64, out: Foot): Foot {
    const samples = this.samples;
    const at = this.stepAt(t);
    const next = at + SAMPLE_SIZE;
    const width = samples[next + SAMPLE_T] - samples[at + SAMPLE_T];
    const fraction: f64 = width > 0 ? (t - samples[at + SAMPLE_T]) / width : 0;
    const u = samples[at + SAMPLE_U] + fraction * (samples[next + SAMPLE_U] - samples[at + SAMPLE_U]);
    const v = samples[at + SAMPLE_V] + fraction * (samples[next + SAMPLE_V] - samples[at + SAMPLE_V]);
    this.surface.moveNear(this.surface.projectFrom(this.arc.curve.pointAt(t, 0, point), u, v, out), u, v);
    return out;
  }

  /** A borrowed list of the curve's own breaks, and of wherever its foot jumps or crosses a break of the surface. */
  breaks(): Numbers {
    const known = this.knownBreaks;
    if (known) return borrow().append(known);
    const marks = this.arc.breaks();
    const isAnalytic = this.surface.isAnalytic();
    if (this.jumps.length === 0 && isAnalytic) return marks;
    for (let at = 0; at + SAMPLE_SIZE < this.samples.length; at += SAMPLE_SIZE) {
      if (this.jumps.includes(at)) {
        marks.push(this.samples[at + SAMPLE_T]);
        marks.push(this.samples[at + SAMPLE_SIZE + SAMPLE_T]);
      } else if (!isAnalytic) {
        this.addCrossings(Direction.U, at, marks);
        this.addCrossings(Direction.V, at, marks);
      }
    }
    const breaks = breaksAmong(marks, this.arc);
    this.knownBreaks = new Numbers().append(breaks);
    return breaks;
  }

  private addCrossings(direction: Direction, at: i32, marks: Numbers): void {
    const first = this.samples[at + SAMPLE_U + direction];
    const last = this.samples[at + SAMPLE_SIZE + SAMPLE_U + direction];
    const margin = ALONG_THE_LINE * this.surface.range(direction).width;
    if (Math.abs(last - first) <= margin) return;
    const from = this.samples[at + SAMPLE_T];
    const to = this.samples[at + SAMPLE_SIZE + SAMPLE_T];
    const lines = this.surface.breaksIn(direction, Math.min(first, last) - margin, Math.max(first, last) + margin);
    for (let i = 1; i < lines.length - 1; i++) {
      const line = lines[i];
      if (Math.abs(line - first) <= margin) marks.push(from);
      else if (Math.abs(line - last) <= margin) marks.push(to);
      else marks.push(findRoot(new BeyondLine(this, direction, line, at), from, to, CROSSING_RESOLUTION));
    }
    giveBack(lines);
  }

  /** The offset of the sample at which the step that holds `t` starts. */
  private stepAt(t: f64): i32 {
    let low = 0;
    let high = this.samples.length / SAMPLE_SIZE - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.samples[middle * SAMPLE_SIZE + SAMPLE_T] <= t) low = middle;
      else high = middle;
    }
    return low * SAMPLE_SIZE;
  }
}

/** How far a foot is beyond a parameter line, within the step that starts at the offset `sample`. */
class BeyondLine extends ScalarFunction {
  constructor(
    private readonly trace: ArcTrace,
    private readonly direction: Direction,
    private readonly line: f64,
    private readonly sample: i32,
  ) {
    super();
  }

  at(t: f64, _side: i32): f64 {
    const samples = this.trace.samples;
    for (let end = this.sample; end <= this.sample + SAMPLE_SIZE; end += SAMPLE_SIZE) {
      if (t === samples[end + SAMPLE_T]) return samples[end + SAMPLE_U + this.direction] - this.line;
    }
    return this.trace.footAt(t, foot).along(this.direction) - this.line;
  }
}

/** Takes over a borrowed list of parameters in any order, and gives one of the breaks that they make in an arc. */
export function breaksAmong(marks: Numbers, arc: Arc): Numbers {
  sortRecords(marks, 1);
  const breaks = breaksBetween(marks, 0, arc.from, arc.to);
  giveBack(marks);
  return breaks;
}

/** An arc that keeps its traces, so that each is worked out once. */
export class TracedArc extends ArcPiece {
  private latest: ArcTrace | null = null;

  constructor(curve: Curve, from: f64, to: f64) {
    super(curve, from, to, curve.pointAt(from, 1, new Vec3()), curve.pointAt(to, -1, new Vec3()));
  }

  traceOn(surface: Surface): ArcTrace {
    let known = this.latest;
    while (known) {
      if (known.surface === surface) return known;
      known = known.next;
    }
    const trace = new ArcTrace(this, surface);
    trace.next = this.latest;
    this.latest = trace;
    return trace;
  }
}
