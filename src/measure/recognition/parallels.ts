import { pointFromFrame, pointToFrame, vectorToFrame, type Frame } from '../../geometry/frame.js';
import {
  normalOfSurface,
  pointOnSurface,
  SU,
  SURFACE_RESULT_SIZE,
  SV,
  type Surface,
  type Uv,
} from '../../geometry/surface.js';
import { FULL_TURN } from '../../geometry/tolerances.js';
import { cross, dot, hypot, normalize, readVector, subtract, type Vec3 } from '../../geometry/vector.js';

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

/** A point over a surface: its foot, its signed height, and how far it is from the normal line there. */
interface Drop extends Uv {
  readonly foot: Vec3;
  readonly normal: Vec3;
  readonly height: number;
  readonly aside: number;
}

const result = new Float64Array(SURFACE_RESULT_SIZE);

function dropOnto(surface: Surface, target: Vec3, from: Uv): Drop {
  const { u, v, distance } = surface.projectFrom(target, from.u, from.v);
  surface.evaluate(u, v, 1, result);
  const foot = readVector(result, 0);
  const normal = normalize(cross(readVector(result, SU), readVector(result, SV)));
  const height = dot(subtract(target, foot), normal);
  return { u, v, foot, normal, height, aside: Math.sqrt(Math.max(0, distance ** 2 - height ** 2)) };
}

/**
 * Tells how far points are from the surface once they are turned about the axis into the half-plane of `reference`;
 * Infinity for one that lands more than `slack` beyond a side. Neighbouring points should come one after the other.
 */
export function meridianGauge(surface: Surface, axis: Frame, reference: Uv, slack: number): (point: Vec3) => number {
  const [x, y] = pointToFrame(axis, pointOnSurface(surface, reference.u, reference.v));
  const angle = Math.atan2(y, x);
  let last = reference;
  return (point) => {
    const local = pointToFrame(axis, point);
    const radius = hypot(local[0], local[1]);
    const target = pointFromFrame(axis, [radius * Math.cos(angle), radius * Math.sin(angle), local[2]]);
    const drop = dropOnto(surface, target, last);
    last = drop.aside > slack ? reference : drop;
    return drop.aside > slack ? Infinity : Math.abs(drop.height);
  };
}

/** `size` is that of the surface. The circle has left it when it is more than `slack` beyond a side. */
export function followParallel(surface: Surface, axis: Frame, start: Uv, size: number, slack: number): Parallel {
  const [x, y, z] = pointToFrame(axis, pointOnSurface(surface, start.u, start.v));
  const radius = hypot(x, y);
  const passOver = (angle: number, from: Uv): (Pass & Uv) | undefined => {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const target = pointFromFrame(axis, [x * cos - y * sin, x * sin + y * cos, z]);
    const { u, v, height, aside, foot, normal } = dropOnto(surface, target, from);
    if (aside > slack) return undefined;
    return { u, v, height, point: pointToFrame(axis, foot), normal: vectorToFrame(axis, normal) };
  };
  const passes: Pass[] = [
    { height: 0, point: [x, y, z], normal: vectorToFrame(axis, normalOfSurface(surface, start.u, start.v)) },
  ];
  let followed = 0;
  for (const sense of [1, -1]) {
    let step = Math.min(LONGEST_TURN, size / STEPS_PER_SIZE / radius);
    let angle = 0;
    let last = start;
    let halvings = 0;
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
