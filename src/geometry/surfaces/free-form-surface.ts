import { emptyBox, grownBox, includeBox, includeCoordinates, type Box } from '../box.js';
import type { Order, Side } from '../curve.js';
import type { ParameterRange } from '../parameter-range.js';
import {
  SURFACE_RESULT_SIZE,
  SUU,
  SVV,
  wholeRectangle,
  type Direction,
  type Foot,
  type Pole,
  type Rectangle,
  type Surface,
} from '../surface.js';
import { descendFreely } from '../surface-descent.js';
import { cellsOf, RectangleProjector } from '../surface-projection.js';
import { norm, readVector, type Vec3 } from '../vector.js';

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** A surface strays from a bilinear cell by (|Suu| du^2 + |Svv| dv^2) / 8. The samples are doubled for what lies between. */
const CELL_ERROR = 2 / 8;

/** What a surface with no closed form for its boxes and nearest points gets from evaluation alone. */
export abstract class FreeFormSurface implements Surface {
  abstract readonly u: ParameterRange;
  abstract readonly v: ParameterRange;
  abstract readonly poles: readonly Pole[];
  private projector: RectangleProjector | undefined = undefined;

  abstract degree(direction: Direction): number;
  abstract evaluate(u: number, v: number, order: Order, out: Float64Array, uSide?: Side, vSide?: Side): void;
  abstract breaks(direction: Direction, from: number, to: number): number[];

  normalSign(_v: number): 1 | -1 {
    return 1;
  }

  /** An unbounded surface must override this. */
  project(point: Vec3): Foot {
    this.projector ??= new RectangleProjector(this, wholeRectangle(this), (cell) => this.roughBoxOfCell(cell));
    return this.projector.project(point);
  }

  projectFrom(point: Vec3, u: number, v: number): Foot {
    return descendFreely(this, point, u, v);
  }

  box(rectangle: Rectangle): Box {
    const box = emptyBox();
    for (const cell of cellsOf(this, rectangle)) includeBox(box, this.boxOfCell(cell));
    return box;
  }

  protected roughBoxOfCell(cell: Rectangle): Box {
    return this.boxOfCell(cell);
  }

  protected boxOfCell({ u0, u1, v0, v1 }: Rectangle): Box {
    const box = emptyBox();
    const uSteps = this.degree('u');
    const vSteps = this.degree('v');
    const du = (u1 - u0) / uSteps;
    const dv = (v1 - v0) / vSteps;
    let bend = 0;
    for (let i = 0; i <= uSteps; i++) {
      for (let j = 0; j <= vSteps; j++) {
        this.evaluate(u0 + i * du, v0 + j * dv, 2, result, i === uSteps ? -1 : 1, j === vSteps ? -1 : 1);
        includeCoordinates(box, result[0], result[1], result[2]);
        bend = Math.max(bend, norm(readVector(result, SUU)) * du * du + norm(readVector(result, SVV)) * dv * dv);
      }
    }
    return grownBox(box, CELL_ERROR * bend);
  }
}
