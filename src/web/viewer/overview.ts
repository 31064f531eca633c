import { Group, type Camera, type Vector2, type Vector3 } from 'three';
import { inMesh, type ShapeIndex, type Target } from './locate.js';
import { dotsInDepth } from './markers.js';

/** How near a click must be to a dot, in pixels. */
const CLICK_REACH = 12;
const MANY_DOTS = 150;

/** A dot on every defect, shown while none is chosen. */
export class Overview {
  readonly root = new Group();
  readonly #dots: { readonly target: Target; readonly point: Vector3 }[];

  constructor(index: ShapeIndex, targets: readonly Target[]) {
    this.#dots = targets.flatMap((target) => {
      const shape = index.partOf(target);
      const placement = shape?.placements.at(0);
      if (!shape || !placement || !target.position) return [];
      return [{ target, point: inMesh(shape, target.position).applyMatrix4(placement) }];
    });
    const size = this.#dots.length > MANY_DOTS ? 9 : 14;
    for (const tone of new Set(targets.map((target) => target.tone))) {
      const points = this.#dots.filter(({ target }) => target.tone === tone).map(({ point }) => point);
      this.root.add(...dotsInDepth(points, tone, size));
    }
  }

  /** `pointer` runs from -1 to 1 across a picture of `size` pixels. */
  pick(pointer: Vector2, size: Vector2, camera: Camera): Target | undefined {
    let nearest: Target | undefined;
    let least = CLICK_REACH;
    for (const { target, point } of this.#dots) {
      const { x, y } = point.clone().project(camera);
      const gap = Math.hypot((x - pointer.x) * size.x, (y - pointer.y) * size.y) / 2;
      if (gap < least) [nearest, least] = [target, gap];
    }
    return nearest;
  }
}
