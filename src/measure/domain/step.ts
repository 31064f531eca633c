import type { ArcTrace } from '../../geometry/arc-trace.js';
import type { Rectangle, Uv } from '../../geometry/surface.js';
import { SAMPLE_SIZE, T, U, U_SLACK, V, V_SLACK } from '../../geometry/trace-sampling.js';
import type { LiftedLoop } from './domain.js';

/** A stretch of a lifted loop: its chord from (u0, v0) to (u1, v1), and how far the true path may stray from that. */
export interface Step {
  readonly u0: number;
  readonly v0: number;
  readonly u1: number;
  readonly v1: number;
  readonly uSlack: number;
  readonly vSlack: number;
  /** Nothing for a straight link. */
  readonly path: StepPath | undefined;
  /** Kept by `splitStep`. */
  halves: readonly [Step, Step] | undefined;
}

/** The trace's parameters at the step's two ends, and the periods by which the loop has moved the trace. */
export interface StepPath {
  readonly trace: ArcTrace;
  readonly t0: number;
  readonly t1: number;
  readonly uShift: number;
  readonly vShift: number;
}

export type Steps = Pick<LiftedLoop, 'points' | 'stepUses' | 'stepSamples'>;

export function stepOf({ points, stepUses, stepSamples }: Steps, index: number): Step {
  const use = stepUses[index];
  const u0 = points[2 * index];
  const v0 = points[2 * index + 1];
  const u1 = points[2 * index + 2];
  const v1 = points[2 * index + 3];
  if (!use) return { u0, v0, u1, v1, uSlack: 0, vSlack: 0, path: undefined, halves: undefined };
  const { trace } = use;
  const { samples } = trace;
  const at = stepSamples[index];
  const first = use.rising ? at : at + SAMPLE_SIZE;
  const last = use.rising ? at + SAMPLE_SIZE : at;
  const path = {
    trace,
    t0: samples[first + T],
    t1: samples[last + T],
    uShift: u1 - samples[last + U],
    vShift: v1 - samples[last + V],
  };
  return { u0, v0, u1, v1, uSlack: samples[at + U_SLACK], vSlack: samples[at + V_SLACK], path, halves: undefined };
}

export function isStraight(step: Step): boolean {
  return step.uSlack === 0 && step.vSlack === 0;
}

/** The point of the true path at a fraction of the step's parameter. */
export function pointOfStep(step: Step, fraction: number): Uv {
  const { path } = step;
  if (!path || isStraight(step)) {
    return { u: step.u0 + fraction * (step.u1 - step.u0), v: step.v0 + fraction * (step.v1 - step.v0) };
  }
  const foot = path.trace.footAt(path.t0 + fraction * (path.t1 - path.t0));
  return { u: foot.u + path.uShift, v: foot.v + path.vShift };
}

/** Half a smooth step strays a quarter as far; a little more is allowed for. */
const SLACK_OF_HALF = 0.3;

/** Halves a curved step. */
export function splitStep(step: Step): readonly [Step, Step] {
  if (step.halves) return step.halves;
  const { u0, v0, u1, v1, path } = step;
  const { u, v } = pointOfStep(step, 0.5);
  const uSlack = Math.max(SLACK_OF_HALF * step.uSlack, Math.abs(u - (u0 + u1) / 2) / 2);
  const vSlack = Math.max(SLACK_OF_HALF * step.vSlack, Math.abs(v - (v0 + v1) / 2) / 2);
  const middle = path ? (path.t0 + path.t1) / 2 : 0;
  return (step.halves = [
    { u0, v0, u1: u, v1: v, uSlack, vSlack, path: path && partOf(path, path.t0, middle), halves: undefined },
    { u0: u, v0: v, u1, v1, uSlack, vSlack, path: path && partOf(path, middle, path.t1), halves: undefined },
  ]);
}

function partOf({ trace, uShift, vShift }: StepPath, t0: number, t1: number): StepPath {
  return { trace, t0, t1, uShift, vShift };
}

export function rectangleOfStep({ u0, v0, u1, v1, uSlack, vSlack }: Step): Rectangle {
  return {
    u0: Math.min(u0, u1) - uSlack,
    u1: Math.max(u0, u1) + uSlack,
    v0: Math.min(v0, v1) - vSlack,
    v1: Math.max(v0, v1) + vSlack,
  };
}

/** Whether the path may come within (uReach, vReach) of a point: by its box, then by its distance from the chord. */
export function mayPass(step: Step, u: number, v: number, uReach: number, vReach: number): boolean {
  const du = step.u1 - step.u0;
  const dv = step.v1 - step.v0;
  const uRoom = step.uSlack + uReach;
  const vRoom = step.vSlack + vReach;
  const uOff = u - (step.u0 + du / 2);
  const vOff = v - (step.v0 + dv / 2);
  if (Math.abs(uOff) > Math.abs(du) / 2 + uRoom || Math.abs(vOff) > Math.abs(dv) / 2 + vRoom) return false;
  return Math.abs(du * vOff - dv * uOff) <= Math.abs(du) * vRoom + Math.abs(dv) * uRoom;
}
