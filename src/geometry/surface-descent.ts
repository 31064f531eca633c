import { kernel } from './kernel/instance.js';
import { collectFoot } from './kernel/records.js';
import type { Foot, Rectangle, Surface } from './surface.js';
import type { Vec3 } from './vector.js';

/**
 * The nearest point to `point` that damped Newton steps from (u, v) reach within `limits`. A parameter that is
 * pressed against its limit is held there. The result is not brought back into a closed range.
 */
export function descendOnSurface(surface: Surface, point: Vec3, u: number, v: number, limits: Rectangle): Foot {
  const { u0, u1, v0, v1 } = limits;
  kernel.descendSurface(surface.address, point[0], point[1], point[2], u, v, u0, u1, v0, v1);
  return collectFoot();
}
