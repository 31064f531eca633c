import { Undecidable } from '../../errors.js';
import { type Arc, CURVE_FIRST, CURVE_RESULT_SIZE, pointOnCurve, wholeArc } from '../../geometry/curve.js';
import { type Frame, pointToFrame, vectorToFrame } from '../../geometry/frame.js';
import { integrate, type Tolerance } from '../../geometry/quadrature.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { distance, readVector } from '../../geometry/vector.js';
import type { SurfaceElement } from '../../model/geometry-elements.js';
import { peakAlong } from '../peak-along.js';

export const SWEEP_TOLERANCE: Tolerance = { relative: 1e-7, absolute: 1e-12 };

/** A boundary whose ends are further apart than this, in mm, encloses no area. */
const WIDEST_OPENING = 1e-3;

/** A point of the boundary, and the derivative there. */
export type AlongBoundary = (x: number, y: number, dx: number, dy: number) => number;

export function planeOf({ id, geometry }: SurfaceElement): Frame {
  if (geometry instanceof Plane) return geometry.frame;
  throw new Undecidable(`its swept area #${id} is not plane`);
}

function boundaryArcs({ id, boundaries }: SurfaceElement): Arc[] {
  if (!boundaries?.curves.length || boundaries.implicitOuter)
    throw new Undecidable(`its swept area #${id} is unbounded`);
  return boundaries.curves.map(({ curve }) => {
    const arc = wholeArc(curve.geometry);
    if (arc && distance(pointOnCurve(arc.curve, arc.from), pointOnCurve(arc.curve, arc.to, -1)) <= WIDEST_OPENING)
      return arc;
    throw new Undecidable(`the boundary #${curve.id} of its swept area is not closed`);
  });
}

/** A plane area that is swept, seen in the x and y of a frame. */
export class Section {
  private readonly arcs: readonly Arc[];
  /** For each arc, 1 if the area lies to its left and -1 if not. */
  private readonly senses: readonly number[];
  private readonly result = new Float64Array(CURVE_RESULT_SIZE);

  constructor(
    area: SurfaceElement,
    private readonly frame: Frame,
  ) {
    this.arcs = boundaryArcs(area);
    const enclosed = this.arcs.map((arc) => this.along(arc, (x, _y, _dx, dy) => x * dy));
    const largest = enclosed.reduce((best, value, at) => (Math.abs(value) > Math.abs(enclosed[best]) ? at : best), 0);
    this.senses = enclosed.map((value, at) => Math.sign(value) * (at === largest ? 1 : -1));
  }

  /** The integral of x^i y^j over the area, by Green's theorem. */
  moment(i: number, j: number): number {
    const form: AlongBoundary = (x, y, _dx, dy) => (x ** (i + 1) * y ** j * dy) / (i + 1);
    return this.arcs.reduce((sum, arc, at) => sum + this.senses[at] * this.along(arc, form), 0);
  }

  /** The integral over all boundaries of something that does not depend on their sense. */
  around(f: AlongBoundary): number {
    return this.arcs.reduce((sum, arc) => sum + this.along(arc, f), 0);
  }

  /** The largest value that a function takes on the boundary. */
  peak(f: (x: number, y: number) => number): number {
    const valueAt = ({ curve }: Arc, t: number): number => {
      const [x, y] = pointToFrame(this.frame, pointOnCurve(curve, t));
      return f(x, y);
    };
    return this.arcs.reduce(
      (most, arc) =>
        Math.max(
          most,
          peakAlong(arc, (t) => valueAt(arc, t)),
        ),
      -Infinity,
    );
  }

  private along({ curve, from, to }: Arc, f: AlongBoundary): number {
    const { frame, result } = this;
    const valueAt = (t: number): number => {
      curve.evaluate(t, 1, result);
      const [x, y] = pointToFrame(frame, readVector(result, 0));
      const [dx, dy] = vectorToFrame(frame, readVector(result, CURVE_FIRST));
      return f(x, y, dx, dy);
    };
    return integrate(valueAt, curve.breaks(from, to), SWEEP_TOLERANCE);
  }
}
