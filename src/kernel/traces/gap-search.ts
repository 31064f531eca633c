import { giveBack, Numbers } from '../base/numbers';
import { intervalOf } from '../base/parameter-range';
import { NEGLIGIBLE_DISTANCE } from '../base/tolerances';
import { distance, Vec3 } from '../base/vector';
import { PeakSearch } from '../search/peak-search';
import { Foot } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { ArcTrace, breaksAmong, TracedArc } from './arc-trace';

/** Off the thirds at which a trace has looked, and off the middle, at which an approximation is often exact. */
const SAMPLE_PLACES: StaticArray<f64> = [0.19, 0.55, 0.86];

/** A followed foot that is further than the nearest one by this, in mm, is on another sheet of the surface. */
const OTHER_SHEET: f64 = 1e-7;

/** A line is one piece however long it is, and may pass a torus several times. */
const FEWEST_SAMPLES = 7;

const foot = new Foot();
const point = new Vec3();
const image = new Vec3();

/** The largest gap at a few points of every piece. The trace has already sampled those that are whole spans. */
export function sampledGap(trace: ArcTrace): f64 {
  if (!isNaN(trace.knownGap)) return trace.knownGap;
  const breaks = trace.breaks();
  const own = trace.arc.breaks();
  let largest = trace.largestDistance;
  for (let i = 1; i < breaks.length; i++) {
    const low = breaks[i - 1];
    const high = breaks[i];
    const span = intervalOf(own, low);
    const count = own[span] === low && own[span + 1] === high ? 1 : SAMPLE_PLACES.length;
    for (let k = 0; k < count; k++) {
      largest = Math.max(largest, trace.footAt(low + SAMPLE_PLACES[k] * (high - low), foot).distance);
    }
  }
  giveBack(own);
  giveBack(breaks);
  trace.knownGap = largest;
  return largest;
}

/**
 * Finds where an arc is furthest from a surface; or, with a second one, where its feet on the two are furthest apart.
 * The arc is cut at its own knots and at the surfaces'.
 */
export class GapSearch extends PeakSearch {
  readonly firstFoot: Foot = new Foot();
  readonly secondFoot: Foot = new Foot();
  /** False to seek each foot on the whole surface. */
  private followsTraces: bool = true;
  /** Each break is asked for twice running, once from either side. */
  private latest: f64 = NaN;
  private latestGap: f64 = NaN;

  constructor(
    private readonly arc: TracedArc,
    private readonly first: Surface,
    private readonly second: Surface | null,
    floor: f64,
  ) {
    super();
    let degree = max(arc.curve.degree, max(first.uDegree, first.vDegree));
    if (second) degree = max(degree, max(second.uDegree, second.vDegree));
    this.samples = max(FEWEST_SAMPLES, 2 * degree + 3);
    this.floor = floor;
    this.noise = NEGLIGIBLE_DISTANCE;
  }

  /** Leaves the feet at the worst point. */
  run(): void {
    const second = this.second;
    this.maximize(this.breaks());
    this.at(this.t, 1);
    if (this.value < this.floor) return;
    if (!this.isAstray(this.first, this.firstFoot) && !(second && this.isAstray(second, this.secondFoot))) return;
    this.followsTraces = false;
    this.latest = NaN;
    this.maximize(this.breaks());
    this.at(this.t, 1);
  }

  at(t: f64, _side: i32): f64 {
    if (t === this.latest) return this.latestGap;
    const second = this.second;
    const first = this.footOn(this.first, t, this.firstFoot);
    this.latest = t;
    this.latestGap = first.distance;
    if (second) {
      const other = this.footOn(second, t, this.secondFoot);
      this.latestGap = distance(this.first.pointAt(first.u, first.v, point), second.pointAt(other.u, other.v, image));
    }
    return this.latestGap;
  }

  private footOn(surface: Surface, t: f64, out: Foot): Foot {
    if (this.followsTraces && !surface.isAnalytic()) return this.arc.traceOn(surface).footAt(t, out);
    return surface.project(this.arc.curve.pointAt(t, 0, point), out);
  }

  private isAstray(surface: Surface, followed: Foot): bool {
    if (surface.isAnalytic() || followed.distance <= OTHER_SHEET) return false;
    return surface.project(this.arc.curve.pointAt(this.t, 0, point), foot).distance < followed.distance - OTHER_SHEET;
  }

  private breaks(): Numbers {
    const marks = this.first.isAnalytic() ? this.arc.breaks() : this.arc.traceOn(this.first).breaks();
    const second = this.second;
    if (!second || second.isAnalytic()) return marks;
    const others = this.arc.traceOn(second).breaks();
    marks.append(others);
    giveBack(others);
    return breaksAmong(marks, this.arc);
  }
}
