import { Box } from '../base/box';
import { giveBack } from '../base/numbers';
import { distance, norm, Vec3 } from '../base/vector';
import { Arc, Curve, CurveFoot, CurveJet } from './curve';
import { ArcProjector } from './curve-projection';

/** A curve strays from a chord by at most |C''| h^2 / 8. The sampled |C''| is doubled for what lies between. */
const CHORD_ERROR: f64 = 2.0 / 8;

const MAX_DOUBLINGS = 60;

const jet = CurveJet.create();
const sampled = new Box();
const foot = new CurveFoot();
const centre = new Vec3();

/** What a curve with no closed form for its boxes and nearest points gets from evaluation alone. */
export abstract class FreeFormCurve extends Curve {
  private projector: ArcProjector | null = null;

  project(point: Vec3): f64 {
    return this.search(point, isFinite(this.range.width) ? 0 : this.guess(point));
  }

  box(from: f64, to: f64, out: Box): Box {
    return this.boxOfPieces(from, to, out);
  }

  /** The nearest point. On an unbounded curve, which runs off both ways, it is sought in a window around `guess`. */
  search(point: Vec3, guess: f64): f64 {
    let projector = this.projector;
    if (projector) return projector.project(point, foot).t;
    if (isFinite(this.range.width)) {
      projector = this.projector = new ArcProjector(new Arc(this, this.range.start, this.range.end));
    } else {
      // A nearer point lies within twice the distance of the guess.
      const reach = 2 * distance(this.pointAt(guess, 0, centre), point);
      projector = new ArcProjector(new Arc(this, this.beyond(guess, -1, reach), this.beyond(guess, 1, reach)));
    }
    return projector.project(point, foot).t;
  }

  boxOfPieces(from: f64, to: f64, out: Box): Box {
    const breaks = this.breaks(from, to);
    out.clear();
    for (let i = 1; i < breaks.length; i++) this.includePiece(breaks[i - 1], breaks[i], out);
    giveBack(breaks);
    return out;
  }

  /** A parameter from which to seek the nearest point, if the curve is unbounded. */
  protected guess(_point: Vec3): f64 {
    return 0;
  }

  protected includePiece(from: f64, to: f64, box: Box): void {
    const steps = this.degree + 1;
    const width = (to - from) / steps;
    let bend: f64 = 0;
    sampled.clear();
    for (let i = 0; i <= steps; i++) {
      this.evaluate(from + width * i, 2, i === steps ? -1 : 1, jet);
      sampled.include(jet.point);
      bend = Math.max(bend, norm(jet.second));
    }
    box.includeBox(sampled.grow(CHORD_ERROR * bend * width * width));
  }

  /** A parameter to one side of `start` at which the curve is more than `reach` from `centre`. */
  private beyond(start: f64, direction: f64, reach: f64): f64 {
    let step = direction;
    for (let i = 0; i < MAX_DOUBLINGS && this.distanceAt(start + step, 0, centre) <= reach; i++) step *= 2;
    return start + step;
  }
}
