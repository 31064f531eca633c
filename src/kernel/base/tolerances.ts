/** Points this close, in mm, are one point wherever no requirement says otherwise. */
export const COINCIDENCE: f64 = 1e-6;

/** A distance below this, in mm, is rounding noise: no search tries to improve on it. */
export const NEGLIGIBLE_DISTANCE: f64 = 1e-11;

export const FULL_TURN: f64 = 2 * Math.PI;
export const QUADRANT: f64 = Math.PI / 2;
