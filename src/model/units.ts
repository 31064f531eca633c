/** What the numbers of a representation context mean. */
export interface Units {
  /** Millimetres in the unit of length. */
  readonly length: number;
  /** Radians in the unit of plane angle. */
  readonly angle: number;
  /** The declared distance uncertainty in mm, or 0. */
  readonly uncertainty: number;
}
