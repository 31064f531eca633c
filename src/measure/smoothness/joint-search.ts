import { curvatureJump, FLAT_AGAINST_CURVED, type CurvatureJump } from '../../geometry/curvature.js';
import type { Side } from '../../geometry/curve.js';
import {
  maximizePiecewise,
  sampleParameters,
  type Peak,
  type PiecewiseFunction,
} from '../../geometry/scalar-search.js';
import { angleBetween, norm, type Vec3 } from '../../geometry/vector.js';

/** A line along which two pieces of surface meet. */
export interface JointLine {
  readonly breaks: readonly number[];
  readonly degree: number;
}

/** Angles in radians and ratios that differ by less than this differ by rounding. */
const NOISE = 1e-9;

const samplesOf = (line: JointLine): number => 2 * line.degree + 3;

export function peakAlongJoint(line: JointLine, f: PiecewiseFunction, floor: number, noise: number = NOISE): Peak {
  return maximizePiecewise(f, line.breaks, { samples: samplesOf(line), floor, noise });
}

/** The curvature vectors of the curves that cross a joint, on its two sides; nothing at a pole. */
export type CurvaturesAcross = (t: number, side: Side) => readonly [Vec3, Vec3] | undefined;

/**
 * The greatest angle and the greatest ratio along a joint, and the place of the one that is further above its floor.
 * Neither is refined below its floor.
 */
export function worstCurvatureJump(
  line: JointLine,
  curvatures: CurvaturesAcross,
  flatRadius: number,
  floors: CurvatureJump,
): { t: number; jump: CurvatureJump } {
  const known = remembered(curvatures);
  const part = (index: 0 | 1, t: number, side: Side): number => {
    const pair = known(t, side);
    return pair ? curvatureJump(pair[0], pair[1], flatRadius)[index] : NaN;
  };
  // Positive where the flat limit lies between the two curvatures, which it may do for a very short stretch.
  const straddling = (t: number, side: Side): number => {
    const pair = known(t, side);
    if (!pair) return NaN;
    const first = norm(pair[0]) * flatRadius;
    const second = norm(pair[1]) * flatRadius;
    return Math.min(Math.max(first, second) - 1, 1 - Math.min(first, second));
  };
  const angle = peakAlongJoint(cutAtSwings(line, known, flatRadius), (t, side) => part(0, t, side), floors[0]);
  let ratio = peakAlongJoint(line, (t, side) => part(1, t, side), floors[1]);
  if (ratio.value < FLAT_AGAINST_CURVED) {
    const { t } = peakAlongJoint(line, straddling, 0);
    if (part(1, t, 1) > ratio.value) ratio = { t, value: part(1, t, 1) };
  }
  const { t } = angle.value * floors[1] > ratio.value * floors[0] ? angle : ratio;
  return { t, jump: [Math.max(0, angle.value), Math.max(0, ratio.value)] };
}

/** A curvature vector that turns by more than this, in radians, between two samples is followed more closely. */
const SWING = 1;
const MAX_HALVINGS = 20;

/** Where a curvature all but vanishes its vector swings round, and the angle may have a peak far narrower than a span. */
function cutAtSwings(line: JointLine, curvatures: CurvaturesAcross, flatRadius: number): JointLine {
  const isCurved = (curvature: Vec3): boolean => norm(curvature) * flatRadius >= 1;
  const swings = (a: Vec3, b: Vec3): boolean => (isCurved(a) || isCurved(b)) && angleBetween(a, b) > SWING;
  const cuts = new Set(line.breaks);
  const follow = (from: number, to: number, toSide: Side, halvings: number): void => {
    const here = curvatures(from, 1);
    const there = curvatures(to, toSide);
    if (!here || !there || !(swings(here[0], there[0]) || swings(here[1], there[1]))) return;
    cuts.add(from).add(to);
    if (halvings === 0) return;
    follow(from, (from + to) / 2, 1, halvings - 1);
    follow((from + to) / 2, to, toSide, halvings - 1);
  };
  const samples = sampleParameters(line.breaks, samplesOf(line));
  for (let i = 1; i < samples.length; i++) {
    const endsPiece = (i + 1) % samplesOf(line) === 0;
    if (samples[i] > samples[i - 1]) follow(samples[i - 1], samples[i], endsPiece ? -1 : 1, MAX_HALVINGS);
  }
  return cuts.size > line.breaks.length ? { breaks: [...cuts].sort((a, b) => a - b), degree: line.degree } : line;
}

/** The three searches take the same samples. */
function remembered(curvatures: CurvaturesAcross): CurvaturesAcross {
  const [below, above] = [0, 1].map(() => new Map<number, ReturnType<CurvaturesAcross>>());
  return (t, side) => {
    const known = side < 0 ? below : above;
    if (!known.has(t)) known.set(t, curvatures(t, side));
    return known.get(t);
  };
}
