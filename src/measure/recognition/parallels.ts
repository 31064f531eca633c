import { pointFromFrame, pointToFrame, vectorToFrame, type Frame } from '../../geometry/frame.js';
import { normalOfSurface, pointOnSurface, type Surface, type Uv } from '../../geometry/surface.js';
import { FULL_TURN } from '../../geometry/tolerances.js';
import { dot, hypot, subtract, type Vec3 } from '../../geometry/vector.js';

/** Where a circle about an axis passes over the surface. */
export interface Pass {
  /** How far the circle is above the surface there. */
  readonly height: number;
  /** The surface's point and unit normal, in the frame of the axis. */
  readonly point: Vec3;
  readonly normal: Vec3;
}

/** A circle about an axis through a point of a surface, followed both ways for as long as it stays over the surface. */
export interface Parallel {
  readonly passes: readonly Pass[];
  /** The height of the followed arc over its chord. */
  readonly bow: number;
}

/** Irregular, so that the steps do not fall in with a shape that has several like lobes. */
const STEPS_PER_SIZE = 9.7;
const LONGEST_TURN = 0.41;
const MAX_STEPS = 64;

/** How often a step that leaves the surface is halved to get nearer to its side. */
const HALVINGS = 4;

/** `size` is that of the surface. The circle has left it when it is more than `slack` beyond a side. */
export function followParallel(surface: Surface, axis: Frame, start: Uv, size: number, slack: number): Parallel {
  const [x, y, z] = pointToFrame(axis, pointOnSurface(surface, start.u, start.v));
  const radius = hypot(x, y);
  const passOver = (angle: number, from: Uv): (Pass & Uv) | undefined => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const target = pointFromFrame(axis, [x * cos - y * sin, x * sin + y * cos, z]);
    const { u, v, distance } = surface.projectFrom(target, from.u, from.v);
    const [foot, normal] = [pointOnSurface(surface, u, v), normalOfSurface(surface, u, v)];
    const height = dot(subtract(target, foot), normal);
    if (distance ** 2 - height ** 2 > slack ** 2) return undefined;
    return { u, v, height, point: pointToFrame(axis, foot), normal: vectorToFrame(axis, normal) };
  };
  const passes: Pass[] = [
    { height: 0, point: [x, y, z], normal: vectorToFrame(axis, normalOfSurface(surface, start.u, start.v)) },
  ];
  let followed = 0;
  for (const sense of [1, -1]) {
    let step = Math.min(LONGEST_TURN, size / STEPS_PER_SIZE / radius);
    let [angle, last, halvings] = [0, start, 0];
    for (let i = 0; i < MAX_STEPS && halvings <= HALVINGS && followed < FULL_TURN; i++) {
      const pass = passOver(sense * (angle + step), last);
      if (pass) {
        passes.push(pass);
        [angle, followed, last] = [angle + step, followed + step, pass];
      }
      if (!pass || halvings > 0) [step, halvings] = [step / 2, halvings + 1];
    }
  }
  return { passes, bow: radius * (1 - Math.cos(Math.min(followed, FULL_TURN) / 2)) };
}

/** How far the surface is, along a parallel, from the circle that suits it best. */
export function runOut({ passes }: Parallel): number {
  const heights = passes.map(({ height }) => height);
  return (Math.max(...heights) - Math.min(...heights)) / 2;
}
