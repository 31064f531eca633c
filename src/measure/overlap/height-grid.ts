import type { Direction, Foot, Rectangle, Uv } from '../../geometry/surface.js';
import { distance, dot, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { footOnSurface } from '../nearest/nearest-on-domain.js';
import { normalAt, pointAt } from './contact.js';

/** A point of a host, over the surface of another domain. */
export interface Sample extends Uv {
  readonly point: Vec3;
  readonly foot: Foot;
  /** Signed, over the other surface, or beyond its sides over its tangent plane. */
  readonly height: number;
}

/** The samples at the start, the middle and the end of a parameter line. */
export type SampleLine = readonly Sample[];

/** Nine samples of a cell, as three lines that run along each direction. */
export type Grid = Readonly<Record<Direction, readonly SampleLine[]>>;

/** A height over the tangent plane hardly changes with the foot, so that is placed only to about this, in mm. */
const ROUGHLY = 1e-5;

/** With `near`, the foot is followed from there, and not sought on the whole surface. */
export function sampleOver(host: Domain, at: Uv, other: Domain, near?: Uv): Sample {
  const point = pointAt(host, at);
  const foot = near ? other.surface.projectFrom(point, near.u, near.v) : footOnSurface(other, point, ROUGHLY);
  const normal = normalAt(other, foot);
  const height = dot(normal, normal) > 0 ? dot(subtract(point, pointAt(other, foot)), normal) : foot.distance;
  return { u: at.u, v: at.v, point, foot, height };
}

/** Of the nine samples of a half, six are `known` from the whole. */
export function sampleCell(host: Domain, { u0, u1, v0, v1 }: Rectangle, other: Domain, known: readonly Sample[]): Grid {
  const sampleAt = (u: number, v: number): Sample =>
    known.find((sample) => sample.u === u && sample.v === v) ?? sampleOver(host, { u, v }, other);
  const alongV = [u0, (u0 + u1) / 2, u1].map((u) => [v0, (v0 + v1) / 2, v1].map((v) => sampleAt(u, v)));
  return { u: [0, 1, 2].map((j) => alongV.map((line) => line[j])), v: alongV };
}

export function riseOf([first, , last]: SampleLine): number {
  return last.height - first.height;
}

/** How far the height in the middle is from that of a straight line. */
export function bendOf([first, middle, last]: SampleLine): number {
  return Math.abs(middle.height - (first.height + last.height) / 2);
}

/** How the height changes along three parallel lines, at most. */
export function profileOf(lines: readonly SampleLine[]): { length: number; slope: number; bend: number } {
  const length = Math.max(...lines.map(([a, b, c]) => distance(a.point, b.point) + distance(b.point, c.point)));
  const rise = Math.max(...lines.map((line) => Math.abs(riseOf(line))));
  return { length, slope: length > 0 ? rise / length : 0, bend: Math.max(...lines.map(bendOf)) };
}
