import { pointOnCurve, type Arc } from './curve.js';
import { breaksBetween } from './parameter-range.js';
import { findRoot } from './scalar-search.js';
import type { Direction, Foot, Surface } from './surface.js';
import { isAnalytic } from './surfaces/analytic.js';
import { footNear, SAMPLE_SIZE, sampleTrace, T, U, V } from './trace-sampling.js';

const NO_JUMPS: readonly number[] = [];

/** How exactly the crossing of a knot line is placed, as a share of a step. */
const CROSSING_RESOLUTION = 1e-4;

/** A step that moves less than this share of the range runs along a knot line, and only noise crosses it. */
const ALONG_THE_LINE = 1e-8;

/**
 * The path that the feet of an arc take over a surface, without jumps of a period. The feet are followed from one to
 * the next, so a distance here is never below that to the whole surface, and equals it unless another sheet is nearer.
 */
export class ArcTrace {
  /** `SAMPLE_SIZE` numbers each, by rising parameter; see trace-sampling.ts. */
  readonly samples: readonly number[];
  /** The samples after which the foot jumps, as where the curve passes through a pole. */
  readonly jumps: readonly number[];
  /** The largest distance at any point that was looked at: a lower bound of the gap. */
  readonly largestDistance: number;
  private knownBreaks: number[] | undefined = undefined;

  constructor(
    readonly arc: Arc,
    readonly surface: Surface,
  ) {
    const { samples, jumps, largestDistance } = sampleTrace(arc, surface);
    // The copy drops the spare room of an array that has grown.
    this.samples = samples.slice();
    this.jumps = jumps.length > 0 ? jumps : NO_JUMPS;
    this.largestDistance = largestDistance;
  }

  /** The foot of the curve's point at `t`, next to the samples around it. */
  footAt(t: number): Foot {
    const { samples, surface } = this;
    const at = this.stepAt(t);
    const next = at + SAMPLE_SIZE;
    const width = samples[next + T] - samples[at + T];
    const fraction = width > 0 ? (t - samples[at + T]) / width : 0;
    const u = samples[at + U] + fraction * (samples[next + U] - samples[at + U]);
    const v = samples[at + V] + fraction * (samples[next + V] - samples[at + V]);
    return footNear(surface, surface.projectFrom(pointOnCurve(this.arc.curve, t), u, v), u, v);
  }

  /** The curve's own breaks, and wherever its foot jumps or crosses a break of the surface. */
  breaks(): readonly number[] {
    if (this.knownBreaks) return this.knownBreaks;
    const { arc, samples, surface } = this;
    const marks = arc.curve.breaks(arc.from, arc.to);
    if (this.jumps.length === 0 && isAnalytic(surface)) return marks;
    for (let at = 0; at + SAMPLE_SIZE < samples.length; at += SAMPLE_SIZE) {
      if (this.jumps.includes(at / SAMPLE_SIZE)) {
        marks.push(samples[at + T], samples[at + SAMPLE_SIZE + T]);
      } else {
        this.addCrossings('u', at, marks);
        this.addCrossings('v', at, marks);
      }
    }
    marks.sort((a, b) => a - b);
    return (this.knownBreaks = breaksBetween(marks, 0, arc.from, arc.to));
  }

  private addCrossings(direction: Direction, at: number, marks: number[]): void {
    const { samples, surface } = this;
    if (isAnalytic(surface)) return;
    const offset = direction === 'u' ? U : V;
    const first = samples[at + offset];
    const last = samples[at + SAMPLE_SIZE + offset];
    const { start, end } = surface[direction];
    if (Math.abs(last - first) <= ALONG_THE_LINE * (end - start)) return;
    const from = samples[at + T];
    const to = samples[at + SAMPLE_SIZE + T];
    const valueAt = (t: number): number => (t === from ? first : t === to ? last : this.footAt(t)[direction]);
    const margin = ALONG_THE_LINE * (end - start);
    const lines = surface.breaks(direction, Math.min(first, last) - margin, Math.max(first, last) + margin);
    for (const line of lines.slice(1, -1)) {
      if (Math.abs(line - first) <= margin) marks.push(from);
      else if (Math.abs(line - last) <= margin) marks.push(to);
      else marks.push(findRoot((t) => valueAt(t) - line, from, to, CROSSING_RESOLUTION));
    }
  }

  /** The offset of the sample at which the step that holds `t` starts. */
  private stepAt(t: number): number {
    let low = 0;
    let high = this.samples.length / SAMPLE_SIZE - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.samples[middle * SAMPLE_SIZE + T] <= t) low = middle;
      else high = middle;
    }
    return low * SAMPLE_SIZE;
  }
}
