import { emptyBox, grownBox, includeBox, includeCoordinates, type Box } from '../box.js';
import { CURVE_RESULT_SIZE, CURVE_SECOND, type Curve, type Order, type Side } from '../curve.js';
import { ArcProjector, projectOntoUnbounded } from '../curve-projection.js';
import type { ParameterRange } from '../parameter-range.js';
import { norm, readVector, type Vec3 } from '../vector.js';

const result = new Float64Array(CURVE_RESULT_SIZE);

/** A curve strays from a chord by at most |C''| h^2 / 8. The sampled |C''| is doubled for what lies between. */
const CHORD_ERROR = 2 / 8;

/** What a curve with no closed form for its boxes and nearest points gets from evaluation alone. */
export abstract class FreeFormCurve implements Curve {
  abstract readonly range: ParameterRange;
  abstract readonly degree: number;
  private projector: ArcProjector | undefined;

  abstract evaluate(t: number, order: Order, out: Float64Array, side?: Side): void;
  abstract breaks(from: number, to: number): number[];

  /** A parameter from which to seek the nearest point, if the curve is unbounded. */
  protected guess(_point: Vec3): number {
    return 0;
  }

  project(point: Vec3): number {
    const { start, end } = this.range;
    if (!Number.isFinite(end - start)) return projectOntoUnbounded(this, point, this.guess(point));
    this.projector ??= new ArcProjector({ curve: this, from: start, to: end });
    return this.projector.project(point).t;
  }

  box(from: number, to: number): Box {
    const box = emptyBox();
    const breaks = this.breaks(from, to);
    for (let i = 1; i < breaks.length; i++) includeBox(box, this.boxOfPiece(breaks[i - 1], breaks[i]));
    return box;
  }

  protected boxOfPiece(from: number, to: number): Box {
    const box = emptyBox();
    const steps = this.degree + 1;
    const width = (to - from) / steps;
    let bend = 0;
    for (let i = 0; i <= steps; i++) {
      this.evaluate(from + i * width, 2, result, i === steps ? -1 : 1);
      includeCoordinates(box, result[0], result[1], result[2]);
      bend = Math.max(bend, norm(readVector(result, CURVE_SECOND)));
    }
    return grownBox(box, CHORD_ERROR * bend * width * width);
  }
}
