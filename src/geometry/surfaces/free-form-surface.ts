import { emptyBox, grownBox, includeBox, includeCoordinates, type Box } from '../box.js';
import type { Order, Side } from '../curve.js';
import { GridBends } from '../grid-bends.js';
import type { ParameterRange } from '../parameter-range.js';
import {
  SURFACE_RESULT_SIZE,
  wholeRectangle,
  type Direction,
  type Foot,
  type Pole,
  type Rectangle,
  type Surface,
} from '../surface.js';
import { descendFreely } from '../surface-descent.js';
import { cellsOf, RectangleProjector } from '../surface-projection.js';
import type { Vec3 } from '../vector.js';

const result = new Float64Array(SURFACE_RESULT_SIZE);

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
    const bends = new GridBends(vSteps + 1);
    for (let i = 0; i <= uSteps; i++) {
      for (let j = 0; j <= vSteps; j++) {
        this.evaluate(u0 + i * du, v0 + j * dv, 1, result, i === uSteps ? -1 : 1, j === vSteps ? -1 : 1);
        includeCoordinates(box, result[0], result[1], result[2]);
        bends.add(result, j, i > 0 ? du : 0, j > 0 ? dv : 0);
      }
    }
    return grownBox(box, bends.margin());
  }
}
