import { boxDiagonal } from '../box.js';
import { clamp } from '../parameter-range.js';
import { pointOnSurface, SU, SURFACE_RESULT_SIZE, SUU, SV, type Foot, type Uv } from '../surface.js';
import { descendOnSurface } from '../surface-descent.js';
import { angleBetween, dotAt, lengthAt } from '../vector.js';
import type { SurfaceCell } from './surface-cell.js';

/** A point of one cell and its foot on another. */
export interface CellApproach {
  readonly first: Uv;
  readonly second: Uv;
  readonly distance: number;
}

const MAX_STEPS = 30;
const MAX_RETREATS = 4;

/** A descent stops when a step gains less than this share of what is still missing. */
const STALLED = 1e-3;

/** Cells that may be parallel somewhere can have several dips, or a saddle in the middle. */
const CENTRE = [[0.5, 0.5]];
const SCATTERED = [...CENTRE, [0.15, 0.2], [0.8, 0.15], [0.2, 0.85], [0.85, 0.8]];

/** Where two flat cells cross or come within `tolerance`, as far as a descent from each seed finds. */
export function* approachesOfCells(a: SurfaceCell, b: SurfaceCell, tolerance: number): Generator<CellApproach> {
  const swapped = boxDiagonal(a.box) > boxDiagonal(b.box);
  const [small, large] = swapped ? [b, a] : [a, b];
  const angle = angleBetween(a.shape.normal, b.shape.normal);
  const mayBeParallel = Math.min(angle, Math.PI - angle) <= 1.5 * (a.shape.spread + b.shape.spread);
  for (const [uShare, vShare] of mayBeParallel ? SCATTERED : CENTRE) {
    const { first, second, distance } = descend(small, large, small.at(uShare, vShare), tolerance);
    if (distance <= tolerance) yield swapped ? { first: second, second: first, distance } : { first, second, distance };
  }
}

/** Newton's method on the squared distance. Only the first point steps; the second is always its foot. */
function descend(a: SurfaceCell, b: SurfaceCell, start: Uv, tolerance: number): CellApproach {
  const footOf = ({ u, v }: Uv, from: Uv): Foot =>
    descendOnSurface(b.surface, pointOnSurface(a.surface, u, v), from.u, from.v, b.rectangle);
  const { u0, u1, v0, v1 } = a.rectangle;
  let first = start;
  let second = footOf(first, b.at(0.5, 0.5));
  for (let i = 0; i < MAX_STEPS && second.distance > tolerance; i++) {
    const before = second.distance;
    const [du, dv] = newtonStep(a, first, b, second);
    let share = Math.min(1, (u1 - u0) / Math.abs(du), (v1 - v0) / Math.abs(dv));
    for (let retreat = 0; retreat < MAX_RETREATS && second.distance === before; retreat++, share /= 4) {
      const trial = { u: clamp(first.u + share * du, u0, u1), v: clamp(first.v + share * dv, v0, v1) };
      const foot = footOf(trial, second);
      if (foot.distance < before) [first, second] = [trial, foot];
    }
    if (before - second.distance <= STALLED * (second.distance - tolerance)) break;
  }
  return { first, second, distance: second.distance };
}

const onA = new Float64Array(SURFACE_RESULT_SIZE);
const onB = new Float64Array(SURFACE_RESULT_SIZE);
const SIZE = 4;
/** The derivatives of A - B by the four parameters, each divided by its length. */
const tangents = new Float64Array(3 * SIZE);
const speeds = new Float64Array(SIZE);
const gradient = new Float64Array(SIZE);
const hessian = new Float64Array(SIZE * SIZE);
const work = new Float64Array(SIZE * SIZE);
const solution = new Float64Array(SIZE);

/** Along a line of contact the Hessian is singular, and a little damping picks the shortest step. */
const LEAST_DAMPING = 1e-13;
const DAMPING_GROWTH = 30;
const MOST_DAMPING = 1e3;

function newtonStep(a: SurfaceCell, first: Uv, b: SurfaceCell, second: Uv): [number, number] {
  evaluateWithin(a, first, onA);
  evaluateWithin(b, second, onB);
  for (let k = 0; k < 3; k++) onA[k] -= onB[k];
  setColumn(0, onA, SU, 1, first.u - a.rectangle.u0, a.rectangle.u1 - first.u);
  setColumn(1, onA, SV, 1, first.v - a.rectangle.v0, a.rectangle.v1 - first.v);
  setColumn(2, onB, SU, -1, second.u - b.rectangle.u0, b.rectangle.u1 - second.u);
  setColumn(3, onB, SV, -1, second.v - b.rectangle.v0, b.rectangle.v1 - second.v);
  for (let i = 0; i < SIZE; i++) {
    for (let j = 0; j <= i; j++) {
      let entry = dotAt(tangents, 3 * i, tangents, 3 * j);
      if (i < 2) entry += dotAt(onA, 0, onA, SUU + 3 * (i + j)) / (speeds[i] * speeds[j]);
      else if (j >= 2) entry -= dotAt(onA, 0, onB, SUU + 3 * (i + j - SIZE)) / (speeds[i] * speeds[j]);
      hessian[SIZE * i + j] = i === j && speeds[i] === Infinity ? 1 : entry;
    }
  }
  for (let damping = LEAST_DAMPING; damping < MOST_DAMPING; damping *= DAMPING_GROWTH) {
    if (solveDamped(damping)) return [solution[0] / speeds[0], solution[1] / speeds[1]];
  }
  return [0, 0];
}

function evaluateWithin({ surface, rectangle }: SurfaceCell, { u, v }: Uv, out: Float64Array): void {
  surface.evaluate(u, v, 2, out, u >= rectangle.u1 ? -1 : 1, v >= rectangle.v1 ? -1 : 1);
}

/** A parameter that is pressed against a side of its cell, or moves nothing, is held: its speed is infinite. */
function setColumn(index: number, from: Float64Array, at: number, sign: number, below: number, above: number): void {
  const slope = sign * dotAt(onA, 0, from, at);
  const speed = lengthAt(from, at);
  const held = speed === 0 || (slope > 0 ? below <= 0 : above <= 0);
  speeds[index] = held ? Infinity : speed;
  gradient[index] = slope / speeds[index];
  for (let k = 0; k < 3; k++) tangents[3 * index + k] = (sign * from[at + k]) / speeds[index];
}

/** Cholesky's method, in place because it runs millions of times. False unless the matrix is positive definite. */
function solveDamped(damping: number): boolean {
  for (let i = 0; i < SIZE; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = hessian[SIZE * i + j] + (i === j ? damping : 0);
      for (let k = 0; k < j; k++) sum -= work[SIZE * i + k] * work[SIZE * j + k];
      if (i === j && !(sum > 0)) return false;
      work[SIZE * i + j] = i === j ? Math.sqrt(sum) : sum / work[SIZE * j + j];
    }
    solution[i] = -gradient[i];
    for (let k = 0; k < i; k++) solution[i] -= work[SIZE * i + k] * solution[k];
    solution[i] /= work[SIZE * i + i];
  }
  for (let i = SIZE - 1; i >= 0; i--) {
    for (let k = i + 1; k < SIZE; k++) solution[i] -= work[SIZE * k + i] * solution[k];
    solution[i] /= work[SIZE * i + i];
  }
  return true;
}
