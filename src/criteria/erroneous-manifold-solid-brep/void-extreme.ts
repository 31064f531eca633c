import { facePointsOf } from '../../measure/shells/witnesses.js';
import type { Void } from '../../model/topology-elements.js';
import { atEntity } from '../location.js';
import type { Extreme } from '../measurement.js';
import { gather } from '../worst-of.js';

/** The `oriented_closed_shell` of a void, with a point of its wall if one can be found. */
export function extremeOfVoid(cavity: Void): Extreme {
  const { results } = gather([cavity], ({ shell }) => {
    const [first] = facePointsOf(shell);
    return first?.point;
  });
  return { locations: [atEntity(cavity, results[0])] };
}
