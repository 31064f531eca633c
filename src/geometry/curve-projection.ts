import { distanceToBox, type Box } from './box.js';
import { BoxTree } from './box-tree.js';
import {
  CURVE_FIRST,
  CURVE_RESULT_SIZE,
  CURVE_SECOND,
  pointOnCurve,
  type Arc,
  type Curve,
  type Side,
} from './curve.js';
import { NEGLIGIBLE_DISTANCE } from './tolerances.js';
import { addScaled, distance, distanceToSegment, dot, hypot, norm, readVector, subtract, type Vec3 } from './vector.js';
import { WorkBudget } from './work-budget.js';

/** The point of a curve that is nearest to some other point. */
export interface CurveFoot {
  readonly t: number;
  readonly distance: number;
}

const result = new Float64Array(CURVE_RESULT_SIZE);
const MAX_NEWTON_STEPS = 60;

/** A Newton step shorter than this, in mm, leaves an error of about its square. */
const FINAL_STEP = 1e-8;

/**
 * The parameter between `low` and `high` at which the distance to `point` stops falling: Newton's method on
 * (C - P) . C' from `start`, kept inside the shrinking bracket.
 */
export function descendOnCurve(curve: Curve, point: Vec3, start: number, low: number, high: number): number {
  let t = start;
  let below = low;
  let above = high;
  for (let i = 0; i < MAX_NEWTON_STEPS; i++) {
    curve.evaluate(t, 2, result, t === high ? -1 : 1);
    let slope = 0;
    let bend = 0;
    let speedSquared = 0;
    for (let k = 0; k < 3; k++) {
      const offset = result[k] - point[k];
      slope += offset * result[CURVE_FIRST + k];
      bend += offset * result[CURVE_SECOND + k];
      speedSquared += result[CURVE_FIRST + k] ** 2;
    }
    if (slope < 0) below = t;
    else if (slope > 0) above = t;
    const step = -slope / (speedSquared + bend);
    const usable = speedSquared + bend > 0 && t + step >= below && t + step <= above;
    if (usable && Math.abs(step) * Math.sqrt(speedSquared) < FINAL_STEP) return t + step;
    const next = usable ? t + step : (below + above) / 2;
    if (next === t) break;
    t = next;
  }
  return t;
}

interface Sample {
  readonly t: number;
  readonly point: Vec3;
  readonly derivative: Vec3;
}

/** A stretch is tame when its end derivatives, times its width, are within this share of its chord. */
const TAME = 0.3;
const MAX_DEPTH = 24;
/** A cusp costs a few splits at each depth. Only a curve whose derivative belies its points needs more. */
const SPLITS_PER_PIECE = 2000;

/** One search for a nearest point, which is offered smooth pieces one by one. */
class NearestPointSearch {
  t = NaN;
  distance = Infinity;

  constructor(
    private readonly curve: Curve,
    private readonly target: Vec3,
  ) {}

  offerParameter(t: number, side?: Side): void {
    this.curve.evaluate(t, 0, result, side);
    const away = hypot(result[0] - this.target[0], result[1] - this.target[1], result[2] - this.target[2]);
    if (away >= this.distance) return;
    this.t = t;
    this.distance = away;
  }

  offerPiece(from: number, to: number): void {
    const count = Math.ceil(this.curve.degree / 2);
    const budget = new WorkBudget(SPLITS_PER_PIECE, 'the nearest point of a curve');
    let previous = this.sample(from, 1);
    for (let i = 1; i <= count; i++) {
      const next = i === count ? this.sample(to, -1) : this.sample(from + ((to - from) * i) / count, 1);
      this.searchBetween(previous, next, 0, budget);
      previous = next;
    }
  }

  private sample(t: number, side: Side): Sample {
    this.offerParameter(t, side);
    this.curve.evaluate(t, 1, result, side);
    return { t, point: readVector(result, 0), derivative: readVector(result, CURVE_FIRST) };
  }

  private searchBetween(a: Sample, b: Sample, depth: number, budget: WorkBudget): void {
    const chord = subtract(b.point, a.point);
    const width = b.t - a.t;
    const straying = Math.max(
      norm(addScaled(chord, a.derivative, -width)),
      norm(addScaled(chord, b.derivative, -width)),
    );
    if (distanceToSegment(this.target, a.point, b.point) - straying >= this.distance - NEGLIGIBLE_DISTANCE) return;
    if (straying > TAME * norm(chord) && depth < MAX_DEPTH) {
      budget.spend();
      const middle = this.sample((a.t + b.t) / 2, 1);
      this.searchBetween(a, middle, depth + 1, budget);
      this.searchBetween(middle, b, depth + 1, budget);
      return;
    }
    const slopeAtStart = dot(subtract(a.point, this.target), a.derivative);
    const slopeAtEnd = dot(subtract(b.point, this.target), b.derivative);
    if (slopeAtStart > 0 || slopeAtEnd < 0 || slopeAtStart === slopeAtEnd) return;
    const guess = a.t + (width * slopeAtStart) / (slopeAtStart - slopeAtEnd);
    this.offerParameter(descendOnCurve(this.curve, this.target, guess, a.t, b.t));
  }
}

/** Up to this many pieces, a box tree costs more than it saves. */
const FEW_PIECES = 2;

/** Most curves are only ever asked about the two vertices of an edge. */
const SEARCHES_WITHOUT_TREE = 4;

/** Finds nearest points on one arc of any curve, piece by piece. */
export class ArcProjector {
  private readonly breaks: number[];
  private boxes: Box[] | undefined = undefined;
  private tree: BoxTree | undefined = undefined;
  private searches = 0;

  constructor(private readonly arc: Arc) {
    this.breaks = arc.curve.breaks(arc.from, arc.to);
  }

  project(point: Vec3): CurveFoot {
    const { arc, breaks } = this;
    const search = new NearestPointSearch(arc.curve, point);
    search.offerParameter(arc.from, 1);
    search.offerParameter(arc.to, -1);
    if (search.distance <= NEGLIGIBLE_DISTANCE) return search;
    if (breaks.length - 1 <= FEW_PIECES) {
      for (let i = 1; i < breaks.length; i++) search.offerPiece(breaks[i - 1], breaks[i]);
      return search;
    }
    const { curve } = arc;
    const boxes = (this.boxes ??= breaks
      .slice(1)
      .map((to, i) => curve.roughBox?.(breaks[i], to) ?? curve.box(breaks[i], to)));
    const offer = (piece: number): number => {
      search.offerPiece(breaks[piece], breaks[piece + 1]);
      return search.distance - NEGLIGIBLE_DISTANCE;
    };
    if (++this.searches > SEARCHES_WITHOUT_TREE) {
      (this.tree ??= new BoxTree(boxes)).nearest(point, search.distance, offer);
      return search;
    }
    const away = boxes.map((box) => distanceToBox(point, box));
    const nearest = away.reduce((best, value, piece) => (value < away[best] ? piece : best), 0);
    let limit = offer(nearest);
    for (let piece = 0; piece < boxes.length; piece++)
      if (piece !== nearest && away[piece] < limit) limit = offer(piece);
    return search;
  }
}

const MAX_DOUBLINGS = 60;

/** The nearest point of an unbounded curve that runs off both ways, sought in a window that grows around `guess`. */
export function projectOntoUnbounded(curve: Curve, point: Vec3, guess: number): number {
  const centre = pointOnCurve(curve, guess);
  // A nearer point lies within twice the distance of the guess.
  const reach = 2 * distance(centre, point);
  const [from, to] = [-1, 1].map((direction) => {
    let step = direction;
    const within = (): boolean => distance(centre, pointOnCurve(curve, guess + step)) <= reach;
    for (let i = 0; i < MAX_DOUBLINGS && within(); i++) step *= 2;
    return guess + step;
  });
  return new ArcProjector({ curve, from, to }).project(point).t;
}
