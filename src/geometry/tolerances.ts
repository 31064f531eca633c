/** Points this close, in mm, are one point wherever no requirement says otherwise. */
export const COINCIDENCE = 1e-6;

/** A distance below this, in mm, is rounding noise: no search tries to improve on it. */
export const NEGLIGIBLE_DISTANCE = 1e-11;

export const FULL_TURN = 2 * Math.PI;

export const DEGREES_PER_RADIAN = 180 / Math.PI;
