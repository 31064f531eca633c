import { kernel, mailbox, searching } from './kernel/instance.js';
import { postVectors } from './kernel/records.js';

export interface Summit {
  /** Two or three coordinates. */
  readonly at: readonly number[];
  readonly value: number;
}

export interface Climb {
  /** The size of the first simplex along each coordinate. */
  readonly steps: readonly number[];
  /** The climb ends when the values in its simplex agree to this. */
  readonly resolution: number;
  /** Or as soon as a value exceeds this. */
  readonly enough: number;
}

/**
 * A local maximum by the method of Nelder and Mead. It needs no derivatives, so it serves for distances to a set,
 * whose maxima lie on ridges. `f` is -Infinity where the climb must not go.
 */
export function climbBySimplex(f: (x: number, y: number, z: number) => number, start: Summit, climb: Climb): Summit {
  const { at } = start;
  const { steps, resolution, enough } = climb;
  postVectors([at[0], at[1], at[2] ?? 0], [steps[0], steps[1], steps[2] ?? 0]);
  const value = searching(f, () => kernel.climbHostFunction(at.length, start.value, resolution, enough));
  return { at: at.map((_, axis) => mailbox[axis]), value };
}
