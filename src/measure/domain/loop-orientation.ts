import { Undecidable } from '../../errors.js';
import type { Face } from '../../model/topology-elements.js';
import { facesUp, hasSeam, largestLoop, levelOf } from './enclosure.js';
import { faceDomain } from './face-domain.js';
import { wraps } from './finish-loop.js';

/**
 * False if the face's outer loop, or a wrapping one, runs the wrong way for its normal. On a surface that is closed
 * all round (`faceDomain(face).closedAllRound`) most loops bound a face either way, so true says little there.
 */
export function loopsAgreeWithNormal(face: Face): boolean {
  if (face.bounds.every(({ loop }) => loop.edges.length === 0)) return true;
  const { surface, loops, closedAllRound, orientation } = faceDomain(face);
  const written = loops.filter(({ bound }) => bound >= 0);
  if (written.length === 0) return true;
  if (written.some(wraps)) {
    const stacked = loops.filter(wraps).sort((a, b) => levelOf(a) - levelOf(b));
    // An odd number is a matter of placement, and has no right direction.
    if (closedAllRound || stacked.length % 2 === 1) return true;
    return stacked.every((loop, index) => loop.bound < 0 || facesUp(loop, orientation) === (index % 2 === 0));
  }
  const outer = largestLoop(written);
  const markedOnTorus = surface.poles.length === 0 && written.length === 1 && face.bounds[outer.bound].outer;
  if (closedAllRound && !hasSeam(outer) && !markedOnTorus) return true;
  if (outer.area === 0) throw new Undecidable('its outer loop encloses no area, and so has no direction');
  return outer.area * orientation > 0;
}
