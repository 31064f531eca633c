import { Box } from '../base/box';
import { giveBack } from '../base/numbers';
import { clamp, nearestTurn } from '../base/parameter-range';
import { distance, distanceToSegment, Vec3 } from '../base/vector';
import { Arc, Curve, CurveFoot } from '../curves/curve';
import { ArcProjector } from '../curves/curve-projection';
import { Circle, Ellipse } from '../curves/ellipse';
import { senseOnBasis, untrimmedArc } from '../curves/host-curve';
import { Line } from '../curves/line';
import { strayingOf } from './straying';

/** An arc seen as a capsule about its chord, which splits on demand into two tighter ones. */
export class ArcPiece extends Arc {
  readonly chord: f64;
  /** As in `Straying`. */
  readonly sag: f64;
  readonly spread: f64;
  private knownBox: Box | null = null;
  private knownLow: ArcPiece | null = null;
  private knownHigh: ArcPiece | null = null;
  private untrimmed: Arc | null = null;
  private projector: ArcProjector | null = null;

  constructor(
    curve: Curve,
    from: f64,
    to: f64,
    readonly start: Vec3,
    readonly end: Vec3,
  ) {
    super(curve, from, to);
    const straying = strayingOf(this, start, end);
    this.chord = distance(start, end);
    this.sag = straying.sag;
    this.spread = straying.spread;
  }

  /** No two of its points are further apart. */
  get size(): f64 {
    return this.chord + 2 * this.sag;
  }

  get low(): ArcPiece {
    if (!this.knownLow) this.split();
    return this.knownLow as ArcPiece;
  }

  get high(): ArcPiece {
    if (!this.knownHigh) this.split();
    return this.knownHigh as ArcPiece;
  }

  get box(): Box {
    const known = this.knownBox;
    if (known) return known;
    const box = new Box();
    if (this.sag > 0) this.curve.box(this.from, this.to, box);
    else box.include(this.start).include(this.end);
    this.knownBox = box;
    return box;
  }

  /** Its middle break if it has any, so that corners and tiny spans come to stand alone; else NaN. */
  innerBreak(): f64 {
    if (this.curve instanceof Ellipse) return NaN;
    const breaks = this.breaks();
    const cut = breaks.length > 2 ? breaks[breaks.length >> 1] : NaN;
    giveBack(breaks);
    return cut;
  }

  isDivisible(): bool {
    return this.from < this.middle && this.middle < this.to;
  }

  /** Whether it may come within `reach` of a point. It is split until that is sure, or in doubt by less than `doubt`. */
  mayReach(point: Vec3, reach: f64, doubt: f64): bool {
    const toChord = distanceToSegment(point, this.start, this.end);
    if (toChord - this.sag > reach) return false;
    if (toChord + this.sag <= reach || !(2 * this.sag > doubt) || !this.isDivisible()) return true;
    return this.low.mayReach(point, reach, doubt) || this.high.mayReach(point, reach, doubt);
  }

  project(point: Vec3, foot: CurveFoot): CurveFoot {
    let projector = this.projector;
    if (projector) return projector.project(point, foot);
    if (!this.untrimmed) this.untrimmed = untrimmedArc(this);
    const arc = this.untrimmed as Arc;
    const curve = arc.curve;
    if (!(curve instanceof Line || curve instanceof Circle)) {
      projector = this.projector = new ArcProjector(this);
      return projector.project(point, foot);
    }
    const t = clamp(nearestTurn(curve.project(point), arc.middle, curve.range.period), arc.from, arc.to);
    const own = curve === this.curve ? t : this.middle + senseOnBasis(this.curve) * (t - arc.middle);
    foot.t = clamp(own, this.from, this.to);
    foot.distance = curve.distanceAt(t, 0, point);
    return foot;
  }

  private split(): void {
    const curve = this.curve;
    const atBreak = this.innerBreak();
    const cut = isNaN(atBreak) ? this.middle : atBreak;
    const before = curve.pointAt(cut, -1, new Vec3());
    const after = isNaN(atBreak) ? before : curve.pointAt(cut, 1, new Vec3());
    this.knownLow = new ArcPiece(curve, this.from, cut, this.start, before);
    this.knownHigh = new ArcPiece(curve, cut, this.to, after, this.end);
  }
}
