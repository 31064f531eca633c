/** What the numbers of a representation context mean. */
export interface Units {
  /** Millimetres in the unit of length. */
  readonly length: number;
  /** Radians in the unit of plane angle. */
  readonly angle: number;
  /** The declared distance uncertainty in mm, or 0. */
  readonly uncertainty: number;
}

/** What is assumed where a context names no unit. */
export const MILLIMETRES_AND_RADIANS: Units = { length: 1, angle: 1, uncertainty: 0 };
