import { Box } from '../base/box';
import { QUADRANT } from '../base/tolerances';
import { dot, Vec3 } from '../base/vector';
import { Foot, Rectangle, Uv } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { Surface, SurfaceJet } from '../surfaces/surface';
import { descendOnSurface } from '../surfaces/surface-descent';
import { WIDEST_ANGLE } from './contact';

/** A cell whose normals keep within this many radians of its own has one nearest point for any point close by. */
const GENTLE_SPREAD: f64 = 0.6;

/** The sampled spread of a free-form cell is widened by this for what lies between the samples. */
const BETWEEN_SAMPLES: f64 = 1.25;

/** Samples keep this share of a cell away from its sides, where a pole would give no normal. */
const INSET: f64 = 1e-3;

const jet = SurfaceJet.create();
const normal = new Vec3();
const moved = new Uv();

/** The normal of a piece is one degree less wavy than the piece. */
function stepsFor(degree: i32): i32 {
  return degree <= 2 ? degree : degree - 1;
}

/** The normals of a cell lie within `spread` radians of `axis`, and along it the cell lies between `low` and `high`. */
class Slab {
  readonly axis: Vec3 = new Vec3();
  spread: f64 = 0;
  low: f64 = 0;
  high: f64 = 0;

  constructor(surface: Surface, cell: Rectangle, size: f64) {
    const axis = surface.normalAt(cell.uMiddle, cell.vMiddle, this.axis);
    this.low = this.high = dot(axis, surface.pointAt(cell.uMiddle, cell.vMiddle, normal));
    if (!(surface instanceof Plane)) this.sample(surface, cell, size);
  }

  private sample(surface: Surface, cell: Rectangle, size: f64): void {
    const axis = this.axis;
    const analytic = surface.isAnalytic();
    const uSteps = analytic ? 1 : stepsFor(surface.uDegree);
    const vSteps = analytic ? 1 : stepsFor(surface.vDegree);
    let cosine: f64 = 1;
    for (let i = 0; i <= uSteps; i++) {
      const u = cell.u0 + (cell.u1 - cell.u0) * (INSET + ((1 - 2 * INSET) * i) / uSteps);
      for (let j = 0; j <= vSteps; j++) {
        const v = cell.v0 + (cell.v1 - cell.v0) * (INSET + ((1 - 2 * INSET) * j) / vSteps);
        surface.evaluate(u, v, 1, 0, 0, jet);
        const height = dot(axis, jet.point);
        cosine = Math.min(cosine, surface.normalSign(v) * dot(axis, normal.setCross(jet.su, jet.sv).normalize()));
        this.low = Math.min(this.low, height);
        this.high = Math.max(this.high, height);
      }
    }
    this.spread = Math.acos(Math.max(-1, cosine)) * (analytic ? 1 + 4 * INSET : BETWEEN_SAMPLES);
    // No point is farther from a sample than half a diagonal of the grid, nor does it climb more steeply than the spread.
    const between = this.spread < GENTLE_SPREAD ? (Math.tan(this.spread) * size) / (2 * min(uSteps, vSteps)) : Infinity;
    this.low -= between;
    this.high += between;
  }
}

/** A smooth cell of a domain's surface. */
export class Cell {
  readonly size: f64;
  private knownSlab: Slab | null = null;

  constructor(
    private readonly surface: Surface,
    readonly rectangle: Rectangle,
    readonly box: Box,
  ) {
    this.size = box.diagonal;
  }

  get isGentle(): bool {
    return this.slab.spread < GENTLE_SPREAD;
  }

  private get slab(): Slab {
    if (!this.knownSlab) this.knownSlab = new Slab(this.surface, this.rectangle, this.size);
    return this.knownSlab as Slab;
  }

  /** Whether some normal of this cell may be aligned with some normal of another. */
  mayAlignWith(other: Cell): bool {
    const reach = this.slab.spread + other.slab.spread + WIDEST_ANGLE;
    return reach >= QUADRANT || Math.abs(dot(this.slab.axis, other.slab.axis)) >= Math.cos(reach);
  }

  mayReach(point: Vec3, reach: f64): bool {
    const slab = this.slab;
    const height = dot(point, slab.axis);
    return height >= slab.low - reach && height <= slab.high + reach;
  }

  /** Whether a local foot lies in the cell, and so is the only one that it has. */
  holdsOnly(foot: Uv): bool {
    this.surface.moveNear(moved.moveTo(foot.u, foot.v), this.rectangle.uMiddle, this.rectangle.vMiddle);
    return this.rectangle.holds(moved.u, moved.v) && this.isGentle;
  }

  middle(out: Foot): Foot {
    return out.set(this.rectangle.uMiddle, this.rectangle.vMiddle, Infinity);
  }

  /** Of a gentle cell, the one foot that it has for a point close by. */
  footOf(point: Vec3, roughly: f64, out: Foot): Foot {
    return descendOnSurface(this.surface, point, this.rectangle, roughly, this.middle(out));
  }
}
