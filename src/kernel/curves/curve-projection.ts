import { addBox } from '../base/box';
import { BoxTree } from '../base/box-tree';
import { borrow, giveBack, keep, Numbers } from '../base/numbers';
import { NEGLIGIBLE_DISTANCE } from '../base/tolerances';
import { distance, distanceToSegment, dot, heightOver, norm, Vec3 } from '../base/vector';
import { WorkBudget } from '../base/work-budget';
import { Arc, Curve, CurveFoot, CurveJet } from './curve';

const jet = CurveJet.create();

const MAX_NEWTON_STEPS = 60;

/** A Newton step shorter than this, in mm, leaves an error of about its square. */
const FINAL_STEP: f64 = 1e-8;

/**
 * The parameter between `low` and `high` at which the distance to `point` stops falling: Newton's method on
 * (C - P) . C' from `start`, kept inside the shrinking bracket.
 */
export function descendOnCurve(curve: Curve, point: Vec3, start: f64, low: f64, high: f64): f64 {
  let t = start;
  let below = low;
  let above = high;
  for (let i = 0; i < MAX_NEWTON_STEPS; i++) {
    curve.evaluate(t, 2, t === high ? -1 : 1, jet);
    const slope = heightOver(jet.point, point, jet.first);
    const speedSquared = dot(jet.first, jet.first);
    const stiffness = speedSquared + heightOver(jet.point, point, jet.second);
    if (slope < 0) below = t;
    else if (slope > 0) above = t;
    const step = -slope / stiffness;
    const usable = stiffness > 0 && t + step >= below && t + step <= above;
    if (usable && Math.abs(step) * Math.sqrt(speedSquared) < FINAL_STEP) return t + step;
    const next = usable ? t + step : (below + above) / 2;
    if (next === t) break;
    t = next;
  }
  return t;
}

/** A stretch is tame when its end derivatives, times its width, are within this share of its chord. */
const TAME: f64 = 0.3;
const MAX_DEPTH = 24;

/** A cusp costs a few splits at each depth. Only a curve whose derivative belies its points needs more. */
const SPLITS_PER_PIECE = 2000;

class Sample {
  t: f64 = NaN;
  readonly jet: CurveJet = CurveJet.create();
}

/** One for each depth of halving, and two for the ends. */
const samples = new StaticArray<Sample>(MAX_DEPTH + 2);
for (let i = 0; i < samples.length; i++) samples[i] = new Sample();

const budget = new WorkBudget(0, 'the nearest point of a curve');
const chord = new Vec3();
const departure = new Vec3();

/** Finds nearest points on one arc of any curve, piece by piece. */
export class ArcProjector {
  private readonly breaks: Numbers;
  private tree: BoxTree | null = null;

  constructor(private readonly arc: Arc) {
    this.breaks = keep(arc.breaks());
  }

  project(point: Vec3, foot: CurveFoot): CurveFoot {
    const arc = this.arc;
    foot.t = NaN;
    foot.distance = Infinity;
    offer(foot, arc.from, arc.curve.distanceAt(arc.from, 1, point));
    offer(foot, arc.to, arc.curve.distanceAt(arc.to, -1, point));
    if (foot.distance <= NEGLIGIBLE_DISTANCE) return foot;
    if (this.breaks.length === 2) {
      this.searchPiece(0, point, foot);
      return foot;
    }
    const tree = this.treeOfPieces();
    const pending = tree.startNearest(point);
    let piece = tree.nextNearest(pending, point, foot.distance);
    for (; piece >= 0; piece = tree.nextNearest(pending, point, foot.distance - NEGLIGIBLE_DISTANCE)) {
      this.searchPiece(piece, point, foot);
    }
    giveBack(pending);
    return foot;
  }

  private treeOfPieces(): BoxTree {
    const known = this.tree;
    if (known) return known;
    const boxes = borrow();
    const breaks = this.breaks;
    for (let i = 1; i < breaks.length; i++) this.arc.curve.roughBox(breaks[i - 1], breaks[i], addBox(boxes));
    const tree = new BoxTree(boxes);
    giveBack(boxes);
    this.tree = tree;
    return tree;
  }

  private searchPiece(piece: i32, point: Vec3, foot: CurveFoot): void {
    const from = this.breaks[piece];
    const to = this.breaks[piece + 1];
    const count = (this.arc.curve.degree + 1) / 2;
    budget.stepsLeft = SPLITS_PER_PIECE;
    let previous = this.sample(from, 1, point, foot, samples[MAX_DEPTH]);
    for (let i = 1; i <= count; i++) {
      const t = i === count ? to : from + ((to - from) * i) / count;
      const next = this.sample(t, i === count ? -1 : 1, point, foot, samples[MAX_DEPTH + (i & 1)]);
      this.searchBetween(previous, next, 0, point, foot);
      previous = next;
    }
  }

  private sample(t: f64, side: i32, point: Vec3, foot: CurveFoot, out: Sample): Sample {
    out.t = t;
    this.arc.curve.evaluate(t, 1, side, out.jet);
    offer(foot, t, distance(out.jet.point, point));
    return out;
  }

  private searchBetween(a: Sample, b: Sample, depth: i32, point: Vec3, foot: CurveFoot): void {
    const width = b.t - a.t;
    chord.setDifference(b.jet.point, a.jet.point);
    const atStart = norm(departure.copy(chord).addScaled(a.jet.first, -width));
    const straying = Math.max(atStart, norm(departure.copy(chord).addScaled(b.jet.first, -width)));
    if (distanceToSegment(point, a.jet.point, b.jet.point) - straying >= foot.distance - NEGLIGIBLE_DISTANCE) return;
    if (straying > TAME * norm(chord) && depth < MAX_DEPTH) {
      budget.spend();
      const middle = this.sample((a.t + b.t) / 2, 1, point, foot, samples[depth]);
      this.searchBetween(a, middle, depth + 1, point, foot);
      this.searchBetween(middle, b, depth + 1, point, foot);
      return;
    }
    const slopeAtStart = heightOver(a.jet.point, point, a.jet.first);
    const slopeAtEnd = heightOver(b.jet.point, point, b.jet.first);
    if (slopeAtStart > 0 || slopeAtEnd < 0 || slopeAtStart === slopeAtEnd) return;
    const curve = this.arc.curve;
    const t = descendOnCurve(curve, point, a.t + (width * slopeAtStart) / (slopeAtStart - slopeAtEnd), a.t, b.t);
    offer(foot, t, curve.distanceAt(t, 0, point));
  }
}

function offer(foot: CurveFoot, t: f64, away: f64): void {
  if (away >= foot.distance) return;
  foot.t = t;
  foot.distance = away;
}
