import { emptyBox, includeBox, type Box } from '../../geometry/box.js';
import { BoxTree } from '../../geometry/box-tree.js';
import { clamp } from '../../geometry/parameter-range.js';
import { SU, SURFACE_RESULT_SIZE, SV, type Uv } from '../../geometry/surface.js';
import { distanceToSegment, norm, readVector, type Vec3 } from '../../geometry/vector.js';
import { footOnSurface } from '../nearest/nearest-on-domain.js';
import { pointAt } from './contact.js';
import { pointOfTrapezoid, type Patch, type Trapezoid } from './patches.js';

const result = new Float64Array(SURFACE_RESULT_SIZE);

const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
] as const;

function boxOf({ u0, u1, low0, low1, high0, high1 }: Trapezoid): Box {
  return [u0, Math.min(low0, low1), 0, u1, Math.max(high0, high1), 0];
}

/** Tells whether points in space lie on a patch, and whether two patches touch: across a seam, or from face to face. */
export class PatchLocator {
  readonly box: Box;
  private tree: BoxTree | undefined = undefined;

  constructor(
    readonly patch: Patch,
    private readonly reach: number,
  ) {
    const span = emptyBox();
    for (const trapezoid of patch.trapezoids) includeBox(span, boxOf(trapezoid));
    this.box = patch.host.surface.box({ u0: span[0], u1: span[3], v0: span[1], v1: span[4] });
  }

  /** Where two patches touch, a corner of one lies on the other. */
  touches(other: PatchLocator): boolean {
    return this.hasCornerOn(other) || other.hasCornerOn(this);
  }

  holds(point: Vec3): boolean {
    const { box, reach, patch } = this;
    if (point.some((x, k) => x < box[k] - reach || x > box[k + 3] + reach)) return false;
    const foot = footOnSurface(patch.host, point);
    if (foot.distance > reach) return false;
    const { surface } = patch.host;
    surface.evaluate(foot.u, foot.v, 1, result);
    const [uSpeed, vSpeed] = [SU, SV].map((at) => Math.max(norm(readVector(result, at)), Number.EPSILON));
    const copies = (t: number, period: number, middle: number): number[] =>
      period > 0 ? [-1, 0, 1].map((turn) => t + period * (turn + Math.round((middle - t) / period))) : [t];
    const { u0, u1, v0, v1 } = patch.host.rectangle;
    return copies(foot.u, surface.u.period, (u0 + u1) / 2).some((u) =>
      copies(foot.v, surface.v.period, (v0 + v1) / 2).some((v) => this.isNear({ u, v }, uSpeed, vSpeed)),
    );
  }

  private hasCornerOn(other: PatchLocator): boolean {
    const { host, trapezoids } = this.patch;
    return trapezoids.some((trapezoid) =>
      CORNERS.some(([s, t]) => other.holds(pointAt(host, pointOfTrapezoid(trapezoid, s, t)))),
    );
  }

  /** Measured in the parameter plane, stretched by the surface's speeds at the point. */
  private isNear(at: Uv, uSpeed: number, vSpeed: number): boolean {
    const { reach } = this;
    const { trapezoids } = this.patch;
    const stretched = ({ u, v }: Uv): Vec3 => [(u - at.u) * uSpeed, (v - at.v) * vSpeed, 0];
    const du = reach / uSpeed;
    const dv = reach / vSpeed;
    this.tree ??= new BoxTree(trapezoids.map(boxOf));
    return this.tree.near([at.u - du, at.v - dv, 0, at.u + du, at.v + dv, 0], 0, (index) => {
      const trapezoid = trapezoids[index];
      const s = clamp((at.u - trapezoid.u0) / (trapezoid.u1 - trapezoid.u0), 0, 1);
      const [bottom, top] = [0, 1].map((t) => stretched(pointOfTrapezoid(trapezoid, s, t)));
      const corners = CORNERS.map(([across, up]) => stretched(pointOfTrapezoid(trapezoid, across, up)));
      const lines = [
        [bottom, top],
        [corners[0], corners[1]],
        [corners[3], corners[2]],
      ];
      return lines.some(([from, to]) => distanceToSegment([0, 0, 0], from, to) <= reach);
    });
  }
}
