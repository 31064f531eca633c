import { Box } from '../base/box';
import { Direction } from '../base/direction';
import { giveBack } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { GridBends } from './grid-bends';
import { Foot, Rectangle } from './parameter-plane';
import { Surface, SurfaceJet } from './surface';
import { descendFreely } from './surface-descent';
import { RectangleProjector, RoughlyBounded } from './surface-projection';

const jet = SurfaceJet.create();
const sampled = new Box();
const bends = new GridBends();
const cell = new Rectangle();

/** What a surface with no closed form for its boxes and nearest points gets from evaluation alone. */
export abstract class FreeFormSurface extends Surface {
  private projector: RectangleProjector | null = null;

  /** An unbounded surface must override this. */
  project(point: Vec3, out: Foot): Foot {
    return this.search(point, out);
  }

  projectFrom(point: Vec3, u: f64, v: f64, out: Foot): Foot {
    return descendFreely(this, point, 0, out.set(u, v, Infinity));
  }

  box(rectangle: Rectangle, out: Box): Box {
    const us = this.breaksOf(rectangle, Direction.U);
    const vs = this.breaksOf(rectangle, Direction.V);
    out.clear();
    for (let i = 1; i < us.length; i++) {
      for (let j = 1; j < vs.length; j++) this.includeCell(cell.set(us[i - 1], us[i], vs[j - 1], vs[j]), out);
    }
    giveBack(vs);
    giveBack(us);
    return out;
  }

  /** The nearest point of a bounded surface, sought cell by cell. */
  search(point: Vec3, out: Foot): Foot {
    let projector = this.projector;
    if (!projector) projector = new RectangleProjector(this, this.wholeRectangle(new Rectangle()), this.roughBounds());
    this.projector = projector;
    return projector.project(point, Infinity, 0, null, out);
  }

  protected roughBounds(): RoughlyBounded | null {
    return null;
  }

  protected includeCell(smooth: Rectangle, box: Box): void {
    const uSteps = this.uDegree;
    const vSteps = this.vDegree;
    const du = (smooth.u1 - smooth.u0) / uSteps;
    const dv = (smooth.v1 - smooth.v0) / vSteps;
    sampled.clear();
    bends.start(vSteps + 1);
    for (let i = 0; i <= uSteps; i++) {
      for (let j = 0; j <= vSteps; j++) {
        this.evaluate(smooth.u0 + du * i, smooth.v0 + dv * j, 1, i === uSteps ? -1 : 1, j === vSteps ? -1 : 1, jet);
        sampled.include(jet.point);
        bends.add(jet, j, i > 0 ? du : 0, j > 0 ? dv : 0);
      }
    }
    box.includeBox(sampled.grow(bends.finish()));
  }
}
