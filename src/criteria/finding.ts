import type { Vec3 } from '../geometry/vector.js';
import type { DefectDetails, Extreme, Value } from './measurement.js';

/** An inspected element or pair with its outcome. Plain data, so that it can pass between threads. */
export interface Finding {
  readonly elements: readonly number[];
  readonly kind: string;
  /** The number of the representation that holds the first element. */
  readonly representation: number;
  readonly defect: boolean;
  readonly value: Value | undefined;
  readonly position: Vec3 | undefined;
  readonly extremes: readonly Extreme[];
  readonly details: DefectDetails | undefined;
}
