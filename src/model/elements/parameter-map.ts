import { chainMarks } from '../../geometry/parameter-chain.js';
import { intervalOf } from '../../geometry/parameter-range.js';
import type { ParameterTrim } from '../../geometry/parameter-trim.js';

/** Between a parameter as the file counts it and as the geometry does. */
export interface ParameterMap {
  /** The geometry's step for a step of 1 in the file, where that is the same all along. */
  readonly pace: number | undefined;
  toFile(t: number): number;
  fromFile(t: number): number;
}

class Proportional implements ParameterMap {
  constructor(readonly pace: number) {}

  toFile(t: number): number {
    return this.pace === 0 ? 0 : t / this.pace;
  }

  fromFile(t: number): number {
    return t * this.pace;
  }
}

export const SAME_PARAMETER: ParameterMap = new Proportional(1);

export function proportional(pace: number): ParameterMap {
  return pace === 1 ? SAME_PARAMETER : new Proportional(pace);
}

/** A trimmed curve or surface counts from 0 at its first trim, in the units of its basis. */
export function trimmedMap(basis: ParameterMap, trim: ParameterTrim): ParameterMap {
  if (basis.pace !== undefined) return basis;
  const start = basis.toFile(trim.start);
  return {
    pace: undefined,
    toFile: (s) => trim.sense * (basis.toFile(trim.toBasis(s)) - start),
    fromFile: (s) => trim.sense * (basis.fromFile(start + trim.sense * s) - trim.start),
  };
}

function interpolate(from: readonly number[], to: readonly number[], t: number): number {
  const at = intervalOf(from, t);
  const width = from[at + 1] - from[at];
  return width === 0 ? to[at] : to[at] + ((t - from[at]) * (to[at + 1] - to[at])) / width;
}

/** A composite curve counts the file's parametric lengths of its segments one after another. */
export function chainedMap(joints: readonly number[], fileWidths: readonly number[]): ParameterMap {
  const fileJoints = chainMarks(fileWidths);
  if (fileJoints.every((joint, at) => joint === joints[at])) return SAME_PARAMETER;
  return {
    pace: undefined,
    toFile: (t) => interpolate(joints, fileJoints, t),
    fromFile: (t) => interpolate(fileJoints, joints, t),
  };
}
