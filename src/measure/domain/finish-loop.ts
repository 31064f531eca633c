import type { Rectangle, Surface, Uv } from '../../geometry/surface.js';
import { U_SLACK, V_SLACK } from '../../geometry/trace-sampling.js';
import type { LiftedLoop } from './domain.js';
import { integrateAlongLoop, type Form } from './loop-integral.js';
import type { Steps } from './step.js';

export const NO_TURNS: Uv = { u: 0, v: 0 };

/** An area below this share of the loop's rectangle has no sign that can be trusted. */
const NO_AREA = 1e-11;

export function wraps({ turns }: Pick<LiftedLoop, 'turns'>): boolean {
  return turns.u !== 0 || turns.v !== 0;
}

/** The shoelace area, as minus the integral of (v - its first value) du. */
export function polylineArea(points: readonly number[]): number {
  let area = 0;
  for (let at = 2; at < points.length; at += 2) {
    area -= (points[at] - points[at - 2]) * ((points[at + 1] + points[at - 1]) / 2 - points[1]);
  }
  return area;
}

/** Gives a polyline its rectangle and its area. Where the chords leave the area's sign in doubt, it is integrated. */
export function finishLoop(surface: Surface, steps: Steps, turns: Uv, bound: number): LiftedLoop {
  const { points, stepUses, stepSamples } = steps;
  let u0 = Infinity;
  let u1 = -Infinity;
  let v0 = Infinity;
  let v1 = -Infinity;
  let doubt = 0;
  for (let i = 0, at = 0; i < stepUses.length; i++, at += 2) {
    const samples = stepUses[i]?.trace.samples;
    const uSlack = samples ? samples[stepSamples[i] + U_SLACK] : 0;
    const vSlack = samples ? samples[stepSamples[i] + V_SLACK] : 0;
    u0 = Math.min(u0, points[at] - uSlack, points[at + 2] - uSlack);
    u1 = Math.max(u1, points[at] + uSlack, points[at + 2] + uSlack);
    v0 = Math.min(v0, points[at + 1] - vSlack, points[at + 3] - vSlack);
    v1 = Math.max(v1, points[at + 1] + vSlack, points[at + 3] + vSlack);
    doubt += Math.abs(points[at + 2] - points[at]) * vSlack + Math.abs(points[at + 3] - points[at + 1]) * uSlack;
  }
  const rectangle = { u0, u1, v0, v1 };
  let area = polylineArea(points);
  if (Math.abs(area) <= doubt && !wraps({ turns })) area = exactArea(surface, steps, rectangle);
  if (Math.abs(area) <= NO_AREA * (u1 - u0) * (v1 - v0)) area = 0;
  return { points, stepUses, stepSamples, turns, bound, rectangle, area };
}

function exactArea(surface: Surface, steps: Steps, { u0, u1, v0, v1 }: Rectangle): number {
  const total = new Float64Array(1);
  const form: Form = {
    along: 'u',
    noiseFloor: NO_AREA * (u1 - u0) * (v1 - v0),
    coefficients: (_u, v, out) => void (out[0] = (v0 + v1) / 2 - v),
  };
  integrateAlongLoop(surface, steps, form, total);
  return total[0];
}

/** A loop of straight links that no bound of the face gives. */
export function addedLoop(surface: Surface, points: number[], turns: Uv): LiftedLoop {
  const stepUses = Array.from({ length: points.length / 2 - 1 }, () => undefined);
  return finishLoop(surface, { points, stepUses, stepSamples: stepUses.map(() => 0) }, turns, -1);
}
