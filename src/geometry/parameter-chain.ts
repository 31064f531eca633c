import type { Side } from './curve.js';
import { breaksBetween, intervalOf, sideStep, turnOffset, type ParameterRange } from './parameter-range.js';

/** Stretches of several parameter ranges laid end to end, as in a composite curve or surface. */
export function chainMarks(widths: readonly number[]): number[] {
  const marks = [0];
  for (const width of widths) marks.push(marks[marks.length - 1] + width);
  return marks;
}

/** The breaks of a chain: its joints, and between them those that `linkBreaks` gives, counted from the link's start. */
export function chainBreaks(
  marks: readonly number[],
  range: ParameterRange,
  [from, to]: readonly [number, number],
  linkBreaks: (link: number, from: number, to: number) => number[],
): number[] {
  const joints = breaksBetween(marks, range.period, from, to);
  const breaks = [from];
  for (let i = 1; i < joints.length; i++) {
    const { link, offset } = locateInChain(marks, range, (joints[i - 1] + joints[i]) / 2, undefined);
    const inner = linkBreaks(link, joints[i - 1] - offset, joints[i] - offset).slice(1, -1);
    for (const t of inner) breaks.push(t + offset);
    breaks.push(joints[i]);
  }
  return breaks;
}

/** Which link of a chain holds `t`, and the parameter at which that link starts. */
export function locateInChain(
  marks: readonly number[],
  range: ParameterRange,
  t: number,
  side: Side | undefined,
): { link: number; offset: number } {
  const turn = turnOffset(range, t, side ?? 0);
  const link = intervalOf(marks, t - turn + sideStep(range, side ?? 0));
  return { link, offset: turn + marks[link] };
}
